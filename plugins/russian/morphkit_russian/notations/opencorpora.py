"""OpenCorpora's tags and normal forms, by the rules of opencorpora.toml and the exceptions to them."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

from morphkit.plugin import INDUCED, Analysis, Tag
from morphkit.tables.engine import Reading
from morphkit_russian.notations.facts import Conditions, build_from, facts_of

SUPPLEMENT = "supplement"
ADDITIONS = frozenset([SUPPLEMENT, INDUCED])  # The labels of the forms that OpenCorpora lacks.

_FRACTION = re.compile(r"\d[.,/]\d")
_SHORT_PATRONYMIC, _LONG_PATRONYMIC = "ьевич", "иевич"
_LEXEME_FACT = re.compile("(?:all|cited):[^ /]+")


class OpenCorporaRules:
    def __init__(self, file: dict[str, Any]) -> None:
        parts = [file[name] for name in ("parts_of_speech", "lexeme", "form")]
        self._parts_of_speech, self._lexeme, self._form = map(Conditions, parts)
        self._facts_by_model: dict[int, frozenset[str]] = {}
        self._written: dict[tuple[int, frozenset[str], str], str] = {}
        conditions = (condition for part in parts for _, condition in part)
        self._asked = frozenset(_LEXEME_FACT.findall(" ".join(conditions)))

    def tag(self, reading: Analysis) -> str:
        return self.tag_of_form(spelling_of(reading), reading.tag, self._lexeme_facts(reading))

    def tag_of_form(self, word: str, tag: Tag, lexeme_facts: frozenset[str]) -> str:
        """Write the tag of a form, given the `shared_facts` of its lexeme."""
        spelling = ""
        if "long-ending" in tag.labels:
            spelling = f"ends:{word[-2:]}"
        elif "NumForm" in tag.feats and _FRACTION.search(word):
            spelling = "fraction"
        elif tag.pos == "SYM" and all(unicodedata.category(sign)[0] == "P" for sign in word):
            spelling = "marks"
        key = tag.bits, lexeme_facts, spelling
        if key not in self._written:
            self._written[key] = self._write(tag, lexeme_facts, spelling)
        return self._written[key]

    def shared_facts(self, tags: Sequence[Tag]) -> frozenset[str]:
        """What the rules need to know of a lexeme that has these forms."""
        own = [tag for tag in tags if SUPPLEMENT not in tag.labels] or tags
        cited = facts_of(own[0])
        shared = (fact for fact in cited if f"all:{fact}" in self._asked and all(fact in facts_of(tag) for tag in own))
        return self._asked & {*(f"all:{fact}" for fact in shared), *(f"cited:{fact}" for fact in cited)}

    def normal_form(self, reading: Analysis) -> str:
        lemma = reading.lemma.lower()
        if isinstance(reading, Reading) and lemma.endswith(_SHORT_PATRONYMIC):
            return cited_as(lemma, (form.word.lower() for form in reading.forms()))
        return lemma

    def _lexeme_facts(self, reading: Analysis) -> frozenset[str]:
        if not isinstance(reading, Reading):
            return self.shared_facts([reading.tag])
        if reading.source == "user":  # Each user lexicon numbers its own models.
            return self.shared_facts([form.tag for form in reading.forms()])
        if reading.model not in self._facts_by_model:
            self._facts_by_model[reading.model] = self.shared_facts([form.tag for form in reading.forms()])
        return self._facts_by_model[reading.model]

    def _write(self, tag: Tag, lexeme_facts: frozenset[str], spelling: str) -> str:
        facts = {*facts_of(tag), *lexeme_facts, spelling}
        pos = self._parts_of_speech.holding(facts)[0]
        facts.add(f"oc:{pos}")
        lexeme, form = self._lexeme.holding(facts), self._form.holding(facts)
        return f"{','.join([pos, *lexeme])} {','.join(form)}".strip()


def cited_as(lemma: str, forms: Iterable[str]) -> str:
    """OpenCorpora cites Георгьевич as георгиевич."""
    longer = lemma.removesuffix(_SHORT_PATRONYMIC) + _LONG_PATRONYMIC
    return longer if lemma.endswith(_SHORT_PATRONYMIC) and longer in forms else lemma


class _Exceptions:
    def __init__(self, file: dict[str, Any]) -> None:
        self.normal_forms: dict[str, str] = file["normal_forms"]
        self.tags: dict[tuple[str, str], list[str]] = {}
        for by_rule, actual in file["tags"].items():
            for tag, words in actual.items():
                for word in words.split():
                    self.tags.setdefault((word, by_rule), []).append(tag)


@cache
def rules() -> OpenCorporaRules:
    return build_from("opencorpora", OpenCorporaRules)


@cache
def _exceptions() -> _Exceptions:
    return build_from("opencorpora_exceptions", _Exceptions)


def exceptional_words() -> set[str]:
    """A form of each lexeme whose normal form or tags the rules alone get wrong."""
    exceptions = _exceptions()
    return {*(key.split()[0] for key in exceptions.normal_forms), *(word for word, _ in exceptions.tags)}


def spelling_of(reading: Analysis) -> str:
    """The form as the dictionary spells it: in lower case, with ё."""
    return ("".join(reading.morphemes) if isinstance(reading, Reading) else reading.word).lower()


def lexeme_key(normal_form: str, tag: str) -> str:
    """Tell homonyms apart by the first half of the tag: трефы NOUN,inan,femn."""
    return f"{normal_form} {tag.partition(' ')[0]}"


def opencorpora_entries(reading: Analysis) -> list[tuple[str, str, str]]:
    """Give (word, tag, normal form). There are several where OpenCorpora lists one reading twice."""
    word, tag, normal_form = spelling_of(reading), rules().tag(reading), rules().normal_form(reading)
    normal_form = _exceptions().normal_forms.get(lexeme_key(normal_form, tag), normal_form)
    return [(word, actual, normal_form) for actual in _exceptions().tags.get((word, tag), [tag])]


def opencorpora_tag(reading: Analysis) -> str:
    return opencorpora_entries(reading)[0][1]

"""OpenCorpora's tags and normal forms, by the rules of opencorpora.toml and the exceptions to them."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any

from morphkit.plugin import Analysis, Tag
from morphkit.tables.engine import Reading
from morphkit_russian.notations.facts import build_from, facts_of, holds

SUPPLEMENT = "supplement"

_FRACTION = re.compile(r"\d[.,/]\d")


class OpenCorporaRules:
    def __init__(self, file: dict[str, Any]) -> None:
        self._parts_of_speech, self._lexeme, self._form = file["parts_of_speech"], file["lexeme"], file["form"]
        self._facts_by_model: dict[int, frozenset[str]] = {}
        self._written = lru_cache(50_000)(self._write)

    def tag(self, reading: Analysis) -> str:
        tag, spelling = reading.tag, ""
        if "long-ending" in tag.labels:
            spelling = f"ends:{spelling_of(reading)[-2:]}"
        elif "NumForm" in tag.feats and _FRACTION.search(reading.word):
            spelling = "fraction"
        elif tag.pos == "SYM" and all(unicodedata.category(sign)[0] == "P" for sign in reading.word):
            spelling = "marks"
        return self._written(tag, self._lexeme_facts(reading), spelling)

    def normal_form(self, reading: Analysis) -> str:
        """OpenCorpora cites Георгьевич as георгиевич."""
        lemma = reading.lemma.lower()
        if lemma.endswith("ьевич") and isinstance(reading, Reading):
            longer = lemma.removesuffix("ьевич") + "иевич"
            if any(form.word.lower() == longer for form in reading.forms()):
                return longer
        return lemma

    def _lexeme_facts(self, reading: Analysis) -> frozenset[str]:
        if not isinstance(reading, Reading):
            return _shared_facts([reading.tag])
        if reading.source == "user":  # Each user lexicon numbers its own models.
            return _shared_facts([form.tag for form in reading.forms()])
        if reading.model not in self._facts_by_model:
            self._facts_by_model[reading.model] = _shared_facts([form.tag for form in reading.forms()])
        return self._facts_by_model[reading.model]

    def _write(self, tag: Tag, lexeme_facts: frozenset[str], spelling: str) -> str:
        facts = {*facts_of(tag), *lexeme_facts, spelling}
        pos = next(grammeme for grammeme, condition in self._parts_of_speech if holds(condition, facts))
        facts.add(f"oc:{pos}")
        lexeme, form = (
            [grammeme for grammeme, condition in rules if holds(condition, facts)]
            for rules in (self._lexeme, self._form)
        )
        return f"{','.join([pos, *lexeme])} {','.join(form)}".strip()


def _shared_facts(tags: list[Tag]) -> frozenset[str]:
    forms = [facts_of(tag) for tag in [tag for tag in tags if SUPPLEMENT not in tag.labels] or tags]
    return frozenset([*(f"all:{fact}" for fact in set.intersection(*forms)), *(f"cited:{fact}" for fact in forms[0])])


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

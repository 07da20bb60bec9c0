"""Rank the readings of the word that takes the suffixes, in a text that is cited and so most likely a nominative."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from morphkit.plugin import Feats, Tag
from morphkit_kazakh.analysis.analyzer import Analyzer
from morphkit_kazakh.analysis.guesser import Guesser
from morphkit_kazakh.analysis.symbols import symbol_entry
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.names.endings import possessed_endings
from morphkit_kazakh.names.words import NameWord, NameWords
from morphkit_kazakh.phonology.letters import is_kazakh
from morphkit_kazakh.phonology.pronunciations import spoken_file
from morphkit_kazakh.synthesis.terms import Term

PEOPLE = ("person", "surname", "given", "patronymic")

_NOMINATIVE = Feats({"Case": "Nom", "Number": "Sing"})
_CERTAIN = 1e9
_NAME, _LAST_NAME, _PLACE = 3.0, 15.0, 3.0
_SHORT, _INITIALS = 4, 50.0
_MAX_READINGS = 8


class Head(NamedTuple):
    """`entry` is given where the rest of the text decides how the word inflects."""

    lemma: str
    pos: str
    feats: Feats
    weight: float
    source: str
    entry: Entry | None = None

    @property
    def is_cited(self) -> bool:
        """It has nothing that a list of terms would not show."""
        feats = self.feats
        is_plain = feats.get("Case", "Nom") == "Nom" and feats.get("VerbForm", "Ger") == "Ger"
        return is_plain and "Person[subj]" not in feats and feats.get("Person[psor]", "3") == "3"

    @property
    def is_possessed(self) -> bool:
        return self.feats.get("Person[psor]") == "3"


class Clues(NamedTuple):
    term: Term
    kind: str | None
    has_owner: bool
    has_number: bool


def _is_citation_form(head: Head, clues: Clues) -> bool:
    return head.is_cited


def _is_possessed_after_noun(head: Head, clues: Clues) -> bool:
    """Каспий желі is a wind."""
    return head.is_cited and head.is_possessed and clues.has_owner


def _is_possessed_without_owner(head: Head, clues: Clues) -> bool:
    """әлеуметтік желі is a network."""
    return head.is_cited and head.is_possessed and not clues.has_owner


def _is_adjective_after_noun(head: Head, clues: Clues) -> bool:
    """A phrase ends in its noun: оқу жылы, 2020 жылы."""
    return head.pos == "ADJ" and (clues.has_owner or clues.has_number)


def _is_patronymic_written_apart(head: Head, clues: Clues) -> bool:
    """Ержан ұлы is a son, and not great."""
    word = clues.term.head.lower()
    return clues.has_owner and head.pos == "NOUN" and head.is_possessed and word.startswith(possessed_endings())


def _is_listed_name(head: Head, clues: Clues) -> bool:
    """Жетісу is a region, and no verbal noun."""
    return head.source != "guess" and head.lemma.istitle() and head.lemma == clues.term.head


def _is_common_word_for_a_name(head: Head, clues: Clues) -> bool:
    """The place Жылы or Қайнар is a name, whatever else the word may be."""
    return clues.kind is not None and not clues.term.is_phrase and head.pos != "PROPN"


_EVIDENCE: dict[Callable[[Head, Clues], bool], float] = {
    _is_citation_form: 8.0,
    _is_possessed_after_noun: 3.0,
    _is_possessed_without_owner: 0.15,
    _is_adjective_after_noun: 0.02,
    _is_listed_name: 20.0,
    _is_patronymic_written_apart: 1e4,
    _is_common_word_for_a_name: 1 / _CERTAIN,
}


class Heads:
    def __init__(self, lexicon: Lexicon, analyzer: Analyzer, guesser: Guesser) -> None:
        self._lexicon = lexicon
        self._analyzer = analyzer
        self._guesser = guesser
        self._names = NameWords(lexicon)

    def ranked(self, term: Term, kind: str | None = None) -> list[Head]:
        readings = self._analyzer.readings(term.head)
        heads = [Head(one.lemma, one.pos, one.feats, one.score, one.source) for one in readings]
        best = heads[0]
        heads += [*self._as_symbol(term, best), *self._as_person(term, kind, best), *self._as_name(term, kind, best)]
        tags = [self._analyzer.readings(word)[0].tag for word in term.words_before]
        clues = Clues(term, kind, any(map(_is_noun, tags)), any(tag.pos == "NUM" for tag in tags[-1:]))
        return sorted((_weighed(head, clues) for head in heads), key=lambda head: -head.weight)[:_MAX_READINGS]

    def family_name(self, head: Head) -> NameWord | None:
        """Give the surname or patronymic that a head is, if any."""
        name = self._names.as_written(head.lemma)
        return name if head.pos == "PROPN" and name.is_family_name else None

    def _as_symbol(self, term: Term, best: Head) -> Iterator[Head]:
        word = term.head
        entry = symbol_entry(word)
        is_users = any(known.source == "user" for known in self._lexicon.entries(word.lower()))
        if entry is None or entry.pos == "NUM" or is_users:
            return
        if term.is_phrase and (sound := spoken_file()["legal_forms"].get(word)):
            entry = entry._replace(overrides=f"spoken={sound}")
        # Capitals say little in a text that has nothing else: ЖАҢА ҮЙ.
        if entry.source != "guess" or not is_kazakh(word.lower()) or not (term.before + word).isupper():
            yield Head(word, entry.pos, _NOMINATIVE, _CERTAIN, entry.source, entry)
        elif len(word) < _SHORT and not term.is_phrase:  # САҚ may be either, and the user is told so.
            yield Head(word, entry.pos, _NOMINATIVE, max(_INITIALS, 2 * best.weight), entry.source, entry)
        elif len(word) <= _SHORT:
            yield Head(word, entry.pos, _NOMINATIVE, _INITIALS, entry.source, entry)

    def _as_person(self, term: Term, kind: str | None, best: Head) -> Iterator[Head]:
        word = term.head
        if not is_kazakh(word.lower()) or (term.is_phrase and word.lower().startswith(possessed_endings())):
            return
        name = self._names.in_any_case(word)
        if kind in PEOPLE or (kind is None and word[0].isupper() and self._is_person(term, name, best)):
            entry = Entry(name.text, "PROPN", "possessed", source="rule") if name.is_possessed else None
            yield Head(name.text, "PROPN", name.feats, _CERTAIN, "rule", entry)

    def _is_person(self, term: Term, name: NameWord, best: Head) -> bool:
        if term.has_initials or (name.is_family_name and not self._lexicon.entries(term.head.lower())):
            return True
        if not term.head.istitle() or (best.is_possessed and best.source != "guess"):  # Әуезов Театры
            return False
        before = [self._names.as_written(word) for word in term.words_before[-1:] if word.istitle()]
        return any(word.is_given or word.is_family_name for word in before)

    def _as_name(self, term: Term, kind: str | None, best: Head) -> Iterator[Head]:
        """A new name, in the nominative."""
        word = term.head
        if not is_kazakh(word.lower()) or not (kind or (word.istitle() and not self._lexicon.entries(word.lower()))):
            return
        weight = self._guesser.weight(word.lower(), "PROPN") * (_LAST_NAME if term.is_phrase else _NAME)
        # Few cite an accusative or a tense, and many places look like one: Бұланды, Шортанды.
        if best.source != "guess" and (best.feats.get("Case") == "Acc" or "Mood" in best.feats):
            weight = max(weight, _PLACE)
        yield Head(word, "PROPN", _NOMINATIVE, weight, "guess")


def _is_noun(tag: Tag) -> bool:
    return tag.pos == "X" or (tag.pos not in ("ADJ", "NUM") and "Case" in tag.feats)


def _weighed(head: Head, clues: Clues) -> Head:
    weight = head.weight
    for holds, factor in _EVIDENCE.items():
        if holds(head, clues):
            weight *= factor
    return head._replace(weight=weight)

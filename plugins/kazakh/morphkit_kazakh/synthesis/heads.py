"""Rank the readings of the word that takes the suffixes, in a text that is cited and so most likely a nominative."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from morphkit.plugin import Feats, Tag
from morphkit_kazakh.analysis.analyzer import Analyzer
from morphkit_kazakh.analysis.guesser import Guesser
from morphkit_kazakh.analysis.symbols import symbol_entry
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.name_endings import has_sure_ending
from morphkit_kazakh.names.words import NOMINATIVE, NameWord, NameWords
from morphkit_kazakh.phonology.letters import is_kazakh
from morphkit_kazakh.phonology.pronunciations import spoken_file
from morphkit_kazakh.synthesis.terms import Term

_PEOPLE = ("person", "surname", "given", "patronymic")
_CERTAIN = 1e9
# The guesser's weight of a new name is raised so many times, and more at the end of a phrase.
_NAME, _LAST_NAME = 3.0, 15.0
# The least weight of a place that looks like a form of a known word.
_PLACE = 3.0
# A word of at most so many capitals has this weight as an abbreviation.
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
        return _is_cited(self.feats)

    @property
    def is_possessed(self) -> bool:
        return self.feats.get("Person[psor]") == "3"


@lru_cache(maxsize=4_096)
def _is_cited(feats: Feats) -> bool:
    is_plain = feats.get("Case", "Nom") == "Nom" and feats.get("VerbForm", "Ger") == "Ger"
    return is_plain and "Person[subj]" not in feats and feats.get("Person[psor]", "3") == "3"


class Clues(NamedTuple):
    term: Term
    kind: str | None
    has_owner: bool
    has_number: bool
    is_written_apart: bool


def _is_citation_form(head: Head, clues: Clues) -> bool:
    return head.is_cited


def _is_possessed_after_noun(head: Head, clues: Clues) -> bool:
    """Каспий желі is a wind."""
    return clues.has_owner and head.is_possessed and head.is_cited


def _is_possessed_without_owner(head: Head, clues: Clues) -> bool:
    """әлеуметтік желі is a network."""
    return not clues.has_owner and head.is_possessed and head.is_cited


def _is_adjective_after_noun(head: Head, clues: Clues) -> bool:
    """A phrase ends in its noun: оқу жылы, 2020 жылы."""
    return head.pos == "ADJ" and (clues.has_owner or clues.has_number)


def _is_patronymic_written_apart(head: Head, clues: Clues) -> bool:
    """Ержан ұлы is a son, and not great."""
    return clues.is_written_apart and head.pos == "NOUN" and head.is_possessed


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
        self.ranked = lru_cache(maxsize=4_096)(self._find_ranked)

    def _find_ranked(self, term: Term, kind: str | None) -> Sequence[Head]:
        readings = self._analyzer.readings(term.head)
        heads = [Head(one.lemma, one.pos, one.feats, one.score, one.source) for one in readings]
        best, clues = heads[0], self._clues(term, kind)
        heads += self._as_symbol(term, best)
        if kind or not term.head.islower():
            heads += [*self._as_person(clues, best), *self._as_name(term, kind, best)]
        return sorted((_weighed(head, clues) for head in heads), key=lambda head: -head.weight)[:_MAX_READINGS]

    def family_name(self, head: Head) -> NameWord | None:
        """Give the surname or patronymic that a head is, if any."""
        name = self._names.as_written(head.lemma)
        return name if head.pos == "PROPN" and name.is_family_name else None

    def _clues(self, term: Term, kind: str | None) -> Clues:
        if not term.before:
            return Clues(term, kind, has_owner=False, has_number=False, is_written_apart=False)
        words = term.words_before
        tags = [self._analyzer.readings(word)[0].tag for word in words]
        has_number = bool(tags) and tags[-1].pos == "NUM"
        is_apart = bool(words) and self._names.is_written_apart(words[-1], term.head)
        return Clues(term, kind, any(map(_is_noun, tags)), has_number, is_apart)

    def _as_symbol(self, term: Term, best: Head) -> Iterator[Head]:
        word = term.head
        entry = symbol_entry(word)
        if entry is None or entry.pos == "NUM":
            return
        is_users = any(known.source == "user" for known in self._lexicon.entries(word.lower()))
        if is_users or (entry.source == "guess" and self._names.as_written(word).is_personal):  # Ерлан ОМАР
            return
        if term.is_phrase and (sound := spoken_file()["legal_forms"].get(word)):
            entry = entry._replace(overrides=f"spoken={sound}")
        # Capitals say little in a text that has nothing else: ЖАҢА ҮЙ.
        if entry.source != "guess" or not is_kazakh(word.lower()) or not (term.before + word).isupper():
            yield Head(word, entry.pos, NOMINATIVE, _CERTAIN, entry.source, entry)
        elif len(word) < _SHORT and not term.is_phrase:  # САҚ may be either, and the user is told so.
            yield Head(word, entry.pos, NOMINATIVE, max(_INITIALS, 2 * best.weight), entry.source, entry)
        elif len(word) <= _SHORT:
            yield Head(word, entry.pos, NOMINATIVE, _INITIALS, entry.source, entry)

    def _as_person(self, clues: Clues, best: Head) -> Iterator[Head]:
        term, kind, word = clues.term, clues.kind, clues.term.head
        may_be_person = kind in _PEOPLE or (kind is None and word[0].isupper())
        if not may_be_person or clues.is_written_apart or not is_kazakh(word.lower()):
            return
        if kind or self._is_person(term, best):
            name = self._names.in_any_case(word)
            entry = Entry(name.text, "PROPN", "possessed", source="rule") if name.is_possessed else None
            yield Head(name.text, "PROPN", name.feats, _CERTAIN, "rule", entry)

    def _is_person(self, term: Term, best: Head) -> bool:
        if term.has_initials or self._is_new_family_name(term.head):
            return True
        if not term.head.istitle() or (best.is_possessed and best.source != "guess"):  # Әуезов Театры
            return False
        before = [self._names.as_written(word) for word in term.words_before[-1:] if word.istitle()]
        return any(word.is_given or word.is_family_name for word in before)

    def _is_new_family_name(self, word: str) -> bool:
        is_new = has_sure_ending(word) and not self._lexicon.entries(word.lower())
        return is_new and self._names.in_any_case(word).is_family_name

    def _as_name(self, term: Term, kind: str | None, best: Head) -> Iterator[Head]:
        """A new name, in the nominative."""
        word = term.head
        if not is_kazakh(word.lower()) or not (kind or (word.istitle() and not self._lexicon.entries(word.lower()))):
            return
        weight = self._guesser.weight(word.lower(), "PROPN") * (_LAST_NAME if term.is_phrase else _NAME)
        # Few cite an accusative or a tense, and many places look like one: Бұланды, Шортанды.
        if best.source != "guess" and (best.feats.get("Case") == "Acc" or "Mood" in best.feats):
            weight = max(weight, _PLACE)
        yield Head(word, "PROPN", NOMINATIVE, weight, "guess")


def _is_noun(tag: Tag) -> bool:
    return tag.pos == "X" or (tag.pos not in ("ADJ", "NUM") and "Case" in tag.feats)


def _weighed(head: Head, clues: Clues) -> Head:
    lemma, pos, feats, weight, source, entry = head
    for holds, factor in _EVIDENCE.items():
        if holds(head, clues):
            weight *= factor
    return Head(lemma, pos, feats, weight, source, entry)

"""Describe how a stem inflects: by its class, and by a known word that inflects the same way."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from morphkit.plugin import common_start
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.index import parse_stem
from morphkit_kazakh.lexicon.lexemes import Base, Lexemes
from morphkit_kazakh.phonology.sounds import HARDNESS, inflection_class, syllables
from morphkit_kazakh.suffixes.endings import OTHER_CONSONANT

_NEIGHBOURS = 12


class Classification(NamedTuple):
    syllables: tuple[str, ...]
    harmony: str
    inflection_class: str


class Models:
    """`stems` has the lines of `wordlists.model_stems`, of which a search decodes only a few."""

    def __init__(self, lexemes: Lexemes, stems: bytes) -> None:
        self._lexemes = lexemes
        self._stems = stems

    def classify(self, entry: Entry) -> Classification:
        bases = self._lexemes.bases(entry)
        hardness = HARDNESS[_before_consonants(bases).start.state.context.harmony]
        return Classification(tuple(syllables(entry.lemma.lower())), hardness, class_of(bases))

    def nearest(self, entry: Entry) -> str | None:
        """Find the common stem with the longest shared end that takes the same endings."""
        backwards, states = entry.lemma.lower()[::-1], self._states(entry)
        at = bisect_left(self._by_end, backwards, key=lambda line: line.decode().partition("\t")[0].lower()[::-1])
        others = [parse_stem(line.decode()) for line in self._by_end[max(at - _NEIGHBOURS, 0) : at + _NEIGHBOURS]]
        neighbours = [
            (len(common_start([backwards, end])), other.weight, other)
            for other in others
            if (end := other.lemma.lower()[::-1]) != backwards
        ]
        ranked = (other for *_, other in sorted(neighbours, reverse=True))
        return next((other.lemma for other in ranked if self._states(other) == states), None)

    def _states(self, entry: Entry) -> list[object]:
        return [base.start.state for base in self._lexemes.bases(entry)]

    @cached_property
    def _by_end(self) -> list[bytes]:
        return self._stems.splitlines()


def class_of(bases: Sequence[Base]) -> str:
    base = _before_consonants(bases)
    context = base.start.state.context
    return str(inflection_class(base.text, context.harmony, context.sound))


def _before_consonants(bases: Sequence[Base]) -> Base:
    """The class describes the suffixes that start with a consonant."""
    return next(base for base in bases if base.start.state.context.before & OTHER_CONSONANT)

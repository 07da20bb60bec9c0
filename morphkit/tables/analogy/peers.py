"""The known words of one part of speech, as a pool from which a new lemma's voters are drawn."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property
from math import log
from typing import TypeVar

from morphkit.tables.analogy.evidence import Speller, trait_reader
from morphkit.tables.analogy.exemplars import Exemplar
from morphkit.tables.analogy.harmony import find_harmony, harmony_classes
from morphkit.tables.analogy.mirrors import Mirror
from morphkit.tables.analogy.votes import Ballot

T = TypeVar("T")

_BY_END, _BY_START, _FROM_ALL = 120, 30, 50
_MOST_LESSONS = 200
_MOST_SAMPLES = 2000
_CONTEXT = 3
_EDGE = "\n"
_CHANCE_OF_NEW_LETTER = 0.02


def spread(items: Sequence[T], size: int) -> Sequence[T]:
    """Take at most so many, evenly."""
    return items if len(items) <= size else [items[index * len(items) // size] for index in range(size)]


class Peers:
    """`exemplar` makes the word at a place in `lemmas`. Of a large lexicon, most are never needed."""

    def __init__(self, lemmas: Sequence[str], exemplar: Callable[[int], Exemplar], speller: Speller) -> None:
        self.lemmas, self.exemplar, self._speller = lemmas, cache(exemplar), speller
        self._by_end = sorted((lemma.lower()[::-1], place) for place, lemma in enumerate(lemmas))
        self._by_start = sorted((lemma.lower(), place) for place, lemma in enumerate(lemmas))
        words = self.sample(_MOST_LESSONS)
        samples = [(word.core.lower(), list(map("".join, word.row.cells.values()))) for word in words]
        harmony = find_harmony(samples, speller.vowels)
        self._traits = trait_reader(speller, harmony_classes(samples, harmony, speller.vowels))
        self._mirror = Mirror(harmony, words, speller.vowels) if harmony.pair else None

    def sample(self, size: int) -> list[Exemplar]:
        return [self.exemplar(place) for _, place in spread(self._by_end, size)]

    def nearest(self, lemma: str) -> list[Exemplar]:
        """Give all words if they are few; else those that end or begin most alike, and some of every sort."""
        if len(self.lemmas) <= _BY_END + _BY_START + _FROM_ALL:
            return self.sample(len(self.lemmas))
        near = [
            *_around(self._by_end, lemma.lower()[::-1], _BY_END),
            *_around(self._by_start, lemma.lower(), _BY_START),
        ]
        return list(dict.fromkeys([*(self.exemplar(place) for _, place in near), *self.sample(_FROM_ALL)]))

    def ballot(self, lemma: str, voters: Sequence[Exemplar]) -> Ballot:
        if mirror := self._mirror:
            side = mirror.side_of(lemma)
            voters = [*voters, *(mirror.image(voter) for voter in voters if mirror.side_of(voter.core) != side)]
        return Ballot(lemma, voters, self._traits, self._speller.spell)

    def lessons(self) -> Iterator[tuple[Exemplar, Ballot]]:
        # By their first letters, so that words of one kind do not come in a run.
        for _, place in spread(self._by_start, _MOST_LESSONS):
            word = self.exemplar(place)
            yield word, self.ballot(word.lemma, [other for other in self.nearest(word.lemma) if other is not word])

    def log_chance(self, lemma: str) -> float:
        """Say how likely a text is as a lemma here: each letter is judged by those that follow it."""
        total = 0.0
        for letter, context in _letters(lemma):
            chance = _CHANCE_OF_NEW_LETTER
            for length in range(len(context) + 1):
                if seen := self._letters_before.get(context[:length]):
                    counts, size = seen
                    chance = (counts[letter] + 2 * len(counts) * chance) / (size + 2 * len(counts))
            total += log(chance)
        return total

    @cached_property
    def _letters_before(self) -> dict[str, tuple[Counter[str], int]]:
        counts: dict[str, Counter[str]] = {}
        for lemma in spread(self.lemmas, _MOST_SAMPLES):
            for letter, context in _letters(lemma):
                for length in range(len(context) + 1):
                    counts.setdefault(context[:length], Counter())[letter] += 1
        return {context: (found, found.total()) for context, found in counts.items()}


def _around(keys: Sequence[tuple[str, int]], key: str, size: int) -> Sequence[tuple[str, int]]:
    start = max(0, min(bisect_left(keys, (key, 0)) - size // 2, len(keys) - size))
    return keys[start : start + size]


def _letters(lemma: str) -> Iterator[tuple[str, str]]:
    text = _EDGE + lemma.lower() + _EDGE
    return ((text[place], text[place + 1 : place + 1 + _CONTEXT]) for place in range(len(text) - 1))

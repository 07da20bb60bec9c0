"""Judge how a form sounds where its parts meet. A voter may join sounds that the language never joins."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cache, lru_cache
from itertools import pairwise
from math import exp, log

from morphkit.tables.analogy.exemplars import Cell, Exemplar, Pieces
from morphkit.tables.analogy.sounds import sound_of

_OF_LETTERS, _OF_SOUNDS, _OF_VOWELS = 0.35, 0.5, 0.4
_SMOOTHING = 0.5
# The cells of a word repeat one fact, so an ending that n cells have counts as n to this power.
_REPETITION = 0.7
_EDGE = "\n"
_REMEMBERED = 50_000


class LetterPairs:
    """Which letters may stand side by side, anywhere in a word of any part of speech."""

    def __init__(self, words: Iterable[Exemplar]) -> None:
        self._counts: Counter[tuple[str, str]] = Counter()
        for word in words:
            self._counts.update({pair for text in {*map("".join, _seams(word).values())} for pair in _pairs(text)})
        self._firsts, self._seconds = Counter[str](), Counter[str]()
        for (first, second), count in self._counts.items():
            self._firsts[first] += count
            self._seconds[second] += count
        self._total = max(1, self._counts.total())

    def log_factor(self, form: str, lemma: str) -> float:
        """A pair that the lemma lacks costs as much as it is rarer than chance would have it."""
        return sum(
            min(0.0, _log_ratio(self._counts[pair], self._firsts[pair[0]] * self._seconds[pair[1]] / self._total))
            for pair in sorted(_pairs(form) - _pairs(lemma))
        )


class Seams:
    def __init__(self, words: Sequence[Exemplar], vowels: str, letter_pairs: LetterPairs) -> None:
        self._letter_pairs = letter_pairs
        seams = [(cell, *seam) for word in words for cell, seam in _seams(word).items()]

        def last_sound(stem: str) -> Hashable:
            sound = sound_of(stem[-1:])
            return (sound.place, sound.voice) if sound.place and stem[-1] not in vowels else stem[-1:]

        def vowels_of(text: str) -> str:
            return "".join(filter(vowels.__contains__, text))

        self._sounds = _Attraction(seams, last_sound, lambda ending: ending[:1])
        self._vowels = _Attraction(seams, lambda stem: vowels_of(stem)[-1:], lambda ending: vowels_of(ending)[:1])
        self._factor = lru_cache(_REMEMBERED)(self._weigh)

    def factor(self, lemma: str, pieces: Pieces) -> float:
        return self._factor(lemma, pieces.stem, "".join(pieces.ending))

    def _weigh(self, lemma: str, stem: str, ending: str) -> float:
        return exp(
            _OF_LETTERS * self._letter_pairs.log_factor(stem + ending, lemma)
            + _OF_SOUNDS * self._sounds.log_factor(stem, ending)
            + _OF_VOWELS * self._vowels.log_factor(stem, ending)
        )


class _Attraction:
    """How much more often a trait of stems meets a trait of endings than if each cell's endings were dealt by lot."""

    def __init__(
        self,
        seams: Iterable[tuple[Cell, str, str]],
        of_stem: Callable[[str], Hashable],
        of_ending: Callable[[str], Hashable],
    ) -> None:
        self._of_stem, self._of_ending = of_stem, of_ending
        stems: dict[Cell, Counter[Hashable]] = defaultdict(Counter)
        endings: dict[Cell, Counter[Hashable]] = defaultdict(Counter)
        self._seen: Counter[Hashable] = Counter()
        of_stem, of_ending = cache(of_stem), cache(of_ending)
        for cell, stem, ending in seams:
            left, right = of_stem(stem), of_ending(ending)
            stems[cell][left] += 1
            endings[cell][right] += 1
            self._seen[left, right] += 1
        self._cells_with = Counter(right for found in endings.values() for right in found)
        self._expected: dict[Hashable, float] = defaultdict(float)
        for cell, rights in endings.items():
            total = rights.total()
            for right, count in rights.items():
                for left, others in stems[cell].items():
                    self._expected[left, right] += count * others / total

    def log_factor(self, stem: str, ending: str) -> float:
        pair = self._of_stem(stem), self._of_ending(ending)
        scale = max(1, self._cells_with[pair[1]]) ** _REPETITION
        return _log_ratio(self._seen[pair] / scale, self._expected.get(pair, 0.0) / scale)


def _seams(word: Exemplar) -> dict[Cell, tuple[str, str]]:
    """Give the stem and the ending of each cell."""
    stems = word.alternation.own_stems
    return {cell: (stems[word.masks.cells[cell]], "".join(ending)) for cell, ending in word.row.cells.items()}


def _pairs(text: str) -> set[tuple[str, str]]:
    return set(pairwise(_EDGE + text.lower() + _EDGE))


def _log_ratio(seen: float, expected: float) -> float:
    return log((seen + _SMOOTHING) / (expected + _SMOOTHING))

"""An analysis that builds its tag and morphemes only when asked. Compiled, with the C types in its .pxd."""

from collections.abc import Callable, Iterable

from morphkit.plugin import FeatureSystem, Tag

try:
    import cython
except ImportError:
    from morphkit.plugin import compiled as cython

if not cython.compiled:  # Compiled, the .pxd brings it as a C type.
    from morphkit.plugin import Analysis

Form = tuple[int, str, tuple[str, ...], int]
"""The number of a base, the ending after it, the suffixes of that ending, and the bits of the tag."""


@cython.no_gc
@cython.cclass
class Reading(Analysis):
    """Made by `new_reading`. Until `as_results`, its score is a weight on the scale of the lexicon."""

    __slots__ = ("_bits", "_features", "_stem", "_suffixes")

    _bits: int
    _features: FeatureSystem
    _stem: str
    _suffixes: tuple[str, ...]

    def _get_tag(self) -> Tag:
        return self._features.decode(self._bits)

    def _get_pos(self) -> str:
        return self._features.pos_of(self._bits)

    def _get_morphemes(self) -> tuple[str, ...]:
        return (self._stem, *self._suffixes)

    def guessed(self, lemma: str, start: str, share: float) -> "Reading":
        """The same form of a new stem, which is spelled with `start` before this one."""
        stem, weight = start + self._stem, self._score * share
        return new_reading(self._features, self._word, lemma, self._bits, stem, self._suffixes, weight, "guess")

    def respelled(self, label: str, share: float, source: str) -> "Reading":
        """The same form, typed in other letters."""
        bits, weight = self._bits | self._features.encode(labels=[label]), self._score * share
        return new_reading(self._features, self._word, self._lemma, bits, self._stem, self._suffixes, weight, source)

    def before(self, clitic: str) -> "Reading":
        word, suffixes = self._word + clitic, (*self._suffixes, clitic)
        return new_reading(
            self._features, word, self._lemma, self._bits, self._stem, suffixes, self._score, self._source
        )


def new_reading(
    features: FeatureSystem,
    word: str,
    lemma: str,
    bits: int,
    stem: str,
    suffixes: tuple[str, ...],
    score: float,
    source: str,
) -> Reading:
    reading = Reading.__new__(Reading)
    reading._features = features
    reading._word = word
    reading._lemma = lemma
    reading._bits = bits
    reading._stem = stem
    reading._suffixes = suffixes
    reading._score = score
    reading._source = source
    return reading


def ranked(readings: list[Reading]) -> list[Reading]:
    """Sort, best first, and keep one of the readings that differ only in how they were reached."""
    if len(readings) < 2:
        return readings
    best: list[Reading] = []
    for reading in readings:
        place = len(best)
        while place and _outranks(reading, best[place - 1]):
            place -= 1
        best.insert(place, reading)
    distinct: list[Reading] = []
    for reading in best:
        for other in distinct:
            if other._lemma == reading._lemma and other._bits == reading._bits:
                break
        else:
            distinct.append(reading)
    return distinct


def best_weight(readings: list[Reading]) -> float:
    """The weight of the first of some ranked readings, or 0."""
    for reading in readings:
        return reading._score
    return 0.0


def as_results(readings: list[Reading], word: str) -> list[Reading]:
    """Give new readings the word as the user wrote it, and scores that sum to 1."""
    total = 0.0
    for reading in readings:
        total += reading._score
    for reading in readings:
        reading._word = word
        reading._score /= total
    return readings


def _outranks(one: Reading, other: Reading) -> bool:
    # Ties are broken too, since stems are indexed in whatever order words call for them.
    if one._score != other._score:
        return one._score > other._score
    return one._lemma > other._lemma if one._lemma != other._lemma else one._bits < other._bits


def new_forms(
    features: FeatureSystem,
    lemma: str,
    stems: list[str],
    forms: Iterable[Form],
    score: float,
    source: str,
    write: Callable[[str], str],
) -> tuple[Reading, ...]:
    """Join the spellings of a stem to the endings of its paradigm. `write` gives each word its capitals."""
    readings = []
    for base, ending, suffixes, bits in forms:
        stem = stems[base]
        word = stem + ending if write is str else write(stem + ending)
        readings.append(new_reading(features, word, lemma, bits, stem, suffixes, score, source))
    return tuple(readings)

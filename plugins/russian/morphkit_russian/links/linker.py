"""Say whether one of two words depends on the other."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from morphkit.plugin import Analysis, Diagnosis, Link
from morphkit_russian.interfaces import WordReader
from morphkit_russian.links.neighbours import NeighbourChecker
from morphkit_russian.links.rules import Readings, Rules

_CACHED_WORDS = 20_000


class Linker:
    def __init__(self, russian: WordReader) -> None:
        self._russian = russian
        self._rules = Rules(russian.features)
        self._neighbours = NeighbourChecker(self._rules)
        self._readings = lru_cache(_CACHED_WORDS)(self._find_readings)

    def link(self, first: str, second: str, between: Sequence[str]) -> Sequence[Link]:
        """Give the links, those of the likeliest readings first."""
        firsts, seconds, *others = (self._readings(word, True) for word in (first, second, *between))
        links = dict.fromkeys(self._rules.links(firsts, seconds, others))
        return tuple(sorted(links, key=lambda link: -link.head.score * link.dependent.score))

    def check_neighbours(self, words: Sequence[str]) -> Iterator[tuple[int, Diagnosis]]:
        """Find broken agreement and government in words that only spaces part, and the index of the word to change."""
        phrase = [self._readings(word, False) for word in words]
        if phrase[1:] and phrase[0] and phrase[0][0].pos == "ADJ" and words[1].islower():
            # The capital that opens a sentence does not make Красная a river.
            phrase[0] = [reading for reading in phrase[0] if reading.pos != "PROPN"]
        return self._neighbours.check(phrase)

    def _find_readings(self, word: str, guess: bool) -> Readings:
        name = " ".join(self._russian.clean(word).lower().split())
        readings = self._russian.analyze(word, guess)
        if name in self._rules.prepositions and all(reading.pos != "ADP" for reading in readings):
            preposition = Analysis(word, name, self._russian.features.tag("ADP"))
            return (preposition,) if " " in name else (*readings, preposition)
        # Without its full stop, в is not век; and in lower case, красная is not the river.
        plain = [r for r in readings if "Abbr" not in r.feats and not (r.pos == "PROPN" and word.islower())]
        return plain if plain and (readings[0] in plain or word.islower()) else readings

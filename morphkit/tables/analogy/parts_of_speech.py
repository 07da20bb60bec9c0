"""Guess within one part of speech."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from heapq import nlargest
from math import exp, log

from morphkit.tables.analogy.evidence import Speller
from morphkit.tables.analogy.exemplars import Exemplar, Frame, Pieces, Row
from morphkit.tables.analogy.lemmas import LemmaFinder
from morphkit.tables.analogy.outcomes import Outcome, chances, outcomes
from morphkit.tables.analogy.peers import Peers
from morphkit.tables.analogy.training import Weights

_LEAST_CHANCE = 0.005
_LEAST_CHANCE_OF_READING = 0.03
_WORDS_FOR_ENDINGS = 600
_LEMMAS_TRIED = 4


class PartOfSpeech:
    def __init__(self, peers: Peers, speller: Speller, learn_weights: Callable[[Peers], Weights]) -> None:
        self.peers, self._speller, self._learn_weights = peers, speller, learn_weights

    @cached_property
    def weights(self) -> Weights:
        return self._learn_weights(self.peers)

    def log_chance(self, lemma: str) -> float:
        """Say how likely a text is to be a lemma of this part of speech, up to a term that all share."""
        return log(len(self.peers.lemmas)) + self.peers.log_chance(lemma)

    def outcomes(self, lemma: str, voters: Sequence[Exemplar], least: float = _LEAST_CHANCE) -> list[Outcome]:
        return list(outcomes(self.peers.ballot(lemma, voters), self.weights, least))

    def outcomes_with(
        self, word: str, lemma: str, voters: Sequence[Exemplar], least: float, plain: Callable[[str], str] = str.lower
    ) -> list[Outcome]:
        """Give those that may have the word, spelled by `plain`, as a form. Their endings rule most rows out."""

        def suits(frame: Frame, row: Row) -> bool:
            afters = {after for _, after in frame.cells.values()}
            ends = tuple(plain("".join(ending) + after) for ending in set(row.cells.values()) for after in afters)
            return bool(frame.last_words) or row.repeats_stem or word.endswith(ends)

        return list(outcomes(self.peers.ballot(lemma, voters), self.weights, least, suits))

    def likely_lemmas(self, lower: str) -> list[tuple[float, str]]:
        """Give a few lemmas that the word may have, each with a rough score."""
        found = self._lemma_finder.lemmas(lower)
        return nlargest(_LEMMAS_TRIED, ((self.log_chance(lemma) + log(count), lemma) for lemma, count in found.items()))

    def readings(self, lower: str, lemma: str) -> Iterator[tuple[float, int, Pieces]]:
        """Yield a score, the features and the pieces for each cell of the lemma that may be spelled so."""
        found = self.outcomes_with(lower, lemma, self.peers.nearest(lemma), _LEAST_CHANCE_OF_READING)
        chance_of_lemma = exp(self.log_chance(lemma))
        for bits in dict.fromkeys(outcome.bits for outcome in found):
            cells = chances(one for one in found if one.bits == bits)
            for cell, words in cells.items():
                for word, (chance, pieces) in words.items():
                    if word.lower() == lower:
                        yield chance_of_lemma * chance / len(cells), bits | cell.bits, pieces

    @cached_property
    def _lemma_finder(self) -> LemmaFinder:
        return LemmaFinder(self.peers.sample(_WORDS_FOR_ENDINGS), self._speller.spell)

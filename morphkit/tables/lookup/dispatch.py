"""Try the lexicon, and only then the backend's slower ways. Compiled, so that a known word runs no Python."""

from collections.abc import Callable, Sequence
from typing import Any

from morphkit.model.analysis import Analysis
from morphkit.tables.lookup.lexicon import Lexicon


class Dispatch:
    def __init__(
        self,
        lexicon: Lexicon,
        otherwise: Callable[[str, bool], Sequence[Analysis]],
        lemma_otherwise: Callable[[str], str],
    ) -> None:
        self._lexicon = lexicon
        self._otherwise, self._lemma_otherwise = otherwise, lemma_otherwise

    def analyze(self, word: str, guess: bool = True) -> Sequence[Analysis]:
        return self._lexicon.readings(word, word) or self._otherwise(word, guess)

    def first_lemma(self, word: str) -> str:
        return self._lexicon.first_lemma(word) or self._lemma_otherwise(word)

    def first_lemmas(self, words: list[str]) -> list[str]:
        """The unknown words wait to the end, so that the dictionary and the guesser each have the processor's cache."""
        lemmas: list[Any] = [self._lexicon.first_lemma(word) for word in words]
        for index in range(len(words)):
            if lemmas[index] is None:
                lemmas[index] = self._lemma_otherwise(words[index])
        return lemmas

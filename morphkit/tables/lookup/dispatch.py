"""Try the lexicon, and only then the backend's slower ways. Compiled, so that a known word runs no Python."""

from collections.abc import Callable, Sequence

from morphkit.model.analysis import Analysis
from morphkit.tables.lookup.lexicon import Lexicon


class Dispatch:
    def __init__(self, lexicon: Lexicon, otherwise: Callable[[str, bool], Sequence[Analysis]]) -> None:
        self._lexicon = lexicon
        self._otherwise = otherwise

    def analyze(self, word: str, guess: bool = True) -> Sequence[Analysis]:
        found = self._lexicon.lookup(word)
        return tuple(found) if found else self._otherwise(word, guess)

    def first_lemma(self, word: str) -> str:
        lemma = self._lexicon.first_lemma(word)
        if lemma is not None:
            return lemma
        readings = self._otherwise(word, True)
        return readings[0].lemma if readings else word

"""What the parts of the plugin ask of the backend, which none of them imports."""

from collections.abc import Iterable, Sequence
from typing import Protocol

from morphkit.plugin import Analysis, FeatureSystem, Hints, Paradigm
from morphkit.tables.engine import Guessing, Lexicon, Reading, Selector


class WordReader(Protocol):
    """The readings of one word."""

    @property
    def features(self) -> FeatureSystem: ...

    def analyze(self, word: str, guess: bool = True) -> Sequence[Analysis]: ...

    def clean(self, word: str) -> str:
        """Respell a word as the dictionary would have it."""


class Dictionary(WordReader, Protocol):
    """The listed words, with the user's own, and the guesses that their endings give."""

    lexicon: Lexicon

    @property
    def guesser(self) -> Guessing: ...

    def lookup(self, text: str, word: str | None = None) -> list[Reading]: ...

    def paradigms_of(self, readings: Iterable[Analysis], hints: Hints) -> Sequence[Paradigm]: ...


class WordInflector(Dictionary, Protocol):
    """The forms of one word, listed or new."""

    selector: Selector

    def word_paradigms(self, lemma: str, hints: Hints) -> Sequence[Paradigm]: ...

    def paradigms_by_ending(self, lemma: str, hints: Hints) -> Sequence[Paradigm]: ...

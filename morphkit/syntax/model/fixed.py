"""The readings of fixed phrases. They compare as any others do, and keep what CoNLL-U must say of a phrase."""

from collections.abc import Sequence
from typing import Any

from morphkit.model.analysis import Analysis


class FirstOfPhrase(Analysis):
    """The word that has the phrase's link, and so stands for the phrase's part of speech."""

    def __init__(self, reading: Analysis, phrase_pos: str) -> None:
        super().__init__(reading.word, reading.lemma, reading.tag, reading.morphemes, reading.score, reading.source)
        self.phrase_pos = phrase_pos

    def __reduce__(self) -> tuple[Any, ...]:
        return FirstOfPhrase, (self.replace(), self.phrase_pos)


class WholePhrase(Analysis):
    """A phrase as one token."""

    def __init__(self, reading: Analysis, words: Sequence[Analysis]) -> None:
        super().__init__(reading.word, reading.lemma, reading.tag, reading.morphemes, reading.score, reading.source)
        self.words = tuple(words)

    def __reduce__(self) -> tuple[Any, ...]:
        return WholePhrase, (self.replace(), self.words)

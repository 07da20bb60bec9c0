"""Guess the paradigms of a lemma."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from morphkit import Paradigm
from morphkit.protocols import Hints
from morphkit.tables.backend import TableBackend

if TYPE_CHECKING:
    from morphkit_russian.backend import Russian


class LemmaGuesser:
    def __init__(self, russian: "Russian") -> None:
        self._russian = russian

    def paradigms(self, lemma: str, hints: Hints) -> Sequence[Paradigm]:
        return TableBackend.guess_paradigms(self._russian, lemma, hints)

"""Inflect words, terms and names."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from morphkit import Paradigm
from morphkit.protocols import Hints
from morphkit.tables.backend import TableBackend
from morphkit.tags import Feats

if TYPE_CHECKING:
    from morphkit_russian.backend import Russian


class PhraseInflector:
    def __init__(self, russian: "Russian") -> None:
        self._russian = russian

    def inflect(self, text: str, feats: Feats) -> str | None:
        return TableBackend.inflect(self._russian, text, feats)

    def paradigms(self, term: str, hints: Hints) -> Sequence[Paradigm]:
        return self._russian.word_paradigms(term, hints)

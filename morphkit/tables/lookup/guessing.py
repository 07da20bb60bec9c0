"""What a backend asks of a guesser."""

from typing import Protocol

from morphkit.tables.lookup.reading import Reading


class Guessing(Protocol):
    def guess(self, text: str, word: str | None = None) -> list[Reading]:
        """Give the likely readings of a clean text, best first. Each is of `word`, if that was typed otherwise."""

    def by_suffix(self, text: str, word: str) -> list[Reading]:
        """Give the unlikely readings too."""

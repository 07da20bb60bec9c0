"""Corpus figures for the readings of ambiguous words, in a hash table."""

from morphkit.tables.container import Sections
from morphkit.tables.reading import Reading


def fingerprint(key: bytearray) -> int:
    """The 32-bit FNV-1a hash."""
    mark = 0x811C9DC5
    for code in key:
        mark = ((mark ^ code) * 0x01000193) & 0xFFFFFFFF
    return mark


class Usage:
    def __init__(self, sections: Sections) -> None:
        self._prints = memoryview(sections["usage_prints"]).cast("I")
        self._starts = memoryview(sections["usage_starts"]).cast("I")
        self._shares = memoryview(sections["usage_shares"])

    def apply(self, key: bytearray, readings: list[Reading]) -> None:
        """Replace the scores of a word's readings, if the corpus has the word."""
        mark, size = fingerprint(key), len(self._prints)
        place = mark % size
        while self._starts[place] and self._prints[place] != mark:
            place = (place + 1) % size
        start = self._starts[place]
        if start and self._shares[start] == len(readings):
            for reading in readings:
                start += 1
                root = self._shares[start]
                reading._score = root * root * root * root

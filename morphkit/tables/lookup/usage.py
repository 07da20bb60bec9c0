# cython: boundscheck=False, wraparound=False, cdivision=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""Corpus figures for the readings of ambiguous words, in a hash table."""

from morphkit.tables.store.container import Sections
from morphkit.tables.store.dictionary import Key

try:
    import cython
except ImportError:
    from morphkit import compiled as cython

if not cython.compiled:
    from morphkit.compiled import prefetch

_FNV_OFFSET = 0x811C9DC5
_FNV_PRIME = 0x01000193
_WORD_MASK = 0xFFFFFFFF


def fingerprint(key: Key, length: int) -> int:
    """The 32-bit FNV-1a hash."""
    mark = _FNV_OFFSET
    for index in range(length):
        mark = ((mark ^ key[index]) * _FNV_PRIME) & _WORD_MASK
    return mark


class Usage:
    def __init__(self, sections: Sections) -> None:
        slots = memoryview(sections["usage_slots"]).cast("I")
        self._prints, self._starts = slots[::2], slots[1::2]
        self._shares = memoryview(sections["usage_shares"])

    def expect(self, key: Key, length: int) -> int:
        """Give a word's fingerprint, and start to fetch its slot from memory."""
        mark = fingerprint(key, length)
        prefetch(self._prints[mark % len(self._prints)])
        return mark

    def find(self, mark: int, readings: int) -> int:
        """Find the run of figures for a word with so many readings, or give 0."""
        places = len(self._prints)
        place = mark % places
        while self._starts[place] and self._prints[place] != mark:
            place = place + 1 if place + 1 < places else 0
        return self._starts[place] if self._shares[self._starts[place]] == readings else 0

    def score(self, run: int, number: int) -> float:
        root = self._shares[run + 1 + number]
        return root * root * root * root

# cython: boundscheck=False, wraparound=False, cdivision=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""The stem dictionary. It answers one query, with one block read: which keys begin this text?"""

from morphkit.tables.store.container import Sections

# Bytes of any kind; a C pointer when compiled, so that their number is passed beside them.
Key = bytearray | list[int]

# The most entries that may begin one text, so that a query needs no more room than a small array.
# Those arrays, here and in lexicon and guesser with their .pxd files, repeat the number: C needs a literal size.
MAX_PREFIXES = 128

# A *hit* is an entry's value and the length of its key, in one number. `value_of` and `length_of` take it apart.
_LENGTH_BITS = 8
_LENGTH_MASK = (1 << _LENGTH_BITS) - 1
# A stored value is a run of bytes. Each holds one group of its bits, and all but the last have their top bit set.
GROUP_BITS = 7
GROUP_MASK = (1 << GROUP_BITS) - 1
_GROUP_BITS, _GROUP_MASK = GROUP_BITS, GROUP_MASK  # C numbers when compiled.


def head(key: Key, size: int) -> int:
    """The first eight bytes as one number, which settles most comparisons of keys."""
    number = 0
    for index in range(8):
        number = number << 8 | (key[index] if index < size else 0)
    return number


class StemDictionary:
    """Reads the sections that `write_dictionary` made under this name."""

    def __init__(self, sections: Sections, name: str) -> None:
        self._blocks = memoryview(sections[f"{name}.blocks"])
        self._block_starts = memoryview(sections[f"{name}.block_starts"]).cast("I")
        self._first_keys = memoryview(sections[f"{name}.first_keys"])
        self._key_starts = memoryview(sections[f"{name}.key_starts"]).cast("I")
        self._heads = memoryview(sections[f"{name}.heads"]).cast("Q")

    def prefixes(self, text: bytearray) -> list[tuple[int, int]]:
        """Give the value and the key's length of each entry whose key is a prefix of the text, shortest first."""
        found = [0] * 128
        hits = []
        for index in range(self.scan(text, len(text), 0, found)):
            hits.append((self.value_of(found[index]), self.length_of(found[index])))
        return hits

    def value_of(self, hit: int) -> int:
        return hit >> _LENGTH_BITS

    def length_of(self, hit: int) -> int:
        return hit & _LENGTH_MASK

    def scan(self, text: Key, size: int, shortest: int, found: list[int]) -> int:
        """Put the hits of `prefixes` that are long enough into room for MAX_PREFIXES, and count them."""
        block = self._block_for(text, size)
        position, end = self._block_starts[block], self._block_starts[block + 1]
        matched = 0  # How many bytes the last key shares with the text.
        count = 0
        while position < end:
            shared, length = self._blocks[position], self._blocks[position] + self._blocks[position + 1]
            rest = position + 2 - shared
            position = rest + length
            if shared < matched:
                break
            if shared == matched:
                while matched < length and matched < size and self._blocks[rest + matched] == text[matched]:
                    matched += 1
                if matched == length:
                    if length >= shortest:
                        found[count] = self._value_at(position) << _LENGTH_BITS | length
                        count += 1
                elif matched == size or self._blocks[rest + matched] > text[matched]:
                    break
            position += self._blocks[position] > _GROUP_MASK  # Most values have one or two bytes; this needs no branch.
            while self._blocks[position] > _GROUP_MASK:
                position += 1
            position += 1
        return count

    def _block_for(self, text: Key, size: int) -> int:
        """Find the last block whose first key does not sort after the text."""
        wanted = head(text, size)
        low, high = 0, len(self._heads) - 1
        while low < high:
            middle = (low + high + 1) >> 1
            is_past = self._heads[middle] > wanted
            low, high = low if is_past else middle, middle - 1 if is_past else high
        while low and self._heads[low] == wanted and not self._starts_by(low, text, size):
            low -= 1
        return low

    def _starts_by(self, block: int, text: Key, size: int) -> bool:
        start = self._key_starts[block]
        length = self._key_starts[block + 1] - start
        for index in range(min(length, size)):
            if self._first_keys[start + index] != text[index]:
                return self._first_keys[start + index] < text[index]
        return length <= size

    def _value_at(self, position: int) -> int:
        value = shift = 0
        while True:
            group = self._blocks[position]
            value |= (group & _GROUP_MASK) << shift
            if group <= _GROUP_MASK:
                return value
            position += 1
            shift += _GROUP_BITS

# cython: boundscheck=False, wraparound=False, cdivision=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""The stem dictionary. It answers one query, with one block read: which keys begin this text?"""

from morphkit.tables.store.container import Sections

try:
    import cython
except ImportError:
    from morphkit import compiled as cython

if not cython.compiled:
    from morphkit.compiled import prefetch

# Bytes of any kind; a C pointer when compiled, so that their number is passed beside them.
Key = bytearray | list[int]

# The most entries that may begin one text, so that a query needs no more room than a small array.
# Those arrays, here and in lexicon and guesser with their .pxd files, repeat the number: C needs a literal size.
MAX_PREFIXES = 128

# A *hit* is an entry's value and the length of its key, in one number. `value_of` and `length_of` take it apart.
_LENGTH_BITS = 8
_LENGTH_MASK = 0xFF
# An entry begins with three sizes: of what its key shares with the key before, of the key's rest, and of its values.
_ENTRY_HEAD = 3
# A stored value is a run of bytes. Each holds one group of its bits, and all but the last have their top bit set.
_GROUP_BITS = 7
_GROUP_MASK = 0x7F
# The heads of the blocks' first keys are the leaves of a tree, which is stored level by level. NO_HEAD fills its nodes.
_FAN_OUT = 16
NO_HEAD = 1 << 63
_CACHE_LINE = 64
_LINES_OF_BLOCK = 3
# Compiled, the names above are C constants, which Python cannot import.
ENTRY_HEAD, GROUP_BITS, GROUP_MASK, FAN_OUT = _ENTRY_HEAD, _GROUP_BITS, _GROUP_MASK, _FAN_OUT


def head(key: Key, size: int) -> int:
    """The first eight bytes as one number, which settles most comparisons of keys. It is less than NO_HEAD."""
    number = 0
    for index in range(min(size, 8)):
        letter = key[index]
        number |= letter << 56 - 8 * index
    return number >> 1


class StemDictionary:
    """Reads the sections that `write_dictionary` made under this name."""

    def __init__(self, sections: Sections, name: str) -> None:
        self._blocks = memoryview(sections[f"{name}.blocks"])
        self._block_starts = memoryview(sections[f"{name}.block_starts"]).cast("I")
        self._first_keys = memoryview(sections[f"{name}.first_keys"])
        self._key_starts = memoryview(sections[f"{name}.key_starts"]).cast("I")
        self._heads = memoryview(sections[f"{name}.heads"]).cast("Q")
        self._levels = memoryview(sections[f"{name}.levels"]).cast("I")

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
        return self.scan_block(self.block_for(text, size), text, size, shortest, found)

    def block_for(self, text: Key, size: int) -> int:
        """Find the last block whose first key does not sort after the text, and start to fetch it from memory."""
        wanted = head(text, size)
        block = 0
        for level in range(len(self._levels)):
            block *= _FAN_OUT
            node = self._levels[level] + block
            if level + 1 == len(self._levels):
                prefetch(self._block_starts[block])
            quarter = _FAN_OUT // 4 * self._pivots_passed(node, _FAN_OUT // 4, wanted)
            block += quarter + self._pivots_passed(node + quarter, 1, wanted)
        leaves = self._levels[len(self._levels) - 1]
        while block and self._heads[leaves + block] == wanted and not self._starts_by(block, text, size):
            block -= 1
        if cython.compiled:  # The last lines may lie past the end.
            for line in range(_LINES_OF_BLOCK):
                prefetch(self._blocks[self._block_starts[block] + line * _CACHE_LINE])
        return block

    def scan_block(self, block: int, text: Key, size: int, shortest: int, found: list[int]) -> int:
        position, end = self._block_starts[block], self._block_starts[block + 1]
        matched = 0  # How many bytes the last key shares with the text.
        count = 0
        while position < end:
            shared, rest = self._blocks[position], position + _ENTRY_HEAD
            values = rest + self._blocks[position + 1]
            position = values + self._blocks[position + 2]
            if shared > matched:
                continue
            if shared < matched:
                break
            while rest < values and matched < size and self._blocks[rest] == text[matched]:
                rest, matched = rest + 1, matched + 1
            if rest == values:
                if matched >= shortest:
                    count = self._add_hits(values, position, matched, found, count)
            elif matched == size or self._blocks[rest] > text[matched]:
                break
        return count

    def _pivots_passed(self, start: int, step: int, wanted: int) -> int:
        """Choose among four runs of heads, with no branch."""
        passed = 0
        passed += self._heads[start + step] <= wanted
        passed += self._heads[start + 2 * step] <= wanted
        passed += self._heads[start + 3 * step] <= wanted
        return passed

    def _starts_by(self, block: int, text: Key, size: int) -> bool:
        start = self._key_starts[block]
        length = self._key_starts[block + 1] - start
        for index in range(min(length, size)):
            if self._first_keys[start + index] != text[index]:
                return self._first_keys[start + index] < text[index]
        return length <= size

    def _add_hits(self, start: int, end: int, length: int, found: list[int], count: int) -> int:
        """Add a hit for each value from `start` to `end`, and give the new count."""
        value = shift = 0
        for position in range(start, end):
            group = self._blocks[position]
            value |= (group & _GROUP_MASK) << shift
            found[count] = value << _LENGTH_BITS | length
            goes_on = group >> _GROUP_BITS  # Multiplying by it spares a branch that nothing could foresee.
            value, shift, count = value * goes_on, (shift + _GROUP_BITS) * goes_on, count + 1 - goes_on
        return count

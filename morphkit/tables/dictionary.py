"""The stem dictionary. It answers one query, with one block read: which keys begin this text?"""

from morphkit.tables.container import Sections


class StemDictionary:
    """Reads the sections that `write_dictionary` made under this name."""

    def __init__(self, sections: Sections, name: str) -> None:
        self._blocks = memoryview(sections[f"{name}.blocks"])
        self._block_starts = memoryview(sections[f"{name}.block_starts"]).cast("I")
        self._first_keys = memoryview(sections[f"{name}.first_keys"])
        self._key_starts = memoryview(sections[f"{name}.key_starts"]).cast("I")

    def prefixes(self, text: bytearray) -> list[int]:
        """Give `value << 8 | key length` for each entry whose key is a prefix of the text, shortest first."""
        block = self._block_for(text)
        position, end = self._block_starts[block], self._block_starts[block + 1]
        size = len(text)
        matched = 0  # How many bytes the last key shares with the text.
        found = []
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
                    found.append(self._value_at(position) << 8 | length)
                elif matched == size or self._blocks[rest + matched] > text[matched]:
                    break
            while self._blocks[position] > 0x7F:
                position += 1
            position += 1
        return found

    def _block_for(self, text: bytearray) -> int:
        """Find the last block whose first key does not sort after the text."""
        size = len(text)
        low, high = 0, len(self._block_starts) - 2
        while low < high:
            middle = (low + high + 1) >> 1
            start = self._key_starts[middle]
            length = self._key_starts[middle + 1] - start
            index = 0
            while index < length and index < size and self._first_keys[start + index] == text[index]:
                index += 1
            if index == length or (index < size and self._first_keys[start + index] < text[index]):
                low = middle
            else:
                high = middle - 1
        return low

    def _value_at(self, position: int) -> int:
        value = shift = 0
        while True:
            group = self._blocks[position]
            value |= (group & 0x7F) << shift
            if group <= 0x7F:
                return value
            position += 1
            shift += 7

"""Write the stem dictionary: sorted, front-coded blocks, each with copies of its first key's prefixes."""

from array import array
from collections.abc import Iterable
from itertools import pairwise

from morphkit.errors import DataError
from morphkit.tables.store.dictionary import GROUP_BITS, GROUP_MASK, MAX_PREFIXES, head

BLOCK_SIZE = 128
MAX_KEY_LENGTH = 255


def write_dictionary(name: str, entries: Iterable[tuple[bytes, int]], block_size: int = BLOCK_SIZE) -> dict[str, bytes]:
    """Make the sections that `StemDictionary` reads.

    An entry is: the number of bytes shared with the key before it, the number of other bytes,
    those bytes, and the value in groups of seven bits.
    """
    blocks, first_keys = bytearray(), bytearray()
    block_starts, key_starts = array("I", [0]), array("I", [0, 0])
    prefixes: list[tuple[bytes, int]] = []  # The stack of entries whose keys begin the current one.
    previous, own_start = b"", 0
    for key, value in sorted(entries):
        if len(key) > MAX_KEY_LENGTH:
            raise DataError(f"a stem has {len(key)} letters; the limit is {MAX_KEY_LENGTH}")
        while prefixes and not key.startswith(prefixes[-1][0]):
            prefixes.pop()
        if key != previous and len(blocks) - own_start >= block_size:
            block_starts.append(len(blocks))
            first_keys += key
            key_starts.append(len(first_keys))
            previous = b""
            for prefix, copied in prefixes:
                _append(blocks, previous, prefix, copied)
                previous = prefix
            own_start = len(blocks)
        _append(blocks, previous, key, value)
        prefixes.append((key, value))
        if len(prefixes) > MAX_PREFIXES:
            raise DataError(f"more than {MAX_PREFIXES} stems begin one word")
        previous = key
    block_starts.append(len(blocks))
    return {
        f"{name}.blocks": bytes(blocks),
        f"{name}.block_starts": block_starts.tobytes(),
        f"{name}.first_keys": bytes(first_keys),
        f"{name}.key_starts": key_starts.tobytes(),
        f"{name}.heads": array("Q", (head(first_keys[a:b], b - a) for a, b in pairwise(key_starts))).tobytes(),
    }


def _append(blocks: bytearray, previous: bytes, key: bytes, value: int) -> None:
    shared = min(len(previous), len(key))
    while previous[:shared] != key[:shared]:
        shared -= 1
    blocks.append(shared)
    blocks.append(len(key) - shared)
    blocks += key[shared:]
    while value > GROUP_MASK:
        blocks.append(value & GROUP_MASK | 1 << GROUP_BITS)
        value >>= GROUP_BITS
    blocks.append(value)

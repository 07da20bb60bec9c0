"""Write the stem dictionary: sorted, front-coded blocks, each with copies of its first key's prefixes."""

from array import array
from collections.abc import Iterable
from functools import lru_cache
from itertools import accumulate, chain, pairwise

from morphkit.errors import DataError
from morphkit.tables.store.dictionary import FAN_OUT, GROUP_BITS, GROUP_MASK, MAX_PREFIXES, NO_HEAD, head

BLOCK_SIZE = 96
MAX_KEY_LENGTH = 255
_MOST_VALUES = 32  # Of one entry, so that their size fits a byte.


def write_dictionary(name: str, entries: Iterable[tuple[bytes, int]], block_size: int = BLOCK_SIZE) -> dict[str, bytes]:
    """Make the sections that `StemDictionary` reads.

    An entry is ENTRY_HEAD sizes, the bytes that its key does not share with the key before, and the key's values
    in groups of seven bits.
    """
    blocks, first_keys = bytearray(), bytearray()
    block_starts, key_starts = array("I", [0]), array("I", [0, 0])
    prefixes: list[tuple[bytes, list[int]]] = []  # The stack of keys that begin the current one, with their values.
    previous, own_start, depth = b"", 0, 0
    for key, values in _by_key(entries):
        if len(key) > MAX_KEY_LENGTH:
            raise DataError(f"a stem has {len(key)} letters; the limit is {MAX_KEY_LENGTH}")
        while prefixes and not key.startswith(prefixes[-1][0]):
            depth -= len(prefixes.pop()[1])
        if len(blocks) - own_start >= block_size:
            block_starts.append(len(blocks))
            first_keys += key
            key_starts.append(len(first_keys))
            previous = b""
            for prefix, copied in prefixes:
                _append(blocks, previous, prefix, copied)
                previous = prefix
            own_start = len(blocks)
        _append(blocks, previous, key, values)
        prefixes.append((key, values))
        depth += len(values)
        if depth > MAX_PREFIXES:
            raise DataError(f"more than {MAX_PREFIXES} stems begin one word")
        previous = key
    block_starts.append(len(blocks))
    levels = _tree([head(first_keys[start:end], end - start) for start, end in pairwise(key_starts)])
    return {
        f"{name}.blocks": bytes(blocks),
        f"{name}.block_starts": block_starts.tobytes(),
        f"{name}.first_keys": bytes(first_keys),
        f"{name}.key_starts": key_starts.tobytes(),
        f"{name}.heads": array("Q", chain(*levels)).tobytes(),
        f"{name}.levels": array("I", accumulate(map(len, levels[:-1]), initial=0)).tobytes(),
    }


def _tree(heads: list[int]) -> list[list[int]]:
    """Give the levels from the root down. Each has the first head of every node of the next."""
    level = heads + [NO_HEAD] * (-len(heads) % FAN_OUT)
    return [level] if len(level) == FAN_OUT else [*_tree(level[::FAN_OUT]), level]


def _by_key(entries: Iterable[tuple[bytes, int]]) -> list[tuple[bytes, list[int]]]:
    values: dict[bytes, list[int]] = {}
    for key, value in sorted(entries):
        values.setdefault(key, []).append(value)
    return list(values.items())


def _append(blocks: bytearray, previous: bytes, key: bytes, values: list[int]) -> None:
    shared = min(len(previous), len(key))
    while previous[:shared] != key[:shared]:
        shared -= 1
    packed = b"".join(map(_packed, values[:_MOST_VALUES]))
    blocks += bytes([shared, len(key) - shared, len(packed)]) + key[shared:] + packed
    if len(values) > _MOST_VALUES:
        _append(blocks, key, key, values[_MOST_VALUES:])


@lru_cache(1 << 16)
def _packed(value: int) -> bytes:
    if value <= GROUP_MASK:
        return bytes([value])
    return bytes([value & GROUP_MASK | 1 << GROUP_BITS]) + _packed(value >> GROUP_BITS)

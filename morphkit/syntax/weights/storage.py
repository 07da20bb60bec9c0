"""A table of weights as text, which is committed, and as a build product, which is mapped into memory."""

import mmap
import os
import sys
from array import array
from collections.abc import Sequence
from contextlib import suppress
from itertools import accumulate
from pathlib import Path
from zlib import crc32

from morphkit.errors import DataError

FORMAT = "morphkit-weights 2"
STEP = 8  # Stored weights are multiples of this.
_PER_LINE = 40
_CHECKSUM_SIZE = 4


def write_table(path: Path, signature: str, table: Sequence[int]) -> None:
    """Write each weight that is not 0, after its distance from the one before."""
    addresses = [address for address, weight in enumerate(table) if weight]
    pairs = [f"{at - last} {table[at] // STEP}" for last, at in zip([0, *addresses], addresses, strict=False)]
    lines = (" ".join(pairs[start : start + _PER_LINE]) for start in range(0, len(pairs), _PER_LINE))
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join([f"{FORMAT} {signature} {len(table)}", *lines, ""]), encoding="ascii", newline="\n")


def read_table(path: Path, signature: str, size: int) -> Sequence[int]:
    """Map the compiled table if it was made from this very text, and else read the text."""
    text = _read(path)
    if text[:100].partition(b"\n")[0].strip() != f"{FORMAT} {signature} {size}".encode():
        raise DataError(f"{path}: these weights were made for other templates or another version; train them anew")
    with suppress(OSError, ValueError), open(path.with_suffix(".compiled"), "rb") as file:
        mapped = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        if mapped[:_CHECKSUM_SIZE] == _checksum(text, mapped[_CHECKSUM_SIZE:]):
            return mapped[_CHECKSUM_SIZE:].cast("h")
    return _parse(path, text)


def compile_weights(folder: Path) -> None:
    """For a package's build: put a .compiled file beside each file of weights in `folder`/weights."""
    for path in sorted(folder.glob("weights/*.txt")):
        text = _read(path)
        table = _parse(path, text).tobytes()
        draft = path.with_suffix(f".{os.getpid()}.part")
        draft.write_bytes(_checksum(text, table) + table)
        draft.replace(path.with_suffix(".compiled"))  # A running program may have the old file mapped.


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise DataError(f"{path}: {error.strerror}") from None


def _parse(path: Path, text: bytes) -> "array[int]":
    heading, _, body = text.partition(b"\n")
    try:
        table = array("h", [0]) * int(heading.split()[-1])
        numbers = array("i", map(int, body.split()))
        for address, weight in zip(accumulate(numbers[::2]), numbers[1::2], strict=True):
            table[address] = weight * STEP
    except (ValueError, IndexError, OverflowError):
        raise DataError(f"{path}: the file is damaged") from None
    return table


def _checksum(text: bytes, table: bytes | memoryview) -> bytes:
    """It is in the machine's byte order, as the table is, so it also fails on a machine with the other one."""
    return crc32(table, crc32(text)).to_bytes(_CHECKSUM_SIZE, sys.byteorder)

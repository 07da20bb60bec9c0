"""The compiled file: a checked header, then named sections that are mapped into memory."""

import marshal
import mmap
import os
import struct
import sys
import zlib
from collections.abc import Mapping
from typing import Any

from morphkit.errors import DataError

FORMAT_VERSION = 2

Sections = Mapping[str, bytes | memoryview]

# Magic, format version, byte order of the arrays, file size, CRC-32 of all after it, size of the directory.
_HEADER = struct.Struct("<8sHHQII")
_CHECKED_FROM = _HEADER.size - 4
_MAGIC = b"morphkit"
_BYTE_ORDER = 1 if sys.byteorder == "little" else 2
_MARSHAL_VERSION = 2  # The last whose bytes depend on the values alone.
_ALIGNMENT = 64  # A line of the processor's cache.


def pack(value: Any) -> bytes:
    """Write plain values for `unpack`. JSON would do, but importing it is a twentieth of the start."""
    return marshal.dumps(value, _MARSHAL_VERSION)


unpack = marshal.loads


def write_sections(path: str | os.PathLike[str], sections: Sections) -> None:
    """Write the file whole or not at all, leaving any open mapping of the old one intact."""
    data, places = bytearray(), {}
    for name, section in sections.items():
        places[name] = (len(data), len(section))
        data += section
        data += bytes(-len(data) % _ALIGNMENT)
    directory = pack(places)
    directory += b" " * (-(_HEADER.size + len(directory)) % _ALIGNMENT)
    body = directory + data
    checksum = zlib.crc32(body, zlib.crc32(len(directory).to_bytes(4, "little")))
    header = _HEADER.pack(_MAGIC, FORMAT_VERSION, _BYTE_ORDER, _HEADER.size + len(body), checksum, len(directory))
    draft = f"{os.fspath(path)}.{os.getpid()}.part"
    try:
        with open(draft, "wb") as file:
            file.write(header + body)
        os.replace(draft, path)
    finally:
        if os.path.exists(draft):
            os.remove(draft)


def map_sections(path: str | os.PathLike[str]) -> dict[str, memoryview]:
    try:
        with open(path, "rb") as file:
            checksum, directory_size = _check_header(path, file.read(_HEADER.size), os.fstat(file.fileno()).st_size)
            view = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
    except OSError as error:
        raise DataError(f"cannot open the lexicon {path}: {error.strerror}") from None
    if zlib.crc32(view[_CHECKED_FROM:]) != checksum:
        raise DataError(f"{path} is damaged: its checksum does not match; build or install it again")
    start = _HEADER.size + directory_size
    places = unpack(view[_HEADER.size : start])
    return {name: view[start + offset : start + offset + size] for name, (offset, size) in places.items()}


def _check_header(path: object, header: bytes, size: int) -> tuple[int, int]:
    if not header or not _MAGIC.startswith(header[: len(_MAGIC)]):
        raise DataError(f"{path} is not a compiled morphkit lexicon")
    if len(header) < _HEADER.size:
        raise DataError(f"{path} is cut off inside its header; build or install it again")
    _, version, byte_order, whole_size, checksum, directory_size = _HEADER.unpack(header)
    if version != FORMAT_VERSION:
        raise DataError(f"{path} has format version {version}; this morphkit reads version {FORMAT_VERSION}")
    if byte_order != _BYTE_ORDER:
        raise DataError(f"{path} was built on a machine with another byte order; build it here")
    if size != whole_size:
        fault = "cut off" if size < whole_size else "damaged"
        raise DataError(f"{path} is {fault}: it has {size:,} bytes, not {whole_size:,}; build or install it again")
    return checksum, directory_size

"""The compiled file: a checked header, then named sections that are mapped into memory."""

import json
import mmap
import os
import struct
import sys
import zlib
from collections.abc import Mapping

from morphkit.errors import DataError

FORMAT_VERSION = 1

Sections = Mapping[str, bytes | memoryview]

# Magic, format version, byte order of the arrays, file size, CRC-32 of all after the header, size of the directory.
_HEADER = struct.Struct("<8sHHQII")
_MAGIC = b"morphkit"
_BYTE_ORDER = 1 if sys.byteorder == "little" else 2
_ALIGNMENT = 8


def write_sections(path: str | os.PathLike[str], sections: Sections) -> None:
    """Write the file whole or not at all, leaving any open mapping of the old one intact."""
    data, places = bytearray(), {}
    for name, section in sections.items():
        places[name] = (len(data), len(section))
        data += section
        data += bytes(-len(data) % _ALIGNMENT)
    directory = json.dumps(places).encode()
    directory += b" " * (-(_HEADER.size + len(directory)) % _ALIGNMENT)
    body = directory + data
    header = _HEADER.pack(
        _MAGIC, FORMAT_VERSION, _BYTE_ORDER, _HEADER.size + len(body), zlib.crc32(body), len(directory)
    )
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
    start = _HEADER.size + directory_size
    try:
        places = json.loads(bytes(view[_HEADER.size : start]))
    except ValueError:
        places = None
    if zlib.crc32(view[_HEADER.size :]) != checksum or places is None:
        raise DataError(f"{path} is damaged: its checksum does not match; build or install it again")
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

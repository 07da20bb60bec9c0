"""Hold a sheet to the limits on its size."""

import re
from collections.abc import Iterable, Iterator

from morphkit.errors import InputError
from morphkit.files.documents.kinds import Document, open_member
from morphkit.limits import MAX_SHEET_CELLS, MAX_SHEET_COLUMNS, MAX_SHEET_ROWS

_FILLED_XLSX_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]+)(\d+)["'][^<>]*+(?<!/)>""")


def check_sheet(name: str, rows: int, columns: int) -> None:
    if rows > MAX_SHEET_ROWS:
        raise InputError(f"{name} has more rows than the limit of {MAX_SHEET_ROWS:,}")
    if columns > MAX_SHEET_COLUMNS:
        raise InputError(f"{name} has more columns than the limit of {MAX_SHEET_COLUMNS}")


def check_extents(document: Document) -> None:
    """Measure an XLSX file first: calamine keeps a place for every cell up to the last, so 5 kB could take gigabytes.

    Reading each member through also proves that it is no larger than the archive declares.
    """
    for member in document.archive.namelist() if document.archive else ():
        if _cells(_whole_tags(open_member(document, member).blocks())) > MAX_SHEET_CELLS:
            problem = f"{document.stream.name} spreads over more cells than the limit of {MAX_SHEET_CELLS:,}"
            raise InputError(f"{problem}. Clear the cells that lie far from the rest, or save it as CSV")


def _whole_tags(blocks: Iterable[bytes]) -> Iterator[bytes]:
    held: list[bytes] = []
    for block in blocks:
        tags, end, rest = block.rpartition(b">")
        if end:
            yield b"".join([*held, tags, end])
            held = []
        held.append(rest)


def _cells(texts: Iterable[bytes]) -> int:
    height = width = 0
    for text in texts:
        if cells := _FILLED_XLSX_CELL.findall(text):
            columns, rows = map(set, zip(*cells, strict=True))
            height = max(height, *(int(row[:18]) for row in rows))
            width = max(width, *map(_column_number, columns))
    return height * width


def _column_number(letters: bytes) -> int:
    """
    >>> _column_number(b"AB")
    28
    """
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(letters[:8].upper()[::-1]))

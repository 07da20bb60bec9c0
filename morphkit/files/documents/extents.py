"""Measure a workbook before it is loaded.

calamine keeps a place for every cell up to the last filled one, so a file of 5 kB could take gigabytes.
"""

import re
from collections.abc import Iterable, Iterator

from morphkit.errors import InputError
from morphkit.files.documents.kinds import Document, open_member
from morphkit.limits import MAX_SHEET_CELLS

_FILLED_XLSX_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]+)(\d+)["'][^<>]*+(?<!/)>""")
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)((?:\s[^<>]*)?)>")
_REPEATS = re.compile(rb"""number-(?:rows|columns)-repeated=["'](\d{1,18})""")


def check_extents(document: Document) -> None:
    """Reading each member through also proves that it is no larger than the archive declares."""
    for member in document.archive.namelist() if document.archive else ():
        measure = _cells_of_ods if member == "content.xml" else _cells_of_xlsx
        if measure(_whole_tags(open_member(document, member).blocks())) > MAX_SHEET_CELLS:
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


def _cells_of_xlsx(texts: Iterable[bytes]) -> int:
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


def _cells_of_ods(texts: Iterable[bytes]) -> int:
    """Add up the sheets, which are all loaded at once. Empty rows and cells at the end are repeated by the million."""
    total = height = width = row = column = 0
    for text in texts:
        for tag, attributes in _ODS_TAG.findall(text):
            count = int(repeats[1]) if (repeats := _REPEATS.search(attributes)) else 1
            if tag == b"table":
                total, height, width, row = total + height * width, 0, 0, 0
            elif tag == b"table-row":
                row, column = row + count, 0
            else:
                column += count
                if b"value" in attributes or b"formula" in attributes:
                    height, width = row, max(width, column)
    return total + height * width

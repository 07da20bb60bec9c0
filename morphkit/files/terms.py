"""Read a list of terms: plain lines, CSV, TSV or XLSX, with or without a header."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from morphkit.files.delimited import split_records
from morphkit.files.encodings import Encoding
from morphkit.files.text import is_standard_input, read_lines, source_name
from morphkit.files.workbooks import Record, is_workbook, open_sheets
from morphkit.model.spelling import unstressed
from morphkit.model.words import WORD

_TOP_ROWS = 30
_DELIMITERS = "\t;,"
_EXCEL_DELIMITER_LINE = re.compile(r'"?sep=(.)"?\s*')


class Row(NamedTuple):
    """`number` is the one that an editor or a spreadsheet shows.

    `cells` always has the term, which may be empty or overlong, and has the other known columns if filled.
    """

    number: int
    cells: dict[str, str]


def read_rows(
    path: Path | None,
    columns: Mapping[str, Iterable[str]],
    encoding: Encoding,
    note: Callable[[str], object] = lambda message: None,
) -> Iterator[Row]:
    """Yield the rows that are not empty.

    `columns` maps each column's key to its other names, and the term's column comes first.
    `note` is told of what is left unread: a title, unknown columns, other sheets.
    """
    header = _Header(columns)

    def noted(message: str) -> None:
        note(f"{source_name(path)}: {message}")

    if path is not None and not is_standard_input(path) and is_workbook(path):
        with open_sheets(path) as sheets:
            yield from _rows(_best_sheet(sheets, header, noted), header, noted)
    else:
        lines = read_lines(path, encoding)
        top = list(islice(lines, _TOP_ROWS))
        if declared := top and _EXCEL_DELIMITER_LINE.fullmatch(top[0]):
            top[0] = ""
        delimiter = declared[1] if declared else _delimiter(top, header, path.suffix.lower() if path else "")
        yield from _rows(_filled(split_records(chain(top, lines), delimiter)), header, noted)


class _Header:
    def __init__(self, columns: Mapping[str, Iterable[str]]) -> None:
        self.term = next(iter(columns))
        self._keys = {_folded(name): key for key, names in columns.items() for name in (key, *names)}

    def places(self, cells: Sequence[str]) -> dict[str, int]:
        """Map each key that the cells name to the first column that names it."""
        keys = [self._keys.get(_folded(cell[:100])) for cell in cells]
        return {key: keys.index(key) for key in keys if key}

    def find(self, top: Sequence[Record]) -> int | None:
        """Find the header among the top rows. A name such as "word" may also be a term of the list."""
        for index, (number, cells) in enumerate(top):
            places = self.places(cells)
            if len(places) > 1 and (self.term in places or index == 0):
                return index
            if self.term in places and len(top) > 1 and _is_title(top[:index], number, cells):
                return index
        return None


def _folded(name: str) -> str:
    """Ignore case, punctuation, and a remark in brackets."""
    return " ".join(WORD.findall(unstressed(name).casefold().replace("_", " ").partition("(")[0]))


def _is_title(above: Sequence[Record], number: int, cells: Sequence[str]) -> bool:
    """A title is narrower than the header, or is a few lines that are set apart or read as a heading."""
    if not above or max(_width(row) for _, row in above) < _width(cells):
        return True
    last, heading = above[-1][0], above[0][1][0]
    return len(above) <= 3 and (number > last + 1 or (" " in heading and not heading[0].islower()))


def _width(cells: Sequence[str]) -> int:
    return sum(map(bool, cells))


def _filled(records: Iterable[Record]) -> Iterator[Record]:
    for number, cells in records:
        cells = [" ".join(cell.split()) for cell in cells]
        if any(cells):
            yield number, cells


def _delimiter(lines: Sequence[str], header: _Header, suffix: str) -> str | None:
    """Take the one that shows a header, or else one that most lines have. A plain list has none."""
    tables = {delimiter: list(_filled(split_records(lines, delimiter))) for delimiter in _DELIMITERS}
    for delimiter, top in tables.items():
        if (index := header.find(top)) is not None and len(top[index][1]) > 1:
            return delimiter
    for delimiter, top in tables.items():
        split = sum(len(cells) > 1 for _, cells in top)
        # A term may hold a comma, but then a space follows.
        in_prose = delimiter == "," and suffix != ".csv" and any(", " in line for line in lines)
        if split > (0 if delimiter == "\t" else len(top) // 2) and not in_prose:
            return delimiter
    return "\t" if suffix in (".csv", ".tsv") else None  # One column, in which quotes still count.


def _best_sheet(
    sheets: Mapping[str, Iterator[Record]], header: _Header, note: Callable[[str], None]
) -> Iterator[Record]:
    """Take the first sheet with a header, or else the first that is not empty."""
    rows = {name: _filled(records) for name, records in sheets.items()}
    tops = {name: top for name in rows if (top := list(islice(rows[name], _TOP_ROWS)))}
    if not tops:
        return iter(())
    best = min(tops, key=lambda name: header.find(tops[name]) is None)
    if len(tops) > 1:
        note(f"only the sheet {best!r} is read")
    return chain(tops[best], rows[best])


def _rows(records: Iterator[Record], header: _Header, note: Callable[[str], None]) -> Iterator[Row]:
    top = list(islice(records, _TOP_ROWS))
    index = header.find(top)
    places: dict[str, int] = {}
    if index is not None:
        (number, names), top = top[index], top[index + 1 :]
        places = header.places(names)
        if index or _width(names) == 1:
            note(f"row {number} is taken as the header" + (", and what is above it as a title" if index else ""))
        unknown = [name[:40] for place, name in enumerate(names) if name and place not in places.values()]
        if unknown and header.term in places:
            note(f"columns that are not read: {', '.join(unknown)}")
    if header.term not in places:
        # The first column with words in it: row numbers often come before.
        worded = (place for _, cells in top for place, cell in enumerate(cells) if any(map(str.isalpha, cell)))
        places[header.term] = min(set(worded) - set(places.values()), default=0)
        if any(_width(cells) > 1 for _, cells in top):
            note(f"no column is named {header.term!r}, so terms are read from column {places[header.term] + 1}")
    for number, cells in chain(top, records):
        filled = {key: cells[place] for key, place in places.items() if place < len(cells) and cells[place]}
        yield Row(number, {header.term: "", **filled})

"""Read the rows of a list: plain lines, CSV, TSV, JSON Lines, a workbook, or a table in a document."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain, islice
from typing import NamedTuple

from morphkit.files.delimited import FORMULA_STARTS, Record, split_json_lines, split_records
from morphkit.files.documents.kinds import identify
from morphkit.files.encodings import Encoding
from morphkit.files.sources import Source, open_source, source_name
from morphkit.files.text import clean, lines_of

Note = Callable[[str], object]
HasHeader = Callable[[Sequence[Record]], bool]

_TOP_ROWS = 30
_DELIMITERS = "\t;,"
_EXCEL_DELIMITER_LINE = re.compile(r'"?sep=(.)"?\s*')
_GUARDED = tuple(f"'{start}" for start in FORMULA_STARTS)


class Sheet(NamedTuple):
    """The rows that are not empty: the first few, and the rest. A plain list was not saved as a table."""

    top: list[Record]
    rest: Iterator[Record]
    is_plain: bool = False


def read_records(source: Source, encoding: Encoding, note: Note = lambda message: None) -> Iterator[Record]:
    """Yield the rows that are not empty, with the numbers that an editor shows. A header is a row like any other."""
    with open_sheet(source, encoding, note) as sheet:
        yield from chain(sheet.top, sheet.rest)


@contextmanager
def open_sheet(
    source: Source,
    encoding: Encoding,
    note: Note,
    has_header: HasHeader = lambda top: False,
    is_whole: Callable[[str], bool] = lambda line: False,
) -> Iterator[Sheet]:
    """`has_header` helps to choose a sheet or a delimiter. If one of the top lines `is_whole`, none is split."""
    with open_source(source) as stream:
        document = identify(stream)
        if document.kind.is_workbook:
            from morphkit.files.documents.workbooks import read_sheets

            sheets = {name: _sheet(_cleaned(rows)) for name, rows in read_sheets(document).items()}
            yield _best_sheet(sheets, has_header, lambda message: note(f"{source_name(source)}: {message}"))
            return
        lines = lines_of(document, encoding)
        top = list(islice(lines, _TOP_ROWS))
        if _is_json_lines(top):
            yield _sheet(split_json_lines(chain(top, lines), stream.name))
            return
        delimiter = None
        if declared := top and _EXCEL_DELIMITER_LINE.fullmatch(top[0]):
            top[0], delimiter = "", declared[1]
        elif not any(map(is_whole, top)):
            delimiter = _delimiter(top, has_header, stream.suffix)
        yield _sheet(split_records(chain(top, lines), delimiter))._replace(is_plain=delimiter is None)


def _is_json_lines(top: Sequence[str]) -> bool:
    return "".join(top).lstrip().startswith(('{"', '{ "', '[{"'))


def _sheet(records: Iterable[Record]) -> Sheet:
    rows = _filled(records)
    return Sheet(list(islice(rows, _TOP_ROWS)), rows)


def _cleaned(records: Iterable[Record]) -> Iterator[Record]:
    return ((number, [cell if cell.isascii() else clean(cell) for cell in cells]) for number, cells in records)


def _filled(records: Iterable[Record]) -> Iterator[Record]:
    """Trim the cells, and take off the apostrophe that keeps a spreadsheet from reading one as a formula."""
    for number, cells in records:
        cells = [" ".join(cell[cell.startswith(_GUARDED) :].split()) for cell in cells]
        if any(cells):
            yield number, cells


def _delimiter(lines: Sequence[str], has_header: HasHeader, suffix: str) -> str | None:
    """Take the one that shows a header, or else one that cuts most lines alike. A plain list has none."""
    tables = {delimiter: list(_filled(split_records(lines, delimiter))) for delimiter in _DELIMITERS}
    for delimiter, top in tables.items():
        if has_header(top):
            return delimiter
    widths = {delimiter: [len(cells) for _, cells in top if len(cells) > 1] for delimiter, top in tables.items()}
    if widths["\t"]:
        return "\t"
    if suffix != ".csv" and any(", " in line for line in lines):  # A term may hold a comma, but then a space follows.
        del widths[","]
    if usual := [delimiter for delimiter in widths if len(widths[delimiter]) > len(tables[delimiter]) // 2]:
        return max(usual, key=lambda delimiter: max(map(widths[delimiter].count, widths[delimiter])))
    return "\t" if suffix in (".csv", ".tsv") else None  # One column, in which quotes still count.


def _best_sheet(sheets: Mapping[str, Sheet], has_header: HasHeader, note: Note) -> Sheet:
    """Take the first sheet with a header, or else the first that is not empty."""
    filled = [name for name, sheet in sheets.items() if sheet.top]
    if not filled:
        return _sheet(())
    best = min(filled, key=lambda name: not has_header(sheets[name].top))
    if len(filled) > 1:
        note(f"only the sheet {best!r} is read")
    return sheets[best]

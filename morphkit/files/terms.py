"""Read a list of terms by the names of its columns, with or without a header."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from morphkit.files.delimited import Record
from morphkit.files.encodings import Encoding
from morphkit.files.headers import Header, width
from morphkit.files.sheets import Note, Sheet, open_sheet
from morphkit.files.sources import Source, source_name


class Row(NamedTuple):
    """`number` is the one that an editor or a spreadsheet shows.

    `cells` always has the term, which may be empty or overlong, and has the other known columns if filled.
    """

    number: int
    cells: dict[str, str]


def read_rows(
    source: Source,
    columns: Mapping[str, Iterable[str]],
    encoding: Encoding,
    note: Note = lambda message: None,
    is_whole: Callable[[str], bool] = lambda line: False,
) -> Iterator[Row]:
    """Yield the rows that are not empty.

    `columns` maps each column's key to its other names, and the term's column comes first.
    `note` is told of what is left unread: a title, unknown columns, other sheets.
    If one of the top lines of a text `is_whole`, no line is split into cells.
    """
    header = Header(columns)

    def has_header(top: Sequence[Record]) -> bool:
        index = header.find(top)
        return index is not None and width(top[index][1]) > 1

    with open_sheet(source, encoding, note, has_header, is_whole) as sheet:
        yield from _rows(sheet, header, lambda message: note(f"{source_name(source)}: {message}"))


def _rows(sheet: Sheet, header: Header, note: Note) -> Iterator[Row]:
    top = sheet.top
    index = header.find(top, sheet.is_plain)
    places: dict[str, int] = {}
    if index is not None:
        (number, names), top = top[index], top[index + 1 :]
        places = header.places(names)
        if number and (index or len(places) == 1):
            note(f"row {number} is taken as the header" + (", and what is above it as a title" if index else ""))
        unknown = [name[:40] for place, name in enumerate(names) if name and place not in places.values()]
        if unknown and header.term in places:
            note(f"columns that are not read: {', '.join(unknown)}")
    elif len(top) > 1:
        number, cells = top[0]
        if header.term in header.places(cells):
            note(f"row {number} is read as a term; if it is a header, end it with a colon")
    if header.term not in places:
        # The first column with words in it: row numbers often come before.
        worded = (place for _, cells in top for place, cell in enumerate(cells) if any(map(str.isalpha, cell)))
        places[header.term] = min(set(worded) - set(places.values()), default=0)
        if any(width(cells) > 1 for _, cells in top):
            note(f"no column is named {header.term!r}, so terms are read from column {places[header.term] + 1}")
    for number, cells in chain(top, sheet.rest):
        filled = {key: cells[place] for key, place in places.items() if place < len(cells) and cells[place]}
        yield Row(number, {header.term: "", **filled})

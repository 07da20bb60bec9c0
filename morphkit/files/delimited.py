"""Split lines of CSV or TSV into cells, so that one stray quote spoils no other row."""

import csv
from collections.abc import Iterable, Iterator
from itertools import chain, islice

Record = tuple[int, list[str]]

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_MOST_LINES_IN_ROW = 50


def split_records(lines: Iterable[str], delimiter: str | None) -> Iterator[Record]:
    """Number each row by its first line. With no delimiter, a line is one cell.

    >>> list(split_records(['a;"b', 'c"', '"d;e', "f"], ";"))
    [(1, ['a', 'b\\nc']), (3, ['"d', 'e']), (4, ['f'])]
    """
    numbered = enumerate(lines, 1)
    ahead: list[tuple[int, str]] = []
    while first := ahead.pop(0) if ahead else next(numbered, None):
        number, line = first
        if delimiter is None or '"' not in line:
            yield number, line.split(delimiter) if delimiter else [line]
            continue
        ahead += islice(numbered, _MOST_LINES_IN_ROW - len(ahead))
        texts = (text + "\n" for _, text in chain([first], ahead))
        reader = csv.reader(texts, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            cells = next(reader)
            del ahead[: reader.line_num - 1]
        except csv.Error:
            cells = line.split(delimiter)
        yield number, cells

"""Split lines of CSV, TSV or JSON into cells, so that one stray quote spoils no other row."""

import csv
import json
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice

from morphkit.errors import InputError

Cell = str | int | float
Record = tuple[int, list[str]]  # A row's number, and its cells.

JSON_KEYS_ROW = 0
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_MOST_LINES_IN_ROW = 50
_OBJECTS_FOR_HEADER = 1_000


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


def split_json_lines(lines: Iterable[str], source: str) -> Iterator[Record]:
    """The keys of the first objects make a header, which is row 0.

    >>> list(split_json_lines(['{"a": ["x", "y"], "b": null}', '{"c": 1}'], ""))
    [(0, ['a', 'b', 'c']), (1, ['x, y', '', '']), (2, ['', '', '1'])]
    """
    objects = ((number, _json_object(line, source, number)) for number, line in enumerate(lines, 1) if line.strip())
    first = list(islice(objects, _OBJECTS_FOR_HEADER))
    keys = list(dict.fromkeys(key for _, record in first for key in record))
    yield JSON_KEYS_ROW, keys
    for number, record in chain(first, objects):
        yield number, [_json_cell(record.get(key)) for key in keys]


def _json_object(line: str, source: str, number: int) -> dict[str, object]:
    with suppress(ValueError, RecursionError):
        if isinstance(record := json.loads(line), dict):
            return record
    raise InputError(f"{source}, line {number}: a list in JSON must have one whole object on each line")


def _json_cell(value: object) -> str:
    """An object is written as features are: Name=Value|Name=Value."""
    if isinstance(value, dict):
        return "|".join(f"{name}={part}" for name, part in value.items())
    return ", ".join(map(str, value)) if isinstance(value, list) else "" if value is None else str(value)

"""Align text in columns, and fit them to a screen."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import zip_longest

from rich.cells import cell_len

from morphkit.errors import FeatureError
from morphkit.limits import MAX_WORD_LENGTH
from morphkit.model.features import FeatureSystem
from morphkit.model.tags import Feats

_GAP = "  "
_UNBREAKABLE = re.compile(r" *[^ |]+\|?")


def format_table(header: Sequence[str], rows: Iterable[Sequence[str]], width: int | None = None) -> str:
    """Cells are plain text, never markup, and an overlong one widens no other row.

    To fit a width, the widest cells go on in further lines. They break at spaces and after |, never inside a word.

    >>> print(format_table([], [["cats", "Case=Nom|Number=Plur", "1.0"]], width=24), end="")
    cats  Case=Nom|    1.0
          Number=Plur
    """
    table = [header, *rows] if any(header) else list(rows)
    cells = [set(column) for column in zip(*table, strict=True)]
    widths = [_widest(column) for column in cells]
    if width and _total(widths) > width:
        widths = _narrowed(widths, cells, width)
        table = [line for row in table for line in zip_longest(*map(_wrapped, row, widths), fillvalue="")]
        widths = [_widest(set(column)) for column in zip(*table, strict=True)]
    if any(header):
        table.insert(max(map(len, map(_wrapped, header, widths))), ["-" * each for each in widths])
    columns = []
    for column, each in zip(zip(*table, strict=True), widths, strict=True):
        padded = {cell: cell + " " * (each - cell_len(cell)) for cell in set(column)}
        columns.append([padded[cell] for cell in column])
    return "".join(_GAP.join(line).rstrip() + "\n" for line in zip(*columns, strict=True))


def fits(text: str, width: int) -> bool:
    return all(cell_len(line) <= width for line in text.splitlines())


def short_features(features: FeatureSystem, feats: Feats) -> str:
    """Leave out the name of each feature whose value is enough, as it is in the arguments of `inflect`."""
    return " ".join(_short_feature(features, name, value) for name, value in feats.items())


@lru_cache(maxsize=1024)
def _short_feature(features: FeatureSystem, name: str, value: str) -> str:
    with suppress(FeatureError):
        if not value.isdigit() and value not in ("Yes", "No") and features.parse(value) == {name: value}:
            return value
    return f"{name}={value}"


def _narrowed(widths: Sequence[int], cells: Sequence[set[str]], width: int) -> list[int]:
    """Take from whichever column has the most to spare."""
    least = [_widest(part.strip() for cell in column for part in _UNBREAKABLE.findall(cell)) for column in cells]
    narrowed = list(widths)
    for _ in range(_total(widths) - width):
        place = max(range(len(narrowed)), key=lambda place: narrowed[place] - least[place])
        narrowed[place] = max(least[place], narrowed[place] - 1)
    return narrowed


def _wrapped(cell: str, width: int) -> list[str]:
    if cell_len(cell) <= width:
        return [cell]
    lines = [""]
    for part in _UNBREAKABLE.findall(cell):
        if lines[-1] and cell_len(lines[-1] + part) > width:
            lines.append(part.lstrip())
        else:
            lines[-1] += part
    return lines


def _total(widths: Sequence[int]) -> int:
    return sum(widths) + len(_GAP) * (len(widths) - 1)


def _widest(cells: Iterable[str]) -> int:
    return max((length for length in map(cell_len, cells) if length <= MAX_WORD_LENGTH), default=0)

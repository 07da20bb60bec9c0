"""Find the masks that let a stem make some of its forms and no others. Masks allow a product of columns."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from morphkit.tables.model.grammar import ALLOWED, FORBIDDEN, Slot


class Path(NamedTuple):
    """`columns` has None where a column to the left, and not the stem, lets the path through."""

    ending: str
    columns: tuple[int | None, ...]
    bundles: tuple[int, ...]


Columns = list[set[int | None]]


def _let_through(every: Iterable[Path], columns: Columns) -> list[Path]:
    for index, allowed in enumerate(columns):
        every = [path for path in every if path.columns[index] in allowed or path.columns[index] is None]
    return list(every)


def _columns_of(chosen: Iterable[Path]) -> Columns:
    return [set(column) for column in zip(*(path.columns for path in chosen), strict=True)]


def widest_product(every: list[Path], good: set[Path]) -> tuple[Columns, list[Path]]:
    """Choose columns for each slot so that many good paths pass, and no other."""
    ordered = [path for path in every if path in good]
    same_start = [path for path in ordered if path.columns[0] == ordered[0].columns[0]]
    for sample in (ordered, same_start, ordered[:1]):
        columns = [_columns_of(ordered)[0], *_columns_of(sample)[1:]]
        columns[0] -= {path.columns[0] for path in _let_through(every, columns) if path not in good}
        if covered := _let_through(every, columns):
            return _columns_of(covered), covered
    raise AssertionError("a single path is always a product")


def masks_of(slots: Sequence[Slot], columns: Columns, every: list[Path], covered: list[Path]) -> tuple[str, ...]:
    """Write the columns as signs, taking a slot's default mask wherever that changes nothing."""
    masks = []
    for index, slot in enumerate(slots):
        default: set[int | None] = {i for i, sign in enumerate(slot.default_mask) if sign != FORBIDDEN}
        if _let_through(every, [*columns[:index], default, *columns[index + 1 :]]) == covered:
            columns[index] = default
        masks.append("".join(ALLOWED if i in columns[index] else FORBIDDEN for i in range(len(slot.columns))))
    return tuple(masks)

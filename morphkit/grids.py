"""Lay a paradigm out as the grids of a grammar book, by layouts that a plugin declares as data."""

from collections.abc import Sequence
from os import PathLike
from typing import NamedTuple

from morphkit.analysis import Analysis
from morphkit.errors import DataError, FeatureError
from morphkit.features import FeatureSystem
from morphkit.language import Language
from morphkit.results import Paradigm
from morphkit.schemas import Schema, read_checked

ABSENT = "_"


class GridLayout(Schema):
    """Rows and columns map a caption to the features of its forms; `Name=_` means "has no Name".

    A form goes to the first layout with a place for it. `split` makes one grid for each
    combination of the values of some categories.
    """

    title: str = ""
    pos: list[str] = []
    feats: str = ""
    split: list[str] = []
    rows: dict[str, str]
    columns: dict[str, str] = {"": ""}


class _GridsFile(Schema):
    grids: list[GridLayout]


class Grid(NamedTuple):
    """`cells[row, column]` holds the variants of one form. Empty rows and columns are left out."""

    title: str
    rows: list[str]
    columns: list[str]
    cells: dict[tuple[str, str], list[Analysis]]


def read_layouts(path: str | PathLike[str], features: FeatureSystem) -> list[GridLayout]:
    layouts = read_checked(path, _GridsFile).grids
    for index, layout in enumerate(layouts):
        try:
            features.mask(*layout.split)
            for condition in (layout.feats, *layout.rows.values(), *layout.columns.values()):
                pairs = _pairs(condition)
                features.mask(*(name for name, _ in pairs))
                features.parse({name: value for name, value in pairs if value != ABSENT})
        except FeatureError as error:
            raise DataError(f"{path}: grids.{index}: {error}") from None
    return layouts


def lay_out(language: Language, paradigm: Paradigm) -> list[Grid]:
    """Place every form; those that no layout takes are listed in a last grid."""
    layouts: Sequence[GridLayout] = getattr(language.backend, "grid_layouts", tuple)()
    grids: list[Grid] = []
    left = list(paradigm.forms)
    for layout in layouts:
        if not layout.pos or paradigm.pos in layout.pos:
            filled, left = _fill(layout, left)
            grids += filled
    if left:
        cells: dict[tuple[str, str], list[Analysis]] = {}
        for form in left:
            _add(cells.setdefault((str(form.feats), ""), []), form)
        grids.append(Grid("Other forms" if grids else "", [row for row, _ in cells], [""], cells))
    return grids


def _fill(layout: GridLayout, forms: list[Analysis]) -> tuple[list[Grid], list[Analysis]]:
    groups: dict[str, dict[tuple[str, str], list[Analysis]]] = {}
    left = []
    for form in forms:
        row, column = _caption(layout.rows, form), _caption(layout.columns, form)
        if row is None or column is None or not _fits(layout.feats, form):
            left.append(form)
            continue
        values = [f"{name}={form.feats[name]}" for name in layout.split if name in form.feats]
        title = ", ".join(filter(None, [layout.title, *values]))
        _add(groups.setdefault(title, {}).setdefault((row, column), []), form)
    grids = []
    for title, cells in groups.items():
        rows, columns = map(set, zip(*cells, strict=True))
        grids.append(
            Grid(title, [r for r in layout.rows if r in rows], [c for c in layout.columns if c in columns], cells)
        )
    return grids, left


def _add(cell: list[Analysis], form: Analysis) -> None:
    if all(form.word != variant.word for variant in cell):
        cell.append(form)


def _caption(captions: dict[str, str], form: Analysis) -> str | None:
    return next((caption for caption, condition in captions.items() if _fits(condition, form)), None)


def _fits(condition: str, form: Analysis) -> bool:
    return all(form.feats.get(name, ABSENT) == value for name, value in _pairs(condition))


def _pairs(condition: str) -> list[tuple[str, str]]:
    return [pair.partition("=")[::2] for pair in condition.split("|") if pair]

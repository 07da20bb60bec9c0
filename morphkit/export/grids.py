"""Lay a paradigm out as the grids of a grammar book, by layouts that a plugin declares as data."""

from typing import NamedTuple

from morphkit.api.language import Language
from morphkit.model.analysis import Analysis
from morphkit.model.grid_layouts import ABSENT, GridLayout, feature_pairs
from morphkit.model.results import Paradigm
from morphkit.protocols import Tabulator


class Grid(NamedTuple):
    """`cells[row, column]` holds the variants of one form. Empty rows and columns are left out."""

    title: str
    rows: list[str]
    columns: list[str]
    cells: dict[tuple[str, str], list[Analysis]]


def lay_out(language: Language, paradigm: Paradigm) -> list[Grid]:
    """Place every form; those that no layout takes are listed in a last grid."""
    layouts = language.backend.grid_layouts() if isinstance(language.backend, Tabulator) else ()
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
    return all(form.feats.get(name, ABSENT) == value for name, value in feature_pairs(condition))

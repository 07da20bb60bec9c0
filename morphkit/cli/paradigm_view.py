"""Print a paradigm as the grids of a grammar book."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from morphkit.api.language import Language
from morphkit.cli.console import print_table
from morphkit.model.analysis import Analysis
from morphkit.model.results import Paradigm

if TYPE_CHECKING:
    from morphkit.export.grids import Grid

_WIDEST_CELL = 26


def print_paradigm(language: Language, paradigm: Paradigm) -> None:
    from morphkit.export.grids import lay_out

    shared_labels = _shared(paradigm.forms)
    print(_heading(paradigm, shared_labels))
    for grid in lay_out(language, paradigm):
        print(f"\n{grid.title}" if grid.title else "")
        print_table(["", *grid.columns], _lines(grid, shared_labels))


def _heading(paradigm: Paradigm, labels: frozenset[str]) -> str:
    first, *others = paradigm.forms
    fixed = [f"{k}={v}" for k, v in first.feats.items() if all(form.feats.get(k) == v for form in others)]
    origin = f"{paradigm.source} like {paradigm.like}" if paradigm.like else paradigm.source
    facts = f"({origin}, class {paradigm.inflection_class}, score {paradigm.score:.2f})"
    return "  ".join(filter(None, [paradigm.lemma, paradigm.pos, "|".join(fixed), " ".join(sorted(labels)), facts]))


def _lines(grid: "Grid", shared_labels: frozenset[str]) -> list[list[str]]:
    """A label that holds for a whole column tells no form from another, and is left out."""
    unsaid = {}
    for column in grid.columns:
        cells = [cell for (_, place), cell in grid.cells.items() if place == column]
        unsaid[column] = _shared(form for cell in cells for form in cell) if len(cells) > 1 else shared_labels
    lines = []
    for row in grid.rows:
        texts = [_cell(grid.cells.get((row, column), []), unsaid[column]) for column in grid.columns]
        for index in range(max(map(len, texts))):
            lines.append(["" if index else row, *(text[index] if index < len(text) else "" for text in texts)])
    return lines


def _cell(forms: Sequence[Analysis], unsaid: frozenset[str]) -> list[str]:
    """Mark each variant with what sets it apart, and stack the variants if they are long."""
    shown = []
    for form in forms:
        own = [
            value.lower()
            for name, value in form.feats.items()
            if any(other.feats.get(name, value) != value for other in forms)
        ]
        marks = ", ".join([*own, *sorted(form.labels - unsaid)])
        shown.append(f"{form.word} ({marks})" if marks else form.word)
    line = ", ".join(shown) or "-"
    return [line] if len(line) <= _WIDEST_CELL else shown


def _shared(forms: Iterable[Analysis]) -> frozenset[str]:
    return frozenset.intersection(*(form.labels for form in forms))

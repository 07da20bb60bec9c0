"""Print a paradigm as the grids of a grammar book."""

from morphkit.analysis import Analysis
from morphkit.cli.console import print_table
from morphkit.language import Language
from morphkit.results import Paradigm


def print_paradigm(language: Language, paradigm: Paradigm) -> None:
    from morphkit.grids import lay_out

    shared_labels = frozenset.intersection(*(form.labels for form in paradigm.forms))
    print(_heading(paradigm, shared_labels))
    for grid in lay_out(language, paradigm):
        print(f"\n{grid.title}" if grid.title else "")
        rows = []
        for row in grid.rows:
            cells = [grid.cells.get((row, column), []) for column in grid.columns]
            rows.append([row, *(", ".join(_show(form, shared_labels) for form in cell) or "-" for cell in cells)])
        print_table(["", *grid.columns], rows)


def _heading(paradigm: Paradigm, labels: frozenset[str]) -> str:
    first, *others = paradigm.forms
    fixed = [f"{k}={v}" for k, v in first.feats.items() if all(form.feats.get(k) == v for form in others)]
    origin = f"{paradigm.source} like {paradigm.like}" if paradigm.like else paradigm.source
    facts = f"({origin}, class {paradigm.inflection_class}, score {paradigm.score:.2f})"
    return "  ".join(filter(None, [paradigm.lemma, paradigm.pos, "|".join(fixed), " ".join(sorted(labels)), facts]))


def _show(form: Analysis, shared_labels: frozenset[str]) -> str:
    labels = sorted(form.labels - shared_labels)
    return f"{form.word} ({', '.join(labels)})" if labels else form.word

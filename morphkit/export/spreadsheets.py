"""Lay paradigms out as the rows of a sheet, one form to a row."""

from collections.abc import Iterable, Iterator
from typing import TextIO

from morphkit.export.term_lists import Entry
from morphkit.files.delimited import Cell
from morphkit.files.sheet_writing import write_sheet

TITLE = "Forms"
COLUMNS = {
    "row": 6, "term": 28, "lemma": 28, "pos": 8, "inflected": 30, "features": 52, "labels": 20,
    "source": 11, "score": 7, "follows": 16, "review": 24,
}  # fmt: skip


def write_csv(entries: Iterable[Entry], file: TextIO) -> None:
    write_sheet(file, COLUMNS, form_rows(entries), "csv")


def form_rows(entries: Iterable[Entry]) -> Iterator[list[Cell]]:
    for row, term, paradigm, review in entries:
        origin: list[Cell] = [paradigm.source, round(paradigm.score, 2), paradigm.like or "", review]
        for form in paradigm.forms:
            labels = " ".join(sorted(form.labels))
            yield [row, term, paradigm.lemma, paradigm.pos, form.word, str(form.feats), labels, *origin]

"""An uploaded list of terms, given back as a spreadsheet of their forms."""

import io
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from morphkit.api.language import Language
from morphkit.errors import InputError, NoSuchFormError
from morphkit.export.spreadsheets import COLUMNS, form_rows
from morphkit.export.term_lists import TermList
from morphkit.files.delimited import Cell
from morphkit.files.encodings import Encoding
from morphkit.files.sheet_writing import text_encoding, write_sheet
from morphkit.files.sources import Upload
from morphkit.files.terms import read_rows
from morphkit.protocols import NO_HINTS
from morphkit.web.guard import MAX_TERMS

_MOST_NOTES, _LONGEST_NOTE = 4, 200


class Spreadsheet(NamedTuple):
    """`report` counts the terms that are done, to review and failed, and has notes on what was left unread."""

    content: bytes
    report: dict[str, int | list[str]]


def spreadsheet(language: Language, upload: Upload, encoding: Encoding, sheet_format: str) -> Spreadsheet:
    terms = TermList(language, NO_HINTS)
    notes: list[str] = []
    rows = list(islice(read_rows(upload, terms.columns, encoding, notes.append), MAX_TERMS + 1))
    if not rows:
        raise InputError("the input has no terms")
    if len(rows) > MAX_TERMS:
        raise InputError(f"the list has more than {MAX_TERMS:,} terms; split it, or use the command line")
    counts = {"done": 0, "review": 0, "failed": 0}

    def lines() -> Iterator[list[Cell]]:
        for row in rows:
            try:
                best = terms.entries(row)[0]
            except (InputError, NoSuchFormError) as error:  # The row stays in the sheet, with the cause.
                counts["failed"] += 1
                cells: dict[str, Cell] = {"row": row.number, "term": row.cells["term"][:1000], "review": str(error)}
                yield [cells.get(column, "") for column in COLUMNS]
            else:
                counts["done"] += 1
                counts["review"] += bool(best.review)
                yield from form_rows([best])

    content = io.BytesIO()
    file = io.TextIOWrapper(content, text_encoding(sheet_format), "backslashreplace", newline="", write_through=True)
    write_sheet(file, COLUMNS, lines(), sheet_format)
    return Spreadsheet(content.getvalue(), {**counts, "notes": [note[:_LONGEST_NOTE] for note in notes[:_MOST_NOTES]]})

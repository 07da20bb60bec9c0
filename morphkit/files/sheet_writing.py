"""Write rows as CSV, TSV, XLSX or JSON Lines, so that no text is taken for a formula."""

import csv
import io
import json
import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import IO, TextIO

from morphkit.files.atomic import write_text
from morphkit.files.delimited import FORMULA_STARTS, Cell
from morphkit.files.suffixes import choose_format

Rows = Iterable[Sequence[Cell]]
# The names of the columns. As a mapping, they have their widths in a workbook.
Columns = Sequence[str] | Mapping[str, int]

SHEET_FORMATS = ("csv", "tsv", "xlsx", "json")
_REVIEW_COLUMN = "review"
_USUAL_WIDTH, _TITLE = 18, "Sheet1"
_BREAKS = re.compile("[\t\r\n]")


def write_rows(
    path: Path | None, columns: Columns, rows: Rows, sheet_format: str | None = None, title: str = _TITLE
) -> None:
    """Write a file that appears whole or not at all, by default in the format of its suffix. None and - print."""
    sheet_format = choose_format(path, sheet_format, SHEET_FORMATS, "csv")
    if path is None or str(path) == "-":
        write_sheet(sys.stdout, columns, rows, sheet_format)
    else:
        with write_text(path, text_encoding(sheet_format)) as file:
            write_sheet(file, columns, rows, sheet_format, title)


def text_encoding(output_format: str) -> str:
    """Excel takes CSV for UTF-8 only if it starts with the mark."""
    return "utf-8-sig" if output_format == "csv" else "utf-8"


def write_sheet(file: TextIO, columns: Columns, rows: Rows, sheet_format: str, title: str = _TITLE) -> None:
    if sheet_format == "xlsx":
        write_workbook(file.buffer, columns, rows, title)
    elif sheet_format == "json":
        file.writelines(json.dumps(dict(zip(columns, row, strict=True)), ensure_ascii=False) + "\n" for row in rows)
    elif sheet_format == "tsv":
        file.write("\t".join(columns) + "\n")
        file.writelines("\t".join([_BREAKS.sub(" ", str(cell)) for cell in _guarded(row)]) + "\n" for row in rows)
    else:
        if isinstance(file, io.TextIOWrapper):  # On Windows, standard output would add a second \r to each line.
            file.reconfigure(newline="")
        writer = csv.writer(file)
        writer.writerow(columns)
        writer.writerows(map(_guarded, rows))


def _guarded(row: Sequence[Cell]) -> list[Cell]:
    """An apostrophe keeps a cell such as =A1 text."""
    return [f"'{cell}" if isinstance(cell, str) and cell.startswith(FORMULA_STARTS) else cell for cell in row]


def write_workbook(file: IO[bytes], columns: Columns, rows: Rows, title: str = _TITLE) -> None:
    """A row is shaded if its cell in the column "review" is filled."""
    from morphkit.files.xlsx_writing import write_xlsx

    widths = columns if isinstance(columns, Mapping) else dict.fromkeys(columns, _USUAL_WIDTH)
    review = [place for place, name in enumerate(widths) if name == _REVIEW_COLUMN]
    write_xlsx(file, widths, rows, lambda row: review and row[review[0]], title)

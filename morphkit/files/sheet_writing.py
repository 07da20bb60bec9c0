"""Write rows as CSV, TSV, XLSX or JSON Lines, so that no text is taken for a formula."""

import csv
import io
import json
import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import IO, Any, TextIO

from morphkit.errors import InputError
from morphkit.files.atomic import scratch_file, write_text, writing_scratch
from morphkit.files.delimited import FORMULA_STARTS
from morphkit.files.suffixes import choose_format
from morphkit.limits import MAX_SHEET_ROWS

Cell = str | int | float
Rows = Iterable[Sequence[Cell]]
# The names of the columns. As a mapping, they have their widths in a workbook.
Columns = Sequence[str] | Mapping[str, int]

SHEET_FORMATS = ("csv", "tsv", "xlsx", "json")
_REVIEW_COLUMN, _REVIEW_COLOUR = "review", "#FFF2CC"
_USUAL_WIDTH = 18
_LONGEST_CELL = 32_767
_BREAKS = re.compile("[\t\r\n]")


def write_rows(path: Path | None, columns: Columns, rows: Rows, sheet_format: str | None = None) -> None:
    """Write a file that appears whole or not at all, by default in the format of its suffix. None and - print."""
    sheet_format = choose_format(path, sheet_format, SHEET_FORMATS, "csv")
    if path is None or str(path) == "-":
        write_sheet(sys.stdout, columns, rows, sheet_format)
    else:
        with write_text(path, text_encoding(sheet_format)) as file:
            write_sheet(file, columns, rows, sheet_format)


def text_encoding(output_format: str) -> str:
    """Excel takes CSV for UTF-8 only if it starts with the mark."""
    return "utf-8-sig" if output_format == "csv" else "utf-8"


def write_sheet(file: TextIO, columns: Columns, rows: Rows, sheet_format: str) -> None:
    if sheet_format == "xlsx":
        write_xlsx(file.buffer, columns, rows)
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


def write_xlsx(file: IO[bytes], columns: Columns, rows: Rows) -> None:
    """A row is shaded if its cell in the column "review" is filled."""
    import shutil
    import tempfile

    from xlsxwriter import Workbook

    # Packing seeks back, which a pipe or a file opened to append cannot do.
    with tempfile.TemporaryDirectory() as folder, scratch_file() as packed:
        book = Workbook(packed, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        sheet = book.add_worksheet()
        with writing_scratch(), sheet.row_data_fh:
            _fill(book, sheet, columns, rows)
            _close(book)
        packed.seek(0)
        shutil.copyfileobj(packed, file)


def _close(book: Any) -> None:
    from xlsxwriter.exceptions import FileCreateError

    try:
        book.close()
    except FileCreateError as error:
        raise error.args[0] from None


def _fill(book: Any, sheet: Any, columns: Columns, rows: Rows) -> None:
    names = list(columns)
    for place, name in enumerate(names):
        sheet.set_column(place, place, columns[name] if isinstance(columns, Mapping) else _USUAL_WIDTH)
    sheet.write_row(0, 0, names, book.add_format({"bold": True}))
    sheet.freeze_panes(1, 0)
    review = names.index(_REVIEW_COLUMN) if _REVIEW_COLUMN in names else None
    # With a quote prefix, a cell stays text even after it is edited.
    plain = None, book.add_format({"quote_prefix": True})
    shaded = tuple(book.add_format({"quote_prefix": quoted, "bg_color": _REVIEW_COLOUR}) for quoted in (False, True))
    write_string, write_number = sheet.write_string, sheet.write_number
    number = 0
    for number, row in enumerate(rows, 1):
        if number >= MAX_SHEET_ROWS:
            raise InputError(f"a sheet holds {MAX_SHEET_ROWS:,} rows, and there are more; write CSV")
        styles = shaded if review is not None and row[review] else plain
        for place, cell in enumerate(row):
            if not isinstance(cell, str):
                write_number(number, place, cell, styles[0])
            elif cell.startswith("<r>"):  # XlsxWriter would take it for XML of its own, unless it comes in parts.
                sheet.write_rich_string(number, place, cell[0], cell[1], cell[2:], *filter(None, styles[:1]))
            elif cell and write_string(number, place, cell, styles[cell.startswith(FORMULA_STARTS)]):
                raise InputError(f"a cell holds {_LONGEST_CELL:,} characters, and row {number + 1} has more; write CSV")
    sheet.autofilter(0, 0, number, len(names) - 1)

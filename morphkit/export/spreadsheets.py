"""Write paradigms as CSV or XLSX, one form to a row, so that no text is taken for a formula."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from typing import BinaryIO, TextIO

from morphkit.errors import InputError
from morphkit.export.term_lists import Entry
from morphkit.limits import MAX_SHEET_ROWS

Cell = str | int | float

_WIDTHS = {
    "row": 6, "term": 28, "lemma": 28, "pos": 8, "inflected": 30, "features": 52, "labels": 20,
    "source": 11, "score": 7, "follows": 16, "review": 24,
}  # fmt: skip
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_REVIEW_COLOUR = "FFF2CC"


def write_csv(entries: Iterable[Entry], file: TextIO) -> None:
    """An apostrophe keeps a cell such as =A1 text. Excel needs the file to be encoded as utf-8-sig."""
    writer = csv.writer(file)
    writer.writerow(_WIDTHS)
    for row in _rows(entries):
        writer.writerow(f"'{cell}" if str(cell).startswith(_FORMULA_STARTS) else cell for cell in row)


def write_xlsx(entries: Iterable[Entry], file: BinaryIO) -> None:
    """Rows to review are shaded."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import PatternFill
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Forms")
    sheet.freeze_panes = "A2"
    for number, width in enumerate(_WIDTHS.values(), 1):
        sheet.column_dimensions[get_column_letter(number)].width = width
    shade = PatternFill("solid", fgColor=_REVIEW_COLOUR)

    def as_text(text: str, is_doubtful: bool) -> object:
        cell = WriteOnlyCell(sheet, _NOT_XML.sub("\N{REPLACEMENT CHARACTER}", text))
        cell.data_type = "s"
        if text.startswith(_FORMULA_STARTS):
            cell.quotePrefix = True  # It stays text even after it is edited.
        if is_doubtful:
            cell.fill = shade
        return cell

    sheet.append(list(_WIDTHS))
    count = 1
    try:
        for count, row in enumerate(_rows(entries), 2):
            if count > MAX_SHEET_ROWS:
                raise InputError(f"a sheet holds {MAX_SHEET_ROWS:,} rows, and there are more forms; write CSV")
            sheet.append([as_text(cell, bool(row[-1])) if isinstance(cell, str) and cell else cell for cell in row])
    except BaseException:
        sheet.close()
        raise
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(_WIDTHS))}{count}"
    packed = io.BytesIO()  # Packing seeks back, which a pipe or a file opened to append cannot do.
    book.save(packed)
    file.write(packed.getbuffer())


def _rows(entries: Iterable[Entry]) -> Iterator[list[Cell]]:
    for row, term, paradigm, review in entries:
        origin: list[Cell] = [paradigm.source, round(paradigm.score, 2), paradigm.like or "", review]
        for form in paradigm.forms:
            labels = " ".join(sorted(form.labels))
            yield [row, term, paradigm.lemma, paradigm.pos, form.word, str(form.feats), labels, *origin]

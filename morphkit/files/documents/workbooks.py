"""Read the cells of an XLSX, XLS or ODS workbook, within the size limits."""

from collections.abc import Iterator
from datetime import datetime, time

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from morphkit.errors import InputError
from morphkit.files.delimited import Record
from morphkit.files.documents.extents import check_extents, check_sheet
from morphkit.files.documents.kinds import Document, Kind
from morphkit.files.documents.ods import read_ods
from morphkit.files.encodings import NotTextError
from morphkit.files.sources import check_unpacked, reading_as

_KIND = "an XLSX or XLS workbook"
_OTHER_OFFICE_STREAMS = [name.encode("utf-16-le") for name in ("WordDocument", "PowerPoint Document")]


def read_sheets(document: Document) -> dict[str, Iterator[Record]]:
    """Give the numbered rows of each visible sheet, by its name. A formula gives its saved value."""
    if document.kind is Kind.ODS:
        return read_ods(document)
    stream = document.stream
    file = stream.file
    members = document.archive.infolist() if document.archive else ()
    size = sum(member.file_size for member in members) or file.seek(0, 2)
    check_unpacked(stream.name, size, "Save it as CSV, which has no limit")
    check_extents(document)
    with reading_as(_KIND, stream.name):
        try:
            file.seek(0)
            book = stream.stack.enter_context(CalamineWorkbook.from_filelike(file))
        except PasswordError:
            raise InputError(f"{stream.name} has a password; save it without one") from None
        except Exception:
            file.seek(0)
            if not members and any(map(file.read().__contains__, _OTHER_OFFICE_STREAMS)):
                raise NotTextError(f"{stream.name}: a DOC or PPT file cannot be read; save it as DOCX") from None
            raise
    return {
        sheet.name: _rows(book, sheet.name, stream.name)
        for sheet in book.sheets_metadata
        if sheet.visible == SheetVisibleEnum.Visible and sheet.typ == SheetTypeEnum.WorkSheet
    }


def _rows(book: CalamineWorkbook, title: str, name: str) -> Iterator[Record]:
    with reading_as(_KIND, name):
        sheet = book.get_sheet_by_name(title)
        if not sheet.start or not sheet.end:
            return
        check_sheet(name, sheet.end[0] + 1, sheet.end[1] + 1)
        for number, values in enumerate(sheet.iter_rows(), 1):  # The rows start at the first, the cells may not.
            yield number, [""] * (sheet.end[1] + 1 - len(values)) + [_as_text(value) for value in values]


def _as_text(value: object) -> str:
    """A sheet stores every number as a fraction and every date with a time, and shows 15 digits."""
    if isinstance(value, str):
        return value
    if isinstance(value, float):
        return f"{value:.0f}" if value.is_integer() else f"{value:.15g}"
    return str(value.date() if isinstance(value, datetime) and value.time() == time() else value)

"""Read the cells of an XLSX workbook, within the size limits."""

import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from morphkit.errors import InputError
from morphkit.files.text import clean
from morphkit.limits import MAX_SHEET_COLUMNS, MAX_SHEET_ROWS, MAX_WORKBOOK_BYTES

Record = tuple[int, list[str]]


def is_workbook(path: Path) -> bool:
    """Judge by content, since people rename files."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(4) == b"PK\x03\x04"


@contextmanager
def open_sheets(path: Path) -> Iterator[dict[str, Iterator[Record]]]:
    """Give the numbered rows of each visible sheet, by its name. A formula gives its saved value."""
    from openpyxl import load_workbook  # It parses with defusedxml, which refuses entity bombs.

    with path.open("rb") as file:
        with _reading(path):
            size = sum(member.file_size for member in zipfile.ZipFile(file).infolist())
            if size > MAX_WORKBOOK_BYTES:
                limit = f"the limit is {MAX_WORKBOOK_BYTES:,}"
                raise InputError(f"{path} unpacks to {size:,} bytes; {limit}. Save it as CSV, which has no limit")
            with warnings.catch_warnings(action="ignore"):  # They are about styles, which are not read.
                book = load_workbook(file, read_only=True, data_only=True, keep_links=False)
        with closing(book):
            yield {sheet.title: _records(sheet, path) for sheet in book.worksheets if sheet.sheet_state == "visible"}


def _records(sheet: Any, path: Path) -> Iterator[Record]:
    sheet.reset_dimensions()  # Some programs write wrong ones.
    with _reading(path):
        for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
            if number > MAX_SHEET_ROWS:
                raise InputError(f"{path} has more rows than the limit of {MAX_SHEET_ROWS:,}")
            if any(value is not None for value in values[MAX_SHEET_COLUMNS:]):
                raise InputError(f"{path}, row {number}: more columns than the limit of {MAX_SHEET_COLUMNS}")
            yield number, ["" if value is None else clean(str(value)) for value in values[:MAX_SHEET_COLUMNS]]


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged file causes.
        raise InputError(f"{path} is damaged, or is not an XLSX workbook; save it as XLSX or CSV") from error

import datetime
import io

import openpyxl
import pytest

from morphkit import InputError
from morphkit.cli.options import encoding_named
from morphkit.files.sheets import read_records
from morphkit.files.sources import Upload


def rows_of(data):
    return list(read_records(Upload("terms", data), encoding_named(None)))


def xlsx(**cells):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.sheet_state, book.active["A1"] = "hidden", "тайна"
    sheet = book.active = book.create_sheet()
    for place, value in cells.items():
        sheet[place] = value
    book.save(file)
    return file.getvalue()


def ods_row(cells, repeats=1):
    return f'<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>'


def ods_cell(text="", repeats=1):
    return f'<table:table-cell table:number-columns-repeated="{repeats}"><text:p>{text}</text:p></table:table-cell>'


def test_cells_keep_their_places_and_read_as_they_show():
    data = xlsx(B3=5, C3=0.1 + 0.2, D3=datetime.datetime(2025, 3, 8), B5="кот")
    assert rows_of(data) == [(3, ["", "5", "0.3", "2025-03-08"]), (5, ["", "кот", "", ""])]


def test_a_stray_cell_far_away_is_refused_before_it_takes_memory():
    with pytest.raises(InputError, match="more cells than the limit of 20,000,000"):
        rows_of(xlsx(A1="кот", IV300000="пёс"))


def test_ods_as_libreoffice_saves_it(samples):
    note = "<office:annotation><text:p>замечание</text:p></office:annotation>"
    rows = ods_row(ods_cell(), 2) + ods_row(ods_cell("", 2) + ods_cell(f"кот{note}", 2) + ods_cell("", 16000), 2)
    body = f'<table:table table:name="a" table:style-name="off">{ods_row(ods_cell("тайна"))}</table:table>'
    body += f'<table:table table:name="b">{rows}{ods_row(ods_cell("", 16384), 1048000)}</table:table>'
    style = '<style:style style:name="off"><style:table-properties table:display="false"/></style:style>'
    cells = ["", "", "кот", "кот"]
    assert rows_of(samples.open_document_of("spreadsheet", body, style)) == [(3, cells), (4, cells)]


@pytest.mark.parametrize(("rows", "columns"), [(10**9, 1), (1, 10**9), (10**6, 256)])
def test_repeats_in_ods_are_held_to_the_limits(samples, rows, columns):
    body = f"<table:table>{ods_row(ods_cell('кот', columns), rows)}</table:table>"
    with pytest.raises(InputError, match="limit"):
        rows_of(samples.open_document_of("spreadsheet", body))


def test_a_word_file_is_told_from_a_workbook():
    with pytest.raises(InputError, match="save it as DOCX"):
        rows_of(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600) + "WordDocument".encode("utf-16-le"))

"""Write one sheet as an XLSX workbook, as a stream.

XlsxWriter and openpyxl take several times longer over the cells than morphkit takes to make them.
"""

import re
import shutil
import zipfile
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from html import escape
from itertools import islice
from typing import IO

from morphkit.errors import InputError
from morphkit.files.atomic import scratch_file
from morphkit.files.delimited import FORMULA_STARTS, Cell
from morphkit.limits import MAX_SHEET_ROWS

_LONGEST_CELL = 32_767
_ROWS_AT_ONCE = 500
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'

# A style's number is the sum of these. With a quote prefix, a cell stays text even after it is edited.
_QUOTED, _SHADED, _BOLD = 1, 2, 4
_STYLES = "".join(
    f'<xf numFmtId="0" borderId="0" xfId="0" quotePrefix="{style & _QUOTED}" applyFill="1" applyFont="1"'
    f' fillId="{2 if style & _SHADED else 0}" fontId="{1 if style & _BOLD else 0}"/>'
    for style in range(8)
)
_FONT = '<sz val="11"/><name val="Calibri"/>'
_FIXED_PARTS = {
    "[Content_Types].xml": f"""<Types xmlns="{_SCHEMAS}/package/2006/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Default Extension="xml" ContentType="application/xml"/>
        <Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>
        <Override PartName="/xl/styles.xml" ContentType="{_TYPE}.styles+xml"/>
        <Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_TYPE}.worksheet+xml"/></Types>""",
    "_rels/.rels": f"""<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">
        <Relationship Id="rId1" Type="{_RELATION}/officeDocument" Target="xl/workbook.xml"/></Relationships>""",
    "xl/_rels/workbook.xml.rels": f"""<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">
        <Relationship Id="rId1" Type="{_RELATION}/worksheet" Target="worksheets/sheet1.xml"/>
        <Relationship Id="rId2" Type="{_RELATION}/styles" Target="styles.xml"/></Relationships>""",
    "xl/styles.xml": f"""<styleSheet {_MAIN}>
        <fonts count="2"><font>{_FONT}</font><font><b/>{_FONT}</font></fonts>
        <fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
        <fill><patternFill patternType="solid"><fgColor rgb="FFFFF2CC"/></patternFill></fill></fills>
        <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
        <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
        <cellXfs count="8">{_STYLES}</cellXfs>
        <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>""",
}


def write_xlsx(
    file: IO[bytes],
    widths: Mapping[str, int],
    rows: Iterable[Sequence[Cell]],
    is_shaded: Callable[[Sequence[Cell]], object],
    title: str,
) -> None:
    """`widths` names the columns. Their header is frozen, and has filters."""
    workbook = f"""<workbook {_MAIN} xmlns:r="{_RELATION}"><bookViews><workbookView/></bookViews>
        <sheets><sheet name="{escape(title)}" sheetId="1" r:id="rId1"/></sheets></workbook>"""
    with scratch_file() as packed:  # Packing seeks back, which a pipe or a file opened to append cannot do.
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
            for name, content in {**_FIXED_PARTS, "xl/workbook.xml": workbook}.items():
                archive.writestr(name, _DECLARATION + content)
            with archive.open("xl/worksheets/sheet1.xml", "w") as member:
                parts = _sheet(widths, rows, is_shaded)
                while text := "".join(islice(parts, _ROWS_AT_ONCE)):
                    member.write(text.encode())
        packed.seek(0)
        shutil.copyfileobj(packed, file)


def _sheet(
    widths: Mapping[str, int], rows: Iterable[Sequence[Cell]], is_shaded: Callable[[Sequence[Cell]], object]
) -> Iterator[str]:
    letters = [_column_letters(place) for place in range(len(widths))]
    yield f'{_DECLARATION}<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0">'
    yield '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>'
    for place, width in enumerate(widths.values(), 1):
        yield f'<col min="{place}" max="{place}" width="{width}" customWidth="1"/>'
    yield "</cols><sheetData>" + _row("1", letters, list(widths), _BOLD)
    number = 1
    for number, row in enumerate(rows, 2):
        if number > MAX_SHEET_ROWS:
            raise InputError(f"a sheet holds {MAX_SHEET_ROWS:,} rows, and there are more; write CSV")
        yield _row(str(number), letters, row, _SHADED if is_shaded(row) else 0)
    yield f'</sheetData><autoFilter ref="A1:{letters[-1]}{number}"/></worksheet>'


def _row(number: str, letters: Sequence[str], row: Sequence[Cell], style: int) -> str:
    cells = zip(letters, row, strict=True)
    xml = "".join([f'<c r="{letter}{number}" {_cell_end(cell, style)}' for letter, cell in cells if cell != ""])
    return f'<row r="{number}">{xml}</row>'


@lru_cache(maxsize=1024)  # Most cells repeat one a few rows up.
def _cell_end(cell: Cell, style: int) -> str:
    if not isinstance(cell, str):
        return f's="{style}"><v>{cell}</v></c>'
    if len(cell) > _LONGEST_CELL:
        raise InputError(f"a cell holds {_LONGEST_CELL:,} characters, and {cell[:20]!r}… has more; write CSV")
    text = escape(_LIKE_AN_ESCAPE.sub("_x005F_", _NOT_XML.sub("\N{REPLACEMENT CHARACTER}", cell)), quote=False)
    style += _QUOTED * cell.startswith(FORMULA_STARTS)
    return f's="{style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'


def _column_letters(place: int) -> str:
    """
    >>> _column_letters(0), _column_letters(27)
    ('A', 'AB')
    """
    return (_column_letters(place // 26 - 1) if place >= 26 else "") + chr(ord("A") + place % 26)

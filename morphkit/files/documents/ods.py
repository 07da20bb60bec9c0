"""Read the cells of an ODS workbook as they are shown. calamine would drop those that declare no type of value."""

from collections.abc import Iterator, Mapping

from morphkit.files.delimited import Record
from morphkit.files.documents.extents import check_sheet
from morphkit.files.documents.kinds import Document
from morphkit.files.documents.xml_members import parse_member
from morphkit.files.sources import check_unpacked

_CELLS = ("table-cell", "covered-table-cell")
_NOT_SHOWN = ("annotation", "frame", "shapes", "tracked-changes")
_SPACES = ("p", "s", "tab", "line-break")


def read_ods(document: Document) -> dict[str, Iterator[Record]]:
    """Give the filled rows of each visible sheet, by its name."""
    book = _Book(document.stream.name)
    for _ in parse_member(document, "content.xml", book.start, book.end, book.text):
        pass
    return {title: iter(rows) for title, rows in book.sheets.items()}


class _Book:
    """Rows and cells may be repeated, empty ones by the million, so only the filled ones are spelled out."""

    def __init__(self, name: str) -> None:
        self.sheets: dict[str, list[Record]] = {}
        self._name = name
        self._rows: list[Record] = []
        self._cells: list[str] = []
        self._texts: list[str] = []
        self._style, self._hiding_styles = "", set[str]()
        self._depth_not_shown = self._row = self._column = self._size = 0
        self._row_repeats = self._cell_repeats = 1
        self._value = ""

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        if self._depth_not_shown or tag in _NOT_SHOWN:
            self._depth_not_shown += 1
        elif tag in _SPACES:
            self._texts.append(" ")
        elif tag in _CELLS:
            self._texts, self._value = [], attributes.get("office:string-value") or attributes.get("office:value", "")
            self._cell_repeats = max(1, int(attributes.get("table:number-columns-repeated", 1)))
        elif tag == "table-row":
            self._cells, self._column = [], 0
            self._row_repeats = max(1, int(attributes.get("table:number-rows-repeated", 1)))
        elif tag == "table":
            self._rows, self._row = [], 0
            if attributes.get("table:style-name") not in self._hiding_styles:
                self._rows = self.sheets.setdefault(attributes.get("table:name") or str(len(self.sheets) + 1), [])
        elif tag == "style":
            self._style = attributes.get("style:name", "")
        elif tag == "table-properties" and attributes.get("table:display") == "false":
            self._hiding_styles.add(self._style)

    def text(self, text: str) -> None:
        if not self._depth_not_shown:
            self._texts.append(text)

    def end(self, tag: str) -> None:
        if self._depth_not_shown:
            self._depth_not_shown -= 1
        elif tag in _CELLS:
            first, self._column = self._column, self._column + self._cell_repeats
            if text := "".join(self._texts).strip() or self._value:
                check_sheet(self._name, 0, self._column)
                self._cells += [""] * (first - len(self._cells)) + [text] * self._cell_repeats
        elif tag == "table-row":
            first, self._row = self._row, self._row + self._row_repeats
            if self._cells:
                check_sheet(self._name, self._row, 0)
                self._size += self._row_repeats * (sum(map(len, self._cells)) + len(self._cells))
                check_unpacked(self._name, self._size)
                self._rows += ((number + 1, self._cells) for number in range(first, self._row))

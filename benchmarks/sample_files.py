"""Write paragraphs or rows in each format that morphkit reads, for the benchmarks and the tests."""

import gzip
import io
import zipfile
import zlib
from collections.abc import Callable, Mapping, Sequence
from xml.sax.saxutils import escape

Rows = Sequence[Sequence[str]]

_WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
_OPEN_DOCUMENT = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "style", "table", "text")
)


def archive(members: Mapping[str, str | bytes]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in members.items():
            file.writestr(name, content)
    return packed.getvalue()


def docx_of(body: str, **others: str) -> bytes:
    parts = {"document": f"<w:body>{body}</w:body>", **others}
    return archive({f"word/{name}.xml": f"<w:{name} {_WORD}>{xml}</w:{name}>" for name, xml in parts.items()})


def open_document_of(kind: str, body: str, styles: str = "") -> bytes:
    content = f"<office:automatic-styles>{styles}</office:automatic-styles>"
    content += f"<office:body><office:{kind}>{body}</office:{kind}></office:body>"
    return archive({
        "mimetype": f"application/vnd.oasis.opendocument.{kind}",
        "content.xml": f"<office:document-content {_OPEN_DOCUMENT}>{content}</office:document-content>",
    })  # fmt: skip


def pdf(pages: Sequence[str], maps_letters: bool = True) -> bytes:
    """The font is in Windows-1251. Unless it `maps_letters` to Unicode, it passes for Latin-1, as old fonts do."""
    letters = {byte: bytes([byte]).decode("cp1251", "replace") for byte in range(32, 256)}
    pairs = "\n".join(f"1 beginbfchar\n<{byte:02X}> <{ord(char):04X}>\nendbfchar" for byte, char in letters.items())
    numbers = range(5, 5 + 2 * len(pages), 2)
    objects = [
        b"<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Count {len(pages)} /Kids [{' '.join(f'{number} 0 R' for number in numbers)}] >>".encode(),
        b"<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding %b >>"
        % (b"/ToUnicode 4 0 R" if maps_letters else b""),
        _pdf_stream(f"begincmap\n1 begincodespacerange\n<00> <FF>\nendcodespacerange\n{pairs}\nendcmap"),
    ]
    for number, page in zip(numbers, pages, strict=True):
        lines = " T* ".join(f"<{line.encode('cp1251', 'replace').hex()}> Tj" for line in page.splitlines())
        frame = "/Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << /F1 3 0 R >> >>"
        objects += f"<< {frame} /Contents {number + 1} 0 R >>".encode(), _pdf_stream(f"BT /F1 9 Tf 12 TL {lines} ET")
    file, table = bytearray(b"%PDF-1.4\n"), bytearray(b"xref\n0 %d\n0000000000 65535 f \n" % (len(objects) + 1))
    for number, content in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(file)
        file += b"%d 0 obj\n%b\nendobj\n" % (number, content)
    trailer = b"trailer\n<< /Size %d /Root 1 0 R >>\nstartxref\n%d\n%%%%EOF\n" % (len(objects) + 1, len(file))
    return bytes(file + table + trailer)


def _pdf_stream(content: str) -> bytes:
    packed = zlib.compress(content.encode())
    return b"<< /Length %d /Filter /FlateDecode >>\nstream\n%b\nendstream" % (len(packed), packed)


def _each(template: str, texts: Sequence[str]) -> str:
    return "".join(template.format(escape(text)) for text in texts)


def _xlsx(rows: Rows) -> bytes:
    from openpyxl import Workbook  # type: ignore[import-untyped]

    file, book = io.BytesIO(), Workbook(write_only=True)
    sheet = book.create_sheet("Terms")
    for row in rows:
        sheet.append(row)
    book.save(file)
    return file.getvalue()


def _xls(rows: Rows) -> bytes:
    from xlwt import Workbook  # type: ignore[import-untyped]

    file, book = io.BytesIO(), Workbook()
    sheet = book.add_sheet("Terms")
    for number, row in enumerate(rows):
        for place, cell in enumerate(row):
            sheet.write(number, place, cell)
    book.save(file)
    return file.getvalue()


def _ods(rows: Rows) -> bytes:
    cell = "<table:table-cell><text:p>{}</text:p></table:table-cell>"
    body = "".join(f"<table:table-row>{_each(cell, row)}</table:table-row>" for row in rows)
    return open_document_of("spreadsheet", f'<table:table table:name="Terms">{body}</table:table>')


_FB2 = '<?xml version="1.0" encoding="windows-1251"?>\n<FictionBook><body><section>{}</section></body></FictionBook>'
_LINES_ON_PAGE = 40
TEXTS: Mapping[str, Callable[[Sequence[str]], bytes]] = {
    "txt": lambda texts: "".join(f"{text}\n" for text in texts).encode(),
    "txt.gz": lambda texts: gzip.compress(TEXTS["txt"](texts), 6),
    "docx": lambda texts: docx_of(_each("<w:p><w:r><w:rPr><w:b/></w:rPr><w:t>{}</w:t></w:r></w:p>", texts)),
    "odt": lambda texts: open_document_of("text", _each("<text:p>{}</text:p>", texts)),
    "html": lambda texts: ("<!DOCTYPE html><body>" + _each('<p class="text">{}</p>\n', texts)).encode(),
    "fb2": lambda texts: _FB2.format(_each("<p>{}</p>\n", texts)).encode("cp1251", "xmlcharrefreplace"),
    "fb2.zip": lambda texts: archive({"book.fb2": TEXTS["fb2"](texts)}),
    "pdf": lambda texts: pdf(["\n".join(texts[n : n + _LINES_ON_PAGE]) for n in range(0, len(texts), _LINES_ON_PAGE)]),
}
SHEETS: Mapping[str, Callable[[Rows], bytes]] = {"xlsx": _xlsx, "xls": _xls, "ods": _ods}

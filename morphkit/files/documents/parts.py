"""Give the text of a file of any kind. Each reader is imported only for a file that needs it."""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from morphkit.files.decoding import decode
from morphkit.files.delimited import Record
from morphkit.files.documents.kinds import Document, Kind
from morphkit.files.encodings import Encoding, UndecodableError
from morphkit.files.layouts import PARAGRAPHS, PLAIN, Layout
from morphkit.files.sources import Stream

_MARKUP_START = 4096


class Part(NamedTuple):
    """A page, a sheet, or else the whole file. Its texts are not yet cleaned, and may end anywhere."""

    layout: Layout
    texts: Iterable[str]


def parts_of(document: Document, encoding: Encoding) -> Iterator[Part]:
    match document.kind:
        case Kind.TEXT:
            yield _text_or_markup(document.stream, encoding)
        case Kind.DOCX | Kind.ODT:
            from morphkit.files.documents.office import read_office_text

            yield Part(PARAGRAPHS, read_office_text(document))
        case Kind.PDF:
            from morphkit.files.documents.pdf import read_pages

            yield from (Part(Layout(page=number), [text]) for number, text in read_pages(document.stream, encoding))
        case Kind.EXCEL | Kind.ODS:
            from morphkit.files.documents.workbooks import read_sheets

            for name, rows in read_sheets(document).items():
                yield Part(Layout("row", sheet=name), _lines(rows))


def _lines(rows: Iterable[Record]) -> Iterator[str]:
    """Give each row the line of its number, with tabs between the cells."""
    last = 0
    for number, cells in rows:
        if line := "\t".join(" ".join(cell.split()) for cell in cells).rstrip():
            yield "\n" * (number - last - 1) + line + "\n"
            last = number


def _text_or_markup(stream: Stream, encoding: Encoding) -> Part:
    texts = _decoded(stream, encoding)
    start = next(filter(None, texts), "")
    if start.lstrip("\ufeff \t\r\n")[:1] in ("<", "") or "htm" in stream.suffix:
        from morphkit.files.documents.markup import dialect_of, strip_markup

        while len(start) < _MARKUP_START and (more := next(texts, None)) is not None:
            start += more
        if dialect := dialect_of(start, stream.suffix):
            return Part(PARAGRAPHS, strip_markup(chain([start.lstrip("\ufeff")], texts), dialect))
    return Part(PLAIN, chain([start], texts))


def _decoded(stream: Stream, encoding: Encoding) -> Iterator[str]:
    feeds = returns = 0
    try:
        for text in decode(stream.blocks(), encoding, stream.name):
            feeds, returns = feeds + text.count("\n"), returns if feeds else returns + text.count("\r")
            yield text
    except UndecodableError as error:
        place = f", line {lines + 1}" if (lines := feeds or returns) else ""
        raise type(error)(f"{stream.name}{place}: {error}") from None

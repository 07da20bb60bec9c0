"""Read the text of DOCX and ODT files as a stream. Libraries for them hold the whole document as a tree."""

from collections.abc import Iterator
from typing import NoReturn
from xml.parsers import expat

from morphkit.files.documents.kinds import WORD_BODY, Document, Kind, open_member
from morphkit.files.documents.paragraphs import Dialect, Paragraphs
from morphkit.files.sources import reading_as

# A Fallback repeats a text box for older programs, and moveFrom is where a tracked change took text from.
_DOCX = Dialect(
    paragraphs="p br cr",
    rows="tbl tr",
    cells="tc",
    hidden="pPr rPr del moveFrom Fallback rt",
    tabs="tab",
    hyphens="noBreakHyphen",
    texts="t",
)
_ODT = Dialect(
    paragraphs="p h line-break",
    rows="table table-row",
    cells="table-cell covered-table-cell",
    hidden="tracked-changes annotation note-citation binary-data automatic-styles title desc",
    spaces="s",
    tabs="tab",
)
_WORD_NOTES = ("word/footnotes.xml", "word/endnotes.xml")


def read_office_text(document: Document) -> Iterator[str]:
    """The notes of a DOCX file follow its body."""
    assert document.archive
    if document.kind is Kind.ODT:
        yield from _read_member(document, "content.xml", _ODT)
        return
    names = document.archive.namelist()
    for member in [next(filter(WORD_BODY.fullmatch, names)), *(name for name in _WORD_NOTES if name in names)]:
        yield from _read_member(document, member, _DOCX)


def _read_member(document: Document, member: str, dialect: Dialect) -> Iterator[str]:
    paragraphs, parser = Paragraphs(dialect), expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = lambda tag, attributes: paragraphs.start(tag.rpartition(":")[2])
    parser.EndElementHandler = lambda tag: paragraphs.end(tag.rpartition(":")[2])
    parser.CharacterDataHandler = paragraphs.text
    parser.EntityDeclHandler = _refuse_entity
    with reading_as(f"a {document.kind.name} file without a password", document.stream.name):
        for block in open_member(document, member).blocks():
            parser.Parse(block, False)
            yield paragraphs.take()
        parser.Parse(b"", True)
    yield paragraphs.take(final=True)


def _refuse_entity(*declaration: object) -> NoReturn:
    """No editor declares entities, and they can unfold past any limit."""
    raise ValueError("an XML entity")

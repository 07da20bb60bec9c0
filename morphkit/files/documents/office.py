"""Read the text of DOCX and ODT files."""

from collections.abc import Iterator

from morphkit.files.documents.kinds import WORD_BODY, Document, Kind
from morphkit.files.documents.paragraphs import Dialect, Paragraphs
from morphkit.files.documents.xml_members import parse_member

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
    paragraphs = Paragraphs(dialect)
    for _ in parse_member(document, member, lambda tag, _: paragraphs.start(tag), paragraphs.end, paragraphs.text):
        yield paragraphs.take()
    yield paragraphs.take(final=True)

"""Tell the kind of a file by its content, since people rename files."""

import re
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple

from morphkit.files.encodings import NotTextError
from morphkit.files.sources import Stream, check_unpacked, reading_as

if TYPE_CHECKING:
    from zipfile import ZipFile

WORD_BODY = re.compile(r"word/document\d*\.xml")
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_OPEN_DOCUMENT = b"application/vnd.oasis.opendocument."


class Kind(Enum):
    TEXT = auto()  # With markup or without.
    DOCX = auto()
    ODT = auto()
    PDF = auto()
    EXCEL = auto()
    ODS = auto()

    @property
    def is_workbook(self) -> bool:
        return self in (Kind.EXCEL, Kind.ODS)


class Document(NamedTuple):
    kind: Kind
    stream: Stream
    archive: "ZipFile | None" = None


def identify(stream: Stream) -> Document:
    """A ZIP archive of one file, such as book.fb2.zip, stands for that file."""
    document = _identify(stream)
    if document.kind is not Kind.TEXT or document.archive is None:
        return document
    names = [name for name in document.archive.namelist() if not name.endswith("/")]
    if len(names) == 1:
        inner = _identify(open_member(document, names[0]))
        if inner.kind is not Kind.TEXT or inner.archive is None:
            return inner
    raise NotTextError(f"{stream.name}: this ZIP archive is no document or workbook that can be read; unpack it")


def open_member(document: Document, member: str) -> Stream:
    """zipfile gives no more bytes than the archive declares, so the limit can be checked first."""
    name, stack, archive = document.stream.name, document.stream.stack, document.archive
    assert archive
    with reading_as("a ZIP archive without a password", name):
        check_unpacked(name, archive.getinfo(member).file_size)
        file = stack.enter_context(archive.open(member))

    def read(size: int) -> bytes:
        with reading_as("a ZIP archive", name):
            return file.read(size)

    return Stream(name, read, stack)


def _identify(stream: Stream) -> Document:
    if stream.head.startswith(b"%PDF-"):
        return Document(Kind.PDF, stream)
    if stream.head.startswith(_OLD_OFFICE):
        return Document(Kind.EXCEL, stream)
    if stream.head.startswith(b"{\\rtf"):
        raise NotTextError(f"{stream.name}: an RTF file cannot be read; save it as DOCX or plain text")
    if not stream.head.startswith(_ZIP):
        return Document(Kind.TEXT, stream)
    from zipfile import ZipFile

    with reading_as("a ZIP archive, as DOCX, XLSX and ODS files are", stream.name):
        archive = ZipFile(stream.file)
        return Document(_kind_of_archive(archive), stream, archive)


def _kind_of_archive(archive: "ZipFile") -> Kind:
    names = archive.namelist()
    if any(map(WORD_BODY.fullmatch, names)):
        return Kind.DOCX
    if any(name.lower().replace("\\", "/").startswith("xl/workbook.") for name in names):
        return Kind.EXCEL
    if "mimetype" in names:
        with archive.open("mimetype") as file:
            declared = file.read(100).removeprefix(_OPEN_DOCUMENT).strip()
        return {b"text": Kind.ODT, b"spreadsheet": Kind.ODS}.get(declared, Kind.TEXT)
    return Kind.TEXT

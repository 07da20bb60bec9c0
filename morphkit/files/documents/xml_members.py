"""Parse an XML file of an archive as a stream. The libraries for office files hold a whole document as a tree."""

from collections.abc import Callable, Iterator, Mapping
from typing import NoReturn
from xml.parsers import expat

from morphkit.files.documents.kinds import Document, open_member
from morphkit.files.sources import reading_as


def parse_member(
    document: Document,
    member: str,
    start: Callable[[str, Mapping[str, str]], object],
    end: Callable[[str], object],
    text: Callable[[str], object],
) -> Iterator[None]:
    """Call the handlers, with tags that have no prefix, and pause after each block."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = lambda tag, attributes: start(tag.rpartition(":")[2], attributes)
    parser.EndElementHandler = lambda tag: end(tag.rpartition(":")[2])
    parser.CharacterDataHandler = text
    parser.EntityDeclHandler = _refuse_entity
    with reading_as(f"a readable {document.kind.name} file", document.stream.name):
        for block in open_member(document, member).blocks():
            parser.Parse(block, False)
            yield
        parser.Parse(b"", True)
    yield


def _refuse_entity(*declaration: object) -> NoReturn:
    """No editor declares entities, and they can unfold past any limit."""
    raise ValueError("an XML entity")

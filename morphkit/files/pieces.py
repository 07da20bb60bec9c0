"""Cut running text into bounded pieces that can be worked on apart."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from morphkit.files.encodings import Encoding
from morphkit.files.layouts import PLAIN, Layout
from morphkit.files.sources import OnRead, Source, is_standard_input, source_name
from morphkit.files.text import read_parts
from morphkit.model.words import JOINERS, MARKS, Word, find_words

PIECE_LENGTH = 1 << 17

_SENTENCE_END = r"""[.!?…]["'»”)]*"""
# Where a piece may end, from the best place to the worst. Each pattern finds the last such place.
_BREAKS = [
    re.compile(f"(?s:.*){pattern}")
    for pattern in (
        r"\n[ \t]*\n",
        rf"{_SENTENCE_END} *\n",
        rf"\w{{5}}{_SENTENCE_END} +(?=\w)",  # After a short word, a full stop may mark an abbreviation.
        r"\n",
        r"\s",
        rf"(?:_|[^{JOINERS}\w{MARKS}])",
    )
]


class Piece(NamedTuple):
    """A stretch of clean text, and where it starts: `offset` counts characters from 0.

    `source` is the name of the file, and is empty for standard input and for arguments.
    """

    text: str
    source: str = ""
    offset: int = 0
    line: int = 1
    column: int = 1
    layout: Layout = PLAIN

    @property
    def prose(self) -> str:
        """The text for a parser, of the same length: where no sentence runs over a line end, that says so."""
        return self.text if self.layout.unit == "line" else self.text.replace("\n", "\N{PARAGRAPH SEPARATOR}")

    def place(self, line: int) -> dict[str, str | int]:
        """Say where a line is: in which file, and in a document also in which paragraph or page."""
        return {**({"file": self.source} if self.source else {}), **self.layout.place(line), "line": line}

    def words(self) -> Iterator[Word]:
        return find_words(self.text, self.line, self.column)


def read_pieces(source: Source, encoding: Encoding, on_read: OnRead | None = None) -> Iterator[Piece]:
    """Read a file, or standard input for None or -, in flat memory whatever the length of its lines.

    No piece runs over the end of a page or a sheet. Lines and offsets count on through the whole file.
    """
    name = "" if is_standard_input(source) else source_name(source)
    offset = lines = 0
    for layout, texts in read_parts(source, encoding, on_read):
        start, layout = offset, layout._replace(lines_before=lines)
        for piece in cut(texts, name):
            piece = piece._replace(offset=start + piece.offset, line=layout.lines_before + piece.line, layout=layout)
            yield piece
            offset, lines = offset + len(piece.text), lines + piece.text.count("\n")


def cut(parts: Iterable[str], source: str = "", length: int = PIECE_LENGTH) -> Iterator[Piece]:
    """Regroup text into pieces that depend on the text alone. The last one ends with a line feed.

    >>> [piece.text for piece in cut(["One sen", "tence here. Another one."], length=24)]
    ['One sentence here. ', 'Another one.\\n']
    """
    text, offset, line, column = "", 0, 1, 1
    for part in parts:
        text += part
        while len(text) > length:
            end = _best_end(text, length)
            done, text = text[:end], text[end:]
            yield Piece(done, source, offset, line, column)
            lines = done.count("\n")
            offset, line, column = offset + end, line + lines, end - done.rfind("\n") if lines else column + end
    if text:
        yield Piece(text if text.endswith("\n") else text + "\n", source, offset, line, column)


def _best_end(text: str, length: int) -> int:
    for pattern in _BREAKS:
        if match := pattern.match(text, length // 2, length):
            return match.end()
    # Inside one huge token. Both sides stay overlong, so neither is taken for a word.
    return length * 3 // 4

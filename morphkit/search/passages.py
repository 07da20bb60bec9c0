"""Cut a text into passages, the units that a search finds, and give each its keys."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from morphkit.files.pieces import Piece, cut
from morphkit.search.keys import KeyFinder

_PASSAGE_LENGTH = 2_000
_WIDEST_WRAPPED_LINE = 120
_LINE = re.compile(r".+\n?|\n")
_BLANK_LINES = re.compile(r"(\n\s*\n)")


class Passage(NamedTuple):
    piece: Piece
    best_keys: str
    other_keys: str


def passages_of(finder: KeyFinder, piece: Piece) -> Iterator[Passage]:
    """A passage is a paragraph, or some sentences of a long one."""
    line, column = piece.line, piece.column
    for paragraph in _paragraphs(piece):
        for part in cut([paragraph], length=_PASSAGE_LENGTH):
            if keys := finder.find(text := part.text.rstrip()):
                best = " ".join([one.best for one in keys])
                others = " ".join([key for one in keys for key in one.others])
                start = part.column + (column - 1 if part.line == 1 else 0)
                passage = Piece(text, line=line + part.line - 1, column=start, layout=piece.layout)
                yield Passage(passage, best, others)
        line, column = line + paragraph.count("\n"), 1


def _paragraphs(piece: Piece) -> Iterator[str]:
    """Each line is a paragraph, except on a page, and in plain text whose short lines break in mid-sentence."""
    if piece.layout.unit != "line":
        yield from _LINE.findall(piece.text)
        return
    for block in _BLANK_LINES.split(piece.text):
        lines = _LINE.findall(block)
        continued = sum(line.lstrip()[:1].islower() for line in lines[1:])
        is_wrapped = continued * 3 >= len(lines) and max(map(len, lines), default=0) <= _WIDEST_WRAPPED_LINE
        yield from [block] if is_wrapped or piece.layout.page else lines

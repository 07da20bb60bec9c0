"""Show where a passage matches a query."""

from bisect import bisect_right
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from morphkit.files.layouts import Layout
from morphkit.files.pieces import Piece

_EXCERPT_LENGTH = 160
_CONTEXT_LENGTH = 60

Span = tuple[int, int]


class Hit(NamedTuple):
    """`text` is an excerpt, and `matches` are spans in it. `line` and `column` place the first of them."""

    path: Path
    line: int
    column: int
    score: float
    text: str
    matches: list[Span]
    layout: Layout


def make_hit(path: Path, passage: Piece, score: float, matches: dict[Span, set[int]]) -> Hit:
    """Cut out the stretch that has the most of the query's words. `matches` says which of them each span is."""
    text, spans = passage.text, list(matches)

    def stretch(first: int) -> Sequence[Span]:
        return spans[first : bisect_right(spans, (spans[first][0] + _EXCERPT_LENGTH,))]

    stretches = map(stretch, range(len(spans)))
    shown = max(stretches, key=lambda some: len(set().union(*map(matches.__getitem__, some))), default=[(0, 0)])
    first, last = shown[0][0], shown[-1][1]
    start, end = _widened(text, first, last)
    opening, closing = "… " if start else "", " …" if end < len(text) else ""
    shift = len(opening) - start
    lines = text.count("\n", 0, first)
    return Hit(
        path,
        passage.line + lines,
        first - text.rfind("\n", 0, first) if lines else passage.column + first,
        score,
        opening + "".join(char if char.isprintable() else " " for char in text[start:end]) + closing,
        [(left + shift, right + shift) for left, right in spans if start <= left and right <= end],
        passage.layout,
    )


def _widened(text: str, first: int, last: int) -> Span:
    """Add some context on each side, in whole words."""
    start, end = max(0, first - _CONTEXT_LENGTH), min(len(text), last + _CONTEXT_LENGTH)
    while 0 < start < first and not text[start - 1].isspace():
        start += 1
    while last < end < len(text) and not text[end].isspace():
        end -= 1
    return start, end

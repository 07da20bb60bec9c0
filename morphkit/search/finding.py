"""Find the passages that hold every word of a query, in any form."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from morphkit.files.pieces import Piece
from morphkit.language import Language
from morphkit.search.keys import key_cache, lemma_keys
from morphkit.search.store import Store
from morphkit.words import WORD

_EXCERPT_LENGTH = 160
_CONTEXT_LENGTH = 60
# A word counts for less where the query matches only a rarer reading of it.
_RANKED = """
    SELECT path, line, column, text, score
    FROM (SELECT rowid AS id, -bm25(keys, 1.0, 0.3) AS score FROM keys WHERE keys MATCH ? ORDER BY 2 DESC, 1 LIMIT ?)
    JOIN passages USING (id) ORDER BY score DESC, id
"""

Span = tuple[int, int]


class Hit(NamedTuple):
    """`text` is an excerpt, and `matches` are spans in it. `line` and `column` place the first of them."""

    path: Path
    line: int
    column: int
    score: float
    text: str
    matches: list[Span]


def search(store: Store, language: Language, query: str, limit: int | None = None) -> Iterator[Hit]:
    """Yield the hits, best first. Only the words of the query count: it has no syntax."""
    groups = [*dict.fromkeys(frozenset(lemma_keys(language, word)) for word in WORD.findall(query))]
    if not groups:
        return
    expression = " AND ".join("(" + " OR ".join(f'"{key}"' for key in sorted(group)) + ")" for group in groups)
    cache = key_cache(language)
    for name, line, column, text, score in store.connection.execute(_RANKED, (expression, limit or -1)):
        matches: dict[Span, set[int]] = {}
        for match in WORD.finditer(text):
            best, others = cache[match[0]]
            if found := {number for number, group in enumerate(groups) if not group.isdisjoint((best, *others))}:
                matches[match.span()] = found
        yield _hit(store.full_path(name), Piece(text, line=line, column=column), score, matches)


def _hit(path: Path, passage: Piece, score: float, matches: dict[Span, set[int]]) -> Hit:
    """Cut out the stretch that has the most of the query's words."""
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
    )


def _widened(text: str, first: int, last: int) -> Span:
    """Add some context on each side, in whole words."""
    start, end = max(0, first - _CONTEXT_LENGTH), min(len(text), last + _CONTEXT_LENGTH)
    while 0 < start < first and not text[start - 1].isspace():
        start += 1
    while last < end < len(text) and not text[end].isspace():
        end -= 1
    return start, end

"""Draw a sentence as SVG: its words in a row, under arrows from each head to its dependents."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from morphkit.model.results import Sentence, Token
from morphkit.syntax.output.formats import element, escape, one_line

_WORD_LETTER, _LABEL_LETTER = 10, 7  # Generous widths of a letter, since the font is the viewer's.
_GAP, _STOREY, _MARGIN, _CAPTION = 22, 34, 12, 58
_ARROW_COLOUR = "#3b74b8"
SVG_END = "</svg>\n"


class Drawing(NamedTuple):
    width: int
    height: int
    body: str


def to_svg(sentence: Sentence) -> str:
    """Make a whole <svg> element, fit for a file or a page. It has no script, style sheet or id."""
    drawing = draw(sentence)
    return svg_start(drawing.width, drawing.height) + drawing.body + SVG_END


def svg_start(width: int, height: int) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" '
        'font-family="sans-serif" font-size="11" text-anchor="middle" fill="currentColor">\n'
    )


def draw(sentence: Sentence) -> Drawing:
    tokens = sentence.tokens
    edges = list(accumulate(map(_width, tokens), initial=_MARGIN))
    middles = [(left + right) // 2 for left, right in pairwise(edges)]
    storeys = _storeys(tokens)
    floor = _MARGIN + _STOREY * max(storeys, default=0) + _STOREY // 2
    lines = [element("title", {}, sentence.text)]
    for token, x, storey in zip(tokens, middles, storeys, strict=True):
        top, label_x = floor - _STOREY * storey, x
        if token.head:
            start = middles[token.head - 1] + (6 if middles[token.head - 1] < x else -6)
            path, label_x = f"M{start} {floor}V{top}H{x}V{floor - 6}", (start + x) // 2
            lines.append(element("text", {"x": label_x, "y": top + 12, "opacity": 0.7}, token.relation))
        else:
            path = f"M{x} {top}V{floor - 6}"
        reading = token.analysis
        lines += [
            f'<path d="{path}" fill="none" stroke="{_ARROW_COLOUR}" stroke-linejoin="round"/>',
            f'<path d="M{x} {floor}l-4 -8h8z" fill="{_ARROW_COLOUR}"/>',
            element("text", {"x": label_x, "y": top - 4}, token.link or token.relation),
            f"<g><title>{escape(str(reading.feats))}</title>",
            element("text", {"x": x, "y": floor + 18, "font-size": 16}, one_line(token.text)),
            element("text", {"x": x, "y": floor + 34, "opacity": 0.7}, one_line(reading.lemma)),
            element("text", {"x": x, "y": floor + 48, "opacity": 0.7}, reading.pos) + "</g>",
        ]
    return Drawing(edges[-1] + _MARGIN, floor + _CAPTION, "\n".join([*lines, ""]))


def _width(token: Token) -> int:
    label = max(map(len, (token.analysis.lemma, token.link, token.relation)))
    return max(_WORD_LETTER * len(token.text), _LABEL_LETTER * label, 44) + _GAP


def _storeys(tokens: Sequence[Token]) -> list[int]:
    """How high each token's arrow runs: above all those that it spans. The root's is the highest."""
    storeys = [0] * len(tokens)
    skyline = [0] * len(tokens)  # Over the gap after each token.
    spans = [(*sorted((at, token.head - 1)), at) for at, token in enumerate(tokens) if token.head]
    for left, right, at in sorted(spans, key=lambda span: span[1] - span[0]):
        storeys[at] = max(skyline[left:right]) + 1
        skyline[left:right] = [storeys[at]] * (right - left)
    highest = max(storeys, default=0) + 1
    return [storey or highest for storey in storeys]

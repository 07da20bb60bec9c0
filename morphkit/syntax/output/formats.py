"""Write a sentence as a tree for the terminal, as XML, or in plain types for JSON."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from morphkit.model.results import Sentence, Token, TraceStep

# What XML forbids or a terminal would obey.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}
)
_DEEPEST = 40


def to_tree(sentence: Sentence, steps: Sequence[TraceStep] = ()) -> str:
    """Draw the tree in text: each token under its head, with its link and its reading."""
    rows = [[*branch.cells, str(branch.token.analysis.feats)] for branch in branches(sentence, _DEEPEST)]
    trace = [[step.place, step.rule, step.action, one_line(step.detail)] for step in steps]
    return "\n".join([one_line(sentence.text), *_aligned(rows), *([""] if trace else []), *_aligned(trace), ""])


class Branch(NamedTuple):
    """A token's line in a tree. `lines` is drawn before its text, and `below` goes on under it."""

    token: Token
    lines: str
    below: str

    @property
    def cells(self) -> list[str]:
        token, reading = self.token, self.token.analysis
        return [self.lines + one_line(token.text), token.link, token.relation, one_line(reading.lemma), reading.pos]


def branches(sentence: Sentence, deepest: int) -> Iterator[Branch]:
    """Go through a tree from the root. Past the deepest level, the indent grows no more."""
    below: list[list[int]] = [[] for _ in range(len(sentence.tokens) + 1)]
    for number, token in enumerate(sentence.tokens, 1):
        below[token.head].append(number)
    waiting = [(root, "", "") for root in below[0]]
    while waiting:
        number, lines, indent = waiting.pop()
        yield Branch(sentence.tokens[number - 1], lines, indent + ("│" if below[number] else ""))
        for child in reversed(below[number]):
            fork, stem = ("└─ ", "   ") if child == below[number][-1] else ("├─ ", "│  ")
            waiting.append((child, indent + fork, (indent + stem)[-3 * deepest :]))


def to_xml(sentence: Sentence, steps: Sequence[TraceStep] = ()) -> str:
    """Write a <sentence> element."""
    lines = [f"  <text>{escape(sentence.text)}</text>"]
    for number, token in enumerate(sentence.tokens, 1):
        reading = token.analysis
        attributes = {"id": number, **token._asdict(), "lemma": reading.lemma, "pos": reading.pos}
        del attributes["text"], attributes["analysis"]
        lines.append("  " + element("token", {**attributes, "feats": reading.feats}, token.text))
    for step in steps:
        lines.append(
            "  " + element("step", {"rule": step.rule, "place": step.place, "action": step.action}, step.detail)
        )
    return "\n".join(["<sentence>", *lines, "</sentence>", ""])


def to_dict(sentence: Sentence, steps: Sequence[TraceStep] = ()) -> dict[str, Any]:
    """The sentence in plain types, as the JSON output has it."""
    tokens = [
        {"id": number, **token._asdict(), "analysis": token.analysis.to_dict()}
        for number, token in enumerate(sentence.tokens, 1)
    ]
    return {"text": sentence.text, "tokens": tokens} | ({"trace": [step._asdict() for step in steps]} if steps else {})


def element(name: str, attributes: Mapping[str, object], text: str) -> str:
    listed = "".join(f' {key}="{escape(str(value))}"' for key, value in attributes.items())
    return f"<{name}{listed}>{escape(text)}</{name}>"


def escape(text: str) -> str:
    """Make text safe in XML content and attributes."""
    return _UNPRINTABLE.sub("\N{REPLACEMENT CHARACTER}", text).translate(_ESCAPES)


def one_line(text: str) -> str:
    return _UNPRINTABLE.sub("\N{REPLACEMENT CHARACTER}", " ".join(text.split()))


def _aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    from rich.cells import cell_len

    # One overlong token must not widen every row.
    widths = [min(max(map(cell_len, column)), 4 * _DEEPEST) for column in zip(*rows, strict=True)]
    return [
        "  ".join(cell + " " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)).rstrip()
        for row in rows
    ]

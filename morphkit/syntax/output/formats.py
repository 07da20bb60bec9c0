"""Write a sentence as a tree for the terminal, as CoNLL-U, as XML, or in plain types for JSON."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from morphkit.model.results import Sentence, TraceStep

# What XML forbids or a terminal would obey.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}
)
_DEEPEST = 40


def to_tree(sentence: Sentence, steps: Sequence[TraceStep] = ()) -> str:
    """Draw the tree in text: each token under its head, with its link and its reading."""
    below: list[list[int]] = [[] for _ in range(len(sentence.tokens) + 1)]
    for number, token in enumerate(sentence.tokens, 1):
        below[token.head].append(number)
    rows = []
    waiting = [(root, "", "") for root in below[0]]
    while waiting:
        number, branch, indent = waiting.pop()
        token = sentence.tokens[number - 1]
        reading = token.analysis
        word, lemma = branch + one_line(token.text), one_line(reading.lemma)
        rows.append([word, token.link, token.relation, lemma, reading.pos, str(reading.feats)])
        for child in reversed(below[number]):
            fork, stem = ("└─ ", "   ") if child == below[number][-1] else ("├─ ", "│  ")
            waiting.append((child, indent + fork, (indent + stem)[-3 * _DEEPEST :]))
    trace = [[step.place, step.rule, step.action, one_line(step.detail)] for step in steps]
    return "\n".join([one_line(sentence.text), *_aligned(rows), *([""] if trace else []), *_aligned(trace), ""])


def to_conllu(sentence: Sentence, steps: Sequence[TraceStep] = ()) -> str:
    """Write a block of CoNLL-U, with the blank line that ends it. MISC has the link's name and the offsets."""
    lines = [f"# text = {one_line(sentence.text)}"]
    lines += (f"# step_{number} = {one_line(' '.join(step))}" for number, step in enumerate(steps, 1))
    starts = {token.start for token in sentence.tokens}
    for number, token in enumerate(sentence.tokens, 1):
        reading = token.analysis
        misc = [f"Link={token.link}"] if token.link else []
        if token.end in starts:
            misc.append("SpaceAfter=No")
        misc.append(f"TokenRange={token.start}:{token.end}")
        fields = [number, token.text, reading.lemma, reading.pos, "", reading.feats, token.head, token.relation, ""]
        lines.append("\t".join(one_line(str(field)) or "_" for field in [*fields, "|".join(misc)]))
    return "\n".join([*lines, "", ""])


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

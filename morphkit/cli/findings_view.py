"""Write what `check` finds as a table or as JSON Lines."""

import json
from typing import Any, NamedTuple

from morphkit.cli.console import format_table
from morphkit.files.pieces import Piece
from morphkit.text.proofreading import UNKNOWN, Finding, Proofreader


class Report(NamedTuple):
    text: str
    errors: int


def report(reader: Proofreader, as_json: bool, unknown: bool, piece: Piece) -> Report:
    findings = [finding for finding in reader.read(piece) if unknown or finding.kind != UNKNOWN]
    if as_json:
        text = "".join(json.dumps(_record(piece, finding), ensure_ascii=False) + "\n" for finding in findings)
    else:
        text = format_table((), [_row(piece, finding) for finding in findings])
    return Report(text, sum(finding.kind != UNKNOWN for finding in findings))


def _row(piece: Piece, finding: Finding) -> list[str]:
    word, best = finding.word, finding.diagnoses[0]
    place = ":".join(filter(None, [piece.source, str(word.line), str(word.column)]))
    advice = ", ".join(finding.suggestions)
    if not best.suggestions and best.kind != UNKNOWN:
        advice = f"({best.message}) {advice}"
    return [place, word.text, best.kind, advice]


def _record(piece: Piece, finding: Finding) -> dict[str, Any]:
    word, best = finding.word, finding.diagnoses[0]
    return {
        **({"file": piece.source} if piece.source else {}),
        "line": word.line,
        "column": word.column,
        "word": word.text,
        "kind": best.kind,
        "suggestions": finding.suggestions,
        "message": best.message,
        "meant": best.meant and {"lemma": best.meant.lemma, "pos": best.meant.pos, "feats": dict(best.meant.feats)},
    }

"""Write what `check` finds as a table, a sheet or JSON Lines."""

import json
from collections.abc import Sequence
from typing import Any, NamedTuple

from morphkit.cli.columns import format_table
from morphkit.cli.console import Block
from morphkit.files.delimited import Cell
from morphkit.files.pieces import Piece
from morphkit.text.proofreading import UNKNOWN, Finding, Proofreader

SHEET_COLUMNS = {"file": 24, "place": 14, "column": 8, "word": 22, "kind": 14, "suggestions": 30, "message": 60}


class Report(NamedTuple):
    block: Block
    errors: int


def report(reader: Proofreader, output_format: str, unknown: bool, width: int | None, piece: Piece) -> Report:
    findings = [finding for finding in reader.read(piece) if unknown or finding.kind != UNKNOWN]
    block: Block
    if output_format == "json":
        block = "".join(json.dumps(_record(piece, finding), ensure_ascii=False) + "\n" for finding in findings)
    elif output_format == "table":
        block = format_table((), [_row(piece, finding) for finding in findings], width)
    else:
        block = [_sheet_row(piece, finding) for finding in findings]
    return Report(block, sum(finding.kind != UNKNOWN for finding in findings))


def _row(piece: Piece, finding: Finding) -> list[str]:
    word, best = finding.word, finding.diagnoses[0]
    place = ":".join(filter(None, [piece.source, piece.layout.label(word.line), str(word.column)]))
    advice = ", ".join(finding.suggestions)
    if not best.suggestions and best.kind != UNKNOWN:
        advice = f"({best.message}) {advice}"
    return [place, word.text, best.kind, advice]


def _sheet_row(piece: Piece, finding: Finding) -> Sequence[Cell]:
    word, best = finding.word, finding.diagnoses[0]
    place = piece.source, piece.layout.label(word.line), word.column
    return *place, word.text, best.kind, ", ".join(finding.suggestions), best.message


def _record(piece: Piece, finding: Finding) -> dict[str, Any]:
    word, best = finding.word, finding.diagnoses[0]
    return {
        **piece.place(word.line),
        "column": word.column,
        "word": word.text,
        "kind": best.kind,
        "suggestions": finding.suggestions,
        "message": best.message,
        "meant": best.meant and {"lemma": best.meant.lemma, "pos": best.meant.pos, "feats": dict(best.meant.feats)},
    }

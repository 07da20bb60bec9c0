"""Write results to standard output, and messages to standard error."""

import io
import json
import sys
from collections.abc import Iterable, Sequence


def prepare_streams() -> None:
    """Escape what the console cannot show, so that printing never fails."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def complain(message: str) -> None:
    print(f"morphkit: {message}", file=sys.stderr)


def print_json(record: object) -> None:
    print(json.dumps(record, ensure_ascii=False))


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Print aligned columns. Cells are plain text, never markup."""
    from rich.cells import cell_len

    lines = [header, *rows] if any(header) else list(rows)
    widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]
    if any(header):
        lines.insert(1, ["-" * width for width in widths])
    for line in lines:
        cells = (cell + " " * (width - cell_len(cell)) for cell, width in zip(line, widths, strict=True))
        print("  ".join(cells).rstrip())

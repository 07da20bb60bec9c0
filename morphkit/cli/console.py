"""Write results to standard output, and messages to standard error."""

import codecs
import io
import json
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from pathlib import Path

from morphkit.files.atomic import write_text
from morphkit.limits import MAX_WORD_LENGTH


def prepare_streams() -> None:
    """Write UTF-8 to files and pipes, and escape what a console cannot show, so that printing never fails."""
    codecs.register_error("morphkit.escape", _escape)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            keeps_encoding = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=stream.encoding if keeps_encoding else "utf-8", errors="morphkit.escape")


def _escape(error: UnicodeError) -> tuple[str, int]:
    """Escape as JSON does, so that JSON output stays valid."""
    assert isinstance(error, UnicodeEncodeError)
    return json.dumps(error.object[error.start : error.end])[1:-1], error.end


@contextmanager
def output_to(path: Path | None) -> Iterator[None]:
    """Send what the block prints to a file that appears whole or not at all. None and - change nothing."""
    if path is None or str(path) == "-":
        yield
    else:
        with write_text(path) as file, redirect_stdout(file):
            yield


def complain(message: str) -> None:
    print(f"morphkit: {message}", file=sys.stderr)


def print_json(record: object) -> None:
    print(json.dumps(record, ensure_ascii=False))


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    sys.stdout.write(format_table(header, rows))


def format_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Align columns. Cells are plain text, never markup, and an overlong one widens no other row."""
    from rich.cells import cell_len

    lines = [header, *rows] if any(header) else list(rows)
    columns = []
    for cells in zip(*lines, strict=True):
        lengths = {cell: cell_len(cell) for cell in set(cells)}
        width = max((length for length in lengths.values() if length <= MAX_WORD_LENGTH), default=0)
        padded = {cell: cell + " " * (width - length) for cell, length in lengths.items()}
        columns.append([padded[cell] for cell in cells])
        if any(header):
            columns[-1].insert(1, "-" * width)
    return "".join("  ".join(line).rstrip() + "\n" for line in zip(*columns, strict=True))

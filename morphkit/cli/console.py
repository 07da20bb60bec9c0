"""Write results to standard output, and messages to standard error."""

import codecs
import io
import json
import os
import shutil
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from pathlib import Path
from typing import cast

from morphkit.cli.columns import format_table
from morphkit.errors import MorphkitError, NoSuchFormError
from morphkit.files.atomic import write_text
from morphkit.files.delimited import Cell
from morphkit.files.sheet_writing import Columns, text_encoding, write_sheet
from morphkit.files.suffixes import suffix_of

# A stretch of results: text, or the rows of a sheet.
Block = str | list[Sequence[Cell]]

NOT_FOUND, BAD_INPUT, INTERRUPTED = 1, 2, 130


def exit_status(error: MorphkitError) -> int:
    return NOT_FOUND if isinstance(error, NoSuchFormError) else BAD_INPUT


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
        with write_text(path, text_encoding(suffix_of(path)[1:])) as file, redirect_stdout(file):
            yield


def screen_width(output: Path | None = None) -> int | None:
    """The width that results must fit, if they go to a terminal or COLUMNS is set."""
    if output is not None and str(output) != "-":
        return None
    return shutil.get_terminal_size().columns if sys.stdout.isatty() or os.environ.get("COLUMNS") else None


def complain(message: str) -> None:
    print(f"morphkit: {message}", file=sys.stderr)


def print_json(record: object) -> None:
    print(json.dumps(record, ensure_ascii=False))


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    sys.stdout.write(format_table(header, rows, screen_width()))


def print_blocks(blocks: Iterable[Block], sheet_format: str | None, columns: Columns) -> None:
    """Print texts, or else make one sheet of rows."""
    if sheet_format:
        rows = (row for block in cast(Iterable[list[Sequence[Cell]]], blocks) for row in block)
        write_sheet(sys.stdout, columns, rows, sheet_format)
    else:
        sys.stdout.writelines(cast(Iterable[str], blocks))

"""What commands on running text share: from the inputs, through a function on pieces, to ordered results."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple, TypeVar

import typer

from morphkit.cli.console import complain, output_to
from morphkit.cli.options import check_input, clean_argument, encoding_named
from morphkit.cli.progress import progress_bar
from morphkit.errors import InputError
from morphkit.files.encodings import Encoding, NotTextError, check_encoding
from morphkit.files.folders import files_under
from morphkit.files.pieces import Piece, cut, read_pieces
from morphkit.files.sources import OnRead, is_standard_input
from morphkit.limits import checked_word
from morphkit.text.jobs import map_in_order

Result = TypeVar("Result")


class _File(NamedTuple):
    """`is_found` is true of a file in a folder, which the user has not named."""

    path: Path
    is_found: bool


class Skips:
    """Names each file that cannot be read, and keeps the exit status. Pictures among the texts are no fault."""

    def __init__(self) -> None:
        self.status = 0

    def report(self, error: InputError, is_partly_read: bool = False) -> None:
        complain(f"skipped{' the rest' if is_partly_read else ''}: {error}")
        if not isinstance(error, NotTextError):
            self.status = 2


@contextmanager
def run(
    function: Callable[[Piece], Result],
    arguments: Sequence[str] | None,
    paths: Sequence[Path] | None,
    *,
    encoding: str | None = None,
    output: Path | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    leave_out: Path | None = None,
) -> Iterator[Iterator[Result]]:
    """Give the results of a picklable function on each piece of the input, in order.

    The arguments make one line of text. Inside the block, what is printed goes to `output`::

        with run(function, texts, paths, output=output, jobs=jobs) as results:
            sys.stdout.writelines(results)

    A file in a folder is passed over if it is `leave_out`, and skipped with a message if it cannot be read.
    After a damaged one, the command ends with the block, with status 2.
    """
    files = [file for file in _input_files(arguments, paths) if not file.is_found or not _is_same(file.path, leave_out)]
    if any(_is_same(file.path, output) for file in files):
        raise InputError(f"{output} is also an input; choose another --output")
    if encoding:
        check_encoding(encoding)
    skips = Skips()
    with output_to(output), progress_bar([file.path for file in files]) as advance:
        if arguments and not paths:
            pieces = cut([" ".join(clean_arguments(arguments))])
        else:
            pieces = _pieces(files, encoding_named(encoding), advance, skips)
        with closing(map_in_order(function, pieces, jobs, scheduler)) as results:
            yield results
    if skips.status:
        raise typer.Exit(skips.status)


def clean_arguments(arguments: Sequence[str]) -> list[str]:
    """An argument with no space in it was given as a word, so it is held to the limits of one."""
    if "." in arguments[0] and os.path.isfile(arguments[0]):
        complain(f"{arguments[0]} is read as text; to read the file, write -i {arguments[0]}")
    texts = map(clean_argument, arguments)
    return [text if len(text.split()) > 1 else checked_word(text) for text in texts]


def _pieces(files: Sequence[_File], encoding: Encoding, on_read: OnRead, skips: Skips) -> Iterator[Piece]:
    for path, is_found in files:
        piece = None
        try:
            for piece in read_pieces(path, encoding, on_read):
                yield piece
        except InputError as error:
            if not is_found:
                raise
            skips.report(error, is_partly_read=piece is not None)


def _is_same(path: Path, other: Path | None) -> bool:
    return other is not None and other.is_file() and path.exists() and path.samefile(other)


def _input_files(arguments: Sequence[str] | None, paths: Sequence[Path] | None) -> list[_File]:
    """List the files to read. A missing one is reported now, rather than after hours of work on the others."""
    if paths and arguments and all(map(os.path.exists, arguments)):  # As the shell expands -i *.txt.
        paths, arguments = [*paths, *map(Path, arguments)], None
    check_input(arguments, paths)
    if arguments:
        return []
    files: list[_File] = []
    for path in paths or [Path("-")]:
        if not is_standard_input(path) and not path.exists():
            raise InputError(f"cannot read {path}: No such file or directory")
        files += [_File(found, True) for found in files_under(path)] if path.is_dir() else [_File(path, False)]
    return files

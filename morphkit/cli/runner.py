"""What commands on running text share: from the inputs, through a function on pieces, to ordered results."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TypeVar

from morphkit.cli.console import complain, output_to
from morphkit.cli.options import check_input, clean_argument, encoding_named
from morphkit.cli.progress import progress_bar
from morphkit.errors import InputError
from morphkit.files.folders import files_under
from morphkit.files.pieces import Piece, cut, read_pieces
from morphkit.files.text import is_standard_input
from morphkit.limits import checked_word
from morphkit.text.jobs import map_in_order

Result = TypeVar("Result")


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
) -> Iterator[Iterator[Result]]:
    """Give the results of a picklable function on each piece of the input, in order.

    The arguments make one line of text. Inside the block, what is printed goes to `output`::

        with run(function, texts, paths, output=output, jobs=jobs) as results:
            sys.stdout.writelines(results)
    """
    files = _input_files(arguments, paths)
    if output and output.is_file() and any(path.exists() and path.samefile(output) for path in files):
        raise InputError(f"{output} is also an input; choose another --output")
    with output_to(output), progress_bar(files) as advance:
        if arguments and not paths:
            pieces = cut([" ".join(clean_arguments(arguments))])
        else:
            pieces = (piece for path in files for piece in read_pieces(path, encoding_named(encoding), advance))
        with closing(map_in_order(function, pieces, jobs, scheduler)) as results:
            yield results


def clean_arguments(arguments: Sequence[str]) -> list[str]:
    """An argument with no space in it was given as a word, so it is held to the limits of one."""
    if "." in arguments[0] and os.path.isfile(arguments[0]):
        complain(f"{arguments[0]} is read as text; to read the file, write -i {arguments[0]}")
    texts = map(clean_argument, arguments)
    return [text if len(text.split()) > 1 else checked_word(text) for text in texts]


def _input_files(arguments: Sequence[str] | None, paths: Sequence[Path] | None) -> list[Path]:
    """List the files to read. A missing one is reported now, rather than after hours of work on the others."""
    if paths and arguments and all(map(os.path.exists, arguments)):  # As the shell expands -i *.txt.
        paths, arguments = [*paths, *map(Path, arguments)], None
    check_input(arguments, paths)
    if arguments:
        return []
    files: list[Path] = []
    for path in paths or [Path("-")]:
        if not is_standard_input(path) and not path.exists():
            raise InputError(f"cannot read {path}: No such file or directory")
        files += files_under(path) if path.is_dir() else [path]
    return files

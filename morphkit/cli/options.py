"""The arguments and options that commands share, and what they lead to."""

import sys
from collections.abc import Iterator, Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from morphkit.errors import InputError
from morphkit.files.text import read_lines
from morphkit.language import Language
from morphkit.registry import Registry


class Format(StrEnum):
    TABLE = "table"
    JSON = "json"


WordsArgument = Annotated[list[str] | None, typer.Argument(help="Without them, -i or standard input is read.")]
InputOption = Annotated[Path | None, typer.Option("--input", "-i", help="Read this file; - is standard input.")]
EncodingOption = Annotated[str | None, typer.Option(help="The input's encoding, if it is not detected.")]
FormatOption = Annotated[Format, typer.Option("--format", "-f", help="json writes JSON Lines.")]
LexiconOption = Annotated[
    list[Path] | None,
    typer.Option("--lexicon", envvar="MORPHKIT_LEXICON", help="Add the words of a user lexicon."),
]


def load_language(context: typer.Context, lexicons: Sequence[Path] | None = None) -> Language:
    """Load the language whose sub-command is running."""
    registry: Registry = context.obj
    return registry.load(context.meta["morphkit.code"], lexicons or ())


def input_items(arguments: Sequence[str] | None, path: Path | None, encoding: str | None = None) -> Iterator[str]:
    """Yield each argument, or else each line of the file or of standard input that is not blank."""
    if arguments and path:
        raise InputError("give words or --input, not both")
    if arguments:
        yield from arguments
    elif path is None and sys.stdin.isatty():
        raise InputError("no input: give words, --input FILE, or text on standard input")
    else:
        yield from filter(None, map(str.strip, read_lines(path, encoding)))

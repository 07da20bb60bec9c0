"""What a plugin's own commands share with the core's: options, input and output."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from morphkit.cli.console import complain, print_json, print_table
from morphkit.cli.options import (
    EncodingOption,
    Format,
    FormatOption,
    InputOption,
    LexiconOption,
    WordsArgument,
    check_input,
    clean_argument,
    encoding_named,
    input_items,
    load_language,
)
from morphkit.files.text import read_lines

__all__ = [
    "EncodingOption",
    "Format",
    "FormatOption",
    "InputOption",
    "LexiconOption",
    "WordsArgument",
    "complain",
    "input_items",
    "input_lines",
    "load_language",
    "print_json",
    "print_table",
]


def input_lines(arguments: Sequence[str] | None, path: Path | None, encoding: str | None = None) -> Iterator[str]:
    """Yield each argument, or else each line of the input as it is, blank ones too."""
    check_input(arguments, path)
    yield from map(clean_argument, arguments) if arguments else read_lines(path, encoding_named(encoding))

"""What a plugin's own commands share with the core's: options, input and output."""

from morphkit.cli.console import complain, print_json, print_table
from morphkit.cli.options import (
    EncodingOption,
    Format,
    FormatOption,
    InputOption,
    LexiconOption,
    WordsArgument,
    input_items,
    load_language,
)

__all__ = [
    "EncodingOption",
    "Format",
    "FormatOption",
    "InputOption",
    "LexiconOption",
    "WordsArgument",
    "complain",
    "input_items",
    "load_language",
    "print_json",
    "print_table",
]

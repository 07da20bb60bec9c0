"""The arguments and options that commands share, and what they lead to."""

import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from morphkit.api.language import Language
from morphkit.api.registry import Registry, installed
from morphkit.cli.console import complain
from morphkit.errors import InputError, MorphkitError
from morphkit.files.encodings import Encoding
from morphkit.files.suffixes import SHEET_SUFFIXES, suffix_of
from morphkit.files.terms import Row, read_rows
from morphkit.files.text import clean, read_lines
from morphkit.protocols import KINDS, Hints


class Format(StrEnum):
    TABLE = "table"
    JSON = "json"


WordsArgument = Annotated[list[str] | None, typer.Argument(help="Without them, -i or standard input is read.")]
InputOption = Annotated[Path | None, typer.Option("--input", "-i", help="Read this file; - is standard input.")]
TextArgument = Annotated[list[str] | None, typer.Argument(help="Without it, -i or standard input is read.")]
InputsOption = Annotated[
    list[Path] | None,
    typer.Option("--input", "-i", help="Read this file or folder; - is standard input. May be repeated."),
]
OutputOption = Annotated[
    Path | None, typer.Option("--output", "-o", help="Write this file, which appears whole or not at all.")
]
JobsOption = Annotated[
    int, typer.Option("--jobs", "-j", min=0, max=256, help="Use this many processes; 0 is one for each core.")
]
SchedulerOption = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")]
AlsoOption = Annotated[
    list[str] | None, typer.Option(metavar="CODE", help="The text mixes in this language. May be repeated.")
]
IndexOption = Annotated[
    Path | None,
    typer.Option("--index", envvar="MORPHKIT_INDEX", help="The index file, if not .morphkit-CODE.index here."),
]
KindOption = Annotated[str | None, typer.Option(help=f"What the text names: {', '.join(KINDS)}.")]
PosHint = Annotated[str | None, typer.Option(help="Hint: the part of speech, such as NOUN.")]
FeatsHint = Annotated[str | None, typer.Option(help="Hint: features, such as Animacy=Inan.")]
LikeHint = Annotated[str | None, typer.Option(help="Hint: a known word that inflects the same way.")]
FormHint = Annotated[str | None, typer.Option(help="Hint: one of the word's forms.")]
EncodingOption = Annotated[str | None, typer.Option(help="The input's encoding, if it is not detected.")]
FormatOption = Annotated[Format, typer.Option("--format", "-f", help="json writes JSON Lines.")]
FORMAT_BY_SUFFIX = typer.Option("--format", "-f", help="By default, the suffix of --output decides.")
LexiconOption = Annotated[
    list[Path] | None,
    typer.Option("--lexicon", envvar="MORPHKIT_LEXICON", help="Add the words of a user lexicon."),
]


def load_language(
    context: typer.Context, lexicons: Sequence[Path] | None = None, also: Sequence[str] | None = None
) -> Language:
    """Load the language whose sub-command is running, mixed with any others."""
    registry: Registry = context.obj
    codes = language_codes(context, also)
    source = context.get_parameter_source("lexicons")
    if lexicons and source and source.name == "ENVIRONMENT" and not registry.takes_lexicons(codes[0]):
        lexicons = None  # The variable is set for all languages, and is meant for those that can use it.
    return registry.load("+".join(codes), lexicons or ())


def language_codes(context: typer.Context, also: Sequence[str] | None = None) -> list[str]:
    return "+".join([context.meta["morphkit.code"], *(also or ())]).split("+")


def index_path(context: typer.Context, given: Path | None) -> Path:
    return given or Path(f".morphkit-{language_codes(context)[0]}.index")


def encoding_named(name: str | None) -> Encoding:
    """The value of --encoding, with the installed languages to judge a file if there is none."""
    return Encoding(name, installed().word_judge)


def input_items(arguments: Sequence[str] | None, path: Path | None, encoding: str | None = None) -> Iterator[str]:
    """Yield each argument, or else each line of the input that is not blank, or the terms of a sheet."""
    check_input(arguments, path)
    if arguments:
        yield from map(clean_argument, arguments)
    elif path and suffix_of(path) in SHEET_SUFFIXES:
        # In a list of numbers, a comma is a decimal one.
        rows = read_rows(path, _term_column(), encoding_named(encoding), complain, is_whole=_is_number)
        yield from filter(None, (row.cells["term"] for row in rows))
    else:
        yield from filter(None, map(str.strip, read_lines(path, encoding_named(encoding))))


def _term_column() -> dict[str, list[str]]:
    """Its names in every installed language."""
    from morphkit.export.term_lists import TermList

    names: list[str] = []
    for spec in installed().specs():
        with suppress(MorphkitError):
            names += TermList(installed().load(spec.code), Hints()).columns["term"]
    return {"term": names}


def _is_number(line: str) -> bool:
    return bool(re.fullmatch(r"[-+\d\s]+,\d+\s*", line))


def check_input(arguments: Sequence[str] | None, files: Path | Sequence[Path] | None) -> None:
    """Make sure that the input comes from one place, and that the command will not wait at a keyboard."""
    if arguments and files:
        raise InputError("give words or --input, not both")
    if not arguments and not files and (sys.stdin is None or sys.stdin.isatty()):
        raise InputError("no input: give words, --input FILE, or text on standard input")


def argument_rows(terms: Sequence[str]) -> list[Row]:
    return [Row(number, {"term": clean_argument(term)}) for number, term in enumerate(terms, 1)]


def clean_argument(argument: str) -> str:
    """Bytes that the locale could not read may still be UTF-8."""
    try:
        return clean(argument.encode(errors="surrogateescape").decode())
    except UnicodeError:
        raise InputError("an argument is not valid text; check the locale, or use --input") from None

"""morphkit CODE lemmatize"""

import sys
from enum import StrEnum
from functools import partial
from typing import Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options


class Format(StrEnum):
    TEXT = "text"
    TABLE = "table"
    TSV = "tsv"
    JSON = "json"
    CSV = "csv"
    XLSX = "xlsx"


def is_offered(language: Language) -> bool:
    return "lemmatize" in language.abilities


def command(
    context: typer.Context,
    text: options.TextArgument = None,
    in_context: Annotated[
        bool, typer.Option("--context", help="Choose among homonyms by the sentence. Slower.")
    ] = False,
    also: options.AlsoOption = None,
    paths: options.InputsOption = None,
    encoding: options.EncodingOption = None,
    output: options.OutputOption = None,
    output_format: Annotated[
        Format | None,
        typer.Option(
            "--format",
            "-f",
            help="text keeps the layout; others give each word a line. Default: by the suffix of --output, or text.",
        ),
    ] = None,
    lexicons: options.LexiconOption = None,
    jobs: options.JobsOption = 1,
    scheduler: options.SchedulerOption = None,
) -> None:
    """Replace each word of a text with its lemma."""
    from morphkit.cli.readings_view import ReadingsView
    from morphkit.cli.runner import run
    from morphkit.files.suffixes import choose_format
    from morphkit.text.running_text import TextReader

    language = options.load_language(context, lexicons, also)
    reader = TextReader(language, in_context=in_context)
    chosen = choose_format(output, output_format, Format, Format.TEXT)
    run_on_input = partial(run, encoding=encoding, output=output, jobs=jobs, scheduler=scheduler)
    if chosen is Format.TEXT:
        with run_on_input(reader.lemmatize, text, paths) as texts:
            sys.stdout.writelines(texts)
    else:
        view = ReadingsView(language, chosen.value, ("lemma", "pos", "language"))
        with run_on_input(partial(view.show_piece, reader, True), text, paths) as blocks:
            view.print(blocks)

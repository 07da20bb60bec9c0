"""morphkit CODE lemmatize"""

import sys
from collections.abc import Callable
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


def is_offered(language: Language) -> bool:
    return "lemmatize" in language.abilities


def command(
    context: typer.Context,
    text: options.TextArgument = None,
    in_context: Annotated[
        bool, typer.Option("--context", help="Parse each sentence to choose among homonyms. Slower.")
    ] = False,
    also: options.AlsoOption = None,
    paths: options.InputsOption = None,
    encoding: options.EncodingOption = None,
    output: options.OutputOption = None,
    output_format: Annotated[
        Format, typer.Option("--format", "-f", help="text keeps the layout; the others give a line to each word.")
    ] = Format.TEXT,
    lexicons: options.LexiconOption = None,
    jobs: options.JobsOption = 1,
    scheduler: options.SchedulerOption = None,
) -> None:
    """Replace each word of a text with its lemma."""
    from morphkit.cli.readings_view import ReadingsView
    from morphkit.cli.runner import run
    from morphkit.files.pieces import Piece
    from morphkit.text.running_text import TextReader

    language = options.load_language(context, lexicons, also)
    reader = TextReader(language, in_context=in_context)
    show: Callable[[Piece], str] = reader.lemmatize
    heading = ""
    if output_format is not Format.TEXT:
        view = ReadingsView(language, output_format.value, ("lemma", "pos", "language"))
        show, heading = partial(view.show_piece, reader, True), view.heading()
    with run(show, text, paths, encoding=encoding, output=output, jobs=jobs, scheduler=scheduler) as results:
        sys.stdout.write(heading)
        sys.stdout.writelines(results)

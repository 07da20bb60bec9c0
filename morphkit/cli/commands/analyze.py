"""morphkit CODE analyze"""

from functools import partial
from typing import Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.files.suffixes import choose_format


def is_offered(language: Language) -> bool:
    return "analyze" in language.abilities


def command(
    context: typer.Context,
    words: options.WordsArgument = None,
    best: Annotated[bool, typer.Option("--best", help="Show only the best reading of each word.")] = False,
    guess: Annotated[bool, typer.Option(help="Guess the readings of unknown words.")] = True,
    also: options.AlsoOption = None,
    paths: options.InputsOption = None,
    encoding: options.EncodingOption = None,
    output: options.OutputOption = None,
    output_format: Annotated[
        str | None,
        typer.Option(
            "--format",
            "-f",
            help="table, tsv, csv, xlsx, json, or a tag notation of the language. The suffix of --output may decide.",
        ),
    ] = None,
    lexicons: options.LexiconOption = None,
    jobs: options.JobsOption = 1,
    scheduler: options.SchedulerOption = None,
) -> None:
    """Show the readings of words, or of every word in a text, best first."""
    from morphkit.cli.console import output_to, screen_width
    from morphkit.cli.readings_view import FORMATS, ReadingsView
    from morphkit.cli.runner import clean_arguments, run
    from morphkit.text.running_text import TextReader

    language = options.load_language(context, lexicons, also)
    view = ReadingsView(language, choose_format(output, output_format, FORMATS, "table"), width=screen_width(output))
    reader = TextReader(language, guess)
    if words and not paths:
        found = (pair for word in clean_arguments(words) for pair in reader.read_item(word))
        shown = view.show((word, readings[:1] if best else readings, {}) for word, readings in found)
        with output_to(output):
            view.print([shown])
        return
    show = partial(view.show_piece, reader, best)
    with run(show, words, paths, encoding=encoding, output=output, jobs=jobs, scheduler=scheduler) as results:
        view.print(results)

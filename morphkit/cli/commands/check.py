"""morphkit CODE check"""

import sys
from functools import partial
from typing import Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options


def is_offered(language: Language) -> bool:
    return "check" in language.abilities


def command(
    context: typer.Context,
    words: options.WordsArgument = None,
    unknown: Annotated[bool, typer.Option(help="List unknown words too. They are not errors.")] = True,
    neighbours: Annotated[bool, typer.Option(help="Check agreement and government, if the language can.")] = True,
    paths: options.InputsOption = None,
    encoding: options.EncodingOption = None,
    output: options.OutputOption = None,
    output_format: options.FormatOption = options.Format.TABLE,
    lexicons: options.LexiconOption = None,
    jobs: options.JobsOption = 1,
    scheduler: options.SchedulerOption = None,
) -> None:
    """Find wrong forms in words or text, and suggest the right ones. The exit status is 1 if there are any."""
    from morphkit.cli.findings_view import report
    from morphkit.cli.runner import run
    from morphkit.text.proofreading import Proofreader

    reader = Proofreader(options.load_language(context, lexicons), neighbours)
    check = partial(report, reader, output_format is options.Format.JSON, unknown)
    errors = 0
    with run(check, words, paths, encoding=encoding, output=output, jobs=jobs, scheduler=scheduler) as reports:
        for found in reports:
            sys.stdout.write(found.text)
            errors += found.errors
    raise typer.Exit(1 if errors else 0)

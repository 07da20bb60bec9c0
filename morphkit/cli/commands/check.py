"""morphkit CODE check"""

from collections.abc import Iterable, Iterator
from enum import StrEnum
from functools import partial
from typing import Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import Block, print_blocks, screen_width
from morphkit.files.suffixes import choose_format


class Format(StrEnum):
    TABLE = "table"
    TSV = "tsv"
    CSV = "csv"
    XLSX = "xlsx"
    JSON = "json"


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
    output_format: Annotated[Format | None, options.FORMAT_BY_SUFFIX] = None,
    lexicons: options.LexiconOption = None,
    jobs: options.JobsOption = 1,
    scheduler: options.SchedulerOption = None,
) -> None:
    """Find wrong forms in words or text, and suggest the right ones. The exit status is 1 if there are any."""
    from morphkit.cli.findings_view import SHEET_COLUMNS, Report, report
    from morphkit.cli.runner import run
    from morphkit.text.proofreading import Proofreader

    reader = Proofreader(options.load_language(context, lexicons), neighbours)
    chosen = choose_format(output, output_format, Format, Format.TABLE)
    check = partial(report, reader, chosen.value, unknown, screen_width(output))
    errors = 0

    def counted(reports: Iterable[Report]) -> Iterator[Block]:
        nonlocal errors
        for found in reports:
            errors += found.errors
            yield found.block

    with run(check, words, paths, encoding=encoding, output=output, jobs=jobs, scheduler=scheduler) as reports:
        print_blocks(counted(reports), None if chosen in (Format.TABLE, Format.JSON) else chosen, SHEET_COLUMNS)
    raise typer.Exit(1 if errors else 0)

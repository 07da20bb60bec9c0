"""morphkit CODE discover"""

import sys
from collections.abc import Sequence
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated, Any

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import complain, print_json

if TYPE_CHECKING:
    from morphkit.discovery.terms import Term


class Format(StrEnum):
    CSV = "csv"
    TSV = "tsv"
    XLSX = "xlsx"
    JSON = "json"


def is_offered(language: Language) -> bool:
    return {"analyze", "paradigm"} <= set(language.abilities)


def command(
    context: typer.Context,
    texts: options.TextArgument = None,
    paths: options.InputsOption = None,
    encoding: options.EncodingOption = None,
    output: options.OutputOption = None,
    output_format: Annotated[Format | None, options.FORMAT_BY_SUFFIX] = None,
    min_count: Annotated[int, typer.Option(min=1, help="Leave out the terms that occur less often.")] = 1,
    also: Annotated[
        list[str] | None, typer.Option(metavar="CODE", help="The words of this language are not new. May be repeated.")
    ] = None,
    lexicons: options.LexiconOption = None,
    jobs: options.JobsOption = 1,
) -> None:
    """List the words of a corpus that the dictionary lacks, as a sheet for add and paradigm."""
    from morphkit.api.mixed import members
    from morphkit.cli.runner import run
    from morphkit.discovery.sightings import MOST_FORMS, Scanner, Tally
    from morphkit.discovery.terms import TermFinder
    from morphkit.files.suffixes import choose_format, suffix_of

    sheet_format = choose_format(output, output_format, Format, Format.CSV)
    language, *others = members(options.load_language(context, lexicons, also))
    # The sheet of an earlier run may lie among the texts, but a text must not be written over.
    earlier = output if output and suffix_of(output) in (".csv", ".tsv", ".xlsx", ".json", ".jsonl") else None
    scanner, tally = Scanner(language, others), Tally()
    with run(scanner, texts, paths, encoding=encoding, output=output, jobs=jobs, leave_out=earlier) as pieces:
        tally.add(pieces)
        finder = TermFinder(language, tally.forms)
        terms = finder.terms(min_count)
        _write(terms, [name.lower() for name in finder.categories], sheet_format)
        sys.stdout.flush()
        complain(f"terms found: {len(terms):,}, of which to review: {sum(bool(term.review) for term in terms):,}")
        if left_out := finder.uninflectable:
            complain(f"left out, as they have no paradigm: {len(left_out):,}, such as {', '.join(left_out[:3])}")
        if tally.shortfall:
            complain(
                f"there were over {MOST_FORMS:,} new forms, so the rarest were dropped;"
                f" a form's count may be short by up to {tally.shortfall:,}"
            )


def _write(terms: Sequence["Term"], feature_columns: Sequence[str], sheet_format: Format) -> None:
    from morphkit.files.sheet_writing import write_sheet

    widths = {"term": 26, "pos": 8, **dict.fromkeys(feature_columns, 9)}
    widths |= {"count": 8, "forms": 50, "score": 7, "context": 80, "review": 30}

    def cells(term: "Term", forms: object) -> list[Any]:
        return [term.term, term.pos, *term.feats, term.occurrences, forms, term.score, term.context, term.review]

    if sheet_format is Format.JSON:
        for term in terms:
            pairs = zip(widths, cells(term, term.forms), strict=True)
            print_json({column: None if cell == "" else cell for column, cell in pairs})
    else:
        write_sheet(sys.stdout, widths, (cells(term, ", ".join(term.forms)) for term in terms), sheet_format)

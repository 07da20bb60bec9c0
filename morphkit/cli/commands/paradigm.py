"""morphkit CODE paradigm"""

import sys
from collections.abc import Iterable, Iterator
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import complain, exit_status, output_to
from morphkit.cli.paradigm_view import print_paradigm
from morphkit.errors import InputError, NoSuchFormError
from morphkit.files.sheet_writing import write_rows
from morphkit.files.suffixes import choose_format
from morphkit.files.terms import Row, read_rows
from morphkit.protocols import Hints

if TYPE_CHECKING:
    from morphkit.export.term_lists import Entry, TermList


class Format(StrEnum):
    TABLE = "table"
    JSON = "json"
    CSV = "csv"
    XLSX = "xlsx"
    UNIMORPH = "unimorph"
    SOLR = "solr"
    ELASTICSEARCH = "elasticsearch"


def is_offered(language: Language) -> bool:
    return "paradigm" in language.abilities


def command(
    context: typer.Context,
    lemmas: options.WordsArgument = None,
    pos: options.PosHint = None,
    feats: options.FeatsHint = None,
    like: options.LikeHint = None,
    form: options.FormHint = None,
    kind: options.KindOption = None,
    show_all: Annotated[bool, typer.Option("--all", help="Show every candidate, not only the best.")] = False,
    path: Annotated[
        Path | None, typer.Option("--input", "-i", help="Read a list, CSV, TSV or workbook; - is standard input.")
    ] = None,
    encoding: options.EncodingOption = None,
    output: options.OutputOption = None,
    output_format: Annotated[Format | None, options.FORMAT_BY_SUFFIX] = None,
    lexicons: options.LexiconOption = None,
) -> None:
    """Show every form of words, terms or names, known or new."""
    from morphkit.export.term_lists import TermList

    language = options.load_language(context, lexicons)
    options.check_input(lemmas, path)
    output = None if str(output) == "-" else output
    if path and output and path.exists() and output.is_file() and path.samefile(output):
        raise InputError(f"{output} is also the input; choose another --output")
    output_format = choose_format(output, output_format, Format, Format.TABLE, {"tsv": Format.UNIMORPH})
    hints = Hints(language.features.check_pos(pos), language.features.parse(feats), like, form)
    terms = TermList(language, hints, kind)
    rows: Iterable[Row]
    if lemmas:
        rows = options.argument_rows(lemmas)
    else:
        rows = read_rows(path, terms.columns, options.encoding_named(encoding), complain)
    run = _Run(terms, show_all, is_list=not lemmas, names_rivals=output_format is Format.TABLE)
    _write(run.entries(rows), language, output_format, output)
    if output or (run.doubtful and not lemmas):
        complain(f"terms done: {run.done}, of which to review: {run.doubtful}; failed: {run.failed}")
    raise typer.Exit(run.status)


class _Run:
    """Reports bad rows as they come, and keeps count."""

    def __init__(self, terms: "TermList", show_all: bool, is_list: bool, names_rivals: bool) -> None:
        self._terms, self._show_all, self._is_list, self._names_rivals = terms, show_all, is_list, names_rivals
        self.done = self.doubtful = self.failed = self.status = 0

    def entries(self, rows: Iterable[Row]) -> Iterator["Entry"]:
        for row in rows:
            try:
                best, *others = self._terms.entries(row)
            except (InputError, NoSuchFormError) as error:
                complain(f"row {row.number}: {error}" if self._is_list else str(error))
                self.failed += 1
                self.status = max(self.status, exit_status(error))
                continue
            self.done += 1
            self.doubtful += bool(best.review)
            yield best
            if self._show_all:
                yield from others
            elif others and self._names_rivals:
                sys.stdout.flush()
                complain(f"{best.term} has {len(others) + 1} candidates; --all shows them, and hints choose one")
        if not self.done and not self.failed:
            raise InputError("the input has no terms")


def _write(entries: Iterable["Entry"], language: Language, output_format: Format, output: Path | None) -> None:
    from morphkit.export import lines, spreadsheets, stemmer_rules

    if output_format in (Format.CSV, Format.XLSX):
        write_rows(output, spreadsheets.COLUMNS, spreadsheets.form_rows(entries), output_format, spreadsheets.TITLE)
        return
    with output_to(output):
        match output_format:
            case Format.JSON:
                lines.write_json(entries, sys.stdout)
            case Format.UNIMORPH:
                lines.write_unimorph(entries, sys.stdout, language)
            case Format.SOLR:
                stemmer_rules.write_solr(entries, sys.stdout, language)
            case Format.ELASTICSEARCH:
                stemmer_rules.write_elasticsearch(entries, sys.stdout, language)
            case Format.TABLE:
                for entry in entries:
                    print_paradigm(language, entry.paradigm)
                    print(f"\nTo review: {entry.review}\n" if entry.review else "")

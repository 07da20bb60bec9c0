"""morphkit CODE parse"""

import json
import sys
import tempfile
import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import StrEnum
from functools import partial
from itertools import chain, count
from typing import Annotated, Any, NamedTuple, cast

import typer

from morphkit.api.language import Language
from morphkit.cli import columns, console, options
from morphkit.cli.runner import run
from morphkit.errors import InputError, MissingAbilityError
from morphkit.files.pieces import Piece
from morphkit.files.suffixes import choose_format
from morphkit.model.features import FeatureSystem
from morphkit.model.results import Sentence, TraceStep
from morphkit.protocols import Tracer
from morphkit.syntax import to_conllu, to_dict, to_tree, to_xml
from morphkit.syntax.output import svg
from morphkit.syntax.output.formats import branches, escape, one_line

_COLUMNS_PER_LEVEL = 12  # So the lines of a tree take a quarter of the screen at most.
_LEAST_FOR_FEATURES = 14


class Format(StrEnum):
    TREE = "tree"
    CONLLU = "conllu"
    XML = "xml"
    JSON = "json"
    SVG = "svg"


class Parsed(NamedTuple):
    """The sentences of one piece of a file, each as its format's renderer gives it."""

    source: str
    starts_document: bool
    sentences: list[Any]


def is_offered(language: Language) -> bool:
    return "parse" in language.abilities


def command(
    context: typer.Context,
    text: options.TextArgument = None,
    paths: options.InputsOption = None,
    output: options.OutputOption = None,
    output_format: Annotated[
        Format | None,
        typer.Option("--format", "-f", help="json writes JSON Lines. Default: by the suffix of --output, or tree."),
    ] = None,
    trace: Annotated[
        bool, typer.Option("--trace", help="Show which rule made each link or dropped each reading.")
    ] = False,
    encoding: options.EncodingOption = None,
    jobs: options.JobsOption = 1,
    scheduler: options.SchedulerOption = None,
    lexicons: options.LexiconOption = None,
) -> None:
    """Split text into sentences, choose each word's reading, and build dependency trees."""
    language = options.load_language(context, lexicons)
    chosen = choose_format(output, output_format, Format, Format.TREE)
    if trace and chosen is Format.SVG:
        raise InputError("a drawing has no room for --trace; choose another --format")
    if trace and not isinstance(language.backend, Tracer):
        raise MissingAbilityError(f"the parser of {language.code} cannot trace its work")
    work = partial(_parse_piece, language, chosen, trace, console.screen_width(output))
    with run(work, text, paths, encoding=encoding, output=output, jobs=jobs, scheduler=scheduler) as results:
        _FORMATS[chosen][1](results)


def _parse_piece(language: Language, output_format: Format, trace: bool, width: int | None, piece: Piece) -> Parsed:
    tracer = cast(Tracer, language.backend)
    found = tracer.trace(piece.prose) if trace else ((each, ()) for each in language.parse(piece.prose))
    render = _FORMATS[output_format][0]
    if output_format is Format.TREE and width:
        render = partial(_fitted_tree, language.features, width)
    return Parsed(piece.source, not piece.offset, [render(_moved(each, piece.offset), steps) for each, steps in found])


def _moved(sentence: Sentence, by: int) -> Sentence:
    """Count offsets from the start of the file."""
    tokens = (token._replace(start=token.start + by, end=token.end + by) for token in sentence.tokens)
    return sentence._replace(tokens=tuple(tokens)) if by else sentence


def _fitted_tree(features: FeatureSystem, width: int, sentence: Sentence, steps: Sequence[TraceStep]) -> str:
    """On a narrow screen the features are short, and those that still do not fit go under their word."""
    if columns.fits(whole := to_tree(sentence, steps), width):
        return whole
    tree = list(branches(sentence, max(width // _COLUMNS_PER_LEVEL, 1)))
    rows = [branch.cells for branch in tree]
    table = columns.format_table([], rows)
    # A word that is too long for any column must not widen all rows.
    starts = table.splitlines() if columns.fits(table, width) else ["  ".join(filter(None, row)) for row in rows]
    column = max(map(len, starts)) + 2
    lines = textwrap.wrap(one_line(sentence.text), width)
    for branch, start in zip(tree, starts, strict=True):
        feats = columns.short_features(features, branch.token.analysis.feats)
        wrapper = textwrap.TextWrapper(width, subsequent_indent=branch.below.ljust(len(branch.lines) + 3))
        if columns.fits(line := (start.ljust(column) + feats).rstrip(), width):
            lines.append(line)
        elif width - column >= _LEAST_FOR_FEATURES:
            lines += textwrap.wrap(
                feats, width, initial_indent=start.ljust(column), subsequent_indent=branch.below.ljust(column)
            )
        else:
            lines += wrapper.wrap(f"{start}  {feats}")
    lines += [""] if steps else []
    for step in steps:
        lines += textwrap.wrap(
            one_line("  ".join([step.place, step.rule, step.action, step.detail])), width, subsequent_indent="    "
        )
    return "\n".join([*lines, ""])


def _write_trees(results: Iterable[Parsed]) -> None:
    gap = ""
    for result in results:
        heading = f"{one_line(result.source)}:\n" if result.source and result.starts_document else ""
        for tree in result.sentences:
            sys.stdout.write(gap + heading + tree)
            gap, heading = "\n", ""


def _write_conllu(results: Iterable[Parsed]) -> None:
    numbers = count(1)
    for result in results:
        heading = f"# newdoc id = {one_line(result.source)}\n" if result.source and result.starts_document else ""
        for block in result.sentences:
            sys.stdout.write(f"{heading}# sent_id = {next(numbers)}\n{block}")
            heading = ""


def _write_xml(results: Iterator[Parsed]) -> None:
    first = [result] if (result := next(results, None)) else []  # Unreadable input leaves no half of a document.
    sys.stdout.write('<?xml version="1.0" encoding="UTF-8"?>\n<parse version="1">\n')
    closing = ""
    for result in chain(first, results):
        if result.starts_document:
            _write_markup([f'{closing}<document source="{escape(result.source)}">\n'])
            closing = "</document>\n"
        _write_markup(result.sentences)
    sys.stdout.write(f"{closing}</parse>\n")


def _write_json(results: Iterable[Parsed]) -> None:
    for result in results:
        opening = json.dumps({"source": result.source}, ensure_ascii=False)[:-1]
        sys.stdout.writelines(f"{opening}, {record[1:]}\n" for record in result.sentences)


def _write_svg(results: Iterable[Parsed]) -> None:
    """Stack the drawings in one picture. Its size comes first, so they wait in a temporary file."""
    width = height = 0
    with tempfile.SpooledTemporaryFile(1 << 20, "w+", encoding="utf-8") as bodies:
        for drawing in chain.from_iterable(result.sentences for result in results):
            bodies.write(f'<g transform="translate(0 {height})">\n{drawing.body}</g>\n')
            width, height = max(width, drawing.width), height + drawing.height
        sys.stdout.write(svg.svg_start(width, height))
        bodies.seek(0)
        _write_markup(bodies)
    sys.stdout.write(svg.SVG_END)


def _write_markup(texts: Iterable[str]) -> None:
    """XML is read as UTF-8, so on an output with another encoding only ASCII is safe."""
    if (sys.stdout.encoding or "utf-8").lower() != "utf-8":
        texts = (text.encode("ascii", "xmlcharrefreplace").decode() for text in texts)
    sys.stdout.writelines(texts)


_FORMATS: dict[Format, tuple[Callable[[Sentence, Sequence[TraceStep]], object], Callable[[Iterator[Parsed]], None]]] = {
    Format.TREE: (to_tree, _write_trees),
    Format.CONLLU: (to_conllu, _write_conllu),
    Format.XML: (to_xml, _write_xml),
    Format.JSON: (lambda sentence, steps: json.dumps(to_dict(sentence, steps), ensure_ascii=False), _write_json),
    Format.SVG: (lambda sentence, steps: svg.draw(sentence), _write_svg),
}

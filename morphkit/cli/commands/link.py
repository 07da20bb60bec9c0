"""morphkit CODE link"""

from typing import Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import complain, print_json, print_table
from morphkit.errors import InputError
from morphkit.model.analysis import Analysis


def is_offered(language: Language) -> bool:
    return "link" in language.abilities


def command(
    context: typer.Context,
    words: Annotated[
        list[str], typer.Argument(metavar="FIRST [BETWEEN]... LAST", help="Two words, and any that stand between them.")
    ],
    output_format: options.FormatOption = options.Format.TABLE,
    lexicons: options.LexiconOption = None,
) -> None:
    """Say whether the first or the last word depends on the other, how, and in which readings."""
    words = [*map(options.clean_argument, words)]
    if len(words) == 1:
        words = words[0].split()
    if len(words) < 2:
        raise InputError("give two words, and any that stand between them, in the order of the text")
    first, *between, last = words
    links = options.load_language(context, lexicons).link(first, last, between)
    if not links:
        complain(f"no link between {first} and {last}")
    elif output_format is options.Format.JSON:
        for link in links:
            print_json({"kind": link.kind, "head": link.head.to_dict(), "dependent": link.dependent.to_dict()})
    else:
        rows = (
            [link.kind, link.head.word, link.dependent.word, _describe(link.head), _describe(link.dependent)]
            for link in links
        )
        print_table(["kind", "head", "dependent", "head's reading", "dependent's reading"], rows)


def _describe(reading: Analysis) -> str:
    return f"{reading.lemma} {reading.pos} {reading.feats or ''}".rstrip()

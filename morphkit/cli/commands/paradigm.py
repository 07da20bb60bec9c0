"""morphkit CODE paradigm"""

from typing import Annotated

import typer

from morphkit.cli import options
from morphkit.cli.console import complain, print_json
from morphkit.cli.paradigm_view import print_paradigm
from morphkit.language import Language


def is_offered(language: Language) -> bool:
    return "paradigm" in language.abilities


def command(
    context: typer.Context,
    lemmas: options.WordsArgument = None,
    pos: Annotated[str | None, typer.Option(help="Hint: the part of speech, such as NOUN.")] = None,
    feats: Annotated[str | None, typer.Option(help="Hint: features, such as Animacy=Inan.")] = None,
    like: Annotated[str | None, typer.Option(help="Hint: a known word that inflects the same way.")] = None,
    show_all: Annotated[bool, typer.Option("--all", help="Show every candidate, not only the best.")] = False,
    path: options.InputOption = None,
    encoding: options.EncodingOption = None,
    output_format: options.FormatOption = options.Format.TABLE,
    lexicons: options.LexiconOption = None,
) -> None:
    """Show every form of a word, known or new."""
    language = options.load_language(context, lexicons)
    status = 0
    for lemma in options.input_items(lemmas, path, encoding):
        paradigms = language.paradigm(lemma, pos, feats, like)
        if not paradigms:
            complain(f"{lemma} has no paradigm")
            status = 1
        for paradigm in paradigms if show_all else paradigms[:1]:
            if output_format is options.Format.JSON:
                print_json(paradigm.to_dict())
            else:
                print_paradigm(language, paradigm)
                print()
    raise typer.Exit(status)

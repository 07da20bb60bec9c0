"""morphkit CODE spell"""

from typing import Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import complain, exit_status, print_json
from morphkit.cli.feature_arguments import split_features
from morphkit.errors import InputError, NoSuchFormError


def is_offered(language: Language) -> bool:
    return "spell" in language.abilities


def command(
    context: typer.Context,
    arguments: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[VALUE]... [FEATURES]",
            help="Numbers or dates, then features such as Gen or Ord. Write -- before a negative number.",
        ),
    ] = None,
    unit: Annotated[str | None, typer.Option(help="A noun phrase, or a currency's code such as EUR.")] = None,
    figures: Annotated[bool, typer.Option("--figures", help="Figures first, then the words in brackets.")] = False,
    minor_figures: Annotated[bool, typer.Option("--minor-figures", help="Leave the cents in figures.")] = False,
    path: options.InputOption = None,
    encoding: options.EncodingOption = None,
    output_format: options.FormatOption = options.Format.TABLE,
    lexicons: options.LexiconOption = None,
) -> None:
    """Write numbers, sums of money and dates in words."""
    language = options.load_language(context, lexicons)
    has_features = bool(arguments and arguments[-1][:1].isalpha() and arguments[1:])
    values, feats = split_features(language.features, arguments or (), keep=0, least=int(has_features))
    status = 0
    for value in options.input_items(values, path, encoding):
        words = None
        try:
            words = language.spell(value, feats, unit, figures=figures, minor_figures=minor_figures)
        except (NoSuchFormError, InputError) as error:
            complain(str(error))
            status = max(status, exit_status(error))
        if output_format is options.Format.JSON:
            print_json({"value": value, "feats": feats, "unit": unit, "words": words})
        elif words or len(values) != 1:
            print(words or "")  # An empty line keeps the output in step with the input.
    raise typer.Exit(status)

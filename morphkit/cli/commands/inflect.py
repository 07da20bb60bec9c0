"""morphkit CODE inflect"""

from typing import Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import complain, print_json
from morphkit.errors import InputError, NoSuchFormError


def is_offered(language: Language) -> bool:
    return "inflect" in language.abilities


def command(
    context: typer.Context,
    arguments: Annotated[
        list[str], typer.Argument(metavar="[TERM]... FEATURES", help="Terms, then features such as Case=Gen.")
    ],
    path: options.InputOption = None,
    encoding: options.EncodingOption = None,
    output_format: options.FormatOption = options.Format.TABLE,
    lexicons: options.LexiconOption = None,
) -> None:
    """Put words, terms or names into a form, keeping their letter case."""
    language = options.load_language(context, lexicons)
    terms = list(arguments)
    pairs = [terms.pop()]
    while terms and "=" in terms[-1][1:]:
        pairs.append(terms.pop())
    feats = language.features.parse("|".join(pairs))
    status = 0
    for term in options.input_items(terms, path, encoding):
        form = None
        try:
            form = language.inflect(term, feats)
        except (NoSuchFormError, InputError) as error:
            complain(str(error))
            status = max(status, 1 if isinstance(error, NoSuchFormError) else 2)
        if output_format is options.Format.JSON:
            print_json({"term": term, "feats": feats, "form": form})
        elif form or len(terms) != 1:
            print(form or "")  # An empty line keeps the output in step with the input.
    raise typer.Exit(status)

"""morphkit CODE inflect"""

from collections.abc import Sequence
from typing import Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import complain, exit_status, print_json, print_table
from morphkit.cli.feature_arguments import split_features
from morphkit.errors import InputError, NoSuchFormError
from morphkit.model.results import Inflection, is_doubtful
from morphkit.model.tags import Feats


def is_offered(language: Language) -> bool:
    return "inflect" in language.abilities


def command(
    context: typer.Context,
    arguments: Annotated[
        list[str], typer.Argument(metavar="[TERM]... FEATURES", help="Terms, then features such as Case=Gen or Gen.")
    ],
    kind: options.KindOption = None,
    preposition: Annotated[str | None, typer.Option(help="Put this preposition before the form.")] = None,
    show_all: Annotated[bool, typer.Option("--all", help="Show every reading of a term, with its score.")] = False,
    path: options.InputOption = None,
    encoding: options.EncodingOption = None,
    output_format: options.FormatOption = options.Format.TABLE,
    lexicons: options.LexiconOption = None,
) -> None:
    """Put words, terms or names into a form, keeping their letter case."""
    language = options.load_language(context, lexicons)
    terms, feats = split_features(language.features, arguments, keep=0 if path else 1, least=0 if preposition else 1)
    status = 0
    for term in options.input_items(terms, path, encoding):
        found: Sequence[Inflection] = ()
        try:
            found = language.inflections(term, feats, kind, preposition)
        except (NoSuchFormError, InputError) as error:
            complain(str(error))
            status = max(status, exit_status(error))
        if output_format is options.Format.JSON:
            _print_record(term, feats, found)
        elif show_all:
            print_table(("", "", ""), [(one.text, f"{one.score:.2f}", one.reading) for one in found])
        elif found or len(terms) != 1:
            print(found[0].text if found else "")  # An empty line keeps the output in step with the input.
            if is_doubtful(found):
                rival = "stay as it is" if found[1].text == term else f"also give {found[1].text}"
                complain(f"check {term}: it may {rival}; --all shows why")
    raise typer.Exit(status)


def _print_record(term: str, feats: Feats, found: Sequence[Inflection]) -> None:
    readings = [{"form": one.text, "score": round(one.score, 4), "reading": one.reading} for one in found]
    form = found[0].text if found else None
    print_json({"term": term, "feats": feats, "form": form, "review": is_doubtful(found), "readings": readings})

"""morphkit CODE agree"""

import re
from typing import Annotated

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import print_json
from morphkit.cli.feature_arguments import split_features
from morphkit.errors import InputError

_NUMBER = re.compile(r"[-+]?\d{1,300}(?P<fraction>[.,]\d{1,15})?")


def is_offered(language: Language) -> bool:
    return "agree" in language.abilities


def command(
    context: typer.Context,
    number: Annotated[str, typer.Argument(help="Such as 5 or 1.5. Write -- before a negative one.")],
    words: Annotated[
        list[str], typer.Argument(metavar="TERM [FEATURES]", help="A noun phrase, then features such as Case=Dat.")
    ],
    output_format: options.FormatOption = options.Format.TABLE,
    lexicons: options.LexiconOption = None,
) -> None:
    """Put a noun phrase into the form that a number asks for."""
    language = options.load_language(context, lexicons)
    match = _NUMBER.fullmatch("".join(number.split()).replace("\N{MINUS SIGN}", "-"))
    if match is None:
        raise InputError(f"{number[:60]!r} is not a number; write it in figures, before the term")
    value = float(match[0].replace(",", ".")) if match["fraction"] else int(match[0])
    words, feats = split_features(language.features, sorted(words, key=lambda word: "=" in word[1:]), keep=1)
    term = options.clean_argument(" ".join(words))
    form = language.agree(value, term, feats)
    if output_format is options.Format.JSON:
        print_json({"number": value, "term": term, "feats": feats, "form": form})
    else:
        print(number, form)

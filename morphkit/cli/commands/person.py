"""morphkit CODE person"""

import typer

from morphkit.api.language import Language
from morphkit.cli import options
from morphkit.cli.console import complain, print_json, print_table
from morphkit.errors import InputError
from morphkit.model.results import Person


def is_offered(language: Language) -> bool:
    return "person" in language.abilities


def command(
    context: typer.Context,
    names: options.WordsArgument = None,
    path: options.InputOption = None,
    encoding: options.EncodingOption = None,
    output_format: options.FormatOption = options.Format.TABLE,
    lexicons: options.LexiconOption = None,
) -> None:
    """Split full names, in any case and order, and give their gender and short form. Quote each name."""
    language = options.load_language(context, lexicons)
    rows, status = [], 0
    for name in options.input_items(names, path, encoding):
        try:
            person = language.person(name)
        except InputError as error:
            complain(str(error))
            status = 2
            continue
        if output_format is options.Format.JSON:
            print_json({"name": name, **person._asdict()})
        else:
            rows.append([part or "-" for part in person])
    if rows:
        print_table(Person._fields, rows)
    raise typer.Exit(status)

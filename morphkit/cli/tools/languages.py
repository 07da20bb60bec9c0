"""morphkit languages"""

import typer

from morphkit.api.registry import Registry
from morphkit.cli.console import complain, print_json, print_table
from morphkit.cli.options import Format, FormatOption
from morphkit.errors import MorphkitError


def command(context: typer.Context, output_format: FormatOption = Format.TABLE) -> None:
    """List the installed languages, and what each can do."""
    registry: Registry = context.obj
    working = []
    for spec in registry.specs():
        try:
            working.append(registry.load(spec.code))
        except MorphkitError as error:
            complain(f"{spec.code}: {error}")
    for failure in registry.failures.values():
        complain(failure)
    if output_format is Format.JSON:
        for language in working:
            print_json({"code": language.code, "name": language.name, "abilities": language.abilities})
    else:
        rows = [(language.code, language.name, " ".join(language.abilities)) for language in working]
        print_table(("code", "name", "abilities"), rows)

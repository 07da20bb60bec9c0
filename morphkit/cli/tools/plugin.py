"""morphkit plugin"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from morphkit.api.registry import Registry
from morphkit.cli import tools
from morphkit.cli.console import print_json
from morphkit.cli.options import Format, FormatOption

command = typer.Typer(help="Start a language plugin, or check one.", no_args_is_help=True)


class Kind(StrEnum):
    TABLES = "tables"
    RULES = "rules"


@command.command()
def new(
    context: typer.Context,
    name: Annotated[str, typer.Argument(help="The language's code, such as uk.")],
    kind: Annotated[Kind, typer.Option(help="Tables for the shared engine, or rule code.")] = Kind.TABLES,
) -> None:
    """Write an installable plugin into ./morphkit-NAME, with a tiny working grammar and tests."""
    from pkgutil import iter_modules

    from morphkit.scaffold import write_plugin

    registry: Registry = context.obj
    taken = {spec.code for spec in registry.specs()} | {tool.name for tool in iter_modules(tools.__path__)}
    folder = write_plugin(name, kind, Path(), taken)
    print(
        f"Wrote {folder}. Next:\n  pip install -e ./{folder}\n  morphkit plugin check {name}\n  morphkit {name} --help"
    )


@command.command()
def check(
    context: typer.Context,
    code: Annotated[str, typer.Argument(help="An installed language, or the path of a folder of tables.")],
    output_format: FormatOption = Format.TABLE,
) -> None:
    """Check a plugin's protocols, round trips, pickling, tables and paradigm files."""
    from morphkit.conformance import check_plugin

    registry: Registry = context.obj
    report = check_plugin(registry.load(code))
    for name, faults in report.items():
        if output_format is Format.JSON:
            print_json({"check": name, "faults": faults})
        else:
            print("\n        ".join([f"{'FAILED' if faults else 'ok':8}{name}", *faults]))
    raise typer.Exit(int(any(report.values())))

"""morphkit plugin"""

import os
import shlex
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from morphkit.api.registry import Registry
from morphkit.cli import tools
from morphkit.cli.console import print_json
from morphkit.cli.options import EncodingOption, Format, FormatOption
from morphkit.errors import InputError

command = typer.Typer(help="Learn a language from examples, start a plugin, or check one.", no_args_is_help=True)


class Kind(StrEnum):
    TABLES = "tables"
    RULES = "rules"


PosOption = Annotated[str | None, typer.Option(help="The part of speech of examples whose tags name none.")]


@command.command()
def learn(
    sheet: Annotated[Path, typer.Argument(help="Example paradigms: UniMorph TSV, CSV or XLSX.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="A new folder for the tables.")],
    code: Annotated[str, typer.Option(help="The language's code, such as uk.")] = "und",
    pos: PosOption = None,
    encoding: EncodingOption = None,
) -> None:
    """Learn a folder of tables from example paradigms, and test it on words that were held out."""
    from morphkit.cli.learning import learn_into, print_report
    from morphkit.scaffold import new_folder

    with new_folder(output) as draft:
        report = learn_into(draft, sheet, code, pos, encoding)
    print(f"Wrote {output}. Next:\n  morphkit {shlex.quote(os.path.join(output, ''))} paradigm WORD\n")
    print_report(report)


@command.command()
def new(
    context: typer.Context,
    name: Annotated[str, typer.Argument(help="The language's code, such as uk.")],
    kind: Annotated[Kind, typer.Option(help="Tables for the shared engine, or rule code.")] = Kind.TABLES,
    sheet: Annotated[Path | None, typer.Option("--from", help="Learn the tables from these paradigms.")] = None,
    pos: PosOption = None,
    encoding: EncodingOption = None,
) -> None:
    """Write an installable plugin into ./morphkit-NAME, with tests: a tiny grammar, or one learned from examples."""
    from pkgutil import iter_modules

    from morphkit.cli.learning import learn_into, print_report
    from morphkit.scaffold import new_plugin

    if sheet and kind is Kind.RULES:
        raise InputError("--from learns tables, so it does not go with --kind rules")
    if not sheet and (pos or encoding):
        raise InputError("--pos and --encoding describe the sheet of --from")
    registry: Registry = context.obj
    taken = {spec.code for spec in registry.specs()} | {tool.name for tool in iter_modules(tools.__path__)}
    with new_plugin(name, "learned" if sheet else kind, Path(), taken) as package:
        report = learn_into(package / "tables", sheet, name, pos, encoding) if sheet else None
    steps = [f"pip install -e ./morphkit-{name}", f"morphkit plugin check {name}", f"morphkit {name} --help"]
    print(f"Wrote morphkit-{name}. Next:", *steps, sep="\n  ")
    if report:
        print()
        print_report(report)


@command.command()
def check(
    context: typer.Context,
    code: Annotated[str, typer.Argument(help="An installed language, or the path of a folder of tables.")],
    output_format: FormatOption = Format.TABLE,
) -> None:
    """Check a plugin's protocols, round trips, pickling, tables and paradigm files."""
    from morphkit.conformance import PARADIGM_FILES, check_plugin

    registry: Registry = context.obj
    report = check_plugin(registry.load(code))
    for name, faults in report.items():
        if output_format is Format.JSON:
            print_json({"check": name, "faults": faults})
        else:
            print("\n        ".join([f"{'FAILED' if faults else 'ok':8}{name}", *faults]))
    if PARADIGM_FILES not in report:
        why = "there are none, so nothing holds the tables to the language"
        if output_format is Format.JSON:
            print_json({"check": PARADIGM_FILES, "faults": [], "skipped": why})
        else:
            print(f"skipped {PARADIGM_FILES}: {why}")
    raise typer.Exit(int(any(report.values())))

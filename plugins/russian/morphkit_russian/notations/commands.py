"""morphkit ru unpack"""

from typing import Annotated

import typer

from morphkit.plugin import InputError, unknown_name
from morphkit.plugin.commands import print_json, print_table
from morphkit_russian.notations.packed import layout

_FORMATS = ("table", "json")


def add_commands(app: typer.Typer) -> None:
    app.command()(unpack)


def unpack(
    name: Annotated[str, typer.Argument(metavar="LAYOUT", help="linguist or rro.")],
    numbers: Annotated[list[str], typer.Argument(help="wInfo, gInfo and Flags for linguist; one number for rro.")],
    output_format: Annotated[str, typer.Option("--format", "-f", help="table or json (JSON Lines).")] = "table",
) -> None:
    """Read a packed tag back into a part of speech and features."""
    if output_format not in _FORMATS:
        raise InputError(unknown_name("format", output_format, _FORMATS))
    tag = layout(name).read(" ".join(numbers))
    if output_format == "json":
        print_json({"pos": tag.pos, "feats": dict(tag.feats), "labels": sorted(tag.labels)})
    else:
        print_table(["pos", "feats", "labels"], [[tag.pos, str(tag.feats), ",".join(sorted(tag.labels))]])

"""Russian for morphkit, on the table engine and the OpenCorpora dictionary."""

from typing import TYPE_CHECKING

from morphkit.plugin import LanguageSpec, hookimpl

if TYPE_CHECKING:
    from typer import Typer

    from morphkit.plugin import Backend


def _create() -> "Backend":
    from morphkit_russian.backend import Russian

    return Russian.open()


def _add_commands(app: "Typer") -> None:
    from morphkit_russian.notations.commands import add_commands

    add_commands(app)


@hookimpl
def morphkit_languages() -> list[LanguageSpec]:
    return [LanguageSpec("ru", "Russian", _create, _add_commands)]

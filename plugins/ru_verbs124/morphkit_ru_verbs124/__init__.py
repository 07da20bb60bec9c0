"""Russian verbs by 124 conjugation types, without a dictionary."""

from typing import TYPE_CHECKING

from morphkit.plugin import Backend, LanguageSpec, hookimpl

if TYPE_CHECKING:
    from typer import Typer


@hookimpl
def morphkit_languages() -> list[LanguageSpec]:
    return [LanguageSpec("ru-verbs124", "Russian verbs by 124 conjugation types", _create, _add_commands)]


def _create() -> Backend:
    from morphkit_ru_verbs124.backend import Verbs124

    return Verbs124()


def _add_commands(app: "Typer") -> None:
    from morphkit_ru_verbs124 import commands

    app.command("conjugate")(commands.conjugate)
    app.command("classify")(commands.classify)

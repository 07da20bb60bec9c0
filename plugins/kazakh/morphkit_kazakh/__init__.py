"""Kazakh in Cyrillic script: rules for harmony and suffixes, and a stem lexicon that ranks the readings."""

from typing import TYPE_CHECKING

from morphkit.plugin import LanguageSpec, hookimpl

if TYPE_CHECKING:
    from typer import Typer

    from morphkit_kazakh.backend import Kazakh

__all__ = ["to_latin"]


def to_latin(text: str) -> str:
    """Write Kazakh text in the Latin alphabet of 2021."""
    from morphkit_kazakh.phonology import latin

    return latin.to_latin(text)


@hookimpl
def morphkit_languages() -> list[LanguageSpec]:
    return [LanguageSpec("kk", "Kazakh", _create, _add_commands)]


def _create() -> "Kazakh":
    from morphkit_kazakh.backend import Kazakh

    return Kazakh.load()


def _add_commands(app: "Typer") -> None:
    from morphkit_kazakh.commands import classify, latin

    app.command()(classify)
    app.command()(latin)

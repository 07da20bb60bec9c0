"""How a plugin makes itself known. The hook only registers; the work is done by a backend."""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, NamedTuple

import pluggy

from morphkit.protocols import Backend

if TYPE_CHECKING:
    from typer import Typer

PROJECT = "morphkit"

hookspec = pluggy.HookspecMarker(PROJECT)
hookimpl = pluggy.HookimplMarker(PROJECT)


class LanguageSpec(NamedTuple):
    """A language on offer. Import heavy modules inside `create` and `add_commands`.

    `create` runs when the language is first loaded; `add_commands`, when its sub-command is used.
    """

    code: str
    name: str
    create: Callable[[], Backend]
    add_commands: Callable[["Typer"], None] | None = None


@hookspec
def morphkit_languages() -> Iterable[LanguageSpec]:
    """List the languages of a plugin."""
    return ()

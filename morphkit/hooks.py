"""How a plugin makes itself known. The hook only registers; the work is done by a backend."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar, overload

if TYPE_CHECKING:
    from typer import Typer

    from morphkit.protocols import Backend

PROJECT = "morphkit"

HookT = TypeVar("HookT", bound=Callable[..., object])

_MARK = f"{PROJECT}_impl"  # Where pluggy keeps a hook's options.


class LanguageSpec(NamedTuple):
    """A language on offer. Import heavy modules inside `create` and `add_commands`.

    `create` runs when the language is first loaded; `add_commands`, when its sub-command is used.
    """

    code: str
    name: str
    create: Callable[[], "Backend"]
    add_commands: Callable[["Typer"], None] | None = None


@overload
def hookimpl(function: HookT) -> HookT: ...
@overload
def hookimpl(**options: Any) -> Callable[[HookT], HookT]: ...
def hookimpl(function: Any = None, **options: Any) -> Any:
    """pluggy's marker. Importing pluggy is a fifth of the start, so a hook with no options is marked without it."""
    if function is not None and not options:
        setattr(function, _MARK, {})
        return function
    import pluggy

    return pluggy.HookimplMarker(PROJECT)(function, **options)


def languages_of(plugin: object) -> list[LanguageSpec]:
    """Call the plugin's `morphkit_languages` hook."""
    hook: Any = getattr(plugin, "morphkit_languages", None)
    if getattr(hook, _MARK, None) == {}:
        return list(hook())
    import pluggy

    manager = pluggy.PluginManager(PROJECT)
    manager.register(plugin)
    if not hasattr(manager.hook, "morphkit_languages"):
        raise LookupError("it has no morphkit_languages hook")
    return [spec for answer in manager.hook.morphkit_languages() for spec in answer]

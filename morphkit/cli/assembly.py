"""Assemble the commands: the tools, and those of the one language that the arguments name."""

import os
import pkgutil
from collections.abc import Iterator, Sequence
from contextlib import suppress
from importlib import import_module
from types import ModuleType
from typing import Annotated

import typer

import morphkit
from morphkit.api.registry import Registry
from morphkit.cli import commands, tools
from morphkit.cli.help import LANGUAGES, Command, Group
from morphkit.compiled import is_compiled
from morphkit.errors import InputError, MorphkitError, UnknownLanguageError


def assemble(registry: Registry, arguments: Sequence[str]) -> typer.Typer:
    """Build only the branch that the arguments name, so that no other language is loaded."""
    app = _new_app("Analyse and inflect words. Name the language first, then its command.", completes=True)

    @app.callback()
    def start(
        version: Annotated[
            bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
        ] = False,
    ) -> None:
        pass

    being_completed = _words_being_completed()
    chosen = next((word for word in being_completed or arguments if not word.startswith("-")), None)
    if chosen is not None and chosen not in _names(tools):
        try:
            app.add_typer(_language_app(registry, chosen), name=chosen, rich_help_panel=LANGUAGES)
            return _with_help(app)
        except UnknownLanguageError:
            if not being_completed:
                _refuse_command_before_language(registry, chosen, arguments)
                raise
    for name, module in _modules(tools):
        if isinstance(module.command, typer.Typer):
            app.add_typer(module.command, name=name)
        else:
            app.command(name)(module.command)
    for spec in registry.specs() if chosen not in _names(tools) else ():
        app.add_typer(_new_app(spec.name), name=spec.code, rich_help_panel=LANGUAGES)
    return _with_help(app)


def _language_app(registry: Registry, code: str) -> typer.Typer:
    language = registry.load(code)
    app = _new_app(language.name)

    @app.callback()
    def choose(context: typer.Context) -> None:
        context.meta["morphkit.code"] = code

    for name, module in _modules(commands):
        if module.is_offered(language):
            app.command(name)(module.command)
    if "+" not in code and (add_commands := registry.spec(code).add_commands):
        add_commands(app)
    return app


def _refuse_command_before_language(registry: Registry, name: str, arguments: Sequence[str]) -> None:
    codes = []
    for spec in registry.specs():
        with suppress(MorphkitError):
            if name in typer.main.get_group(_language_app(registry, spec.code)).commands:
                codes.append(spec.code)
    if codes:
        named = [code for code in codes if code in arguments]
        rest = " ".join(f'"{word}"' if " " in word else word for word in arguments if word not in named[:1])
        lines = (f"  morphkit {code} {rest[:100]}" for code in named[:1] or codes)
        raise InputError("\n".join([f"the language comes first, before the command {name}:", *lines]))


def _words_being_completed() -> list[str]:
    """A shell that asks for completions passes the line in a variable, and no arguments."""
    if not os.environ.get("_MORPHKIT_COMPLETE"):
        return []
    return (os.environ.get("COMP_WORDS") or os.environ.get("_TYPER_COMPLETE_ARGS", "")).split()[1:]


def _new_app(description: str, completes: bool = False) -> typer.Typer:
    return typer.Typer(
        help=description,
        no_args_is_help=True,
        add_completion=completes,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )


def _with_help(app: typer.Typer) -> typer.Typer:
    """Reach the commands of the plugins too."""
    app.info.cls = Group
    for command in app.registered_commands:
        command.cls = Command if command.cls in (None, typer.core.TyperCommand) else command.cls
    for group in app.registered_groups:
        if group.typer_instance:
            _with_help(group.typer_instance)
    return app


def _names(package: ModuleType) -> list[str]:
    return [module.name for module in pkgutil.iter_modules(package.__path__)]


def _modules(package: ModuleType) -> Iterator[tuple[str, ModuleType]]:
    for name in _names(package):
        yield name, import_module(f"{package.__name__}.{name}")


def _show_version(asked: bool) -> None:
    if asked:
        print(f"morphkit {morphkit.__version__} ({'compiled' if is_compiled() else 'pure Python'})")
        raise typer.Exit

"""Print --help for people: commands in groups, values by what they are, and examples."""

import inspect
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum
from pathlib import Path
from typing import Any, get_args, get_type_hints

from typer.core import TyperCommand, TyperGroup

from morphkit.api.language import Language
from morphkit.api.registry import Registry
from morphkit.cli.examples import examples_of, groups, own_examples
from morphkit.errors import MorphkitError

LANGUAGES = "Languages"
_OTHER_COMMANDS = "More commands"
_GROUP_EXAMPLES = 5

Rows = Sequence[tuple[str, str]]


class Command(TyperCommand):
    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        return ["[OPTIONS]", *(_argument_name(param) for param in self.params if _is_argument(param))]

    def format_help(self, ctx: Any, formatter: Any) -> None:
        params: list[Any] = self.params
        arguments = [(_argument_name(param), param.help or "") for param in params if _is_argument(param)]
        examples = [f"{ctx.command_path} {example}" for example in _examples(ctx)]
        _print(self, ctx, {"Arguments": arguments, "Options": _options(self, ctx)}, examples)


class Group(TyperGroup):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        order = [name for commands in groups().values() for name in commands]
        titles = {name: title for title, commands in groups().items() for name in commands}
        panels: dict[str, list[tuple[str, str]]] = {LANGUAGES: [], **{title: [] for title in groups()}}
        keys = {name: _key(ctx, name) for name in self.commands}
        names = sorted(keys, key=lambda name: order.index(keys[name]) if keys[name] in order else len(order))
        for name in names:
            command = self.commands[name]
            declared = getattr(command, "rich_help_panel", None)
            title = declared if isinstance(declared, str) else titles.get(keys[name], _OTHER_COMMANDS)
            if not command.hidden:
                panels.setdefault(title, []).append((name, _paragraphs(command.help)[0]))
        if ctx.parent:
            examples = [f"{ctx.command_path} {name} {one}" for name in names for one in _examples(ctx, name)[:1]]
        else:
            examples = [f"{ctx.command_path} {example}" for example in _examples_of_languages(ctx.obj)]
        shown = examples[:: -(-len(examples) // _GROUP_EXAMPLES) or 1]  # Spread over the groups.
        _print(self, ctx, {**panels, "Options": _options(self, ctx)}, shown)


def _language(ctx: Any) -> Language | None:
    if getattr(ctx.command, "rich_help_panel", None) == LANGUAGES:
        registry: Registry = ctx.obj
        return registry.load(ctx.info_name)
    return _language(ctx.parent) if ctx.parent else None


def _key(ctx: Any, *words: str) -> str:
    """A command as help.toml names it, without the program and the language."""
    is_start = not ctx.parent or getattr(ctx.command, "rich_help_panel", None) == LANGUAGES
    return " ".join(words) if is_start else _key(ctx.parent, ctx.info_name, *words)


def _examples(ctx: Any, *more: str) -> list[str]:
    return examples_of(_key(ctx, *more), _language(ctx))


def _examples_of_languages(registry: Registry) -> Iterator[str]:
    for spec in registry.specs():
        try:
            examples = own_examples(registry.load(spec.code))
        except MorphkitError:  # `morphkit languages` says what is wrong.
            continue
        yield from [f"{spec.code} {name} {example}" for name in examples for example in examples[name]][:1]


def _is_argument(param: Any) -> bool:
    return bool(param.param_type_name == "argument")


def _argument_name(param: Any) -> str:
    if param.metavar:
        return str(param.metavar)
    name = param.name.upper() if param.required else f"[{param.name.upper()}]"
    return str(name + "..." * (param.nargs != 1))


def _options(command: Any, ctx: Any) -> Rows:
    hints = get_type_hints(inspect.unwrap(command.callback)) if command.callback else {}
    shown = (param for param in command.get_params(ctx) if not _is_argument(param) and not param.hidden)
    return [_option(param, list(_classes(hints.get(param.name, bool)))) for param in shown]


def _option(param: Any, classes: Sequence[type]) -> tuple[str, str]:
    names = sorted(param.opts, key=len, reverse=True) + param.secondary_opts
    choices = [str(member.value) for kind in classes if issubclass(kind, Enum) for member in kind]
    value = "PATH" if Path in classes else "N" if int in classes else names[0].lstrip("-").upper()
    default = getattr(param.default, "value", param.default)
    if bool in classes:
        value, default = "", param.secondary_opts and names[0 if default else -1]
    sentences = [
        f"One of {', '.join(choices)}." if choices else None,
        param.help,
        default and f"Default: {default}.",
        param.envvar and f"Variable: {param.envvar}.",
        param.required and "Required.",
    ]
    return f"{', '.join(names)} {param.metavar or value}".rstrip(), " ".join(filter(None, sentences))


def _classes(hint: Any) -> Iterator[type]:
    """Take a hint such as list[Path] | None apart."""
    if parts := get_args(hint):
        yield from (found for part in parts for found in _classes(part))
    elif isinstance(hint, type):
        yield hint


def _paragraphs(text: str | None) -> list[str]:
    return [" ".join(paragraph.split()) for paragraph in (text or "").split("\n\n")]


def _print(command: Any, ctx: Any, panels: dict[str, Rows], examples: Iterable[str]) -> None:
    from rich.console import Console
    from rich.panel import Panel
    from rich.table import Table
    from rich.text import Text

    console = Console(markup=False, highlight=False, emoji=False)
    console.print(" ".join(["Usage:", ctx.command_path, *command.collect_usage_pieces(ctx)]), style="bold")
    console.print("", "\n\n".join(_paragraphs(command.help)), "", sep="\n")
    for title, rows in panels.items():
        if rows:
            table = Table.grid(padding=(0, 2))
            table.add_column(style="bold cyan", no_wrap=True, min_width=11)
            for row in rows:
                table.add_row(*map(Text, row))
            console.print(Panel(table, title=title, title_align="left", border_style="dim"))
    if lines := [f"  {example}" for example in examples]:
        console.print("", "Examples:", *lines, sep="\n", soft_wrap=True)

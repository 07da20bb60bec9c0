"""The groups and examples of --help, from the help.toml of the core and those of the plugins."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from morphkit.api.language import Language
from morphkit.api.plugin_files import plugin_folder
from morphkit.datafiles.plain import read_toml
from morphkit.errors import DataError

_FILE = "help.toml"


@cache
def groups() -> Mapping[str, Mapping[str, list[str]]]:
    """Map the title of each group to its commands, and those to the arguments of their examples."""
    return read_toml(Path(__file__).with_name(_FILE))


def own_examples(language: Language) -> Mapping[str, list[str]]:
    path = plugin_folder(language) / _FILE
    found = read_toml(path) if path.exists() else {}
    for command, arguments in found.items():
        if not isinstance(arguments, list) or not all(isinstance(example, str) for example in arguments):
            raise DataError(f"{path}: {command} must be a list of strings, each the arguments of one example")
    return found


def examples_of(command: str, language: Language | None) -> list[str]:
    """Give the arguments of each example, the language's own first."""
    own = own_examples(language).get(command, []) if language else []
    return [*own, *(example for commands in groups().values() for example in commands.get(command, ()))]

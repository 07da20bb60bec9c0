"""List the entry points of one group. Importing importlib.metadata takes longer than loading a language does."""

import os
import sys
from collections.abc import Iterator
from functools import reduce
from importlib import import_module
from importlib.machinery import PathFinder
from typing import NamedTuple


class EntryPoint(NamedTuple):
    """`value` is a module, or `module:attribute`, and `package` the distribution that declares it."""

    name: str
    value: str
    package: str

    def load(self) -> object:
        module, _, attributes = self.value.partition("[")[0].partition(":")
        return reduce(getattr, filter(None, attributes.strip().split(".")), import_module(module.strip()))


def entry_points(group: str) -> list[EntryPoint]:
    """Read ordinary installs directly, and leave zips, eggs and frozen programs to the standard library."""
    has_own_finder = any(hasattr(finder, "find_distributions") for finder in sys.meta_path if finder is not PathFinder)
    if has_own_finder or any(os.path.isfile(path) or str(path).endswith(".egg") for path in sys.path):
        from importlib import metadata

        found = metadata.entry_points(group=group)
        return [EntryPoint(one.name, one.value, _normalized(one.dist.name if one.dist else "")) for one in found]
    return [EntryPoint(*pair, package) for package, folder in _packages().items() for pair in _declared(folder, group)]


def _packages() -> dict[str, str]:
    """Map each distribution to its folder of metadata. As with modules, the first on the path hides the others."""
    folders: dict[str, str] = {}
    for path in sys.path:
        try:
            names = os.listdir(path or os.curdir)
        except OSError:
            continue
        for name in names:
            if name.endswith((".dist-info", ".egg-info")):
                folders.setdefault(_normalized(name.rpartition(".")[0].partition("-")[0]), os.path.join(path, name))
    return folders


def _normalized(package: str) -> str:
    return package.lower().replace("_", "-").replace(".", "-")


def _declared(folder: str, group: str) -> Iterator[tuple[str, str]]:
    try:
        with open(f"{folder}/entry_points.txt", "rb", buffering=0) as file:
            text = file.read().decode(errors="replace")
    except OSError:
        return
    is_inside = False
    for line in map(str.strip, text.splitlines() if group in text else ()):
        if line.startswith("["):
            is_inside = line == f"[{group}]"
        elif is_inside and "=" in line and not line.startswith("#"):
            name, _, value = line.partition("=")
            yield name.strip(), value.strip()

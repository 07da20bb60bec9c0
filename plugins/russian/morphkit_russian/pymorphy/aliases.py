"""Answer to the names of pymorphy3 and pymorphy2, for libraries that import them."""

import sys
import warnings
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

from morphkit_russian.pymorphy import arguments, shapes, tokenizers, units
from morphkit_russian.pymorphy.analyzer import MorphAnalyzer
from morphkit_russian.pymorphy.dictionary import dictionary
from morphkit_russian.pymorphy.parses import Fields, Parse
from morphkit_russian.pymorphy.tags import OpencorporaTag
from morphkit_russian.pymorphy.units.by_hyphen import PARTICLES_AFTER_HYPHEN

# The releases whose interface we have.
_VERSIONS = {"pymorphy3": "2.0.6", "pymorphy2": "0.9.1"}
_MODULES_OF_UNITS = ("abbreviations", "base", "by_analogy", "by_hyphen", "by_lookup", "by_shape", "unkn")


def install() -> None:
    """Make `import pymorphy3` and `import pymorphy2` give the drop-in. Call it before anything imports them."""
    for package, version in _VERSIONS.items():
        present = sys.modules.get(package)
        if getattr(present, "MorphAnalyzer", None) is MorphAnalyzer:
            continue
        if present is not None:
            message = f"{package} was imported before install(), and the code that imported it goes on using it"
            warnings.warn(message, RuntimeWarning, stacklevel=2)
        for name in [name for name in sys.modules if name.startswith(f"{package}.")]:
            del sys.modules[name]
        for path, names in _contents(version).items():
            _add_module(package + path, names)


def _contents(version: str) -> dict[str, dict[str, Any]]:
    """The names in each module, parents first."""
    settings = {
        "CHAR_SUBSTITUTES": arguments.CHAR_SUBSTITUTES,
        "DEFAULT_UNITS": units.DEFAULT_UNITS,
        "KNOWN_PREFIXES": sorted(dictionary().prefixes),
        "PARTICLES_AFTER_HYPHEN": PARTICLES_AFTER_HYPHEN,
    }
    return {
        "": {"MorphAnalyzer": MorphAnalyzer, "__version__": version},
        ".analyzer": {
            "MorphAnalyzer": MorphAnalyzer,
            "Parse": Parse,
            "_Parse": Fields,
            "lang_dict_path": arguments.lang_dict_path,
        },
        ".lang": {},
        ".lang.ru": settings,
        ".lang.ru.config": settings,
        ".shapes": _public(shapes),
        ".tagset": {"OpencorporaTag": OpencorporaTag},
        ".tokenizers": _public(tokenizers),
        ".units": _public(units),
        **{f".units.{name}": _public(units) for name in _MODULES_OF_UNITS},
        ".version": {"__version__": version},
    }


def _public(module: ModuleType) -> dict[str, Any]:
    return {name: getattr(module, name) for name in module.__all__}


def _add_module(name: str, names: dict[str, Any]) -> None:
    module = sys.modules[name] = ModuleType(name, f"morphkit's stand-in for {name}")
    # With an empty path, a module that we lack is not taken from the real package.
    vars(module).update(names, __path__=[], __spec__=ModuleSpec(name, None, is_package=True))
    parent, _, child = name.rpartition(".")
    if parent:
        setattr(sys.modules[parent], child, module)

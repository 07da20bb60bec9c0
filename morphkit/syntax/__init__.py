"""A rule engine for dependency parsing, and the ways to show its trees.

A plugin builds a parser on `morphkit.syntax.engine`. The functions here write out any `Sentence`.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from morphkit.syntax.output.conllu import to_conllu
    from morphkit.syntax.output.formats import to_dict, to_tree, to_xml
    from morphkit.syntax.output.svg import to_svg

__all__ = ["to_conllu", "to_dict", "to_svg", "to_tree", "to_xml"]
_WRITERS = {"to_conllu": "conllu", "to_dict": "formats", "to_svg": "svg", "to_tree": "formats", "to_xml": "formats"}


def __getattr__(name: str) -> object:
    """The tagger lives in this package too, and should not wait for the writers."""
    if name not in _WRITERS:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.output.{_WRITERS[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})

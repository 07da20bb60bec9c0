"""A replacement for pymorphy3: `from morphkit_russian.pymorphy import MorphAnalyzer`, or call `install()`."""

from morphkit_russian.pymorphy import shapes, tokenizers, units
from morphkit_russian.pymorphy.aliases import install
from morphkit_russian.pymorphy.analyzer import MorphAnalyzer
from morphkit_russian.pymorphy.parses import Parse
from morphkit_russian.pymorphy.tags import OpencorporaTag

__all__ = ["MorphAnalyzer", "OpencorporaTag", "Parse", "install", "shapes", "tokenizers", "units"]

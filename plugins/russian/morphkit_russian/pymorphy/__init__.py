"""A replacement for pymorphy3: `from morphkit_russian.pymorphy import MorphAnalyzer`."""

from morphkit_russian.pymorphy.analyzer import MorphAnalyzer
from morphkit_russian.pymorphy.parses import Parse
from morphkit_russian.pymorphy.tags import OpencorporaTag

__all__ = ["MorphAnalyzer", "OpencorporaTag", "Parse"]

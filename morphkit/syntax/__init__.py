"""A rule engine for dependency parsing, and the ways to show its trees.

A plugin builds a parser on `morphkit.syntax.engine`. The functions here write out any `Sentence`.
"""

from morphkit.syntax.output.conllu import to_conllu
from morphkit.syntax.output.formats import to_dict, to_tree, to_xml
from morphkit.syntax.output.svg import to_svg

__all__ = ["to_conllu", "to_dict", "to_svg", "to_tree", "to_xml"]

"""The syntax engine's face for plugins: a tagger, a grammar of rules and weights, and what they ask of a language."""

from importlib import import_module
from typing import TYPE_CHECKING

from morphkit.syntax.model.nodes import Node, words_of
from morphkit.syntax.model.readings import Actant, Lexeme
from morphkit.syntax.model.sentences import sentence_in_text, sentence_of_words
from morphkit.syntax.model.set_phrases import Inflects, Phrase
from morphkit.syntax.tagger import Tagger
from morphkit.syntax.weights.storage import compile_weights

if TYPE_CHECKING:
    from morphkit.model.words import MARKS
    from morphkit.syntax.grammar import Grammar, finish

__all__ = [
    "MARKS",
    "Actant",
    "Grammar",
    "Inflects",
    "Lexeme",
    "Node",
    "Phrase",
    "Tagger",
    "compile_weights",
    "finish",
    "sentence_in_text",
    "sentence_of_words",
    "words_of",
]
# Only a parser needs these, and the first `tag` should not wait for them.
_ON_DEMAND = {"Grammar": "syntax.grammar", "finish": "syntax.grammar", "MARKS": "model.words"}


def __getattr__(name: str) -> object:
    if name not in _ON_DEMAND:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"morphkit.{_ON_DEMAND[name]}"), name)

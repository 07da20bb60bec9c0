"""The syntax engine's face for plugins: a grammar of rules and weights, and what it asks of a language."""

from morphkit.model.words import MARKS
from morphkit.syntax.grammar import Grammar, finish
from morphkit.syntax.model.nodes import Node, words_of
from morphkit.syntax.model.readings import Actant, Lexeme
from morphkit.syntax.model.sentences import sentence_in_text, sentence_of_words
from morphkit.syntax.phrases import Inflects, Phrase

__all__ = [
    "MARKS",
    "Actant",
    "Grammar",
    "Inflects",
    "Lexeme",
    "Node",
    "Phrase",
    "finish",
    "sentence_in_text",
    "sentence_of_words",
    "words_of",
]

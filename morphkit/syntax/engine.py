"""The syntax engine's face for plugins: a tagger, a grammar of rules and weights, and what they ask of a language."""

from morphkit.model.words import MARKS
from morphkit.syntax.grammar import Grammar, finish
from morphkit.syntax.model.nodes import Node, words_of
from morphkit.syntax.model.readings import Actant, Lexeme
from morphkit.syntax.model.sentences import sentence_in_text, sentence_of_words
from morphkit.syntax.phrases import Inflects, Phrase
from morphkit.syntax.tagger import Tagger
from morphkit.syntax.weights.storage import compile_weights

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

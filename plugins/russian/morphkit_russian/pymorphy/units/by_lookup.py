"""Words that the lexicon has."""

from typing import Any

from morphkit_russian.pymorphy.parses import Parse
from morphkit_russian.pymorphy.units.base import BaseAnalyzerUnit


class LexiconAnalyzer(BaseAnalyzerUnit):
    """Its parses are forms of the lexicon's models. The first step of each knows the lexeme."""

    def get_lexeme(self, form: Parse) -> list[Parse]:
        first, *later = form.methods_stack
        lexeme: list[Parse] = first.parses(Parse, tuple(later))
        return lexeme

    def normalized(self, form: Parse) -> Parse:
        first, *later = form.methods_stack
        normal: Parse = first.parses(Parse, tuple(later), 0)[0] if first.number else form
        return normal


class DictionaryAnalyzer(LexiconAnalyzer):
    """кошками. It also reads through stress marks, and Latin letters that look like Russian ones."""

    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        parses: list[Parse] = self.dict.look_up(word) or self.dict.look_up_untidy(word)
        return parses if self.morph.char_substitutes else [parse for parse in parses if parse.word == word_lower]


class FakeDictionary(LexiconAnalyzer):
    """Stands first in the stack of a word that OpenCorpora lacks."""

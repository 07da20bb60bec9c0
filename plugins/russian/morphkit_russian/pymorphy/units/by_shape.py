"""Tokens that are read by their look: numbers, punctuation, Latin words and initials."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from morphkit.plugin import Analysis
from morphkit.tables.engine import Reading
from morphkit_russian.notations.opencorpora import rules
from morphkit_russian.pymorphy.parses import Parse
from morphkit_russian.pymorphy.shapes import is_latin, is_punctuation, is_roman_number
from morphkit_russian.pymorphy.tags import CATEGORIES, OpencorporaTag, shared_tag
from morphkit_russian.pymorphy.units.base import BaseAnalyzerUnit, Step, new_parse

_DIGITS = r"\d+(?:_\d+)*"
_NUMBER = re.compile(rf"\s*[-+]?(?:(?P<whole>{_DIGITS})|(?:{_DIGITS}[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?)\s*")
_FOR_RULES = re.compile(r"\d+-?[а-яё]{1,3}|[а-яё][а-яё. -]*\.|пол-[а-яё]+")
_INITIALS = frozenset("АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЭЮЯ")
_CASES = CATEGORIES["case"][:6]


class InvariableAnalyzer(BaseAnalyzerUnit):
    """Its words have one spelling for all their forms. Its step is (unit, word, the tags of the lexeme)."""

    def forms(self, reading: Analysis, tags: Sequence[OpencorporaTag], score: float = 1.0) -> list[Parse]:
        steps = (Step(reading, self, reading.word, tags),)
        word, normal_form = reading.word.lower(), reading.lemma.lower()
        return [new_parse((word, tag, normal_form, score, steps)) for tag in tags]

    def single(self, word: str, tag: str, pos: str, feats: str = "") -> list[Parse]:
        """`pos` and `feats` say in morphkit's terms what the tag says."""
        return self.forms(Analysis(word, word, self.dict.core_tag(pos, feats)), (shared_tag(tag),))

    def get_lexeme(self, form: Parse) -> list[Parse]:
        word, _, normal_form, score, steps = form
        return [Parse(word, tag, normal_form, score, steps) for tag in steps[-1][2]]


class NumberAnalyzer(InvariableAnalyzer):
    """12, 3,14"""

    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        if not (number := _NUMBER.fullmatch(word_lower)):
            return []
        return self.single(word, "NUMB,intg" if number["whole"] else "NUMB,real", "NUM", "NumForm=Digit|NumType=Card")


class PunctuationAnalyzer(InvariableAnalyzer):
    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        return self.single(word, "PNCT", "PUNCT") if is_punctuation(word) else []


class RomanNumberAnalyzer(InvariableAnalyzer):
    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        return self.single(word, "ROMN", "ADJ", "NumForm=Roman|NumType=Ord") if is_roman_number(word) else []


class LatinAnalyzer(InvariableAnalyzer):
    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        return self.single(word, "LATN", "X", "Foreign=Yes") if is_latin(word) else []


class UnknAnalyzer(InvariableAnalyzer):
    """Takes whatever the others have left."""

    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        return self.single(word, "UNKN", "X")


class _InitialAnalyzer(InvariableAnalyzer):
    """A capital letter may stand for a name in any case."""

    _NAME: str
    _GENDERS_OF_LEXEMES: list[list[str]]
    _SCORE = 0.001

    def __init__(self, letters: Iterable[str] = _INITIALS) -> None:
        self.letters = frozenset(letters)
        pattern = "NOUN,anim,{},Sgtm,{},Fixd,Abbr,Init sing,{}"
        self._lexemes = [
            tuple(shared_tag(pattern.format(gender, self._NAME, case)) for gender in genders for case in _CASES)
            for genders in self._GENDERS_OF_LEXEMES
        ]

    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        if word not in self.letters:
            return []
        reading = Analysis(word, word, self.dict.core_tag("PROPN", "Abbr=Yes"))
        return [parse for tags in self._lexemes for parse in self.forms(reading, tags, self._SCORE)]


class AbbreviatedFirstNameAnalyzer(_InitialAnalyzer):
    _NAME, _GENDERS_OF_LEXEMES = "Name", [["masc"], ["femn"]]


class AbbreviatedPatronymicAnalyzer(_InitialAnalyzer):
    """Ивановна is a form of Иванович, so the two genders share a lexeme."""

    _NAME, _GENDERS_OF_LEXEMES = "Patr", [["masc", "femn"]]


class RuleAnalyzer(InvariableAnalyzer):
    """What morphkit has a rule for, and pymorphy3 has none: 2005-го, 5-ти, тыс., пол-лимона."""

    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        readings = self.dict.russian.analyze(word, False) if _FOR_RULES.fullmatch(word_lower) else ()
        if not readings:
            return []
        if isinstance(readings[0], Reading):
            parses: list[Parse] = self.dict.lexemes.parses(list(readings), Parse)
            return parses
        return self.forms(readings[0], tuple(dict.fromkeys(shared_tag(rules().tag(reading)) for reading in readings)))

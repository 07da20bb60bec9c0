"""The analyser, with the interface of pymorphy3's."""

from collections.abc import Iterator, Mapping, Sequence
from os import PathLike
from typing import Any

from morphkit.plugin import MAX_WORD_LENGTH, InputError
from morphkit_russian.pymorphy.arguments import AUTO, CHAR_SUBSTITUTES, check_arguments
from morphkit_russian.pymorphy.dictionary import dictionary
from morphkit_russian.pymorphy.known_words import known_parses
from morphkit_russian.pymorphy.parses import Fields, Parse
from morphkit_russian.pymorphy.tags import OpencorporaTag
from morphkit_russian.pymorphy.units import BY_ANALOGY, DEFAULT_UNITS, BaseAnalyzerUnit, UnknAnalyzer
from morphkit_russian.pymorphy.units.base import ranked
from morphkit_russian.unlisted.reader import LETTERS

Units = Sequence[BaseAnalyzerUnit | Sequence[BaseAnalyzerUnit]]

_MADE_AT_START = ("dictionary", "_groups", "_last_resort", "_by_analogy", "_quick_look_up", "_characters")


class MorphAnalyzer:
    """
    >>> MorphAnalyzer().parse("кошками")[0].inflect({"sing", "datv"}).word
    'кошке'
    """

    DEFAULT_UNITS = DEFAULT_UNITS
    DEFAULT_SUBSTITUTES = CHAR_SUBSTITUTES
    TagClass = OpencorporaTag
    lang = "ru"
    lat2cyr = staticmethod(OpencorporaTag.lat2cyr)
    cyr2lat = staticmethod(OpencorporaTag.cyr2lat)

    def __init__(
        self,
        path: str | PathLike[str] | None = None,
        lang: str | None = None,
        result_type: type[Any] | None = Parse,
        units: Units | None = None,
        probability_estimator_cls: object = AUTO,
        char_substitutes: Mapping[str, str] | None = CHAR_SUBSTITUTES,
    ) -> None:
        check_arguments(path, lang, probability_estimator_cls, char_substitutes)
        self.char_substitutes = dict(char_substitutes or {})
        self._result_type: type[Any] = result_type or Fields
        self._units = units
        self._start()

    def _start(self) -> None:
        self.dictionary = dictionary()
        units = self.DEFAULT_UNITS if self._units is None else self._units
        groups = (unit if isinstance(unit, Sequence) else [unit] for unit in units)
        self._groups = [[self._bound(unit) for unit in group] for group in groups]
        self._last_resort = [[self._bound(UnknAnalyzer())]]
        # Short cuts to what the default units would say.
        self._by_analogy: list[BaseAnalyzerUnit] = []
        self._quick_look_up = _find_nothing
        self._characters: dict[str, list[Parse]] = {}
        if units is DEFAULT_UNITS and self.char_substitutes:
            self._by_analogy = [unit for unit, *_ in self._groups if isinstance(unit, BY_ANALOGY)]
            self._quick_look_up = self.dictionary.lexemes.look_up_word

    def _bound(self, unit: BaseAnalyzerUnit) -> BaseAnalyzerUnit:
        unit = unit.clone()
        unit.init(self)
        return unit

    def parse(self, word: str) -> list[Parse]:
        """Give the readings of any string, best first. With the default units there is always at least one."""
        parses = self._quick_look_up(word, Parse) or self._parse_otherwise(word)
        return parses if self._result_type is Parse else [self._result_type(*parse) for parse in parses]

    def parse_part(self, word: str) -> list[Parse]:
        """Parse for a unit, whatever a subclass or `result_type` makes of `parse`."""
        return self._quick_look_up(word, Parse) or self._parse_otherwise(word)

    def _parse_otherwise(self, word: str) -> list[Parse]:
        if not isinstance(word, str):
            raise InputError(f"a word must be a string, not {type(word).__name__}")
        # Compiled code takes no subclass of str, such as NumPy's.
        if (bare := word.strip() or str.__str__(word)) is not word:
            return self.parse_part(bare)
        if self._by_analogy and 1 < len(word) <= MAX_WORD_LENGTH and LETTERS.issuperset(word):
            lower = word.lower()
            for unit in self._by_analogy:
                if parses := unit.parse(word, lower, set()):
                    return parses
        if len(word) > 1 or self._units is not None:
            return self._ask_units(word)
        if word not in self._characters:  # They are few, and make up a quarter of a text's tokens.
            self._characters[word] = self._ask_units(word)
        return self._characters[word].copy()

    def _ask_units(self, word: str) -> list[Parse]:
        """Ask the groups of units in turn, until one reads the word."""
        parses: list[Parse] = []
        seen: set[Any] = set()
        lower = word.lower()
        for group in self._groups if len(word) <= MAX_WORD_LENGTH else self._last_resort:
            for unit in group:
                parses += unit.parse(word, lower, seen)
            if parses:
                break
        return ranked(parses)

    def tag(self, word: str) -> list[OpencorporaTag]:
        return [parse[1] for parse in self.parse(word)]

    def normal_forms(self, word: str) -> list[str]:
        return list(dict.fromkeys([parse[2] for parse in self.parse(word)]))

    def word_is_known(self, word: str, strict: bool = False) -> bool:
        """Tell whether OpenCorpora has a word. With `strict`, е does not stand for ё."""
        return self.dictionary.word_is_known(word.lower(), None if strict else self.char_substitutes)

    def get_lexeme(self, form: Parse) -> list[Parse]:
        return [self._result_type(*parse) for parse in Parse(*form).lexeme]

    def iter_known_word_parses(self, prefix: str = "") -> Iterator[Parse]:
        """Yield the parses of all words of OpenCorpora that begin so, in the order of their characters."""
        return (self._result_type(*parse) for parse in known_parses(prefix))

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name not in _MADE_AT_START}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._start()


def _find_nothing(word: Any, result: type[Any]) -> list[Any]:
    return []

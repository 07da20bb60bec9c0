"""What the rules for full stops and sentences ask about a word."""

import re
from collections.abc import Callable, Sequence

from morphkit.plugin import Analysis
from morphkit_russian.syntax.splitting.abbreviations import Abbreviations

NO_WORD = " "
is_roman = re.compile("[IVXLC]+").fullmatch


def is_capital(word: str) -> bool:
    return word in ("Дж", "Вл") or (len(word) == 1 and word.isupper())


def is_initial(word: str) -> bool:
    return word.endswith(".") and is_capital(word[:-1])


def is_number(word: str) -> bool:
    return word[0].isdigit() or bool(is_roman(word))


class Clues:
    def __init__(self, abbreviations: Abbreviations, analyses: Callable[[str], Sequence[Analysis]]) -> None:
        self.abbreviations, self._analyses = abbreviations, analyses

    def best(self, word: str) -> Analysis:
        return self._analyses(word)[0]

    def is_name(self, word: str) -> bool:
        return word.istitle() and (self.best(word).pos in ("PROPN", "X") or self.best(word).source == "guess")

    def may_be_name(self, word: str) -> bool:
        """Толстой, Сомова"""
        return word.istitle() and any("NameType" in reading.feats for reading in self._analyses(word))

    def is_known(self, word: str) -> bool:
        """A whole word of the dictionary, as opposed to a shortened one."""
        return len(word) > 2 and self.best(word).source == "dictionary" and "Abbr" not in self.best(word).feats

    def is_thing(self, word: str) -> bool:
        return self.best(word).pos == "NOUN" and self.best(word).feats.get("Animacy") == "Inan"

    def is_predicate(self, word: str) -> bool:
        best = self.best(word)
        return word == "—" or "Variant" in best.feats or (best.pos in ("VERB", "AUX") and "Case" not in best.feats)

"""Read a token that the dictionary lacks: by the rules for tokens, then those for hyphens, then by a guess."""

import re
from collections.abc import Sequence

from morphkit.plugin import Analysis
from morphkit.tables.engine import GUESS, rank
from morphkit_russian.interfaces import Dictionary
from morphkit_russian.unlisted import hyphens, tokens

_PLAIN_WORD = re.compile("[а-яёА-ЯЁ]+")
_HYPHENATED_WORD = re.compile("[а-яёА-ЯЁ]+(?:-[а-яёА-ЯЁ]+)+")
FOREIGN_LETTER = re.compile(r"[^\W\d_а-яёА-ЯЁ]")
_DRAWN_OUT = re.compile(r"([а-яёА-ЯЁ])\1\1+")
_LONGEST_ACRONYM = 5
_MODEL_ACRONYM = "МГУ"


def is_ordinary(word: str) -> bool:
    """Russian letters, with at most a first capital, and none of them three times running. Compiled."""
    for index, letter in enumerate(word):
        if not ("а" <= letter <= "я" or letter == "ё" or (index == 0 and ("А" <= letter <= "Я" or letter == "Ё"))):
            return False
        if index > 1 and letter == word[index - 1] == word[index - 2]:
            return False
    return len(word) > 1


def read_unlisted(russian: Dictionary, text: str, word: str, guess: bool) -> Sequence[Analysis]:
    if not _PLAIN_WORD.fullmatch(text):
        for rule in () if _HYPHENATED_WORD.fullmatch(text) else tokens.RULES:
            if found := rule(russian, text, word):
                return found
        first, _, last = text.rpartition("-")
        if first.strip("-") and last.strip():
            for hyphen_rule in hyphens.RULES:
                if found := hyphen_rule(russian, first, last, word, guess):
                    return found
    if not guess:
        return ()
    if FOREIGN_LETTER.search(text):
        return _unreadable(russian, text, word)
    return (
        _acronym(russian, text, word)
        or _drawn_out(russian, text, word)
        or russian.guesser.guess(text, word)
        or _unreadable(russian, text, word)
    )


def _unreadable(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    return [Analysis(word, text, russian.features.tag("X"), source=GUESS)]


def _acronym(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    """A short unknown word in capitals does not decline: НИУ."""
    if not (text.isupper() and 1 < len(text) <= _LONGEST_ACRONYM):
        return ()
    return rank([r.rebased(word, text, r.score, GUESS) for r in russian.lookup(_MODEL_ACRONYM) if "Abbr" in r.feats])


def _drawn_out(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    """оооочень, классссно"""
    if not _DRAWN_OUT.search(text):
        return ()
    found = russian.lookup(_DRAWN_OUT.sub(r"\1", text)) or russian.lookup(_DRAWN_OUT.sub(r"\1\1", text))
    return [reading.rebased(word, reading.base, reading.score, GUESS) for reading in found]

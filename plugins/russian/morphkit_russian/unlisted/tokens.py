"""Readings by rule, for tokens that are not plain Russian words. `RULES` lists the rules in order."""

import re
import unicodedata
from collections.abc import Callable, Sequence

from morphkit.plugin import Analysis
from morphkit.tables.engine import Reading, rank
from morphkit_russian.cases import CASES
from morphkit_russian.interfaces import Dictionary
from morphkit_russian.unlisted import RULE

_NUMBER = re.compile(r"[-+−]?\d+(?:[ .,:/–-]\d+)*")
_ROMAN = re.compile("(?=.)M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})")
_DIGITS_AND_ENDING = re.compile(r"(\d+)-?([а-я]{1,3})")
_INITIALS = re.compile(r"(?:[А-ЯЁ]|Дж)\.(?:[ -]?[А-ЯЁ]\.)*")
_ADDRESS = re.compile(r"(?:\w+://|www\.)\S+|[\w.+-]+@[\w.-]+|[#@]\w[\w-]*")
_CYRILLIC = re.compile("[а-яёА-ЯЁ]")
_SYMBOLS = "%‰§#&@*/\\"

# The usual ending of an ordinal, for each longer one that people write: 5-ый, 5-ого.
_ORDINAL_ENDINGS = {
    "ый": "й", "ой": "й", "ий": "й", "ей": "й", "ого": "го", "его": "го", "ому": "му", "ему": "му", "ым": "м",
    "ом": "м", "ем": "м", "ая": "я", "ья": "я", "ую": "ю", "ое": "е", "ье": "е", "ые": "е", "ых": "х", "ыми": "ми",
}  # fmt: skip
# The cases of a cardinal: 5-ти, 2-х, 3-мя.
_CARDINAL_ENDINGS = {
    "ти": "Gen Dat Loc", "ми": "Gen Dat Loc", "и": "Gen Dat Loc", "х": "Gen Loc", "ух": "Gen Loc", "ех": "Gen Loc",
    "ум": "Dat", "мя": "Ins", "ью": "Ins", "тью": "Ins",
}  # fmt: skip


def _single(russian: Dictionary, word: str, lemma: str, pos: str, feats: str = "") -> list[Analysis]:
    return [Analysis(word, lemma, russian.features.tag(pos, feats))]


def number(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    """42, 3,14, 10 000"""
    return _single(russian, word, text, "NUM", "NumForm=Digit|NumType=Card") if _NUMBER.fullmatch(text) else ()


def punctuation(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    """Punctuation, and the symbols that stand for words: %, ₽, emoji."""
    if any(map(str.isalnum, text)):
        return ()
    is_mark = all(unicodedata.category(sign)[0] == "P" and sign not in _SYMBOLS for sign in text)
    return _single(russian, word, text, "PUNCT" if is_mark else "SYM")


def roman_numeral(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    """XIX век. Russian uses them as ordinals. Those with no I, V or X are mostly acronyms: CD."""
    if _ROMAN.fullmatch(text) and not set(text).isdisjoint("IVX"):
        return _single(russian, word, text, "ADJ", "NumForm=Roman|NumType=Ord")
    return ()


def address(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    """A web or mail address, a hashtag or a user's name."""
    return _single(russian, word, text, "X") if _ADDRESS.fullmatch(text) else ()


def digits_with_ending(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    """2005-го inflects as 1-й does; 5-ти is a cardinal."""
    match = _DIGITS_AND_ENDING.fullmatch(text.lower().replace("ё", "е"))
    if not match:
        return ()
    digits, ending = match.groups()
    ordinals = russian.lookup("1-" + _ORDINAL_ENDINGS.get(ending, ending))
    if ordinals and not (ending == "х" and digits[-1] in "234") and not (ending == "ми" and digits[-1] in "78"):
        return [reading.rebased(word, digits + reading.base[1:], reading.score, RULE) for reading in ordinals]
    cases = _CARDINAL_ENDINGS.get(ending, "").split()
    tags = [russian.features.tag("NUM", f"Case={case}|NumForm=Combi|NumType=Card") for case in cases]
    return [Analysis(word, digits, tag, (digits, ending), 1 / len(tags)) for tag in tags]


def initials(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    """А. and А.С. stand for a name in any case."""
    if not _INITIALS.fullmatch(text):
        return ()
    cells = [f"Abbr=Yes|Animacy=Anim|Case={c}|Gender={g}|Number=Sing" for g in ("Masc", "Fem") for c in CASES]
    tags = [russian.features.tag("PROPN", feats, ["initial"]) for feats in cells]
    return [Analysis(word, text.removesuffix("."), tag, score=1 / len(tags)) for tag in tags]


def abbreviation(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    """г., тыс.: the dot leaves only the shortened readings."""
    if not text.endswith("."):
        return ()
    shortened: list[Reading] = [r for r in russian.lookup(text[:-1], word) if "Abbr" in r.feats]
    return rank(shortened)


def foreign_word(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    """A word with no Russian letter: iPhone, MP3."""
    return () if _CYRILLIC.search(text) else _single(russian, word, text, "X", "Foreign=Yes")


RULES: list[Callable[[Dictionary, str, str], Sequence[Analysis]]] = [
    punctuation,
    number,
    roman_numeral,
    address,
    foreign_word,
    digits_with_ending,
    initials,
    abbreviation,
]

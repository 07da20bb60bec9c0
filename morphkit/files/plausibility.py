"""Say how surprising a word is, in bits, so that the readings of the same bytes in rival encodings can be compared.

The installed languages say which words exist, and charset-normalizer which letters are common in which language.
"""

import re
from functools import cache, lru_cache
from itertools import repeat
from typing import NamedTuple

from morphkit.files.encodings import WordJudge

_COMMONEST_LETTER, _PER_RANK, _RARE_LETTER, _FOREIGN_LETTER = 3.2, 0.15, 8.0, 7.0
_UNKNOWN_WORD = 3.0
_KNOWN_WORD, _PER_KNOWN_LETTER = 5.0, 1.9
_CHANCE_LENGTH = 2  # Any decoding makes known words this short.
_CAPITALISED, _ALL_CAPITALS, _CAPITAL_INSIDE = 1.5, 5.0, 9.0
_USUAL_SIGN, _ODD_SIGN, _RARER, _AMONG_THOUSANDS = 6.0, 17.0, 5.0, 15.0

_LETTERS = r"[^\W\d_ºª¹²³¼½¾µ]"
_RARER_CHARACTER = re.compile("[„‘‹›¬¶÷\u0178\u0180-\u036f\u03cf-\u03ff\u0460-\u048f]")  # And phonetic or old letters.
_ONE_OF_THOUSANDS = re.compile("[\u0800-\u1fff\u2150-\u24ff\u2600-\ufffc]")  # Ideographs, syllables and symbols.
_RULED_LINE = re.compile(r"^[─-▟]*?([─═░▒▓█▄▀])\1\1[─-▟]*$|(?<![─-▟])[│║](?![─-▟])")
_RUN = re.compile(f"{_LETTERS}+")
# Each sign where a writer would put it.
_SIGN_IN_PLACE = re.compile(
    rf"""[\xa0\xad·] | (?<={_LETTERS}) [\u0300-\u036f]
    | (?<!{_LETTERS}) [«„“‘‹•№µ]
    | [»“”’›…®™²³] (?!{_LETTERS})
    | (?<={_LETTERS}) [’–—…¬] (?={_LETTERS})
    | (?<={_LETTERS}) [–—]
    | (?<!{_LETTERS}) [–—©€£¤¦±§×÷¶‰¼½¾] (?!{_LETTERS})
    | (?<!{_LETTERS}) ° (?!{_LETTERS}{{2}})""",
    re.VERBOSE,
)


class Surprise(NamedTuple):
    """`odd` counts the characters beyond ASCII that no installed language would write so."""

    bits: float
    odd: int
    is_known: bool = False


@lru_cache(maxsize=1 << 14)
def surprise(text: str, judge: WordJudge) -> Surprise:
    """Judge a word with the signs that touch it."""
    text = _RULED_LINE.sub("\xa0", text)  # A stretch of a drawn table counts as one usual sign.
    signs = sum(not sign.isascii() for sign in _RUN.sub("", text))
    usual = len(_SIGN_IN_PLACE.findall(text))
    odd = signs - usual
    bits = usual * _USUAL_SIGN + odd * _ODD_SIGN
    bits += len(_RARER_CHARACTER.findall(text)) * _RARER + len(_ONE_OF_THOUSANDS.findall(text)) * _AMONG_THOUSANDS
    # Beside a stray sign, which may be a letter misread, the rest can be a known word by chance.
    parts = [_surprise_of_letters(run, judge, not odd) for run in _RUN.findall(text.replace("\N{SOFT HYPHEN}", ""))]
    is_known = bool(parts) and all(part.is_known for part in parts)
    return Surprise(bits + sum(part.bits for part in parts), odd + sum(part.odd for part in parts), is_known)


def letter_bits(word: str, otherwise: float = _RARE_LETTER) -> float:
    """Judge by letters alone, in the language that suits them best."""
    tables = _languages_by_letter()
    telling = max(word, key=lambda letter: (letter in tables, not letter.isascii()))
    return min(sum(map(table.get, word, repeat(otherwise))) for table in tables.get(telling, [{}]))


def _surprise_of_letters(word: str, judge: WordJudge, may_be_known: bool) -> Surprise:
    lower = word.lower()
    beyond_ascii = "".join(letter for letter in lower if not letter.isascii())
    is_spelled = judge.can_spell(beyond_ascii) if beyond_ascii else True
    inside = not word.isupper() and any(map(str.isupper, word[1:]))
    bits = inside * _CAPITAL_INSIDE
    if word[0].isupper():
        bits += _ALL_CAPITALS if word.isupper() and word[1:] else _CAPITALISED
    letters = letter_bits(lower, _RARE_LETTER if is_spelled else _FOREIGN_LETTER)
    if beyond_ascii and is_spelled and may_be_known and not inside and judge.knows(word):
        is_chance = len(word) <= _CHANCE_LENGTH
        bits += letters if is_chance else _KNOWN_WORD + _PER_KNOWN_LETTER * len(word)
        return Surprise(bits, 0, is_known=len(word) > 1)
    # It is no surprise that a foreign word is unknown. Else Ukrainian would pass for Kazakh, letter for letter.
    mixes_alphabets = is_spelled and 0 < len(beyond_ascii) < len(lower) and not judge.can_spell(lower)
    bits += letters + _UNKNOWN_WORD * is_spelled + _CAPITAL_INSIDE * mixes_alphabets
    return Surprise(bits, len(beyond_ascii) if inside or mixes_alphabets or not is_spelled else 0)


@cache
def _languages_by_letter() -> dict[str, list[dict[str, float]]]:
    from charset_normalizer.constant import FREQUENCIES  # Slow to import, and most files are UTF-8.

    languages: dict[str, list[dict[str, float]]] = {}
    for letters in FREQUENCIES.values():
        table = {letter: _COMMONEST_LETTER + _PER_RANK * rank for rank, letter in enumerate(letters)}
        for letter in letters:
            languages.setdefault(letter, []).append(table)
    return languages

"""What one token is. `KINDS` lists the patterns in the order in which they are tried."""

import re
from typing import NamedTuple

from morphkit.syntax.engine import MARKS

_INVISIBLE = "\xad\u200b\u200c\u200d\u2060\ufeff"
_LETTERS = rf"[^\W_]++(?:[{MARKS}{_INVISIBLE}]++[^\W_]*+)*+"
_ADDRESS_END = r"""[^\s<>«»"]*[^\s<>«»".,;:!?…)\]']"""
_DOMAINS = "ru|рф|su|kz|by|ua|com|org|net|info|io"

PLAIN_WORD = r"[а-яёА-ЯЁ][а-яё]{3,}+(?=[ ,])"  # WORD would find it too; this is the commonest case, and quicker.
WORD = rf"{_LETTERS}(?:[-‐‑'’_]{_LETTERS})*+"  # кто-то, за́мок
LINK = rf"(?:(?:https?|ftp)://|www\.){_ADDRESS_END}"
MAIL_ADDRESS = r"\w[\w.+-]{0,63}+@[\w-]++(?:\.[\w-]++)++"
SITE = rf"\w[\w-]{{0,63}}+(?:\.[a-z0-9-]++){{0,4}}\.(?:{_DOMAINS})\b(?:/{_ADDRESS_END})?"
HASHTAG_OR_USER = rf"[@#]{WORD}"
AREA_OR_VOLUME = r"(?:кв|куб)\.(?:[ксд]?м|мм)\b"  # кв.м
RATE = r"(?:[кс]?м|[км]?г|[кмКМГ]?бит|об|руб|чел|л)/(?:час|ч|сек|с|мин|сут|год|км|м|л|кг)\b"  # км/час
SPACED_NUMBER = r"\d{1,3}(?:[ \xa0\u202f]\d{3}){1,8}+(?:,\d++)?(?![\w-])"  # 10 000
NUMBER = rf"\d++(?:[.,:/]\d++){{0,8}}+(?:[-‐‑](?!\d){WORD}|(?![^\W_]))"  # 3,5 and 1917-й, but not 1941-1945
STOPS_OR_DASH = r"[.!?…]++|--++"
SMILEY = r"[:;]-?[()]++(?!\w)|\){3,}+"
SIGN = rf"[^\s{_INVISIBLE}](?:[\ufe0f\U0001f3fb-\U0001f3ff]|\u200d[^\s\w])*+"  # Any other, or a whole emoji.

KINDS = [
    PLAIN_WORD,
    LINK,
    MAIL_ADDRESS,
    SITE,
    HASHTAG_OR_USER,
    AREA_OR_VOLUME,
    RATE,
    SPACED_NUMBER,
    NUMBER,
    WORD,
    STOPS_OR_DASH,
    SMILEY,
    SIGN,
]
_TOKEN = re.compile("|".join(KINDS))


class Word(NamedTuple):
    text: str
    start: int
    end: int


def find_tokens(text: str) -> list[Word]:
    return [Word(match[0], *match.span()) for match in _TOKEN.finditer(text)]

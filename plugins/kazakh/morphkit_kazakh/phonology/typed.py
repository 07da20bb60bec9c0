"""How Kazakh is typed without its own letters: on a Russian keyboard, or in a Latin alphabet."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from morphkit_kazakh.phonology.latin import LATIN_2018, LATIN_2021

SKELETON_KEY = 3
"""Stems are found by so many first letters of their skeletons."""


def _choices(letters: str) -> dict[str, list[str]]:
    return {cell[0]: cell[2:].split(",") for cell in letters.split()}


_KEYBOARD = _choices("ә:а,э ғ:г қ:к ң:н ө:о ұ:у,ү ү:у,ұ һ:х і:и,ы")
# Neither alphabet settles these, and the i of ия and ию is written once or twice.
_UNSETTLED = _choices("ц:s,c щ:ş,sh ё:ö,ó,e я:a,ya ю:u,ý,yu ң:ŋ,ņ х:x")
_PLAIN_LATIN = _choices(
    "ә:a ғ:g,gh қ:k ң:n ө:o ұ:u ү:u у:u,w і:i и:i,iy,yi й:i,y ы:i ж:zh х:kh ш:sh ц:ts щ:sh я:ia ю:iu"
)


class Typing(NamedTuple):
    """A way to type. `letters` gives what may stand for each letter, and `share` how usual the way is."""

    label: str
    letters: Mapping[str, tuple[str, ...]]
    share: float

    def writes(self, word: str, typed: str) -> bool:
        """Tell whether a lower-case word in standard spelling may be typed so.

        >>> RUSSIAN_KEYBOARD.writes("жақсы", "жаксы"), RUSSIAN_KEYBOARD.writes("жаксы", "жақсы")
        (True, False)
        """
        places = {0}
        for letter in word:
            ways = self.letters.get(letter, (letter,))
            places = {at + len(way) for at in places for way in ways if typed.startswith(way, at)}
        return len(typed) in places


def _latin(alphabet: Mapping[str, str], *others: Mapping[str, list[str]]) -> dict[str, tuple[str, ...]]:
    return {
        letter: (latin, *(way for other in others for way in other.get(letter, ())))
        for letter, latin in alphabet.items()
    }


RUSSIAN_KEYBOARD = Typing("russian-keyboard", {letter: (letter, *ways) for letter, ways in _KEYBOARD.items()}, 1.0)
LATIN_ALPHABETS = (
    Typing("latin", _latin(LATIN_2021, _UNSETTLED), 1.0),
    Typing("latin", _latin(LATIN_2018, _UNSETTLED), 1.0),
    Typing("latin", _latin(LATIN_2021, _UNSETTLED, _PLAIN_LATIN), 0.3),  # With no marks, as in chats.
)

_MERGED = {
    "а": "әaäá",
    "е": "э",
    "о": "өoöó",
    "у": "ұүuūüúýw",
    "и": "іыйiıy",
    "к": "қkq",
    "г": "ғgğǵ",
    "н": "ңnñńŋņ",
    "х": "һhx",
    "с": "цsc",
    "ш": "щş",
    "иа": "я",
    "иу": "ю",
    "ио": "ё",
    "": "ьъ",
}
_SKELETON = {
    **str.maketrans("bvdejzlmprtf", "бвдежзлмпртф"),
    **{ord(letter): merged for merged, letters in _MERGED.items() for letter in letters},
}
_DIGRAPHS = {"сх": "ш", "зх": "ж", "кх": "х", "гх": "г", "тс": "с", "ч": "ш"}
_digraph = re.compile("|".join(_DIGRAPHS)).sub
_repeated = re.compile("([иш])\\1+").sub


def skeleton(text: str) -> str:
    """Reduce a lower-case text to what all the ways to type it have in common.

    >>> {skeleton(text) for text in ("қиыншылық", "киыншылык", "qiynşylyq", "qıynshylyq")}
    {'киншилик'}
    """
    return _repeated(r"\1", _digraph(lambda found: _DIGRAPHS[found[0]], text.translate(_SKELETON)))

"""How Kazakh is typed without its own letters: on a Russian keyboard, or in a Latin alphabet."""

from collections.abc import Mapping
from functools import cache
from itertools import repeat

from morphkit_kazakh.phonology.sounds import ALPHABET

Ways = Mapping[str, str]
"""For some letters, the ways to type them, with commas between."""


def _ways(letters: str) -> Ways:
    return {cell[0]: cell[2:] for cell in letters.split()}


_AS_THEY_ARE = {letter: letter for letter in ALPHABET}
_KEYBOARD = _ways("ә:а,э ғ:г қ:к ң:н ө:о ұ:у,ү ү:у,ұ һ:х і:и,ы")
# Neither alphabet settles these. The i of ия and ию is written once or twice, and ң has had several letters.
_UNSETTLED = _ways("ц:s,c щ:ş,sh ё:ö,ó,e я:a,ya ю:u,ý,yu ң:ŋ,ņ х:x")
_UNMARKED = _ways("ә:a ғ:g,gh қ:k ң:n ө:o ұ:u ү:u у:w і:i и:iy,yi й:y ы:i ж:zh х:kh ш:sh")


class Typing:
    """A way to type. `share` says how usual it is, beside standard spelling."""

    def __init__(self, label: str, share: float, *tables: Ways) -> None:
        self.label, self.share = label, share
        pairs = {(way, letter) for table in tables for letter, ways in table.items() for way in ways.split(",")}
        self._unwritten = [(letter, 0) for way, letter in pairs if not way]
        self._longer = [(way, letter) for way, letter in pairs if len(way) > 1]
        self._by_key: dict[str, list[tuple[str, int]]] = {}
        for way, letter in sorted(pairs | {("-", "-")}):
            if len(way) == 1:
                self._by_key.setdefault(way, [*self._unwritten]).append((letter, 1))

    def letters_meant(self, typed: str) -> list[list[tuple[str, int]]]:
        """For each place in a text, and for its end: the letters that may be meant, each with its length as typed.

        >>> RUSSIAN_KEYBOARD.letters_meant("кел")
        [[('к', 1), ('қ', 1)], [('е', 1)], [('л', 1)], []]
        """
        meant = [*map(self._by_key.get, typed, repeat(self._unwritten)), self._unwritten]
        for way, letter in self._longer:
            for at in range(len(typed)) if way in typed else ():
                if typed.startswith(way, at):
                    meant[at] = [*meant[at], (letter, len(way))]
        return meant


RUSSIAN_KEYBOARD = Typing("russian-keyboard", 0.03, _AS_THEY_ARE, _KEYBOARD)


@cache
def latin_alphabets() -> tuple[Typing, ...]:
    from morphkit_kazakh.phonology.latin import LATIN_2018, LATIN_2021

    return (
        Typing("latin", 1.0, LATIN_2021, _UNSETTLED),
        Typing("latin", 1.0, LATIN_2018, _UNSETTLED),
        Typing("latin", 0.2, LATIN_2021, _UNSETTLED, _UNMARKED),  # Plain letters, as in chats.
    )

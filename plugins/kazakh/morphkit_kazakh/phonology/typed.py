"""How Kazakh is typed without its own letters: on a Russian keyboard, or in a Latin alphabet."""

from collections.abc import Iterator, Mapping

from morphkit_kazakh.phonology.latin import LATIN_2018, LATIN_2021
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
        self._unwritten = sorted(letter for way, letter in pairs if not way)
        self._by_first: dict[str, list[tuple[str, str]]] = {}
        for way, letter in sorted(pair for pair in pairs | {("-", "-")} if pair[0]):
            self._by_first.setdefault(way[0], []).append((way, letter))

    def letters_at(self, typed: str, at: int) -> list[tuple[str, int]]:
        """Each letter that may be meant at a place, with the place after it.

        >>> RUSSIAN_KEYBOARD.letters_at("кала", 0)
        [('к', 1), ('қ', 1)]
        """
        ways = self._by_first.get(typed[at : at + 1], ())
        found = [(letter, at + len(way)) for way, letter in ways if typed.startswith(way, at)]
        return found + [(letter, at) for letter in self._unwritten]

    def ends(self, letters: str, typed: str, at: int = 0) -> Iterator[int]:
        """Where some letters end, if they are typed from a place on."""
        if not letters:
            yield at
        for letter, end in self.letters_at(typed, at) if letters else ():
            if letter == letters[0]:
                yield from self.ends(letters[1:], typed, end)

    def writes(self, word: str, typed: str) -> bool:
        """Tell whether a lower-case word in standard spelling may be typed so.

        >>> RUSSIAN_KEYBOARD.writes("жақсы", "жаксы"), RUSSIAN_KEYBOARD.writes("жаксы", "жақсы")
        (True, False)
        """
        return len(typed) in self.ends(word, typed)


RUSSIAN_KEYBOARD = Typing("russian-keyboard", 0.03, _AS_THEY_ARE, _KEYBOARD)
LATIN_ALPHABETS = (
    Typing("latin", 1.0, LATIN_2021, _UNSETTLED),
    Typing("latin", 1.0, LATIN_2018, _UNSETTLED),
    Typing("latin", 0.2, LATIN_2021, _UNSETTLED, _UNMARKED),  # Plain letters, as in chats.
)

"""Turn words into dictionary keys: one byte a letter, blind to capitals and to optional letters."""

from collections.abc import Iterable, Mapping

from morphkit.errors import DataError

FOREIGN = 0
CAPITAL_LETTER, OPTIONAL_LETTER = 1, 2
CAPITAL = "^"
AS_IS = "."
_MAX_LETTERS = 255


class Alphabet:
    """`written_as` maps a letter to the plainer one that writers may put in its place."""

    def __init__(self, texts: Iterable[str], written_as: Mapping[str, str]) -> None:
        self._written_as = written_as
        seen = set("".join(texts)) | set(written_as)
        self.letters = sorted({self._plain(letter) for letter in seen})
        if len(self.letters) > _MAX_LETTERS:
            raise DataError(f"the stems and endings use {len(self.letters)} letters; the limit is {_MAX_LETTERS}")
        numbers = {letter: number for number, letter in enumerate(self.letters, 1)}
        spellings = {case for letter in seen for case in (letter, letter.lower(), letter.upper()) if len(case) == 1}
        self._codes = {
            ord(letter): numbers[self._plain(letter)]
            for letter in (*spellings, *self.letters, *(plain.upper()[0] for plain in written_as.values()))
            if self._plain(letter) in numbers
        }

    def key(self, text: str) -> bytes:
        return text.translate(self._codes).encode("latin-1")

    def code_table(self) -> bytes:
        """Each character's code, by its number in Unicode."""
        return bytes(self._codes.get(number, FOREIGN) for number in range(max(self._codes, default=0) + 1))

    def loss_table(self) -> bytes:
        """What a key loses of each character, by its number in Unicode."""
        letters = map(chr, range(len(self.code_table())))
        return bytes(
            CAPITAL_LETTER * (letter != letter.lower()) | OPTIONAL_LETTER * (letter.lower() in self._written_as)
            for letter in letters
        )

    def respelling(self, text: str) -> str:
        """Record what the key loses, in a form that many words share.

        >>> Alphabet(["Noël"], {"ë": "e"}).respelling("Noël")
        '^.ë'
        """
        if text.islower() and not any(letter in text for letter in self._written_as):
            return ""
        marks = (
            letter if letter.lower() in self._written_as else CAPITAL if letter.isupper() else AS_IS for letter in text
        )
        return "".join(marks).rstrip(AS_IS)

    def _plain(self, letter: str) -> str:
        lower = letter.lower()[0]
        return self._written_as.get(lower, lower)

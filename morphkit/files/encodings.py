"""What a reader is told of a file's encoding, and what it says when that is not enough."""

import codecs
from collections.abc import Hashable
from typing import NamedTuple, Protocol

from morphkit.errors import InputError

UTF8 = "utf-8"


class WordJudge(Hashable, Protocol):
    """Tells sense from nonsense, so that a code page can be chosen by the words that it gives."""

    def knows(self, word: str) -> bool: ...

    def can_spell(self, letters: str) -> bool:
        """Tell whether some one language has all these letters."""


class Encoding(NamedTuple):
    """`name` is the user's choice. Without one the encoding is detected, and `judge` is asked about code pages.

    `remedy` is what the user is told to do about a doubt.
    """

    name: str | None
    judge: WordJudge
    remedy: str = "name it with --encoding"


class UndecodableError(InputError):
    """The bytes are not text in an encoding that is certain."""


class NotTextError(UndecodableError):
    """The bytes are not text at all."""


def invalid_byte(error: UnicodeDecodeError, name: str, remedy: str) -> UndecodableError:
    problem = f"byte 0x{error.object[error.start]:02X} is not valid {name}"
    return UndecodableError(f"{problem}; the text is damaged or changes its encoding here. If it has another, {remedy}")


def check_encoding(name: str) -> None:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding {name[:60]!r}; try a name such as utf-8 or utf-16") from None


def is_code_page(name: str) -> bool:
    """Tell whether an encoding extends ASCII with one byte to a character."""
    try:
        decoder = codecs.getincrementaldecoder(name)("replace")
        characters = [decoder.decode(bytes([byte])) for byte in range(256)]
    except UnicodeError:
        return False
    return all(len(char) == 1 for char in characters) and characters[ord("a")] == "a"

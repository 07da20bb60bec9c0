"""What a token looks like, with the interface of `pymorphy3.shapes`."""

import re
import unicodedata
from itertools import zip_longest

__all__ = ["is_latin", "is_latin_char", "is_punctuation", "is_roman_number", "restore_capitalization"]

_ROMAN = re.compile("(?=.)M{0,4}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})", re.IGNORECASE | re.ASCII)


def is_latin_char(uchr: str) -> bool:
    return "LATIN" in unicodedata.name(uchr, "")


def is_latin(token: str) -> bool:
    """Tell whether a token has letters, and only Latin ones.

    >>> is_latin("MP3"), is_latin("3"), is_latin("MP3-плеер")
    (True, False, False)
    """
    letters = "".join(filter(str.isalpha, token))
    return bool(letters) and (letters.isascii() or all(map(is_latin_char, letters)))


def is_punctuation(token: str) -> bool:
    """Tell whether a token has punctuation marks, and nothing else but space.

    >>> is_punctuation("?! "), is_punctuation("+")
    (True, False)
    """
    marks = "".join(token.split())
    return bool(marks) and all(unicodedata.category(mark)[0] == "P" for mark in marks)


def is_roman_number(token: str) -> bool:
    """
    >>> is_roman_number("xiv"), is_roman_number("IIX")
    (True, False)
    """
    return _ROMAN.fullmatch(token) is not None


def restore_capitalization(word: str, example: str) -> str:
    """Give a word the capitals of an example, part by part if that has hyphens.

    >>> restore_capitalization("ростову-на-дону", "Ростов-на-Дону")
    'Ростову-на-Дону'
    """
    if "-" not in example:
        return word.upper() if example.isupper() else word.title() if example.istitle() else word.lower()
    parts = word.split("-")
    pairs = zip_longest(parts, example.split("-")[: len(parts)], fillvalue="")
    return "-".join(restore_capitalization(part, model) for part, model in pairs)

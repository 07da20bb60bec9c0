"""The lists, patterns and declensions in data/."""

import re
from functools import cache, reduce
from operator import getitem
from typing import Any

from morphkit.plugin import check_if_changed, read_toml, unstressed
from morphkit_russian import letters
from morphkit_russian.paths import PACKAGE

FOLDER = f"{PACKAGE}/phrases/data"
FILES = ("declensions", "given_names", "names", "prepositions", "terms")
VOWELS = letters.VOWELS + letters.KAZAKH_VOWELS

_SOUNDS = str.maketrans({"V": f"[{VOWELS}]", "C": f"[{letters.CONSONANTS}{letters.KAZAKH_CONSONANTS}]"})


def without_yo(text: str) -> str:
    return text.replace("ё", "е").replace("Ё", "Е")


def plain(word: str) -> str:
    """Spell a word as lists are searched for it: in small letters, with no stress mark and no ё."""
    return (word if word.isalpha() else unstressed(word)).lower().replace("ё", "е")


@cache
def facts(name: str) -> dict[str, Any]:
    path = f"{FOLDER}/{name}.toml"

    def check() -> None:
        from morphkit_russian.phrases.schemas import check_file

        check_file(path)

    check_if_changed([path], check)
    return read_toml(path)


def _entry(path: str) -> str:
    name, *keys = path.split(".")
    return str(reduce(getitem, keys, facts(name)))


@cache
def listed(*paths: str) -> frozenset[str]:
    """Give the words of some lists, each named by its file and keys.

    >>> "улица" in listed("terms.places.streets")
    True
    """
    return frozenset(word for path in paths for word in plain(_entry(path)).split())


def sounds(pattern: str) -> str:
    """Spell out V and C."""
    return pattern.translate(_SOUNDS)


@cache
def ending(path: str) -> re.Pattern[str]:
    """Give a pattern to search for at the end of a word."""
    return re.compile(f"(?:{sounds(_entry(path))})$")

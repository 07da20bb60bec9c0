"""What the end of a word says about its part in a name, by name_endings.toml."""

from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from morphkit.plugin import read_toml
from morphkit_kazakh.paths import data_file

SURNAME, GIVEN, PATRONYMIC = "surname", "given", "patronymic"
_GENDERS = ("Masc", "Fem")


class Ending(NamedTuple):
    """`by_gender` has the ending of each gender, where they differ."""

    letters: str
    role: str
    gender: str | None
    is_sure: bool
    by_gender: Mapping[str, str]


def ending_of(word: str) -> Ending | None:
    """Find the longest ending of a name.

    >>> ending_of("Ержанқызы")[:3], ending_of("Ахметов")[:3], ending_of("Ержан")
    (('қызы', 'patronymic', 'Fem'), ('ов', 'surname', 'Masc'), None)
    """
    text, endings = word.lower(), _endings()
    found = ((cut, endings[text[cut:]]) for cut in range(1, len(text)) if text[cut:] in endings)
    return next((ending for cut, ending in found if cut > 1 or ending.role == GIVEN), None)  # Лев is no surname.


def in_gender(word: str, ending: Ending, gender: str) -> str:
    """Ахметов and Ахметова."""
    letters = ending.by_gender[gender]
    return word[: -len(ending.letters)] + (letters.upper() if word.isupper() else letters)


@cache
def sure_endings() -> tuple[str, ...]:
    return tuple(letters for letters, ending in _endings().items() if ending.is_sure)


def has_sure_ending(word: str) -> bool:
    """Tell whether a surname or patronymic may end anywhere in a word, as it must before any suffixes."""
    return any(map(word.lower().__contains__, sure_endings()))


def possessed_endings() -> tuple[str, ...]:
    return tuple(_names_file()["possessed"].split())


@cache
def _names_file() -> Mapping[str, Any]:
    return read_toml(data_file("name_endings.toml"))


@cache
def _endings() -> dict[str, Ending]:
    lists = _names_file()
    endings = {
        letters: Ending(letters, GIVEN, gender, False, {})
        for gender in _GENDERS
        for letters in lists["given"][gender].split()
    }
    for name, role in (("doubtful_surnames", SURNAME), ("surnames", SURNAME), ("patronymics", PATRONYMIC)):
        for pair in map(str.split, reversed(lists[name])):
            by_gender = dict(zip(_GENDERS, pair, strict=True)) if pair[1:] else {}
            for gender, letters in zip(_GENDERS, pair, strict=False):
                is_sure = name != "doubtful_surnames"
                endings[letters] = Ending(letters, role, gender if by_gender else None, is_sure, by_gender)
    return endings

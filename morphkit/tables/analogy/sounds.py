"""Give a letter its natural classes, from sounds.toml."""

import tomllib
import unicodedata
from functools import cache
from pathlib import Path
from typing import NamedTuple


class Sound(NamedTuple):
    """A class is empty where it does not apply, or the letter is unknown. `marks` are its accents."""

    manner: str
    place: str
    voice: str
    height: str
    backness: str
    rounding: str
    marks: str


@cache
def sound_of(letter: str) -> Sound:
    """
    >>> sound_of("š")[:3], sound_of("ő")[3:6]
    (('sibilant', 'palatal', 'voiceless'), ('mid', 'front', 'rounded'))
    """
    parts = unicodedata.normalize("NFD", letter)
    classes = {name: table.get(letter) or table.get(parts[:1], "") for name, table in _tables().items()}
    return Sound(**classes, marks=parts[1:])


@cache
def _tables() -> dict[str, dict[str, str]]:
    tables = tomllib.loads(Path(__file__).with_name("sounds.toml").read_text("utf-8"))
    return {
        name: {letter: value for value, letters in table.items() for letter in letters.replace(" ", "")}
        for name, table in tables.items()
    }

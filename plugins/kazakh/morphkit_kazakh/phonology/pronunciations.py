"""Read spoken.toml, when a token first needs it."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from morphkit.plugin import read_toml
from morphkit_kazakh.paths import data_file

Sounds = tuple[str, ...]
"""The ways in which the end of a token is spoken, in Kazakh letters, the usual one first."""


@cache
def spoken_file() -> Mapping[str, Any]:
    return read_toml(data_file("spoken.toml"))


@cache
def sounds_by_token(*path: str) -> Mapping[str, Sounds]:
    """Turn a table that lists tokens under their sound around.

    >>> sounds_by_token("units")["км"]
    ('метр',)
    """
    table = spoken_file()
    for name in path:
        table = table[name]
    by_token: dict[str, Sounds] = {}
    for sounds, tokens in table.items():
        by_token |= dict.fromkeys(tokens.split(), variants(sounds))
    return by_token


def variants(sounds: str) -> Sounds:
    return tuple(sounds.split(" / "))

"""Decline a proper name by declensions.toml, and find the nominatives that a form may have."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from morphkit_russian.cases import CASES
from morphkit_russian.phrases.knowledge import facts, plain, sounds

COLUMNS = ("Masc", "Fem", "Neut", "Plur")
Row = tuple[str, ...]


class Declension(NamedTuple):
    """`rows` has the endings of each column, which is a gender or the plural."""

    rows: dict[str, Row]
    stem: re.Pattern[str] | None = None
    words: frozenset[str] = frozenset()
    is_adjectival: bool = False

    def forms(self, nominative: str, column: str) -> dict[str, Row]:
        stem = nominative[: len(nominative) - len(self.rows[column][0])]
        return {name: tuple(stem + ending for ending in row) for name, row in self.rows.items()}

    def takes(self, nominative: str, column: str) -> bool:
        ending = self.rows[column][0]
        if not nominative.endswith(ending):
            return False
        return bool(self.stem.search(nominative.removesuffix(ending))) if self.stem else plain(nominative) in self.words


UNCHANGING = Declension(dict.fromkeys(COLUMNS, ("",) * len(CASES)))


def declension_of(nominative: str, role: str, column: str) -> Declension:
    """
    >>> declension_of("коломиец", "Sur", "Masc").forms("коломиец", "Masc")["Masc"][1]
    'коломийца'
    """
    return next((one for one in _declensions(role, column) if one.takes(nominative, column)), UNCHANGING)


def nominatives(form: str) -> Iterator[tuple[str, str]]:
    """Give each nominative that some declension turns into this form, with its column."""
    for length in range(min(len(form), 5)):
        stem = form[: len(form) - length]
        for declension, column in _by_ending().get(form[len(stem) :], ()):
            if declension.takes(nominative := stem + declension.rows[column][0], column):
                yield nominative, column


@cache
def exceptions() -> frozenset[str]:
    return frozenset(word for declension, _ in _all() for word in declension.words)


@cache
def _all() -> list[tuple[Declension, list[str]]]:
    return [
        (
            Declension(
                {name: tuple(one.strip("-") for one in entry[name].split()) for name in COLUMNS if name in entry},
                re.compile(f"(?:{sounds(entry['stem'])})$") if "stem" in entry else None,
                frozenset(plain(entry.get("words", "")).split()),
                entry.get("adjectival", False),
            ),
            entry["roles"],
        )
        for entry in facts("declensions")["declensions"]
    ]


@cache
def _declensions(role: str, column: str) -> list[Declension]:
    return [declension for declension, roles in _all() if role in roles and column in declension.rows]


@cache
def _by_ending() -> dict[str, list[tuple[Declension, str]]]:
    found: dict[str, list[tuple[Declension, str]]] = {}
    for declension, _ in _all():
        for column, row in declension.rows.items():
            for ending in {*row, *map(plain, row)}:
                found.setdefault(ending, []).append((declension, column))
    return found

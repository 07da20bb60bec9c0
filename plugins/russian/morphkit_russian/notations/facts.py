"""Facts, the terms in which this folder's data files speak of a reading: NOUN, Case=Gen, partitive."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence, Set
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from morphkit.plugin import Tag, check_if_changed, read_toml

Built = TypeVar("Built")


def facts_of(tag: Tag) -> set[str]:
    return {tag.pos, *tag.labels, *(f"{name}={value}" for name, value in tag.feats.items())}


def holds(condition: str, facts: Set[str]) -> bool:
    """Every term must hold. A slash means "or", and ! before a term means "none of these".

    >>> holds("NOUN/PROPN !Number=Plur", {"NOUN", "Number=Sing"})
    True
    """
    return all(facts.isdisjoint(choices) == is_denied for choices, is_denied in _terms(condition))


class Conditions:
    """Names, each with its condition. A condition is tried only if the facts have something that it asks for."""

    def __init__(self, pairs: Iterable[Sequence[str]]) -> None:
        self._pairs = list(pairs)
        self._by_fact: dict[str | None, set[int]] = defaultdict(set)
        for number, (_, condition) in enumerate(self._pairs):
            for fact in next((choices for choices, is_denied in _terms(condition) if not is_denied), [None]):
                self._by_fact[fact].add(number)

    def holding(self, facts: Set[str]) -> list[str]:
        numbers = set().union(*(self._by_fact.get(fact, ()) for fact in (None, *facts)))
        return [name for name, condition in map(self._pairs.__getitem__, sorted(numbers)) if holds(condition, facts)]


@cache
def _terms(condition: str) -> list[tuple[frozenset[str], bool]]:
    return [(frozenset(term.lstrip("!").split("/")), term.startswith("!")) for term in condition.split()]


def build_from(name: str, build: Callable[[dict[str, Any]], Built]) -> Built:
    """Read a data file of this folder."""
    path = Path(__file__).with_name(f"{name}.toml")

    def check() -> None:
        from morphkit.plugin.schemas import read_checked
        from morphkit_russian.notations.schemas import SCHEMAS

        read_checked(path, SCHEMAS[name])

    check_if_changed([path], check)
    return build(read_toml(path))

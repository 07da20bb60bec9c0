"""Give each tag of a sheet features in UD names, so that different tags never mean the same."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from morphkit.model.tags import Feats
from morphkit.tables.learn.tag_names import Pair, tag_names

# Tells apart tags that would otherwise mean the same.
_SPARE_CATEGORY = "Cell"
# Where other forms have the category, one that lacks it has this value.
_IMPLIED = {"VerbForm": "Fin", "Degree": "Pos"}


class Meaning(NamedTuple):
    """`names` pairs each name in the tag with the categories that it fills. A tag such as NOM/ACC has two bundles."""

    tag: str
    names: list[tuple[str, set[str]]]
    bundles: tuple[Feats, ...]


class Reading(NamedTuple):
    """`unknown` maps each name that tags.toml lacks to the feature that was made of it."""

    meanings: dict[str, Meaning]
    unknown: dict[str, Pair]


def read_tags(tags: Collection[str]) -> Reading:
    """Read the tags of one part of speech. Those that have the same names, in any order, get one meaning."""
    known = tag_names()
    split = {tag: known.split(tag) for tag in tags}
    present = {name.upper() for names in split.values() for name in names}
    senses = {name: known.meanings(name, present) for names in split.values() for name in names}
    found = {name: sense for name, sense in senses.items() if sense is not None}
    unknown = {name: _invent(name, split.values(), found) for name in senses if name not in found}
    found |= {name: [[pair]] for name, pair in unknown.items()}
    implied = {category: value for category, value in _IMPLIED.items() if category in _categories(found, found)}

    by_names: dict[frozenset[str], Meaning] = {}
    taken: set[Feats] = set()
    meanings = {}
    for tag, names in split.items():
        key = frozenset(name.upper() for name in names if found[name] != [[]])
        if key not in by_names:
            choices = product(*(found[name] for name in names))
            bundles = [Feats(implied | _united(pair for pairs in choice for pair in pairs)) for choice in choices]
            filled = [(name, _categories([name], found)) for name in names]
            by_names[key] = Meaning(tag, filled, _distinct(bundles, taken))
        meanings[tag] = by_names[key]
    return Reading(meanings, unknown)


def ordered_features(bundles: Iterable[Feats]) -> dict[str, list[str]]:
    """Declare the features that occur: known ones in the order of a grammar book, and others as they come."""
    order = tag_names().order
    seen: dict[str, dict[str, None]] = defaultdict(dict)
    for feats in bundles:
        for category, value in feats.items():
            seen[category][value] = None
    return {
        category: [
            value for value in dict.fromkeys([*order.get(category, ()), *seen[category]]) if value in seen[category]
        ]
        for category in dict.fromkeys([*order, *seen])
        if category in seen
    }


def _categories(names: Iterable[str], senses: Mapping[str, list[list[Pair]]]) -> set[str]:
    return {category for name in names for pairs in senses.get(name, ()) for category, _ in pairs}


def _invent(name: str, tags: Iterable[Sequence[str]], senses: Mapping[str, list[list[Pair]]]) -> Pair:
    """An unknown name is a value of the category in whose place it always stands, or else a feature of its own."""
    word = "".join(part.capitalize() for part in re.findall(r"[^\W_]+", name)) or "Other"
    usual: Counter[frozenset[str]] = Counter()
    beside = set()
    for names in tags:
        if name in names:
            beside |= _categories(names, senses)
        elif all(other in senses for other in names):
            usual[frozenset(_categories(names, senses))] += 1
    if usual and all(categories - beside for categories in usual):
        missing = frozenset.intersection(*usual) - beside
        if len(missing) == 1:
            return min(missing), word
    return word + "Tag" * (word in tag_names().order), "Yes"


def _united(pairs: Iterable[Pair]) -> dict[str, str]:
    """Two values of one category make one, such as AnimHum."""
    values: dict[str, set[str]] = defaultdict(set)
    for category, value in pairs:
        values[category].add(value)
    return {category: "".join(sorted(found)) for category, found in values.items()}


def _distinct(bundles: Sequence[Feats], taken: set[Feats]) -> tuple[Feats, ...]:
    number = 1
    while not taken.isdisjoint(bundles):
        number += 1
        bundles = [Feats({**feats, _SPARE_CATEGORY: str(number)}) for feats in bundles]
    taken.update(bundles)
    return tuple(dict.fromkeys(bundles))

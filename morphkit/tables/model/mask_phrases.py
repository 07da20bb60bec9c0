"""Say which columns a mask allows in few names. Sets of columns are integers, with a bit for each."""

from collections.abc import Mapping
from typing import NamedTuple

EVERY = "all"


class Phrase(NamedTuple):
    allow: list[str]
    forbid: list[str]


def phrase(wanted: int, unwanted: int, groups: Mapping[str, int]) -> Phrase:
    """Allow the wanted columns and forbid the unwanted; others do not matter. Each column must be a group too.

    Of groups that serve equally, the earlier is taken.

    >>> phrase(0b0111, 0b1000, {"all": 0b1111, "a": 0b0001, "b": 0b0010, "c": 0b0100, "d": 0b1000})
    Phrase(allow=['all'], forbid=['d'])
    """
    pure = {name: group for name, group in groups.items() if group & wanted and not group & unwanted}
    spare = {name: group for name, group in groups.items() if group & unwanted and not group & wanted}
    phrases = [Phrase(_cover(wanted, pure), [])]
    if len(phrases[0].allow) > 1:
        mixed = (name for name, group in groups.items() if group & wanted and group & unwanted)
        closest = sorted(mixed, key=lambda name: ((groups[name] ^ wanted) & (wanted | unwanted)).bit_count())[:4]
        for name in [EVERY, *closest] if EVERY in groups else closest:
            phrases.append(
                Phrase([name, *_cover(wanted & ~groups[name], pure)], _cover(groups[name] & unwanted, spare))
            )
    return min(phrases, key=lambda one: len(one.allow) + len(one.forbid))


def _cover(columns: int, groups: Mapping[str, int]) -> list[str]:
    names = []
    while columns:
        names.append(max(groups, key=lambda name: (groups[name] & columns).bit_count()))
        columns &= ~groups[names[-1]]
    return names

"""What a reading says about grammar: part of speech, features and labels."""

from collections.abc import Mapping
from typing import NamedTuple, NoReturn

# A label that any language may declare, for a lexeme that was found in a corpus and not in a dictionary.
INDUCED = "induced"


class Feats(dict[str, str]):
    """Features by their UD names: a read-only dict that prints as a UD string.

    >>> str(Feats({"Number": "Plur", "Case": "Gen"}))
    'Case=Gen|Number=Plur'
    """

    __slots__ = ("_hash",)

    _hash: int

    def _refuse(self, *args: object, **kwargs: object) -> NoReturn:
        raise TypeError("features are read-only; change a copy, dict(feats)")

    __setitem__ = __delitem__ = __ior__ = _refuse
    clear = pop = popitem = setdefault = update = _refuse

    def __hash__(self) -> int:  # type: ignore[override]
        try:
            return self._hash
        except AttributeError:
            self._hash = hash(frozenset(self.items()))
            return self._hash

    def __reduce__(self) -> tuple[type["Feats"], tuple[dict[str, str]]]:
        return Feats, (dict(self),)

    def __str__(self) -> str:
        return "|".join(f"{name}={self[name]}" for name in sorted(self, key=str.lower))

    def includes(self, wanted: Mapping[str, str]) -> bool:
        """Tell whether all the wanted features are here."""
        return wanted.items() <= self.items()


class Tag(NamedTuple):
    """Made and shared by a `FeatureSystem`; `bits` packs the three fields before it."""

    pos: str
    feats: Feats
    labels: frozenset[str]
    bits: int
    language: str

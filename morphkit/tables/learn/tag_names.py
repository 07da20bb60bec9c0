"""Split a tag into names, and look each up in tags.toml."""

import re
from collections import defaultdict
from collections.abc import Collection
from functools import cache
from pathlib import Path

from morphkit.datafiles.schemas import Schema, read_checked

Pair = tuple[str, str]

_PERSON_AND_NUMBER = re.compile(r"([1-4])(SG|DU|PL)")
_UNIMORPH_TAG = re.compile(r"[A-Z][A-Z.]*;[A-Z0-9]")
_UD_PAIR = re.compile(r"([A-Z][A-Za-z0-9]*(?:\[[a-z]+\])?)=([A-Z0-9][A-Za-z0-9]*(?:,[A-Z0-9][A-Za-z0-9]*)*)")


class _TagsFile(Schema):
    lexical: list[str]
    parts_of_speech: dict[str, list[str]]
    beside: dict[str, dict[str, str]]
    features: dict[str, dict[str, list[str]]]


class TagNames:
    def __init__(self) -> None:
        file = read_checked(Path(__file__).with_name("tags.toml"), _TagsFile)
        self.lexical, self._beside = file.lexical, file.beside
        self.parts_of_speech = list(file.parts_of_speech)
        self.order = {category: list(values) for category, values in file.features.items()}
        self._pos = {name.upper(): pos for pos, names in file.parts_of_speech.items() for name in (pos, *names)}
        self._pairs: dict[str, list[Pair]] = defaultdict(list)
        for category, values in file.features.items():
            for value, names in values.items():
                for name in names:
                    self._pairs[name.upper()].append((category, value))
        # Of the categories with one value, the first takes it; but Com is sooner a case than a gender.
        for category in ("Case", *file.features):
            for value in file.features[category]:
                self._pairs.setdefault(value.upper(), [(category, value)])

    def split(self, tag: str) -> list[str]:
        """Give the names in a tag as the sheet spells them.

        >>> tag_names().split("V.PTCP; PST"), tag_names().split("pres. 1sg")
        (['V.PTCP', 'PST'], ['pres', '1', 'SG'])
        """
        names: list[str] = []
        for part in filter(None, re.split(r"[;|\s]+", tag)):
            is_whole = "=" in part or part.upper() in self._pairs or (";" in tag and "." in part.strip("."))
            for name in [part] if is_whole else filter(None, re.split(r"[.,_()-]", part)):
                joined = _PERSON_AND_NUMBER.fullmatch(name.upper())
                names += joined.groups() if joined else [name]
        return names

    def pos(self, name: str) -> str | None:
        """A name such as V.PTCP gives a part of speech and more."""
        return self._pos.get(name.upper().partition(".")[0])

    def meanings(self, name: str, others: Collection[str] = ()) -> list[list[Pair]] | None:
        """Give the features of each alternative that a name stands for, or None if it is unknown.

        `others` are all names in the sheet, in capitals.

        >>> tag_names().meanings("NOM/ACC"), tag_names().meanings("ESS", ["IN+ESS"])
        ([[('Case', 'Nom')], [('Case', 'Acc')]], [[('Case', 'Ess')]])
        """
        upper = name.upper()
        name = next((pair for other, pair in self._beside.get(upper, {}).items() if other in others), name)
        if written := _UD_PAIR.fullmatch(name):
            return [[(written[1], value)] for value in written[2].split(",")]
        if upper in self._pos:
            return [[]]
        if upper in self._pairs:
            return [self._pairs[upper]]
        for joiner in "/+:":
            parts = [self.meanings(part, others) for part in name.split(joiner)] if joiner in name else [None]
            if None not in parts:
                found = [meaning for part in parts for meaning in part or ()]
                return found if joiner == "/" else [[pair for meaning in found for pair in meaning]]
        return None

    def is_tag(self, text: str) -> bool:
        """Tell whether a text begins as UniMorph's tags do, or at least half of its names are known."""
        names = self.split(text[:200])
        if _UNIMORPH_TAG.match(text) and self.pos(names[0]):
            return True
        return bool(names) and 2 * sum(self.meanings(name) is not None for name in names) >= len(names)


tag_names = cache(TagNames)

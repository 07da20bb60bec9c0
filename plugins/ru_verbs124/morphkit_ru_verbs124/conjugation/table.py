"""The table of conjugation types, read from types.toml."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from morphkit.plugin import check_if_changed, read_toml
from morphkit_ru_verbs124.conjugation.slots import INFINITIVE
from morphkit_ru_verbs124.paths import DATA

PARTS = ("productive", "unproductive")


class VerbType(NamedTuple):
    number: int
    model: str
    endings: tuple[str, ...]
    fleeting: bool = False

    @property
    def infinitive(self) -> str:
        """The ending of the infinitive."""
        return self.endings[INFINITIVE]


@cache
def verb_types(path: Path = DATA / "types.toml") -> Mapping[str, VerbType]:
    """Map each model verb to its type, in the order of the table."""

    def check() -> None:
        from morphkit.plugin.schemas import read_checked
        from morphkit_ru_verbs124.conjugation.schemas import TypesFile

        read_checked(path, TypesFile)

    check_if_changed([path], check)
    parts = read_toml(path)
    types = [
        VerbType(int(number), **row | {"endings": tuple(ending.strip("-") for ending in row["endings"].split())})
        for part in PARTS
        for number, row in parts[part].items()
    ]
    return {verb_type.model: verb_type for verb_type in types}

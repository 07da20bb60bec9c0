"""The table of conjugation types, read from types.toml."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from morphkit.datafiles import read_toml

DATA = Path(__file__).parent
FORM_COUNT = 13
PARTS = ("productive", "unproductive")


class VerbType(NamedTuple):
    number: int
    model: str
    endings: tuple[str, ...]
    fleeting: bool = False


@cache
def verb_types(path: Path = DATA / "types.toml") -> Mapping[str, VerbType]:
    """Map each model verb to its type, in the order of the table."""
    parts = read_toml(path)
    try:
        types = [
            VerbType(int(number), **row | {"endings": split_endings(row["endings"])})
            for part in PARTS
            for number, row in parts[part].items()
        ]
    except (AttributeError, KeyError, TypeError, ValueError):
        # Only a faulty file pays for importing pydantic, which names the entry.
        from morphkit.schemas import read_checked
        from morphkit_ru_verbs124.schemas import TypesFile

        read_checked(path, TypesFile)
        raise
    return {verb_type.model: verb_type for verb_type in types}


def split_endings(row: str) -> tuple[str, ...]:
    endings = tuple(ending.strip("-") for ending in row.split())
    if len(endings) != FORM_COUNT:
        raise ValueError(f"expected {FORM_COUNT} endings, found {len(endings)}")
    return endings

"""What names.toml and terms.toml may hold."""

import re
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from morphkit.plugin.schemas import Schema, read_checked

Row = Annotated[list[str], Field(min_length=6, max_length=6)]
Plurals = dict[str, dict[Literal["Gen", "Dat", "Ins", "Loc"], str]]


class Declension(Schema):
    surname: bool = False
    stem: re.Pattern[str]
    Masc: Row
    Fem: Row | None = None
    Plur: Row | None = None


class NamesFile(Schema):
    particles: list[str]
    son: list[str]
    daughter: list[str]
    fixed_halves: list[str]
    indeclinable: list[str]
    foreign: list[str]
    declensions: list[Declension]


class Counting(Schema):
    bare_units: list[str]
    unit_prefixes: list[str]
    full_units: list[str]
    plurals: Plurals
    bare_plurals: Plurals


class Places(Schema):
    adjectives: list[str]
    feminine: list[str]
    genitives: dict[str, str]


class TermsFile(Schema):
    hyphens: dict[Literal["prepositions", "declining", "heads"], list[str]]
    appositions: dict[Literal["places", "settlements", "titles"], list[str]]
    places: Places
    counting: Counting


def check_files(folder: Path) -> tuple[NamesFile, TermsFile]:
    return read_checked(folder / "names.toml", NamesFile), read_checked(folder / "terms.toml", TermsFile)

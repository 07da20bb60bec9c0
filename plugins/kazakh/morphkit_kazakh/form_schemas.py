"""Check the data files of official writing, names and numbers."""

from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, Field, StringConstraints

from morphkit.plugin.schemas import Schema, read_checked
from morphkit_kazakh.phonology.letters import is_kazakh
from morphkit_kazakh.phonology.pronunciations import variants


def _in_kazakh_letters(text: str) -> str:
    if not all(is_kazakh(" ".join(variant.split())) for variant in variants(text)):
        raise ValueError(f"{text!r} must be in lower-case Kazakh letters")
    return text


def _listed_once(table: dict[str, str]) -> dict[str, str]:
    tokens = " ".join(table.values()).split()
    if twice := sorted({token for token in tokens if tokens.count(token) > 1}):
        raise ValueError(f"listed twice: {', '.join(twice)}")
    return table


_Words = Annotated[str, AfterValidator(_in_kazakh_letters)]
_TokensBySound = Annotated[dict[_Words, str], AfterValidator(_listed_once)]
_EndingPair = Annotated[_Words, StringConstraints(pattern=r"^\S+( \S+)?$")]


class _English(Schema):
    letters: _TokensBySound
    endings: _TokensBySound
    vowels: _TokensBySound
    long_vowels: _TokensBySound
    consonants: _TokensBySound


class _SpokenFile(Schema):
    codas: _Words
    letters: dict[_Words, _Words]
    signs: _TokensBySound
    numerals: _TokensBySound
    units: _TokensBySound
    shortenings: dict[Annotated[str, StringConstraints(pattern=r"\.$")], _Words]
    abbreviations: _TokensBySound
    legal_forms: dict[str, _Words]
    brands: _TokensBySound
    english: _English


class _GivenEndings(Schema):
    Masc: _Words
    Fem: _Words


class _NamesFile(Schema):
    patronymics: list[_EndingPair]
    surnames: list[_EndingPair]
    doubtful_surnames: list[_EndingPair]
    possessed: _Words
    given: _GivenEndings


class _NumbersFile(Schema):
    months: Annotated[_Words, StringConstraints(pattern=r"^(\S+ ){11}\S+$")]
    currencies: dict[
        Annotated[str, StringConstraints(pattern="^[A-Z]{3}$")], Annotated[list[str], Field(min_length=1, max_length=2)]
    ]


class _PostpositionsFile(Schema):
    Nom: _Words
    Dat: _Words
    Abl: _Words
    Ins: _Words


def check_form_data(folder: Path) -> None:
    """Raise a DataError for the first fault."""
    read_checked(folder / "spoken.toml", _SpokenFile)
    read_checked(folder / "name_endings.toml", _NamesFile)
    read_checked(folder / "numbers.toml", _NumbersFile)
    read_checked(folder / "postpositions.toml", _PostpositionsFile)

"""What the files in data/ may hold."""

import re
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, RootModel, model_validator

from morphkit.plugin.schemas import Schema, read_checked
from morphkit_russian.letters import ALPHABET, KAZAKH_LETTERS

_SLOTS = {"Sur", "Giv", "Pat", "Ini", "Father", "Kin", "Clan", "Syllable", "Asian", "(", ")"}


def _six_endings(row: str) -> str:
    if len(row.split()) != 6:
        raise ValueError("a row has six endings, one for each case")
    return row


def _known_slots(order: str) -> str:
    if not order.split() or not _SLOTS.issuperset(order.split()):
        raise ValueError(f"an order is made of {', '.join(sorted(_SLOTS))}")
    return order


def _small_letters(words: str) -> str:
    if odd := next((word for word in words.split() if word.strip(f"{ALPHABET}{KAZAKH_LETTERS}-")), None):
        raise ValueError(f"{odd} is not a word in small Cyrillic letters")
    return words


Row = Annotated[str, AfterValidator(_six_endings)]
Words = Annotated[str, AfterValidator(_small_letters)]
Pattern = re.Pattern[str]
Role = Literal["Sur", "Giv", "Pat", "Geo", "Adj"]
Oblique = Literal["Gen", "Dat", "Ins", "Loc"]


class Declension(Schema):
    roles: list[Role]
    adjectival: bool = False
    stem: Pattern | None = None
    words: Words | None = None
    Masc: Row | None = None
    Fem: Row | None = None
    Neut: Row | None = None
    Plur: Row | None = None

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if (self.stem is None) == (self.words is None) or not (self.Masc or self.Fem or self.Neut or self.Plur):
            raise ValueError("a declension has either a stem or words, and at least one row")
        return self


class DeclensionsFile(Schema):
    declensions: list[Declension]


class NamesFile(Schema):
    particles: Words
    son: Words
    daughter: Words
    fixed_halves: Words
    clans: Words
    syllable: Pattern
    orders: dict[Annotated[str, AfterValidator(_known_slots)], float]
    sure_endings: dict[Role, Pattern]
    likely_endings: dict[Role, Pattern]
    feminine_endings: dict[Literal["Giv"], Pattern]


class GivenNames(Schema):
    Masc: Words
    Fem: Words


class Hyphens(Schema):
    prepositions: Words
    declining: Words
    heads: Words


class Firms(Schema):
    first_parts: Words
    last_words: Words
    foreign_last_words: Words
    kinds: Words


class People(Schema):
    titles: Words
    title_endings: Pattern
    before_ranks: Words
    men: Words
    relations: Words
    memorials: Words


class Places(Schema):
    towns: Words
    settlements: Words
    streets: Words
    stations: Words
    like_surnames: Words
    lands: Pattern


class Counting(Schema):
    bare_units: Words
    unit_prefixes: Words
    full_units: Pattern


class TermsFile(Schema):
    asides: Words
    particulars: Words
    bounds: Words
    governing: Words
    substances: Pattern
    hyphens: Hyphens
    firms: Firms
    people: People
    animacy: dict[Literal["Anim", "Inan"], Words]
    places: Places
    shortened: dict[str, Words]
    contracted: dict[Words, Words]
    clipped: dict[Words, Oblique]
    counting: Counting
    quantifiers: dict[Words, int]
    count_forms: dict[Words, dict[Oblique, Words]]
    bare_count_forms: dict[Words, dict[Oblique, Words]]


class PrepositionsFile(Schema):
    without_n: Words
    longer: dict[Words, dict[Words, Pattern]]
    second_locative: dict[Words, Words]


def check_file(path: str | Path) -> None:
    read_checked(path, _SCHEMAS[Path(path).stem])


_SCHEMAS: dict[str, type[Schema] | type[RootModel[dict[str, GivenNames]]]] = {
    "declensions": DeclensionsFile,
    "given_names": RootModel[dict[str, GivenNames]],
    "names": NamesFile,
    "prepositions": PrepositionsFile,
    "terms": TermsFile,
}

"""What numerals.toml and currencies.toml may hold."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, model_validator

from morphkit.plugin.schemas import Schema, read_checked


def _words(count: int) -> AfterValidator:
    def check(row: str) -> str:
        if len(row.split()) != count:
            raise ValueError(f"expected {count} words, found {len(row.split())}")
        return row

    return AfterValidator(check)


Row = Annotated[str, _words(6)]
ByGender = Annotated[dict[Literal["Masc", "Fem", "Neut", "Plur"], Row], Field(min_length=4)]
ByTwoGenders = Annotated[dict[Literal["Masc", "Fem"], Row], Field(min_length=2)]
ByNumber = Annotated[dict[Literal["Sing", "Plur"], Row], Field(min_length=2)]


class _Numerals(Schema):
    months: Annotated[str, _words(12)]
    scales: Annotated[str, _words(11)]
    thousand: ByNumber
    scale_endings: ByNumber
    one: ByGender
    two: ByTwoGenders
    one_and_a_half: ByTwoGenders
    cardinals: dict[int, Row] = Field(min_length=35)
    collectives: dict[int, Row]
    compounding: dict[int, str]
    ordinals: dict[int, str] = Field(min_length=37)
    ordinal_endings: dict[Literal["ый", "ой", "ий"], ByGender] = Field(min_length=3)
    variants: dict[str, str]


class _Currencies(Schema):
    indeclinable: str
    currencies: dict[str, Annotated[list[str], Field(min_length=1, max_length=2)]]
    nouns: dict[str, tuple[Literal["Masc", "Fem"], Row, Row]]

    @model_validator(mode="after")
    def _knows_each_name(self) -> "_Currencies":
        known = {*self.nouns, *self.indeclinable.split()}
        for code, names in self.currencies.items():
            for name in names:
                if known.isdisjoint(name.split()) and not name.endswith("ый"):
                    raise ValueError(f"currencies.{code}: [nouns] lacks the noun of {name!r}")
        return self


def check_file(path: str | Path) -> None:
    read_checked(path, _Numerals if Path(path).stem == "numerals" else _Currencies)

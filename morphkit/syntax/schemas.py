"""The shape of grammar.toml."""

from typing import Annotated, Literal

from pydantic import Field

from morphkit.datafiles.schemas import Schema


class _Weights(Schema):
    bits: int = Field(ge=8, le=26)
    margin: int = Field(ge=0)
    epochs: int = Field(ge=1)


class _Readings(_Weights):
    chooses: Literal["readings"]
    alone: list[str]
    in_sequence: list[str]


class _Heads(_Weights):
    chooses: Literal["heads"]
    links: list[str]
    siblings: list[str]


class _Relations(_Weights):
    chooses: Literal["relations"]
    relations: list[str]
    links: list[str]


class GrammarFile(Schema):
    steps: list[str]
    phrase_agreement: list[str] = []
    attributes: dict[str, list[str]] = {}
    weights: dict[str, Annotated[_Readings | _Heads | _Relations, Field(discriminator="chooses")]] = {}

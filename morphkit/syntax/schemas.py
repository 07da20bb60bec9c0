"""The shapes of tagger.toml and grammar.toml."""

from typing import Annotated, Literal

from pydantic import Field

from morphkit.datafiles.schemas import Schema


class Training(Schema):
    """The table has 2 ** `bits` places, of which training fills `keep` at most.

    A weight's step is `rate` over the root of its squared gradients so far plus `damping`.
    Each batch of sentences is learnt without a `dropout` share of the templates.
    The main treebanks are repeated `emphasis` times in each epoch. A background corpus is learnt first, and then
    `refresher` of its sentences go with each of the others. The weights are the mean of several `runs`.
    """

    bits: int = Field(8, ge=8, le=26)
    keep: int = Field(100_000, ge=1)
    epochs: int = Field(8, ge=1)
    rate: float = Field(0.03, gt=0, le=1)
    damping: float = Field(1, ge=0)
    dropout: float = Field(0.2, ge=0, lt=1)
    emphasis: int = Field(1, ge=1)
    background_epochs: int = Field(2, ge=0)
    runs: int = Field(1, ge=1)
    refresher: float = Field(0.5, ge=0)


class _Landmark(Schema):
    side: Literal["left", "right"]
    of: str = ""
    test: str = Field("", alias="is")
    until: str = ""


class _Rule(Schema):
    shows: str = ""
    test: str = Field(alias="if", min_length=1)
    weight: float = Field(ge=-1000, le=1000)


class _Choice(Training):
    trust: float = Field(0.1, ge=0, le=100)
    alone: list[str] = []
    in_sequence: list[str] = []


class TaggerFile(_Choice):
    again: list[str] = []
    across: list[str] = []
    resemblance: list[str] = []
    beams: list[Annotated[float, Field(ge=1, le=100)]] = Field([7, 5], min_length=2, max_length=2)
    attributes: dict[str, list[str]] = Field({}, min_length=1)
    choices: list[str] = []
    landmarks: dict[str, _Landmark] = {}
    same: dict[str, list[str]] = {}
    rules: list[_Rule] = []


class _Readings(_Choice):
    chooses: Literal["readings"]


class _Heads(Training):
    chooses: Literal["heads"]
    sieve: list[str] = []
    links: list[str]
    siblings: list[str]


class _Relations(Training):
    chooses: Literal["relations"]
    relations: list[str]
    only_for: dict[str, list[str]] = {}
    links: list[str]


class GrammarFile(Schema):
    steps: list[str]
    doubt: float = Field(1, ge=0, le=1000)
    phrase_agreement: list[str] = []
    weights: dict[str, Annotated[_Readings | _Heads | _Relations, Field(discriminator="chooses")]] = {}

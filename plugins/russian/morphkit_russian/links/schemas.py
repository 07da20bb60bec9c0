"""The shape of rules.toml and prepositions.toml."""

from typing import Literal

from morphkit.plugin.schemas import Schema


class RuleEntry(Schema):
    head: str
    dependent: str
    kind: Literal["agreement", "government", "adjunction"]
    cases: list[str] | Literal["preposition"] = []
    agree: list[str] = []
    between: list[str] = []
    not_between: list[str] = []
    head_first: bool = False


class NeighboursEntry(Schema):
    prepositions_with_nominative_plural: list[str]
    prepositions_with_nominative: list[str]
    free_attributes: list[str]


class RulesFile(Schema):
    rules: list[RuleEntry]
    classes: dict[str, list[str]]
    either: dict[str, str]
    neighbours: NeighboursEntry


class PrepositionGroup(Schema):
    cases: list[str]
    prepositions: list[str]


class PrepositionsFile(Schema):
    groups: list[PrepositionGroup]

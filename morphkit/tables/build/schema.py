"""The shape of the TOML files of a table language. docs/tables.md explains each key."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, NonNegativeFloat, PositiveFloat, PositiveInt

from morphkit.datafiles.schemas import Schema

FORMAT = 2


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _as_column(value: Any) -> Any:
    return value if isinstance(value, dict) else {"feats": value}


def _as_mask(value: Any) -> Any:
    return {"allow": value, "rest": "-"} if isinstance(value, list) else value


def _readable(version: int) -> int:
    if version > FORMAT:
        raise ValueError(f"these tables need a later morphkit; this one reads formats up to {FORMAT}")
    return version


Strings = Annotated[list[str], BeforeValidator(_listed)]


class ColumnEntry(Schema):
    feats: Strings = [""]
    labels: list[str] = []
    masks: dict[str, str] = {}


class MaskEntry(Schema):
    allow: list[str] = []
    forbid: list[str] = []
    awkward: list[str] = []
    rest: Literal["+", "-", "%", "*"] = "*"


class SlotEntry(Schema):
    columns: Annotated[dict[str, Annotated[ColumnEntry, BeforeValidator(_as_column)]], Field(min_length=1)]
    rows: Annotated[dict[str, list[str] | dict[str, str]], Field(min_length=1)]
    masks: dict[str, Annotated[MaskEntry, BeforeValidator(_as_mask)]] = {}
    default_mask: str | None = None
    control: dict[str, dict[str, list[str]]] = {}
    frames: dict[str, dict[str, str]] = {}


class LettersEntry(Schema):
    written_as: dict[
        Annotated[str, Field(min_length=1, max_length=1)], Annotated[str, Field(min_length=1, max_length=1)]
    ] = {}
    lookalikes: dict[str, str] = {}
    vowels: str = ""
    borrowed: str = ""


class SynthesisEntry(Schema):
    unmarked: dict[str, list[str]] = {}
    on_request: dict[str, list[str]] = {}
    skip_labels: list[str] = []


class RankingEntry(Schema):
    weights: dict[str, PositiveFloat] = {}
    name_in_lower_case: PositiveFloat = 0.02
    name_with_capital: PositiveFloat = 2.0
    acronym_in_capitals: PositiveFloat = 20.0


class GuessingEntry(Schema):
    pos: list[str] | None = None
    skip_labels: list[str] = []
    prefixes: list[str] = []
    least_lexemes: PositiveInt = 1
    weights: dict[str, PositiveFloat] = {}


class DiagnosisEntry(Schema):
    nonstandard_labels: list[str] = []
    skip_labels: list[str] = []
    skip_feats: list[str] = []
    productive_slots: list[str] = []
    least_evidence: NonNegativeFloat = 0.0


class StemEntry(Schema):
    text: str
    prefix: str = ""
    word_class: str | None = Field(None, alias="class")
    feats: str = ""
    labels: list[str] = []
    row: str | None = None
    mask: str | list[str] | None = None
    rows: dict[str, str] = {}
    masks: dict[str, str | list[str]] = {}
    frame: str | None = None


class LexemeEntry(Schema):
    pos: str
    word_class: str = Field(alias="class")
    feats: str = ""
    labels: list[str] = []
    weight: PositiveFloat = 1.0
    frame: str | None = None
    before: str = ""
    after: str = ""
    stems: Annotated[list[StemEntry], Field(min_length=1)]


class TablesFile(Schema):
    """A language may spread these keys over as many files as it likes."""

    format: Annotated[PositiveInt, AfterValidator(_readable)] = 1
    classes: dict[str, list[str]] = {}
    slots: dict[str, SlotEntry] = {}
    letters: LettersEntry = LettersEntry()
    synthesis: SynthesisEntry = SynthesisEntry()
    ranking: RankingEntry = RankingEntry()
    guessing: GuessingEntry = GuessingEntry()
    diagnosis: DiagnosisEntry = DiagnosisEntry()
    unimorph: dict[str, Strings] = {}
    lexemes: dict[str, Annotated[list[LexemeEntry], BeforeValidator(_listed)]] = {}

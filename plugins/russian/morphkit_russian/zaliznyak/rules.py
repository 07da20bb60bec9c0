"""The model of rules.toml, and what all kinds of word share."""

from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from morphkit.plugin.schemas import Schema, read_checked

VOWELS, HUSHING, VELARS = "аеёиоуыэюя", "жшчщ", "кгх"


class Kind(Schema):
    pos: str
    feats: str = ""
    labels: list[str] = []
    declension: str = ""


class VerbClass(Schema):
    present: dict[str, str]
    passive: Literal["нн", "енн", "т"] | None = None
    imperative: dict[str, str] = {}
    alternates: Literal["first person", "everywhere", "before e"] | None = None
    past: Literal["vowel", "consonant", "liquid"] = "vowel"
    second: bool = False
    soft: bool = False


class Rules(Schema):
    kinds: dict[str, Kind]
    stressed: dict[Literal["singular", "nominative_plural", "oblique_plural"], list[str]]
    nouns: dict[str, str]
    borrowed: dict[str, dict[str, str]]
    plural_stems: dict[str, tuple[str, str, str]]
    adjectives: dict[str, tuple[str, str]]
    alternations: dict[str, str]
    verbs: dict[int, VerbClass]


class Form(NamedTuple):
    morphemes: tuple[str, ...]
    feats: str
    labels: tuple[str, ...] = ()


@cache
def rules() -> Rules:
    return read_checked(Path(__file__).with_suffix(".toml"), Rules)


def alternated(stem: str) -> str:
    return next((stem.removesuffix(old) + new for old, new in rules().alternations.items() if stem.endswith(old)), stem)


def with_yo(stem: str) -> str:
    """Under stress, the last е of a stem that is marked ё becomes ё: нести, нёс."""
    before, found, after = stem.rpartition("е")
    return f"{before}ё{after}" if found and "ё" not in stem else stem


def with_mobile_vowel(stem: str, is_stressed: bool) -> str:
    """Part the last two consonants, as before no ending: сказок, вишен, копеек, сестёр."""
    start, before, last = stem[:-2], stem[-2], stem[-1]
    front = "ё" if is_stressed and last != "ц" else "е"
    if before in "ьй":
        return start + front + last
    if before in HUSHING + "ц":
        return start + before + ("о" if front == "ё" else "е") + last
    return start + before + ("о" if before in VELARS or last in VELARS else front) + last

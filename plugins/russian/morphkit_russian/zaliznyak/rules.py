"""The model of rules.toml, and what all kinds of word share."""

from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from morphkit.plugin import InputError
from morphkit.plugin.schemas import Schema, read_checked
from morphkit_russian.letters import HUSHING, VELARS, VOWELS

MISFIT = "the word does not end as its index says"


class Kind(Schema):
    pos: str
    feats: str = ""
    labels: list[str] = []
    declension: str = ""


class Abbreviation(Schema):
    feats: str
    series: str = ""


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
    voiced_prefixes: dict[str, str]
    labels: dict[str, Abbreviation]
    verbs: dict[int, VerbClass]


class Form(NamedTuple):
    morphemes: tuple[str, ...]
    feats: str
    labels: tuple[str, ...] = ()

    @property
    def word(self) -> str:
        return "".join(self.morphemes)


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
    if len(stem) < 2:
        raise InputError(MISFIT)
    start, before, last = stem[:-2], stem[-2], stem[-1]
    front = "ё" if is_stressed and last != "ц" else "е"
    if before in "ьй":
        return start + front + last
    if before in HUSHING + "ц":
        return start + before + ("о" if front == "ё" else "е") + last
    return start + before + ("о" if before in VELARS or last in VELARS else front) + last


def without_mobile_vowel(stem: str, stem_type: int | None) -> str:
    if stem_type == 6:
        return stem[:-1] + "ь"  # у́лей, у́лья
    place = max(map(stem.rfind, VOWELS))
    before, vowel, after = stem[:place], stem[place], stem[place + 1 :]
    if vowel != "о" and before.endswith(tuple(VOWELS)):
        return f"{before}й{after}"  # бое́ц, бойца́
    if vowel != "о" and (before.endswith("л") or (stem_type == 3 and not before.endswith((*HUSHING, "ц")))):
        return f"{before}ь{after}"  # па́лец, па́льца; конёк, конька́
    return before + after


def without_reflexive(word: str) -> str:
    return word[:-2] if word.endswith(("ся", "сь")) else word

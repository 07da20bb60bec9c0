"""The 13 forms of the paper, as UD features."""

from collections.abc import Mapping
from typing import NamedTuple


class Slot(NamedTuple):
    name: str
    feats: Mapping[str, str]

    @property
    def is_non_past(self) -> bool:
        return self.feats.get("Mood") == "Ind" and "Tense" not in self.feats


def _finite(name: str, mood: str, number: str, **feats: str) -> Slot:
    return Slot(name, {"VerbForm": "Fin", "Mood": mood, "Number": number, **feats})


# The non-past has no Tense of its own: it is the present of an imperfective, and the future of a perfective.
SLOTS = (
    Slot("infinitive", {"VerbForm": "Inf"}),
    _finite("1st singular", "Ind", "Sing", Person="1"),
    _finite("2nd singular", "Ind", "Sing", Person="2"),
    _finite("3rd singular", "Ind", "Sing", Person="3"),
    _finite("1st plural", "Ind", "Plur", Person="1"),
    _finite("2nd plural", "Ind", "Plur", Person="2"),
    _finite("3rd plural", "Ind", "Plur", Person="3"),
    _finite("past masculine", "Ind", "Sing", Tense="Past", Gender="Masc"),
    _finite("past feminine", "Ind", "Sing", Tense="Past", Gender="Fem"),
    _finite("past neuter", "Ind", "Sing", Tense="Past", Gender="Neut"),
    _finite("past plural", "Ind", "Plur", Tense="Past"),
    _finite("imperative singular", "Imp", "Sing", Person="2"),
    _finite("imperative plural", "Imp", "Plur", Person="2"),
)
INFINITIVE, FIRST_SINGULAR, FIRST_PAST, FIRST_IMPERATIVE = 0, 1, 7, 11
NON_PAST_TENSE = {"Imp": "Pres", "Perf": "Fut"}


def find_slot(feats: Mapping[str, str]) -> int | None:
    """Give the index of the form with these features. What is left open is singular, third person and masculine.

    A feature that the form does not mark is let through: the past is the same for all persons.

    >>> SLOTS[find_slot({"Tense": "Past", "Person": "1"})].name, find_slot({"Mood": "Imp", "Person": "3"})
    ('past masculine', None)
    """
    tense, person, plural = feats.get("Tense"), feats.get("Person"), feats.get("Number") == "Plur"
    is_finite = bool(feats.keys() & {"Gender", "Mood", "Number", "Person", "Tense"})
    if feats.get("VerbForm", "Fin" if is_finite else "Inf") == "Inf":
        return None if is_finite else INFINITIVE
    if feats.get("Mood") == "Imp":
        return None if tense or person not in (None, "2") else FIRST_IMPERATIVE + plural
    if tense == "Past" or ("Gender" in feats and not tense and not person):
        return FIRST_PAST + (3 if plural else ("Masc", "Fem", "Neut").index(feats.get("Gender", "Masc")))
    return FIRST_SINGULAR + 3 * plural + int(person or "3") - 1


def changed(index: int, wanted: Mapping[str, str]) -> dict[str, str]:
    """Give the features of a form after a change: it keeps what the new form can have."""
    kept = {name: value for name, value in SLOTS[index].feats.items() if name != "VerbForm"}
    if wanted.get("VerbForm") == "Inf":
        kept = {}
    elif wanted.get("Mood") == "Imp":
        kept = {"Number": kept.get("Number", "Sing")}
    elif "Gender" in wanted and "Tense" not in wanted:
        kept = {"Tense": "Past"}
    elif "Tense" in wanted or "Person" in wanted:
        kept.pop("Mood", None)
    return kept | dict(wanted)

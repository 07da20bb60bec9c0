"""Decline one part of a person's name, by the dictionary or by names.toml."""

import re
from typing import Any

from morphkit.plugin import Analysis, unstressed
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.phrases.compounds import join
from morphkit_russian.phrases.knowledge import CASES, facts
from morphkit_russian.phrases.words import Word, plain

GENDERS = ("Masc", "Fem")
Declension = dict[str, Any]


def surname_gender(typed: str) -> str | None:
    """Tell whose surname the word is, if its suffix shows that: Пыжиков, Посадчая."""
    last = typed.rpartition("-")[2]
    return next((gender for gender in GENDERS if _declension(last, "Sur", gender).get("surname")), None)


def name_readings(russian: WordInflector, typed: str, *roles: str) -> list[Analysis]:
    """Give what the dictionary knows of the word as a name in the nominative singular."""
    return [r for r in _nominatives(russian, typed) if r.feats.get("NameType") in roles]


def decline(russian: WordInflector, typed: str, role: str, gender: str) -> Word:
    """`role` is a NameType: Giv, Pat or Sur."""
    *firsts, last = typed.split("-")
    names = facts("names")
    if not firsts or not last or not all(firsts):
        return _decline_part(russian, typed, role, gender)
    if plain(last) in (*names["son"], *names["daughter"], *names["particles"]):
        return _by_rule(russian, typed, role, gender, {})
    fixed = (*names["fixed_halves"], *names["particles"])
    head = _decline_part(russian, last, role, gender)
    if (role, gender) == ("Giv", "Masc"):  # Жан-Жака, Касым-Жомарта
        return join([*firsts, head], head)
    halves = [part if plain(part) in fixed else _decline_part(russian, part, role, gender) for part in firsts]
    return join([*halves, head], head)


def _decline_part(russian: WordInflector, typed: str, role: str, gender: str) -> Word:
    declension = _declension(typed, role, gender)
    changes = declension and len(set(declension[gender])) > 1
    if not declension.get("surname") and (changes or role == "Giv") and plain(typed) not in facts("names")["foreign"]:
        # The dictionary knows mobile vowels and stress: Павла, Ильёй, Соловья.
        known = name_readings(russian, typed, "Giv", "Pat")
        if role == "Sur":
            known = [*(r for r in _nominatives(russian, typed) if r.pos == "NOUN"), *known]
        for reading in known:
            fits = reading.feats.get("Gender", gender) == gender or plain(typed).endswith(("а", "я"))
            if fits and (role == "Giv" or "indeclinable" not in reading.labels):
                return _by_example(Word(russian, typed, reading), role, gender)
    return _by_rule(russian, typed, role, gender, declension)


def _nominatives(russian: WordInflector, typed: str) -> list[Analysis]:
    readings = russian.lookup(russian.clean(typed).title())
    return [r for r in readings if r.feats.includes({"Case": "Nom", "Number": "Sing"}) and "Abbr" not in r.feats]


def _declension(typed: str, role: str, gender: str) -> Declension:
    word, names = unstressed(typed).lower(), facts("names")
    if role == "Sur" and word in names["indeclinable"]:
        return {}
    takes_suffixes = role == "Sur" and word not in names["foreign"]
    for declension in names["declensions"]:
        endings = declension.get(gender)
        fits = endings and word.endswith(endings[0]) and (takes_suffixes or not declension.get("surname"))
        if fits and re.search(f"(?:{declension['stem']})$", word.removesuffix(endings[0])):
            return dict(declension)
    return {}


def _by_rule(russian: WordInflector, typed: str, role: str, gender: str, declension: Declension) -> Word:
    declension = declension or dict.fromkeys((*GENDERS, "Plur"), ("",) * len(CASES))
    word = unstressed(typed)
    stem = word[: len(word) - len(declension[gender][0])]
    columns = dict.fromkeys((gender, *GENDERS, "Plur") if role == "Sur" else (gender,))
    rows = {column: [stem + ending for ending in declension[column]] for column in columns if column in declension}
    return _word(russian, typed, role, rows)


def _by_example(example: Word, role: str, gender: str) -> Word:
    row = {case: example.inflect({"Case": case, "Number": "Sing"}) or example.typed for case in CASES}
    if gender == "Masc" and row["Acc"] == row["Nom"]:  # A man is animate, even if he is called Мороз.
        row["Acc"] = row["Gen"]
    return _word(example.russian, example.typed, role, {gender: list(row.values())})


def _word(russian: WordInflector, typed: str, role: str, rows: dict[str, list[str]]) -> Word:
    forms = []
    for column, row in rows.items():
        feats = {"Number": "Plur"} if column == "Plur" else {"Number": "Sing", "Gender": column}
        for case, form in zip(CASES, row, strict=True):
            tag = russian.features.tag("PROPN", {**feats, "Case": case, "Animacy": "Anim", "NameType": role})
            forms.append(Analysis(form, unstressed(typed), tag))
    return Word(russian, typed, forms[0], forms)

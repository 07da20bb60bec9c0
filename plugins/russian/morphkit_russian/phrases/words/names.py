"""All the ways in which a word may be a proper name: its role, its nominative and its gender."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from morphkit.plugin import Analysis
from morphkit.tables.engine import LazyForms, Reading
from morphkit_russian.cases import CASES
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.phrases.knowledge import ending, facts, listed, plain
from morphkit_russian.phrases.words.declensions import (
    UNCHANGING,
    Declension,
    Row,
    declension_of,
    nominatives,
)
from morphkit_russian.phrases.words.word import PERSONAL_NAMES, Word, tag_of

ROLES_BY_COLUMN = {
    "Masc": ("Sur", "Giv", "Pat", "Geo", "Adj"),
    "Fem": ("Sur", "Giv", "Pat", "Geo", "Adj"),
    "Neut": ("Geo", "Adj"),
    "Plur": ("Sur", "Geo", "Adj"),
}


class Sighting(NamedTuple):
    """A word in small letters, with its dictionary readings and its other readings as an attested name."""

    text: str
    readings: Sequence[Analysis]
    attested: list["Name"]


class Name(NamedTuple):
    """`entries` are the dictionary's readings of the nominative, and `cases` those in which it looks as typed."""

    seen: Sighting
    role: str
    column: str
    declension: Declension
    rows: dict[str, Row]
    cases: list[str]
    entries: Sequence[Analysis]
    is_known: bool

    @property
    def nominative(self) -> str:
        return self.rows[self.column][0]

    @property
    def lemma(self) -> str:
        return self.rows["Masc"][0] if self.declension.is_adjectival else self.nominative

    @property
    def changes(self) -> bool:
        return self.nominative != self.rows[self.column][1]

    @property
    def is_attested(self) -> bool:
        return self.is_known or self.role == "Pat" or self.ends_as("sure_endings")

    def ends_as(self, table: str) -> bool:
        return self.role in facts("names")[table] and bool(ending(f"names.{table}.{self.role}").search(self.lemma))

    def words(self, russian: WordInflector, typed: str, weight: float) -> list[Word]:
        forms = LazyForms(lambda: self._all(russian))
        return [Word(russian, typed, start, weight, forms) for start in self._forms(russian, self.column, self.cases)]

    def _all(self, russian: WordInflector) -> tuple[Analysis, ...]:
        has_all_columns = self.declension.is_adjectival and self.role != "Geo"
        others = self.rows if has_all_columns else ["Plur"] * (self.role != "Geo" and "Plur" in self.rows)
        columns = dict.fromkeys([self.column, *(name for name in others if name != "Neut" or self.role == "Adj")])
        return tuple(form for column in columns for form in self._forms(russian, column, CASES))

    def _forms(self, russian: WordInflector, column: str, cases: Sequence[str]) -> Iterator[Analysis]:
        row, lemma = self.rows[column], self.lemma.title()
        feats = {"Number": "Plur"} if column == "Plur" else {"Number": "Sing", "Gender": column}
        feats |= {"Degree": "Pos"} if self.role == "Adj" else {"NameType": self.role}
        source = "dictionary" if self.is_known and self.entries else "rule"
        for case in cases:
            for animacy in _animacies(self.role, column, case):
                is_like_nominative = case == "Acc" and animacy == "Inan" and row[3] == row[1]
                pos = "ADJ" if self.role == "Adj" else "PROPN"
                tag = tag_of(russian.features, pos, Case=case, Animacy=animacy, **feats)
                yield Analysis(row[0 if is_like_nominative else CASES.index(case)].title(), lemma, tag, source=source)


def _animacies(role: str, column: str, case: str) -> Sequence[str | None]:
    if role != "Adj":
        return ("Inan",) if role == "Geo" else ("Anim",)
    return ("Inan", "Anim") if case == "Acc" and column in ("Masc", "Plur") else (None,)


@cache
def given_names(gender: str) -> frozenset[str]:
    return listed(*(f"given_names.{section}.{gender}" for section in facts("given_names")))


def is_listed_given_name(word: str) -> bool:
    return word in given_names("Masc") or word in given_names("Fem")


def find_names(russian: WordInflector, typed: str) -> list[Name]:
    text = russian.clean(typed).lower()
    seen = Sighting(text, russian.lookup(text.title()), [])
    candidates = [(text, "Masc"), (text, "Fem"), (text, "Plur"), *nominatives(text)]
    for reading in seen.readings:  # The dictionary knows mobile vowels: Павла, Соловья.
        if reading.pos in ("NOUN", "PROPN") and reading.feats.get("Number") == "Sing":
            candidates += [(reading.lemma.lower(), "Masc"), (reading.lemma.lower(), "Fem")]
    names = [
        name
        for nominative, column in dict.fromkeys(candidates)
        for entries in [_entries(russian, nominative, column)]
        for role in ROLES_BY_COLUMN[column]
        if (name := _name(seen, nominative, role, column, entries))
    ]
    seen.attested.extend(name for name in names if name.is_attested and name.role != "Adj")
    return names


def _entries(russian: WordInflector, nominative: str, column: str) -> list[Analysis]:
    wanted = {"Case": "Nom", "Number": "Plur" if column == "Plur" else "Sing"}
    return [one for one in russian.lookup(nominative.title()) if one.feats.includes(wanted) and "Abbr" not in one.feats]


def _name(seen: Sighting, nominative: str, role: str, column: str, entries: Sequence[Analysis]) -> Name | None:
    declension = declension_of(nominative, role, column)
    is_listed = nominative == seen.text and any(_is_common_nominative(reading) for reading in seen.readings)
    if (role == "Geo" and is_listed and not declension.words) or not _is_possible(
        nominative, role, column, declension, entries
    ):
        return None
    rows = {column: (nominative,) * len(CASES)} if declension is UNCHANGING else declension.forms(nominative, column)
    if not declension.words and not declension.is_adjectival and (example := _example(role, column, rows, entries)):
        rows = _rows_of(example, column)
    typed = plain(seen.text)
    cases = [case for case, form in zip(CASES, rows[column], strict=True) if plain(form) == typed]
    if role in ("Geo", "Adj") and rows[column][3] == rows[column][1]:
        cases = [case for case in cases if case != "Acc"] + ["Acc"] * ("Nom" in cases)
    is_known = bool(declension.words) or _is_known(nominative, role, column, declension, entries)
    return Name(seen, role, column, declension, rows, cases, entries, is_known) if cases else None


def _is_common_nominative(reading: Analysis) -> bool:
    feats = reading.feats
    return (
        feats.get("Case") == "Nom"
        and feats.get("NameType") not in PERSONAL_NAMES
        and not feats.keys() & {"Poss", "Abbr"}
    )


def _is_possible(nominative: str, role: str, column: str, declension: Declension, entries: Sequence[Analysis]) -> bool:
    if role == "Adj":
        return declension is not UNCHANGING and not any(entry.pos in ("ADJ", "VERB") for entry in entries)
    if role == "Geo" and not declension.words:  # A place or a common word of the dictionary is read as it is there.
        if any(map(_is_common_nominative, entries)):
            return False
        if declension is UNCHANGING:
            others = [declension_of(nominative, role, one) for one in ("Fem", "Neut", "Plur")]
            return column == "Masc" and all(
                one is UNCHANGING or (one.is_adjectival and nominative.endswith("ие")) for one in others
            )
        if column == "Plur" and declension.is_adjectival:  # Фетхие is no plural.
            return nominative.endswith("ские")
        # A place has one number, and -а makes it feminine.
        return declension.is_adjectival or column == list(declension.rows)[-1 if "Fem" in declension.rows else 0]
    if role == "Sur" and column == "Plur" and declension is UNCHANGING:  # братья Гримм
        return not any(declension_of(nominative, role, one).is_adjectival for one in ("Masc", "Fem"))
    return role != "Pat" or declension is not UNCHANGING


def _is_known(nominative: str, role: str, column: str, declension: Declension, entries: Sequence[Analysis]) -> bool:
    if role == "Giv" and is_listed_given_name(plain(nominative)):
        return plain(nominative) in given_names(column)
    if role == "Sur" and not any(declension_of(nominative, role, one).is_adjectival for one in ("Masc", "Fem")):
        return any(entry.feats.get("NameType") == role for entry in entries)  # Шмидт is anybody's surname.
    genders = (None, column)
    return any(entry.feats.get("NameType") == role and entry.feats.get("Gender") in genders for entry in entries)


def _example(role: str, column: str, rows: dict[str, Row], entries: Sequence[Analysis]) -> Reading | None:
    """Find a word of the dictionary to decline the name by. It knows the stress and the mobile vowel: Ильёй, Зайца."""
    if role not in ("Giv", "Sur") or column == "Plur" or (role == "Sur" and len(set(rows[column])) == 1):
        return None
    for name_type in ("Giv",) if role == "Giv" else (None, "Giv"):
        for entry in entries:
            if isinstance(entry, Reading) and entry.pos in ("NOUN", "PROPN") and "indeclinable" not in entry.labels:
                fits = entry.feats.get("Gender", column) == column or entry.word.endswith(("а", "я"))
                if fits and entry.feats.get("NameType") == name_type:
                    return entry
    return None


def _rows_of(example: Reading, column: str) -> dict[str, Row]:
    cells: dict[tuple[str | None, str | None], str] = {}
    for form in example.forms():
        cells.setdefault((form.feats.get("Number"), form.feats.get("Case")), form.word.lower())
    rows = {}
    for name, number in ((column, "Sing"), ("Plur", "Plur")):
        if all((number, case) in cells for case in CASES):
            is_like_genitive = name != "Fem" and cells[number, "Acc"] == cells[number, "Nom"]  # Мороза, not мороз
            rows[name] = tuple(cells[number, "Gen" if case == "Acc" and is_like_genitive else case] for case in CASES)
    return rows if column in rows else {column: (example.word.lower(),) * len(CASES)}

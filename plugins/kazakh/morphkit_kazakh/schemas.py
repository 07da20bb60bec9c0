"""Check the data files with pydantic, so that an error names the file and the entry."""

from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Annotated, Literal

from pydantic import AfterValidator, PositiveFloat, model_validator

from morphkit.plugin import DataError, FeatureError, FeatureSystem, read_entries
from morphkit.plugin.schemas import Schema, check, read_checked, read_layouts
from morphkit_kazakh.form_schemas import check_form_data
from morphkit_kazakh.lexicon.stems import override_fault
from morphkit_kazakh.phonology.letters import is_kazakh
from morphkit_kazakh.suffixes.shapes import UNINFLECTED, pairs_of

Sound = Literal["vowel", "glide", "lateral", "nasal", "sibilant", "voiceless"]
Left = Literal["possessive 1 2", "possessive 3"]


def _known_overrides(overrides: str) -> str:
    if fault := override_fault(overrides):
        raise ValueError(fault)
    return overrides


def _in_kazakh_letters(word: str) -> str:
    if not is_kazakh(word.lower()):
        raise ValueError(f"{word!r} is not in Kazakh Cyrillic")
    return word


def _capitalised(names: str) -> str:
    for name in map(_in_kazakh_letters, names.split()):
        if not name[0].isupper():
            raise ValueError(f"{name} needs a capital")
    return names


Overrides = Annotated[str, AfterValidator(_known_overrides)]
Names = Annotated[str, AfterValidator(_capitalised)]


class _Link(Schema):
    """Anything that has features and goes on to a slot."""

    feats: str = ""
    then: str = UNINFLECTED
    weight: PositiveFloat = 1.0


class _Column(_Link):
    leaves: Left | None = None
    label: Literal["rare", "nonstandard"] | None = None


class _Suffix(_Column):
    shape: str = ""
    after: dict[Sound | Left, str] = {}
    accepts: str = ""
    only: Overrides = ""


class _SuffixesFile(Schema):
    plain: str
    unmarked: str
    on_request: str = ""
    harmony: dict[Literal["back", "front"], dict[str, str]]
    onsets: dict[str, dict[Sound, str]]
    starts: dict[str, str]
    slots: dict[str, list[_Suffix]]

    @model_validator(mode="after")
    def _has_no_loop(self) -> "_SuffixesFile":
        graph = {slot: {suffix.then for suffix in suffixes} - {UNINFLECTED} for slot, suffixes in self.slots.items()}
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            raise ValueError(f"these slots lead back to themselves: {', '.join(error.args[1])}") from None
        return self


class _Group(_Link):
    pos: str
    lemmas: str
    overrides: Overrides = ""


class _Pronoun(_Link):
    lemma: str
    forms: str


class _Form(_Column):
    text: str


class _Irregular(_Link):
    lemma: str
    pos: str
    forms: list[_Form]


class _WordsFile(Schema):
    pronoun_columns: list[_Column]
    pronouns: list[_Pronoun]
    words: list[_Group]
    irregular: list[_Irregular]

    @model_validator(mode="after")
    def _fills_the_columns(self) -> "_WordsFile":
        for pronoun in self.pronouns:
            if len(pronoun.forms.split()) != len(self.pronoun_columns):
                raise ValueError(f"pronouns: {pronoun.lemma} needs {len(self.pronoun_columns)} forms")
        return self


class _OverridesFile(Schema):
    nominals: dict[Overrides, str]
    verbs: dict[Overrides, str]


class _Paradigm(Schema):
    pos: list[str]
    tables: list[list[str]]


class _ParadigmsFile(Schema):
    axes: dict[str, list[str]]
    paradigms: list[_Paradigm]


class _Stem(Schema):
    lemma: Annotated[str, AfterValidator(_in_kazakh_letters)]
    pos: Literal["NOUN", "PROPN", "ADJ", "ADV", "VERB"]
    weight: PositiveFloat
    overrides: Overrides = ""
    feats: str = ""
    review: str = ""


class _NamesFile(Schema):
    masculine: Names
    feminine: Names
    surnames: Names
    places: Names


def check_data(folder: Path) -> None:
    """Raise a DataError for the first fault in a folder of data files."""
    features = FeatureSystem.from_file(folder / "features.toml")
    slots = read_checked(folder / "suffixes.toml", _SuffixesFile).slots
    words = read_checked(folder / "words.toml", _WordsFile)
    links: dict[str, _Link] = {
        **{f"suffixes.toml: slots.{slot}.{at}": one for slot in slots for at, one in enumerate(slots[slot])},
        **{f"words.toml: {name}.{at}": one for name, entries in words for at, one in enumerate(entries)},
        **{f"words.toml: {word.lemma}, {form.text}": form for word in words.irregular for form in word.forms},
    }
    for place, link in links.items():
        if link.then not in slots:
            raise DataError(f"{folder / place}: there is no slot {link.then!r}")
        _check_feats(
            features, f"{link.feats}|{getattr(link, 'accepts', '')}", getattr(link, "pos", None), folder / place
        )
    paradigms = read_checked(folder / "paradigms.toml", _ParadigmsFile)
    for axis in {axis for paradigm in paradigms.paradigms for table in paradigm.tables for axis in table}:
        _check_feats(features, "|".join(paradigms.axes.get(axis, [axis])), None, folder / f"paradigms.toml: {axis}")
    read_checked(folder / "overrides.toml", _OverridesFile)
    check_form_data(folder)
    read_layouts(folder / "grids.toml", features)
    read_checked(folder / "names.toml", _NamesFile)
    _check_stems(folder / "stems.tsv", features)


def _check_stems(path: Path, features: FeatureSystem) -> None:
    columns = list(_Stem.model_fields)
    for number, line in read_entries(path):
        stem = check(dict(zip(columns, line.split("\t"), strict=False)), _Stem, f"{path}:{number}")
        if stem.feats:
            _check_feats(features, stem.feats, None, Path(f"{path}:{number}"))


def _check_feats(features: FeatureSystem, feats: str, pos: str | None, place: Path) -> None:
    try:
        features.check_pos(pos)
        for name, value in pairs_of(feats):
            features.parse({name: value})
    except FeatureError as error:
        raise DataError(f"{place}: {error}") from None

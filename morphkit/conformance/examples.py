"""Read a plugin's paradigm files: whole paradigms as a grammar gives them. docs/plugins.md has the format."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import NamedTuple

from morphkit.datafiles.schemas import Schema, read_checked
from morphkit.errors import DataError, FeatureError
from morphkit.model.features import FeatureSystem
from morphkit.model.tags import Feats

_GAP = "-"


class _ParadigmEntry(Schema):
    lemma: str
    pos: str | None = None
    shows: str = ""
    forms: dict[str, str | list[str]]
    rejects: list[str] = []


class _ParadigmsFile(Schema):
    paradigms: list[_ParadigmEntry]


class Example(NamedTuple):
    file: str
    lemma: str
    pos: str | None
    cells: list[tuple[Feats, list[str]]]
    rejects: list[str]


def read_examples(path: Path, features: FeatureSystem) -> Iterator[Example]:
    for entry in read_checked(path, _ParadigmsFile).paradigms:
        try:
            cells = [cell for key, words in entry.forms.items() for cell in _cells(key, words, features)]
            yield Example(path.name, entry.lemma, features.check_pos(entry.pos), cells, entry.rejects)
        except (DataError, FeatureError) as error:
            raise DataError(f"{path}: {entry.lemma}: {error}") from None


def _cells(key: str, words: str | list[str], features: FeatureSystem) -> Iterator[tuple[Feats, list[str]]]:
    """Pair Number=Sing,Plur|Case=Nom,Gen with four forms, the last category changing fastest."""
    pairs = [pair.partition("=") for pair in key.split("|") if pair]
    combinations = list(product(*([f"{name}={value}" for value in values.split(",")] for name, _, values in pairs)))
    forms = words.split() if isinstance(words, str) else words
    if len(forms) != len(combinations):
        raise DataError(f"{key} names {len(combinations)} forms, but {len(forms)} are given")
    for combination, variants in zip(combinations, forms, strict=True):
        yield features.parse("|".join(combination)), [] if variants == _GAP else variants.split(",")

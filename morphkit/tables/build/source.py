"""Read a folder of tables: features.toml, and any number of other TOML files, which are merged."""

from collections.abc import Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from morphkit.datafiles.schemas import FeaturesFile, read_checked
from morphkit.errors import DataError
from morphkit.model.features import FeatureSystem
from morphkit.tables.build.schema import LexemeEntry, StemEntry, TablesFile
from morphkit.tables.model.expansion import forms
from morphkit.tables.model.grammar import Grammar, look_up
from morphkit.tables.model.lexemes import Lexeme, Stem

FEATURES_FILE = "features.toml"
_NOT_TABLES = (FEATURES_FILE, "grids.toml", "term_lists.toml", "web.toml")
_COLLECTIONS = ("classes", "slots")


def read_folder(folder: str | PathLike[str]) -> tuple[Grammar, list[Lexeme]]:
    folder = Path(folder)
    features = FeatureSystem(**read_checked(folder / FEATURES_FILE, FeaturesFile).model_dump())
    paths = [path for path in sorted(folder.glob("*.toml")) if path.name not in _NOT_TABLES]
    files = {path: read_checked(path, TablesFile) for path in paths}
    grammar = Grammar(features, *_merge(files))
    lexemes = [lexeme for path, file in files.items() for lexeme in read_lexemes(grammar, file.lexemes, path)]
    return grammar, lexemes


def _merge(files: Mapping[Path, TablesFile]) -> tuple[dict[str, Any], dict[str, str]]:
    tables = TablesFile().model_dump(exclude={"lexemes"})
    places: dict[str, str] = {}
    for path, file in files.items():
        for key, value in file.model_dump(include=file.model_fields_set - {"lexemes"}).items():
            for entry in [f"{key}.{name}" for name in value] if key in _COLLECTIONS else [key]:
                if places.setdefault(entry, str(path)) != str(path):
                    raise DataError(f"{path}: {entry}: already defined in {places[entry]}")
            tables[key].update(value)
    return tables, places


def read_lexemes(grammar: Grammar, entries: Mapping[str, list[LexemeEntry]], place: object) -> Iterator[Lexeme]:
    for lemma, homonyms in entries.items():
        for entry in homonyms:
            with grammar.entry(f"lexemes.{lemma}", str(place)):
                lexeme = Lexeme.from_stems(lemma, [_stem(grammar, entry, stem) for stem in entry.stems], entry.weight)
                words = list(dict.fromkeys(word for word, _ in forms(grammar, lexeme)))
                if lemma not in words:
                    raise DataError(f"the lemma is not among the forms of its stems: {', '.join(words[:8]) or 'none'}")
            yield lexeme


def _stem(grammar: Grammar, lexeme: LexemeEntry, entry: StemEntry) -> Stem:
    word_class = entry.word_class or lexeme.word_class
    slots = look_up("class", word_class, grammar.classes)
    rows, masks = dict(entry.rows), dict(entry.masks)
    if not slots and (entry.row or entry.mask):
        raise DataError(f"the class {word_class!r} has no slots, so its stems take no row or mask")
    if entry.row:
        rows[slots[0].name] = entry.row
    if entry.mask is not None:
        masks[slots[0].name] = entry.mask
    by_name = {slot.name: slot for slot in slots}
    for name in (*rows, *masks):
        slot = look_up("slot", name, by_name)
        look_up("row", rows.get(name, slot.default_row), slot.rows)
    system = grammar.features
    feats = {**system.parse(lexeme.feats), **system.parse(entry.feats)}
    return Stem(
        entry.prefix,
        entry.text,
        word_class,
        tuple(rows.get(slot.name, slot.default_row) for slot in slots),
        tuple(slot.mask_of(masks[slot.name]) if slot.name in masks else slot.default_mask for slot in slots),
        system.encode(feats, lexeme.pos, [*lexeme.labels, *entry.labels]),
    )

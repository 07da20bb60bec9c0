"""Read a folder of tables: features.toml, and any number of other TOML files, which are merged."""

from collections.abc import Iterator, Mapping
from functools import cache
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from morphkit.datafiles.schemas import FeaturesFile, read_checked
from morphkit.errors import DataError
from morphkit.model.features import FeatureSystem
from morphkit.tables.build.frames import Frames, Placed, add_after_slot
from morphkit.tables.build.schema import LexemeEntry, StemEntry, TablesFile
from morphkit.tables.model.expansion import endings
from morphkit.tables.model.grammar import Grammar, look_up
from morphkit.tables.model.lexemes import Lexeme, Stem

FEATURES_FILE = "features.toml"
_NOT_TABLES = (FEATURES_FILE, "grids.toml", "help.toml", "term_lists.toml", "web.toml")
_COLLECTIONS = ("classes", "slots", "unimorph")
_OF_ONE_FILE = {"format", "lexemes"}


class _Entry(NamedTuple):
    lemma: str
    stems: list[Placed]
    weight: float


def read_folder(folder: str | PathLike[str]) -> tuple[Grammar, list[Lexeme]]:
    folder = Path(folder)
    features = FeatureSystem(**read_checked(folder / FEATURES_FILE, FeaturesFile).model_dump())
    paths = [path for path in sorted(folder.glob("*.toml")) if path.name not in _NOT_TABLES]
    files = {path: read_checked(path, TablesFile) for path in paths}
    grammar = Grammar(features, *_merge(files))
    reader = _LexemeReader(grammar)
    entries = [entry for path, file in files.items() for entry in reader.read(file.lexemes, path)]
    grammar, finish = add_after_slot(grammar, (placed for entry in entries for placed in entry.stems))
    return grammar, [Lexeme.from_stems(lemma, list(map(finish, stems)), weight) for lemma, stems, weight in entries]


def _merge(files: Mapping[Path, TablesFile]) -> tuple[dict[str, Any], dict[str, str]]:
    tables = TablesFile().model_dump(exclude=_OF_ONE_FILE)
    places: dict[str, str] = {}
    for path, file in files.items():
        for key, value in file.model_dump(include=file.model_fields_set - _OF_ONE_FILE).items():
            for entry in [f"{key}.{name}" for name in value] if key in _COLLECTIONS else [key]:
                if places.setdefault(entry, str(path)) != str(path):
                    raise DataError(f"{path}: {entry}: already defined in {places[entry]}")
            tables[key].update(value)
    return tables, places


class _LexemeReader:
    """Thousands of stems share a few rows and masks, so each such choice is spelled out once."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar, self._frames = grammar, Frames(grammar)
        self._endings = cache(lambda bare: dict.fromkeys(ending.text for ending in endings(grammar, bare)))

    def read(self, entries: Mapping[str, list[LexemeEntry]], place: object) -> Iterator[_Entry]:
        for lemma, homonyms in entries.items():
            for entry in homonyms:
                with self._grammar.entry(f"lexemes.{lemma}", str(place)):
                    stems = [placed for stem in entry.stems for placed in self._placed(entry, stem)]
                    if not any(lemma in self._words(placed) for placed in stems):
                        words = list(dict.fromkeys(word for placed in stems for word in self._words(placed)))
                        listed = ", ".join(words[:8]) or "none"
                        raise DataError(f"the lemma is not among the forms of its stems: {listed}")
                yield _Entry(lemma, stems, entry.weight)

    def _placed(self, lexeme: LexemeEntry, entry: StemEntry) -> Iterator[Placed]:
        bare = _bare_stem(self._grammar, lexeme, entry)
        # The lexeme's frame is one of its own class.
        frame = entry.frame or (lexeme.frame if bare.word_class == lexeme.word_class else None)
        for stem, after in self._frames.split(bare, frame):
            yield Placed(
                stem._replace(prefix=lexeme.before + stem.prefix + entry.prefix, tail=entry.text), after + lexeme.after
            )

    def _words(self, placed: Placed) -> Iterator[str]:
        text = placed.stem.text("")
        return (text + ending + placed.after for ending in self._endings(placed.stem._replace(prefix="", tail="")))


def _bare_stem(grammar: Grammar, lexeme: LexemeEntry, entry: StemEntry) -> Stem:
    """Resolve all but the stem's spelling."""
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
        "",
        "",
        word_class,
        tuple(rows.get(slot.name, slot.default_row) for slot in slots),
        tuple(slot.mask_of(masks[slot.name]) if slot.name in masks else slot.default_mask for slot in slots),
        system.encode(feats, lexeme.pos, [*lexeme.labels, *entry.labels]),
    )

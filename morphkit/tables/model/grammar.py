"""A language's tables with all names resolved: classes of words, their slots, rows and masks."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from math import prod
from typing import Any, NamedTuple, TypeVar

from morphkit.errors import DataError, FeatureError, unknown_name
from morphkit.model.features import FeatureSystem

ALLOWED, FORBIDDEN, AWKWARD, NO_SAY = "+", "-", "%", "*"
NO_SPELLING = "-"
# The slot that `build.frames` adds to a class for the words that follow its endings.
AFTER = "(after)"
# The label of a lemma that is listed as a form only because no column gives it.
CITATION = "citation"

T = TypeVar("T")


class Column(NamedTuple):
    """A form of one slot: the feature bundles it may add, and its masks for later slots."""

    name: str
    bundles: tuple[int, ...]
    masks: Mapping[str, str]


class Slot(NamedTuple):
    """A place after the stem.

    A row has a spelling, or None, for each column, and a mask has a sign for each. `control` maps
    a spelling to the rows that it imposes on later slots.
    """

    name: str
    columns: tuple[Column, ...]
    rows: Mapping[str, tuple[str | None, ...]]
    masks: Mapping[str, str]
    default_mask: str
    control: Mapping[str, Mapping[str, str]]

    @property
    def default_row(self) -> str:
        return next(iter(self.rows))

    def mask_of(self, names: str | Iterable[str]) -> str:
        """The signs of a named mask, or of a list of the columns and masks to allow."""
        if isinstance(names, str) and names in self.masks:
            return self.masks[names]
        listed = [names] if isinstance(names, str) else list(names)
        columns = [column.name for column in self.columns]
        return _signs({"allow": listed, "rest": FORBIDDEN}, columns, self.masks)


class Grammar:
    """Built from the merged table files, after `schema` has checked their shape.

    `classes` holds the technical parts of speech. `places` names the file that each entry is in.
    """

    def __init__(self, features: FeatureSystem, tables: Mapping[str, Any], places: Mapping[str, str] | None = None):
        self.features = features
        self.tables = tables
        self._places = places or {}
        self.slots = {name: self._slot(name, entry) for name, entry in tables["slots"].items()}
        self.classes: dict[str, tuple[Slot, ...]] = {}
        for name, slot_names in tables["classes"].items():
            with self.entry(f"classes.{name}"):
                self.classes[name] = tuple(look_up("slot", slot, self.slots) for slot in slot_names)
        for slot in self.slots.values():
            self._check_control(slot)
        self._weights, self._guess_weights = self._read_weights("ranking"), self._read_weights("guessing")
        self._check_settings()
        self.unimorph_tags = self._read_tags()

    def weight(self, bits: int) -> float:
        """How likely a reading is for its features alone: the product of the weights that apply."""
        return prod(weight for wanted, mask, weight in self._weights if bits & mask == wanted)

    def weight_as_guess(self, bits: int) -> float:
        return self.weight(bits) * prod(weight for wanted, mask, weight in self._guess_weights if bits & mask == wanted)

    def bits_of(self, names: str) -> int:
        """Encode a part of speech, features and labels that are joined with spaces."""
        bits = 0
        for name in names.split():
            if name in self.features.parts_of_speech:
                bits |= self.features.encode(pos=name)
            else:
                bits |= self.features.encode(name) if "=" in name else self.features.encode(labels=[name])
        return bits

    @contextmanager
    def entry(self, path: str, place: str | None = None) -> Iterator[None]:
        """Name the file and the entry in any error from within."""
        try:
            yield
        except (DataError, FeatureError) as error:
            parts = path.split(".")
            place = place or self._places.get(".".join(parts[:2])) or self._places.get(parts[0], "tables")
            raise DataError(f"{place}: {path}: {error}") from None

    def _slot(self, name: str, entry: Mapping[str, Any]) -> Slot:
        columns = []
        for title, column in entry["columns"].items():
            with self.entry(f"slots.{name}.columns.{title}"):
                bundles = (self.features.encode(feats, labels=column["labels"]) for feats in column["feats"] or [""])
                columns.append(Column(title, tuple(bundles), column["masks"]))
        titles = list(entry["columns"])
        rows: dict[str, tuple[str | None, ...]] = {}
        for title, row in entry["rows"].items():
            with self.entry(f"slots.{name}.rows.{title}"):
                rows[title] = _spellings(row, titles, rows)
        masks: dict[str, str] = {}
        for title, mask in entry["masks"].items():
            with self.entry(f"slots.{name}.masks.{title}"):
                masks[title] = _signs(mask, titles, masks)
        with self.entry(f"slots.{name}.default_mask"):
            default = look_up("mask", entry["default_mask"], masks) if entry["default_mask"] else ALLOWED * len(titles)
        control: dict[str, dict[str, str]] = {}
        for later, imposed in entry["control"].items():
            for row, spellings in imposed.items():
                for spelling in spellings:
                    with self.entry(f"slots.{name}.control.{later}.{row}"):
                        if not any(spelling in known for known in rows.values()):
                            raise DataError(f"no row of this slot has the spelling {spelling!r}")
                        if control.setdefault(spelling, {}).setdefault(later, row) != row:
                            raise DataError(f"{spelling!r} already imposes another row")
        return Slot(name, tuple(columns), rows, masks, default, control)

    def _check_control(self, slot: Slot) -> None:
        later = {
            other.name: other
            for slots in self.classes.values()
            if slot in slots
            for other in slots[slots.index(slot) + 1 :]
        }
        for column in slot.columns:
            with self.entry(f"slots.{slot.name}.columns.{column.name}.masks"):
                for name, mask in column.masks.items():
                    look_up("mask", mask, look_up("later slot", name, later).masks)
        with self.entry(f"slots.{slot.name}.control"):
            for imposed in slot.control.values():
                for name, row in imposed.items():
                    look_up("row", row, look_up("later slot", name, later).rows)

    def _read_weights(self, section: str) -> list[tuple[int, int, float]]:
        """Give (bits, their mask, weight)."""
        weights = []
        with self.entry(f"{section}.weights"):
            for key, weight in self.tables[section]["weights"].items():
                if section == "ranking" and len(key.replace("|", " ").split()) > 1:
                    raise DataError(f"{key!r}: stems and endings are weighted apart, so name one thing at a time")
                bits = self.bits_of(key)
                weights.append((bits, bits | self.features.filled(bits), weight))
        return weights

    def _read_tags(self) -> dict[int, str]:
        """Give the language's own tag for each set of features that has one."""
        tags: dict[int, str] = {}
        for tag, meanings in self.tables["unimorph"].items():
            with self.entry(f"unimorph.{tag}"):
                tags.update(dict.fromkeys(map(self.bits_of, meanings), tag))
        return tags

    def _check_settings(self) -> None:
        with self.entry("synthesis.unmarked"):
            for category, conditions in self.tables["synthesis"]["unmarked"].items():
                self.features.mask(category)
                for condition in conditions:
                    self.features.parse(condition)
        with self.entry("synthesis.on_request"):
            for feats, categories in self.tables["synthesis"]["on_request"].items():
                self.features.parse(feats)
                self.features.mask(*categories)
        with self.entry("synthesis.skip_labels"):
            self.features.encode(labels=self.tables["synthesis"]["skip_labels"])
        with self.entry("guessing"):
            self.features.encode(labels=self.tables["guessing"]["skip_labels"])
            for pos in self.tables["guessing"]["pos"] or ():
                self.features.check_pos(pos)


def look_up(what: str, name: str, known: Mapping[str, T]) -> T:
    if name not in known:
        raise DataError(unknown_name(what, name, known))
    return known[name]


def _spellings(
    row: list[str] | Mapping[str, str], columns: list[str], earlier: Mapping[str, tuple[str | None, ...]]
) -> tuple[str | None, ...]:
    cells: list[str | None]
    if isinstance(row, list):
        if len(row) != len(columns):
            raise DataError(f"{len(row)} spellings for {len(columns)} columns")
        cells = list(row)
    else:
        cells = list(look_up("earlier row", row["like"], earlier)) if "like" in row else [None] * len(columns)
        positions = {name: index for index, name in enumerate(columns)}
        for name, spelling in row.items():
            if name != "like":
                cells[look_up("column", name, positions)] = spelling
    return tuple(None if cell == NO_SPELLING else cell for cell in cells)


def _signs(mask: Mapping[str, Any], columns: list[str], earlier: Mapping[str, str]) -> str:
    groups = {name: [i for i, sign in enumerate(signs) if sign != FORBIDDEN] for name, signs in earlier.items()}
    groups.update({name: [index] for index, name in enumerate(columns)})
    signs = [mask["rest"]] * len(columns)
    for key, sign in (("allow", ALLOWED), ("awkward", AWKWARD), ("forbid", FORBIDDEN)):
        for name in mask.get(key, ()):
            for index in look_up("column or mask", name, groups):
                signs[index] = sign
    return "".join(signs)

"""The arrays of a compiled lexicon, read in place. `compiler` explains cells, patterns and kinds."""

from typing import Any, cast

from morphkit.model.features import FeatureSystem
from morphkit.model.tags import Tag
from morphkit.tables.store.container import Sections, unpack

# An item of model_forms is stem * MAX_CELLS + cell. Its twin is how far back a form is spelled the same, or 0.
CELL_BITS = 22
MAX_CELLS = 1 << CELL_BITS
MAX_STEMS = 1 << 32 - CELL_BITS

# The arrays of each section. Those that a lookup reads together are its columns, and one read of memory brings a row.
COLUMNS = {
    "cells": "cell_text cell_morphemes cell_bits cell_weight",
    "kinds": "kind_nodes kind_cells_start kind_cells_end kind_weight kind_model kind_prefix kind_tail kind_bits",
    "entries": "entry_kind entry_respelling entry_case entry_weight",
    "models": "model_lemma model_class model_forms_start model_forms_end",
    **{name: name for name in ("node_children", "node_cells", "pattern_cells", "kind_recipe")},
    **{name: name for name in ("model_kinds", "model_forms", "model_form_twins")},
}

MORPHEME_BREAK = "\N{INFORMATION SEPARATOR ONE}"
LOWER_CASE, CAPITALISED, CAPITALS = range(3)


def letter_case(word: str) -> int:
    """Tell LOWER_CASE, CAPITALISED and CAPITALS apart by the first two letters."""
    capitals = 0
    for letter in word:
        if capitals == 2 or not letter.isupper():
            break
        capitals += 1
    return capitals


def type_code(column: str) -> Any:
    return "f" if column.endswith("_weight") else "B" if column == "model_form_twins" else "I"


def _columns_of(sections: Sections) -> "dict[str, memoryview[Any]]":
    columns = {}
    for section, row in COLUMNS.items():
        for index, name in enumerate(row.split()):
            columns[name] = memoryview(sections[section]).cast(type_code(name))[index :: len(row.split())]
    return columns


class Arrays:
    """The first word of an array's name says what it is indexed by.

    `like` lends what it has already decoded of the same sections, and every tag gets `label`.
    """

    def __init__(self, sections: Sections, like: "Arrays | None" = None, label: str | None = None) -> None:
        self.settings: dict[str, Any] = like.settings if like else unpack(sections["settings"])
        self.features: FeatureSystem = like.features if like else FeatureSystem(**self.settings["features"])
        self.strings: list[str] = like.strings if like else str(sections["strings"], "utf-8").split("\0")
        self._label = self.features.encode(labels=[label]) if label else 0
        self._bits = bytes(sections["bits"])
        self._bits_width: int = self.settings["bits_width"]
        self._bits_count = len(self._bits) // self._bits_width
        self._numbers: list[int | None] = [None] * self._bits_count
        self._pos: list[str | None] = [None] * self._bits_count
        self._tags: dict[int, Tag] = {}
        columns: dict[str, memoryview[int]] = _columns_of(sections)
        weights = cast("dict[str, memoryview[float]]", columns)
        self.node_children, self.node_cells = columns["node_children"], columns["node_cells"]
        self.cell_text, self.cell_morphemes = columns["cell_text"], columns["cell_morphemes"]
        self.cell_bits, self.cell_weight = columns["cell_bits"], weights["cell_weight"]
        self.pattern_cells = columns["pattern_cells"]
        self.kind_model, self.kind_recipe = columns["kind_model"], columns["kind_recipe"]
        self.kind_prefix, self.kind_tail = columns["kind_prefix"], columns["kind_tail"]
        self.kind_bits, self.kind_weight = columns["kind_bits"], weights["kind_weight"]
        self.kind_cells_start, self.kind_cells_end = columns["kind_cells_start"], columns["kind_cells_end"]
        self.kind_nodes = columns["kind_nodes"]
        self.model_kinds, self.model_lemma = columns["model_kinds"], columns["model_lemma"]
        self.model_class, self.model_forms = columns["model_class"], columns["model_forms"]
        self.model_forms_start, self.model_forms_end = columns["model_forms_start"], columns["model_forms_end"]
        self.model_form_twins = columns["model_form_twins"]
        self.entry_kind, self.entry_respelling = columns["entry_kind"], columns["entry_respelling"]
        self.entry_case, self.entry_weight = columns["entry_case"], weights["entry_weight"]

    def bits(self, number: int) -> int:
        bits = self._numbers[number]
        if bits is None:
            start = number * self._bits_width
            bits = self._numbers[number] = int.from_bytes(self._bits[start : start + self._bits_width], "little")
        return bits

    def pos(self, number: int) -> str:
        """The part of speech in these bits, if any; far cheaper than a new tag."""
        pos = self._pos[number]
        if pos is None:
            pos = self._pos[number] = self.features.pos_of(self.bits(number))
        return pos

    def united_bits(self, kind: int, cell: int) -> int:
        """Unite the features of a stem and an ending."""
        return self.bits(self.kind_bits[kind]) | self.bits(self.cell_bits[cell])

    def tag_bits(self, kind: int, cell: int) -> int:
        bits = self.united_bits(kind, cell)
        return bits | self._label if self._label else bits

    def packed(self, bits: int) -> bytes:
        """Write the bits of a tag as the lexicon does, for `has_bits`. Those that it has no room for give no bytes."""
        own: int = bits & ~self._label
        return own.to_bytes(self._bits_width, "little") if own.bit_length() <= 8 * self._bits_width else b""

    def has_bits(self, kind: int, cell: int, packed: bytes) -> bool:
        fixed, added = self.kind_bits[kind] * self._bits_width, self.cell_bits[cell] * self._bits_width
        for index in range(self._bits_width):  # Compiled, a loop needs no generator.
            if self._bits[fixed + index] | self._bits[added + index] != packed[index]:
                return False
        return True

    def tag(self, kind: int, cell: int) -> Tag:
        fixed, added = self.kind_bits[kind], self.cell_bits[cell]
        pair = fixed * self._bits_count + added
        tag = self._tags.get(pair)
        if tag is None:
            tag = self._tags[pair] = self.features.decode(self.tag_bits(kind, cell))
        return tag

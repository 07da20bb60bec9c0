"""The arrays of a compiled lexicon, read in place. `compiler` explains cells, patterns and kinds."""

import json
from typing import Any

from morphkit.model.features import FeatureSystem
from morphkit.model.tags import Tag
from morphkit.tables.store.container import Sections

# An item of model_forms is stem * MAX_CELLS + cell. Its twin is how far back a form is spelled the same, or 0.
CELL_BITS = 22
MAX_CELLS = 1 << CELL_BITS
MAX_STEMS = 1 << 32 - CELL_BITS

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


class Arrays:
    """The first word of an array's name says what it is indexed by.

    `like` lends what it has already decoded of the same sections, and every tag gets `label`.
    """

    def __init__(self, sections: Sections, like: "Arrays | None" = None, label: str | None = None) -> None:
        self.settings: dict[str, Any] = like.settings if like else json.loads(bytes(sections["settings"]))
        self.features: FeatureSystem = like.features if like else FeatureSystem(**self.settings["features"])
        self.strings: list[str] = like.strings if like else str(sections["strings"], "utf-8").split("\0")
        self._label = self.features.encode(labels=[label]) if label else 0
        self._bits = memoryview(sections["bits"])
        self._bits_width: int = self.settings["bits_width"]
        self._bits_count = len(self._bits) // self._bits_width
        self._numbers: dict[int, int] = {}
        self._pos: dict[int, str] = {}
        self._tags: dict[int, Tag] = {}
        self.node_children = memoryview(sections["node_children"]).cast("I")
        self.node_cells = memoryview(sections["node_cells"]).cast("I")
        self.cell_text = memoryview(sections["cell_text"]).cast("I")
        self.cell_morphemes = memoryview(sections["cell_morphemes"]).cast("I")
        self.cell_bits = memoryview(sections["cell_bits"]).cast("I")
        self.cell_weight = memoryview(sections["cell_weight"]).cast("f")
        self.pattern_cells = memoryview(sections["pattern_cells"]).cast("I")
        self.kind_model = memoryview(sections["kind_model"]).cast("I")
        self.kind_prefix = memoryview(sections["kind_prefix"]).cast("I")
        self.kind_tail = memoryview(sections["kind_tail"]).cast("I")
        self.kind_bits = memoryview(sections["kind_bits"]).cast("I")
        self.kind_weight = memoryview(sections["kind_weight"]).cast("f")
        self.kind_recipe = memoryview(sections["kind_recipe"]).cast("I")
        self.kind_cells_start = memoryview(sections["kind_cells_start"]).cast("I")
        self.kind_cells_end = memoryview(sections["kind_cells_end"]).cast("I")
        self.kind_nodes = memoryview(sections["kind_nodes"]).cast("I")
        self.model_kinds = memoryview(sections["model_kinds"]).cast("I")
        self.model_lemma = memoryview(sections["model_lemma"]).cast("I")
        self.model_class = memoryview(sections["model_class"]).cast("I")
        self.model_forms_start = memoryview(sections["model_forms_start"]).cast("I")
        self.model_forms_end = memoryview(sections["model_forms_end"]).cast("I")
        self.model_forms = memoryview(sections["model_forms"]).cast("I")
        self.model_form_twins = memoryview(sections["model_form_twins"]).cast("B")
        self.entry_kind = memoryview(sections["entry_kind"]).cast("I")
        self.entry_respelling = memoryview(sections["entry_respelling"]).cast("I")
        self.entry_case = memoryview(sections["entry_case"]).cast("B")
        self.entry_weight = memoryview(sections["entry_weight"]).cast("f")

    def bits(self, number: int) -> int:
        bits = self._numbers.get(number)
        if bits is None:
            start = number * self._bits_width
            bits = self._numbers[number] = int.from_bytes(self._bits[start : start + self._bits_width], "little")
        return bits

    def pos(self, number: int) -> str:
        """The part of speech in these bits, if any; far cheaper than a new tag."""
        pos = self._pos.get(number)
        if pos is None:
            pos = self._pos[number] = self.features.pos_of(self.bits(number))
        return pos

    def united_bits(self, kind: int, cell: int) -> int:
        """Unite the features of a stem and an ending."""
        return self.bits(self.kind_bits[kind]) | self.bits(self.cell_bits[cell])

    def tag(self, kind: int, cell: int) -> Tag:
        fixed, added = self.kind_bits[kind], self.cell_bits[cell]
        pair = fixed * self._bits_count + added
        tag = self._tags.get(pair)
        if tag is None:
            tag = self._tags[pair] = self.features.decode(self.united_bits(kind, cell) | self._label)
        return tag

"""The rows of a sentence whose readings are chosen, and what the rules say of each pair of its tokens."""

from array import array
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, ClassVar

from morphkit.errors import DataError
from morphkit.syntax.model.nodes import Node
from morphkit.syntax.model.readings import Actant
from morphkit.syntax.steps.problems import Model
from morphkit.syntax.steps.vocabulary import Vocabulary, token_cells
from morphkit.syntax.weights.arcs import LINK_COLUMNS, SLOTS, Arcs
from morphkit.syntax.weights.rows import code_of
from morphkit.syntax.weights.templates import Places, Weights


class LinkModel(Model):
    """Its templates may count a pattern between the two tokens, and ask whether they are the same in a column."""

    parts: ClassVar[Sequence[str]]

    def __init__(
        self, name: str, settings: Mapping[str, Any], vocabulary: Vocabulary, source: str, path: Path | None
    ) -> None:
        super().__init__(name)
        columns, templates = vocabulary.columns, [settings.get(part, []) for part in self.parts]
        names = sorted({name for part in templates for template in part for name in template.split()})
        counted = [name for name in names if name.startswith("between.")]
        same = [name for name in names if name.startswith("same.") and name.removeprefix("same.") in columns]
        places = Places({slot: LINK_COLUMNS if slot == "link" else columns for slot in SLOTS}, source)
        places.update({name: (0, index) for index, name in enumerate([*counted, *same], len(LINK_COLUMNS))})
        self.weights = Weights(settings.get("bits", 8), templates, places, path)
        self._patterns = []
        for name in counted:
            if not (bit := vocabulary.patterns.named(pattern := name.removeprefix("between."))):
                raise DataError(f"{source}: {name} needs a `let {pattern}` in an earlier rule file")
            self._patterns.append(bit)
        self.counted, self.packed = sum(self._patterns), lru_cache(maxsize=1024)(self._packed)
        compared = array("i", [columns.index(name.removeprefix("same.")) for name in same])
        self.layout = len(columns), len(counted), compared
        self.blank, self.link_row = bytes(4 * len(columns)), bytes(4 * len([*LINK_COLUMNS, *counted, *same]))

    def _packed(self, fits: int) -> int:
        """Pack the answers to the counted patterns into neighbouring bits."""
        return sum(1 << at for at, bit in enumerate(self._patterns) if fits & bit)


class Links:
    """`_forest` has the head that each token has so far: 0 for the root, and -1 for none."""

    def __init__(self, model: LinkModel, nodes: Sequence[Node], edition: int) -> None:
        self._model, size = model, len(nodes) + 1
        cells, traits, self._forest = [model.blank], [0, 0, 0], [-1]
        self._hints = hints = array("i", [0]) * (2 * size * size)
        governors: defaultdict[str, list[tuple[int, Actant]]] = defaultdict(list)
        for node in nodes:
            reading = node.readings[0]
            cells += (reading.cells, token_cells(node, edition))
            role = reading.role ^ code_of(node.marker) if node.dependents else reading.role
            traits += (reading.kind, role, model.packed(reading.fits & model.counted))
            self._forest.append(node.head.index + 1 if node.origin else -1)
            for actant in reversed(reading.lexeme.actants):  # The first one that fits is written last.
                governors[actant.marker].append((node.index + 1, actant))
        for node in nodes:
            reading = node.readings[0]
            if node.relation or "PUNCT" in reading.facts:
                continue
            for head, origin in node.proposals.items():
                hints[2 * ((head.index + 1) * size + node.index + 1)] = code_of(origin.name)
            for row, actant in governors.get(node.marker, ()):
                if actant.feature in reading.facts and actant.admits(reading.lexeme):
                    hints[2 * (row * size + node.index + 1) + 1] = 1 + bool(actant.classes)
        self._cells, self._traits = array("i", b"".join([*cells, model.blank, model.link_row])), array("i", traits)

    def arcs(self) -> Arcs:
        arcs = Arcs(self._model.weights, self._cells, self._traits, self._hints, self._model.layout)
        arcs.survey(self._forest)
        return arcs

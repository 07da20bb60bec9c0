"""Choose one reading for each word: first as the tagger ranks them, and later in the light of the tree."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from struct import Struct
from typing import Any

from morphkit.syntax.model.nodes import Node, Origin, Part
from morphkit.syntax.model.readings import Reading
from morphkit.syntax.model.universal import admits
from morphkit.syntax.steps.findings import token_cells
from morphkit.syntax.steps.problems import Answers, Model
from morphkit.syntax.steps.vocabulary import Vocabulary
from morphkit.syntax.weights.lattice import Lattice
from morphkit.syntax.weights.lessons import Costs
from morphkit.syntax.weights.outlook import Outlook
from morphkit.syntax.weights.templates import UNIT

TAGGER = Origin("weights:tagger")
_pack_choice = Struct("2i").pack


class TaggersChoice:
    """Of the readings that the rules have left, keep the one that the tagger ranked first."""

    def apply(self, nodes: Sequence[Node]) -> None:
        for word in nodes:
            if len(word.readings) > 1:
                word.allowed = word.readings
                word.narrow(word.readings[:1], TAGGER)


class Readings(Model):
    """Overrule the tagger, with any other reading that the rules had left and the word's links allow."""

    def __init__(
        self, name: str, settings: Mapping[str, Any], vocabulary: Vocabulary, source: str, path: Path | None
    ) -> None:
        super().__init__(name)
        settings = {**settings, "landmarks": {"head": {"side": "given"}, "centre": {"side": "given"}}}
        self.outlook = Outlook(
            settings, (*vocabulary.columns, "chosen", "lag"), vocabulary.words.spelling, source, path
        )
        self.weights = self.outlook.weights

    def problem(self, part: Part) -> "_Choice":
        return _Choice(self, part)

    def apply(self, part: Part) -> None:
        if any(node.allowed for node in part):
            super().apply(part)


class _Choice:
    def __init__(self, model: Readings, nodes: Part) -> None:
        self._model, self._nodes = model, nodes
        self._options = [_options(node) if node.allowed else node.readings for node in nodes]
        self._words = []
        for node, options in zip(nodes, self._options, strict=True):
            own, lags = token_cells(node, nodes.edition), node.lags
            rows = [
                each.cells + own + _pack_choice(each is options[0], 2 * lags.get(each, 0) // UNIT) for each in options
            ]
            self._words.append(b"".join(rows))
        self._landmarks = {
            "head": [node.head.index + 1 for node in nodes],
            "centre": [node.segment.centre.index + 1 for node in nodes],
        }

    def _lattice(self) -> Lattice:
        lattice = Lattice(self._model.outlook, self._words, self._nodes.edition)
        for name, tokens in self._landmarks.items():
            lattice.point(self._model.outlook.names.index(name), tokens)
        return lattice

    def solve(self) -> None:
        for node, options, number in zip(self._nodes, self._options, self._lattice().read(), strict=True):
            if number or len(node.readings) > 1:
                node.narrow([options[number]], self._model.origin)

    def study(self, answers: Answers) -> None:
        pairs = zip(self._nodes, self._options, strict=True)
        self._costs = Costs([bytes([answers.cost(node, each) for each in options]) for node, options in pairs])

    def learn(self, gains: list[int], losses: list[int]) -> None:
        self._costs.teach(self._lattice(), gains, losses)


def _options(node: Node) -> list[Reading]:
    """The present reading, and the others that would leave all links of the word valid."""
    present = node.readings
    options = [present[0]]
    for reading in node.allowed:
        if reading is not present[0]:
            node.readings = [reading]
            if reading.pos == present[0].pos or all(admits(each, each.relation) for each in (node, *node.children)):
                options.append(reading)
    node.readings = present
    return options

"""Complete the tree. Punctuation is left to later rules."""

from array import array
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from morphkit.errors import DataError
from morphkit.syntax.model.nodes import NOWHERE, Node, Origin, Part
from morphkit.syntax.steps.links import LinkModel, Links
from morphkit.syntax.steps.problems import Answers
from morphkit.syntax.steps.vocabulary import Vocabulary
from morphkit.syntax.weights.chart import OPEN, PARTS, Chart
from morphkit.syntax.weights.templates import UNIT

# Words that a rule has linked by these relations head nothing, so the search for heads leaves them out.
_LEAVES = frozenset(["case", "cc", "mark", "aux", "aux:pass", "cop", "fixed", "punct"])
# How the values start that are worked out for the two quick lists of templates.
_IN_VIEW = {
    "sieve": (
        "head.", "head-1.", "head+1.", "dep", "between.", "same.",
        "link.side", "link.distance", "link.rivals", "link.proposal", "link.governs",
    ),
    "siblings": ("head.", "dep.", "sibling.", "link.side"),
}  # fmt: skip


class Heads(LinkModel):
    parts = PARTS
    counts = ("between",)  # The others need a whole tree.

    def __init__(
        self, name: str, settings: Mapping[str, Any], vocabulary: Vocabulary, source: str, path: Path | None
    ) -> None:
        super().__init__(name, settings, vocabulary, source, path)
        for part, known in _IN_VIEW.items():
            for value in " ".join(settings.get(part, ())).split():
                if not value.startswith(known):
                    raise DataError(f"{source}: {part} cannot look at {value}")

    def problem(self, part: Part) -> "_Tree":
        return _Tree(self, part)


class _Tree:
    def __init__(self, model: Heads, part: Part) -> None:
        self._origin, self._links = model.origin, Links(model, part)
        members = [node for node in part if node.children or not _is_leaf(node)]
        self._members = [NOWHERE, *(members or [part[0].top])]
        self._rows = array("i", [node.index + 1 for node in self._members])
        self._places = places = {node: place for place, node in enumerate(self._members)}
        self._given = array("i", [places.get(node.head, OPEN) if node.origin else OPEN for node in self._members])
        self._right = self._given

    def solve(self) -> None:
        for node, place in zip(self._members[1:], self._chart().best_heads(self._right, 0)[1:], strict=True):
            head = self._members[place]
            if not node.origin or head is not node.head:
                proposal = node.proposals.get(head)
                if node.origin:
                    node.detach()
                node.attach(head, "" if place else "root", _with_weights(proposal) if proposal else self._origin)

    def study(self, answers: Answers) -> None:
        self._right = array("i", self._given)
        for place, node in enumerate(self._members):
            if place and not node.origin and (head := answers.head(node)) and head in self._places:
                self._right[place] = self._places[head]

    def learn(self, gains: list[int], losses: list[int]) -> None:
        chart = self._chart()
        found = chart.best_heads(self._right, UNIT)
        chart.teach_sieve(self._right, gains, losses)
        right = [mine if theirs == OPEN else theirs for mine, theirs in zip(found, self._right, strict=True)]
        if right != found:
            chart.note(right, found, gains)
            chart.note(found, right, losses)

    def _chart(self) -> Chart:
        return Chart(self._links.arcs(), self._rows, self._given)


@cache
def _with_weights(proposal: Origin) -> Origin:
    return Origin(f"{proposal.name} + weights", proposal.place)


def _is_leaf(node: Node) -> bool:
    return node.relation in _LEAVES if node.origin else node.readings[0].pos == "PUNCT"

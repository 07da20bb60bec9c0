"""Complete the tree. Punctuation is left to later rules."""

from array import array
from collections.abc import Sequence

from morphkit.syntax.model.nodes import NOWHERE, Node, Origin
from morphkit.syntax.steps.links import LinkModel, Links
from morphkit.syntax.steps.problems import Answers
from morphkit.syntax.weights.chart import OPEN, PARTS, Chart
from morphkit.syntax.weights.templates import UNIT

# Words that a rule has linked by these relations head nothing, so the search for heads leaves them out.
_LEAVES = frozenset(["case", "cc", "mark", "aux", "aux:pass", "cop", "fixed", "punct"])


class Heads(LinkModel):
    parts = PARTS

    def problem(self, nodes: Sequence[Node], edition: int) -> "_Tree":
        return _Tree(self, nodes, edition)


class _Tree:
    def __init__(self, model: Heads, nodes: Sequence[Node], edition: int) -> None:
        self._origin, self._links = model.origin, Links(model, nodes, edition)
        members = [node for node in nodes if node.children or not _is_leaf(node)]
        self._members = [NOWHERE, *(members or [nodes[0].top])]
        self._rows = array("i", [node.index + 1 for node in self._members])
        self._places = places = {node: place for place, node in enumerate(self._members)}
        self._given = array("i", [places.get(node.head, OPEN) if node.origin else OPEN for node in self._members])
        self._right = self._given

    def solve(self) -> None:
        for node, place in zip(self._members[1:], self._chart().best_heads(self._right, 0)[1:], strict=True):
            head = self._members[place]
            if not node.origin or head is not node.head:
                proposal = node.proposals.get(head)
                origin = Origin(f"{proposal.name} + weights", proposal.place) if proposal else self._origin
                if node.origin:
                    node.detach()
                node.attach(head, "" if place else "root", origin)

    def study(self, answers: Answers) -> None:
        self._right = array("i", self._given)
        for place, node in enumerate(self._members):
            if place and not node.origin and (head := answers.head(node)) in self._places:
                self._right[place] = self._places[head]

    def learn(self, gains: list[int], losses: list[int]) -> None:
        chart = self._chart()
        found = chart.best_heads(self._right, UNIT)
        right = [mine if theirs == OPEN else theirs for mine, theirs in zip(found, self._right, strict=True)]
        if right != found:
            chart.note(right, found, gains)
            chart.note(found, right, losses)

    def _chart(self) -> Chart:
        return Chart(self._links.arcs(), self._rows, self._given)


def _is_leaf(node: Node) -> bool:
    return node.relation in _LEAVES if node.origin else "PUNCT" in node.readings[0].facts

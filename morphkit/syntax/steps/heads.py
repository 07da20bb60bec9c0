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
_LINKS, _AGAIN = PARTS.index("links"), PARTS.index("again")


class Heads(LinkModel):
    """A first tree is found from links and siblings. The templates of `again` then see it, and the search repeats."""

    parts = PARTS

    def problem(self, nodes: Sequence[Node], edition: int) -> "_Tree":
        return _Tree(self, nodes, edition)


class _Tree:
    def __init__(self, model: Heads, nodes: Sequence[Node], edition: int) -> None:
        self._origin, self._links = model.origin, Links(model, nodes, edition)
        members = [
            node
            for node in nodes
            if node.children
            or not (node.relation in _LEAVES or (not node.origin and "PUNCT" in node.readings[0].facts))
        ]
        self._members = [NOWHERE, *(members or [nodes[0].top])]
        self._rows = array("i", [node.index + 1 for node in self._members])
        self._places = places = {node: place for place, node in enumerate(self._members)}
        self._given = array("i", [places.get(node.head, OPEN) if node.origin else OPEN for node in self._members])
        self._right = self._given

    def solve(self) -> None:
        arcs = self._links.arcs()
        chart = Chart(arcs, self._rows, self._given)
        chart.look()
        arcs.survey(self._forest(chart.best_heads(self._right, 0)))
        chart.look_again()
        for node, place in zip(self._members[1:], chart.best_heads(self._right, 0)[1:], strict=True):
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
        arcs = self._links.arcs()
        chart = Chart(arcs, self._rows, self._given)
        chart.look()
        first = chart.best_heads(self._right, UNIT)
        arcs.survey(self._forest(first if X[0] else chart.best_heads(self._right, 0)))
        chart.look_again()
        second = chart.best_heads(self._right, UNIT)
        for one, other, noted in self._contrasts(second, gains, losses):
            chart.note_links(one, other, _AGAIN, noted)
        arcs.survey(self._links.forest)
        for found in (first, second):
            for one, other, noted in self._contrasts(found, gains, losses):
                chart.note_links(one, other, _LINKS, noted)
                chart.note_siblings(one, noted)

    def _contrasts(
        self, found: list[int], gains: list[int], losses: list[int]
    ) -> list[tuple[list[int], list[int], list[int]]]:
        """Give the right tree and the found one, each with the other and with the list for its features."""
        right = [mine if theirs == OPEN else theirs for mine, theirs in zip(found, self._right, strict=True)]
        return [] if right == found else [(right, found, gains), (found, right, losses)]

    def _forest(self, heads: list[int]) -> list[int]:
        forest, rows = self._links.forest.copy(), self._rows
        for place in range(1, len(heads)):
            forest[rows[place]] = rows[heads[place]]
        return forest


X = [0]

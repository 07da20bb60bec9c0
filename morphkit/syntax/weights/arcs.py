# cython: boundscheck=False, wraparound=False
"""Score a link between two tokens. Compiled, with the C types in arcs.pxd."""

from array import array

from morphkit.syntax.weights.scorer import Scorer
from morphkit.syntax.weights.templates import Weights

SLOTS = (
    "link", "head", "dep", "head-1", "head+1", "dep-1", "dep+1", "sibling", "outer", "grandparent",
    "child", "last-child", "head-child", "before", "after",
)  # fmt: skip
LINK_COLUMNS = ("side", "distance", "rivals", "proposal", "governs", "twins", "gap")
_ZERO = array("i", [0])


class Arcs(Scorer):
    """Tokens count from 1. Row 0, the root, and the row after the last token are blank; the link's own row follows.

    That row has LINK_COLUMNS, then how many tokens between the two fit each counted pattern, then whether the two
    are the same in each compared column. `traits` has three numbers for each token: its kind, which tells the rivals
    of a head; its role, which tells the twins of a dependent; and a bit for each counted pattern that it fits.
    `hints` holds the proposal and the government of each pair of tokens.
    """

    def __init__(
        self,
        weights: Weights,
        cells: "array[int]",
        traits: "array[int]",
        hints: "array[int]",
        layout: tuple[int, int, "array[int]"],
    ) -> None:
        Scorer.__init__(self, weights, cells)
        self.width, self.counters, self.compared = layout
        self.traits, self.hints, self.size = traits, hints, len(traits) // 3
        self.rows[0] = (self.size + 1) * self.width
        self.counts = _ZERO * (self.size * self.counters + 1)
        self.heads, self.edges = _ZERO * self.size, _ZERO * (4 * self.size)
        self.count()

    def count(self) -> None:
        """Keep running totals, so that a count between any two tokens is one subtraction."""
        for token in range(1, self.size):
            for counter in range(self.counters):
                at = token * self.counters + counter
                self.counts[at] = self.counts[at - self.counters] + (self.traits[3 * token + 2] >> counter & 1)

    def survey(self, heads: list[int]) -> None:
        """Take the links made so far. `edges` gets each token's first and last child and descendant."""
        for token in range(self.size):
            self.heads[token] = heads[token]
            self.edges[4 * token] = self.edges[4 * token + 1] = 0
            self.edges[4 * token + 2] = self.edges[4 * token + 3] = token
        for token in range(1, self.size):
            above = self.heads[token]
            if token > above > 0:
                self.edges[4 * above + 1] = token
            elif above > 0 and not self.edges[4 * above]:
                self.edges[4 * above] = token
            while above > 0:
                self.edges[4 * above + 2] = min(self.edges[4 * above + 2], token)
                self.edges[4 * above + 3] = max(self.edges[4 * above + 3], token)
                above = self.heads[above]

    def focus(self, head: int, dependent: int) -> None:
        width, link = self.width, self.rows[0]
        self.rows[1], self.rows[2] = head * width, dependent * width
        self.rows[3], self.rows[4] = (head - 1) * width if head else 0, (head + 1) * width if head else 0
        self.rows[5], self.rows[6] = (dependent - 1) * width, (dependent + 1) * width
        low, high = min(head, dependent), max(head, dependent)
        rivals = 0
        for token in range(low + 1, high):
            rivals += self.traits[3 * token] == self.traits[3 * (head if head else dependent)]
        self.cells[link] = 0 if head == 0 else 1 if head < dependent else 2
        self.cells[link + 1] = _rough(high - low)
        self.cells[link + 2] = min(rivals, 2)
        self.cells[link + 3] = self.hints[2 * (head * self.size + dependent)]
        self.cells[link + 4] = self.hints[2 * (head * self.size + dependent) + 1]
        link += 7
        for index in range(self.counters):
            between = self.counts[(high - 1) * self.counters + index] - self.counts[low * self.counters + index]
            self.cells[link + index] = min(between, 2)
        link += self.counters
        for index in range(len(self.compared)):
            one = self.cells[head * width + self.compared[index]]
            other = self.cells[dependent * width + self.compared[index]]
            self.cells[link + index] = 0 if one == 0 or other == 0 else 1 if one == other else 2

    def focus_relatives(self, head: int, dependent: int) -> None:
        """Show the two tokens' places among the links made so far."""
        width, link = self.width, self.rows[0]
        inner = outer = twins = 0
        way = 1 if head < dependent else -1
        for token in range(self.edges[4 * head + 2], self.edges[4 * head + 3] + 1):
            if head and self.heads[token] == head and token != dependent:
                twins += self.traits[3 * token + 1] == self.traits[3 * dependent + 1]
                if (token - dependent) * way > 0:
                    outer = token if way < 0 or not outer else outer
                elif (token - head) * way > 0:
                    inner = token if way > 0 or not inner else inner
        first, last = self.edges[4 * dependent + 2], self.edges[4 * dependent + 3]
        self.rows[7], self.rows[8] = inner * width, outer * width
        self.rows[9] = max(self.heads[head], 0) * width
        self.rows[10], self.rows[11] = self.edges[4 * dependent] * width, self.edges[4 * dependent + 1] * width
        self.rows[12] = self.edges[4 * head] * width
        self.rows[13], self.rows[14] = (first - 1) * width, (last + 1) * width
        self.cells[link + 5] = min(twins, 2)
        self.cells[link + 6] = _rough(max(first - head, head - last, 0))

    def score_relations(self, dependent: int, count: int) -> list[int]:
        """Score each name for a link that is made."""
        self.focus(self.heads[dependent], dependent)
        self.focus_relatives(self.heads[dependent], dependent)
        return self.score_classes(count)

    def note_relation(self, relation: int, noted: list[int]) -> None:
        """Add to `noted` the features of the link that was scored last, under this name."""
        self.noted = noted
        self.score(0, relation)
        self.noted = None


def _rough(distance: int) -> int:
    return distance if distance < 5 else 5 if distance < 8 else 6 if distance < 14 else 7

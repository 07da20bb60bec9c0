# cython: boundscheck=False, wraparound=False
"""Score a link between two tokens. Compiled, with the C types in arcs.pxd."""

from array import array

from morphkit.syntax.weights.scorer import Scorer
from morphkit.syntax.weights.templates import Weights

SLOTS = ("link", "head", "dep", "head-1", "head+1", "dep-1", "dep+1", "sibling", "child", "grandparent")
LINK_COLUMNS = ("side", "distance", "rivals", "proposal", "governs")


class Arcs(Scorer):
    """Tokens count from 1. Row 0, the root, and the row after the last token are blank; the link's own row follows.

    That row has LINK_COLUMNS, then how many tokens between the two fit each counted pattern, then whether the two
    are the same in each compared column. `counted` has a bit for each such pattern, and `kinds` tells which tokens
    are rivals of the head. `hints` holds the proposal and the government of each pair of tokens.
    """

    def __init__(
        self,
        weights: Weights,
        cells: "array[int]",
        width: int,
        kinds: "array[int]",
        counted: list[int],
        hints: "array[int]",
    ) -> None:
        Scorer.__init__(self, weights, cells)
        self.width, self.kinds, self.hints, self.compared = width, kinds, hints, weights.compared
        self.size, self.counters = len(kinds), len(weights.counted)
        self.rows[0] = (self.size + 1) * width
        self.counts = array("i", [0]) * (self.size * self.counters + 1)
        self.count(counted)

    def count(self, counted: list[int]) -> None:
        """Keep running totals, so that a count between any two tokens is one subtraction."""
        for token in range(1, self.size):
            bits = counted[token]
            for counter in range(self.counters):
                at = token * self.counters + counter
                self.counts[at] = self.counts[at - self.counters] + (bits >> counter & 1)

    def focus(self, head: int, dependent: int) -> None:
        width, link = self.width, self.rows[0]
        self.rows[1], self.rows[2] = head * width, dependent * width
        self.rows[3], self.rows[4] = (head - 1) * width if head else 0, (head + 1) * width if head else 0
        self.rows[5], self.rows[6] = (dependent - 1) * width, (dependent + 1) * width
        low, high = min(head, dependent), max(head, dependent)
        gap = high - low
        rivals = 0
        for token in range(low + 1, high):
            rivals += self.kinds[token] == self.kinds[head if head else dependent]
        self.cells[link] = 0 if head == 0 else 1 if head < dependent else 2
        self.cells[link + 1] = gap if gap < 5 else 5 if gap < 8 else 6 if gap < 14 else 7
        self.cells[link + 2] = min(rivals, 2)
        self.cells[link + 3] = self.hints[2 * (head * self.size + dependent)]
        self.cells[link + 4] = self.hints[2 * (head * self.size + dependent) + 1]
        link += 5
        for index in range(self.counters):
            between = self.counts[(high - 1) * self.counters + index] - self.counts[low * self.counters + index]
            self.cells[link + index] = min(between, 2)
        link += self.counters
        for index in range(len(self.compared)):
            one = self.cells[head * width + self.compared[index]]
            other = self.cells[dependent * width + self.compared[index]]
            self.cells[link + index] = 0 if one == 0 or other == 0 else 1 if one == other else 2

    def choose_class(self, family: tuple[int, int, int, int], count: int, right: int, margin: int) -> int:
        """Name the link of a dependent, given with its head, first child and grandparent.

        If `right` is not -1, also learn that it is the right class.
        """
        dependent, head, child, grandparent = family
        self.focus(head, dependent)
        self.rows[8], self.rows[9] = child * self.width, grandparent * self.width
        best = self.classify(count, right, margin)
        if right >= 0 and best != right:
            self.step = 1
            self.score(0, right)
            self.step = -1
            self.score(0, best)
            self.step = 0
        return best

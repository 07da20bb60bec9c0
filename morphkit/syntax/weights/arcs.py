# cython: boundscheck=False, wraparound=False
"""Score a link between two tokens. Compiled, with the C types in arcs.pxd."""

from array import array
from typing import NamedTuple

from morphkit.syntax.weights.scorer import Scorer, Space, comparison
from morphkit.syntax.weights.templates import Weights

SLOTS = (
    "link", "head", "dep", "head-1", "head+1", "dep-1", "dep+1", "sibling", "outer", "grandparent",
    "child", "last-child", "head-child", "before", "after",
)  # fmt: skip
_LINK, _HEAD, _DEP, _LEFT_OF_HEAD, _RIGHT_OF_HEAD, _LEFT_OF_DEP, _RIGHT_OF_DEP = range(7)
_SIBLING, _OUTER, _GRANDPARENT, _CHILD, _LAST_CHILD, _HEAD_CHILD, _BEFORE, _AFTER = range(7, len(SLOTS))
LINK_COLUMNS = ("side", "distance", "rivals", "proposal", "governs", "twins", "gap")
_SIDE, _DISTANCE, _RIVALS, _PROPOSAL, _GOVERNS, _TWINS, _GAP, _FIRST_SAME = range(len(LINK_COLUMNS) + 1)
COUNTS = ("between", "under", "beside")
_ZERO = array("i", [0])


class Findings(NamedTuple):
    """`kinds` tells the rivals of a head, and `roles` the twins of a dependent. The last two are by head and token."""

    rows: bytes
    kinds: "array[int]"
    roles: "array[int]"
    proposals: "array[int]"
    government: "array[int]"


class Layout(NamedTuple):
    """The width of a token's row, the count of the counted patterns, and the compared columns."""

    width: int
    counters: int
    compared: "array[int]"


class Arcs(Scorer):
    """Tokens count from 1. Row 0, the root, and the row after the last token are blank; the link's own row follows.

    That row has LINK_COLUMNS, then whether the two tokens are the same in each compared column, then each of COUNTS
    for each counted pattern: the tokens that fit it between the two, under the dependent, and beside it under the head.
    For each token, `fits` has a bit for each counted pattern that it fits, and `heads` has its head so far, or -1.
    """

    def __init__(self, weights: Weights, layout: Layout, findings: Findings, fits: list[int], heads: list[int]) -> None:
        self.width, self.counters, self.compared = layout
        rows, self.kinds, self.roles, self.proposals, self.government = findings
        self.size, self.first_count = len(heads), _FIRST_SAME + len(self.compared)
        cells = _ZERO * self.width
        cells.frombytes(rows)
        cells += _ZERO * (self.width + self.first_count + len(COUNTS) * self.counters)
        Scorer.__init__(self, weights, cells, Space())
        self.rows[_LINK] = (self.size + 1) * self.width
        self.fits, self.heads = array("i", fits), array("i", heads)
        self.counts = self.space.zeros(self.size * self.counters + 1)
        self.first_child, self.last_child = self.space.zeros(self.size), self.space.zeros(self.size)
        self.group_start, self.group_end = self.space.zeros(self.size), self.space.zeros(self.size)
        self.count()
        self.survey()

    def count(self) -> None:
        """Keep running totals, so that a count between any two tokens is one subtraction."""
        for token in range(1, self.size):
            for counter in range(self.counters):
                at = token * self.counters + counter
                self.counts[at] = self.counts[at - self.counters] + (self.fits[token] >> counter & 1)

    def survey(self) -> None:
        """Find each token's outermost dependents on the left and on the right, and the ends of its group."""
        for token in range(self.size):
            self.group_start[token] = self.group_end[token] = token
        for token in range(1, self.size):
            above = self.heads[token]
            if token > above > 0:
                self.last_child[above] = token
            elif above > 0 and not self.first_child[above]:
                self.first_child[above] = token
            while above > 0:
                self.group_start[above] = min(self.group_start[above], token)
                self.group_end[above] = max(self.group_end[above], token)
                above = self.heads[above]

    def focus_siblings(self, head: int, sibling: int, dependent: int) -> None:
        self.rows[_HEAD], self.rows[_DEP] = head * self.width, dependent * self.width
        self.rows[_SIBLING] = sibling * self.width
        self.cells[self.rows[_LINK] + _SIDE] = 0 if head == 0 else 1 if head < dependent else 2

    def focus(self, head: int, dependent: int) -> None:
        width, link = self.width, self.rows[_LINK]
        self.focus_siblings(head, 0, dependent)
        self.rows[_LEFT_OF_HEAD] = (head - 1) * width if head else 0
        self.rows[_RIGHT_OF_HEAD] = (head + 1) * width if head else 0
        self.rows[_LEFT_OF_DEP], self.rows[_RIGHT_OF_DEP] = (dependent - 1) * width, (dependent + 1) * width
        low, high = min(head, dependent), max(head, dependent)
        rivals = 0
        for token in range(low + 1, high):
            rivals += self.kinds[token] == self.kinds[head if head else dependent]
        self.cells[link + _DISTANCE] = _rough(high - low)
        self.cells[link + _RIVALS] = min(rivals, 2)
        self.cells[link + _PROPOSAL] = self.proposals[head * self.size + dependent]
        self.cells[link + _GOVERNS] = self.government[head * self.size + dependent]
        for index in range(len(self.compared)):
            one, other = head * width + self.compared[index], dependent * width + self.compared[index]
            self.cells[link + _FIRST_SAME + index] = comparison(self.cells[one], self.cells[other])
        for index in range(self.counters):
            between = self.counts[(high - 1) * self.counters + index] - self.counts[low * self.counters + index]
            self.cells[link + self.first_count + index] = min(between, 2)

    def focus_relatives(self, head: int, dependent: int) -> None:
        """Show the two tokens' places among the links made so far."""
        width, link = self.width, self.rows[_LINK]
        inner = outer = twins = 0
        way = 1 if head < dependent else -1
        for token in range(self.group_start[head], self.group_end[head] + 1):
            if head and self.heads[token] == head and token != dependent:
                twins += self.roles[token] == self.roles[dependent]
                if (token - dependent) * way > 0:
                    outer = token if way < 0 or not outer else outer
                elif (token - head) * way > 0:
                    inner = token if way > 0 or not inner else inner
        first, last = self.group_start[dependent], self.group_end[dependent]
        self.rows[_SIBLING], self.rows[_OUTER] = inner * width, outer * width
        self.rows[_GRANDPARENT] = max(self.heads[head], 0) * width
        self.rows[_CHILD] = self.first_child[dependent] * width
        self.rows[_LAST_CHILD] = self.last_child[dependent] * width
        self.rows[_HEAD_CHILD] = self.first_child[head] * width
        self.rows[_BEFORE], self.rows[_AFTER] = (first - 1) * width, (last + 1) * width
        self.cells[link + _TWINS] = min(twins, 2)
        self.cells[link + _GAP] = _rough(max(first - head, head - last, 0))

    def focus_family(self, head: int, dependent: int) -> None:
        """Show which patterns the dependent's own dependents fit, and which its sisters do."""
        under = beside = 0
        for token in range(self.group_start[head], self.group_end[head] + 1):
            if self.heads[token] == dependent:
                under |= self.fits[token]
            elif self.heads[token] == head and token != dependent:
                beside |= self.fits[token]
        at = self.rows[_LINK] + self.first_count + self.counters
        for index in range(self.counters):
            self.cells[at + index] = under >> index & 1
            self.cells[at + self.counters + index] = beside >> index & 1

    def score_relations(self, dependent: int, count: int) -> list[int]:
        """Score each name for a link that is made."""
        self.focus(self.heads[dependent], dependent)
        self.focus_relatives(self.heads[dependent], dependent)
        self.focus_family(self.heads[dependent], dependent)
        return self.score_classes(count)

    def note_relation(self, relation: int, noted: list[int]) -> None:
        """Add to `noted` the features of the link that was scored last, under this name."""
        self.noted = noted
        self.score(0, relation)
        self.noted = None


def _rough(distance: int) -> int:
    return distance if distance < 5 else 5 if distance < 8 else 6 if distance < 14 else 7

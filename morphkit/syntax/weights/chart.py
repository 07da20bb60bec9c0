# cython: boundscheck=False, wraparound=False
"""Find the best tree by Eisner's algorithm, with scores for links and for neighbouring siblings.

Compiled, with the C types in chart.pxd.
"""

from array import array

from morphkit.syntax.weights.arcs import Arcs
from morphkit.syntax.weights.templates import UNIT

PARTS = ("links", "siblings", "sieve")
_LINKS, _SIBLINGS, _SIEVE = range(len(PARTS))
OPEN = -1
_MESH = 2 * UNIT  # A link this far behind its dependent's best one by the sieve's few templates gets no others.
_HOPELESS = 4 * UNIT  # One this far behind by all of them is tried with no siblings.
_LONG_ZERO = array("q", [0])


class Chart:
    """Chooses heads for the tokens in `members`, which starts with the root. Heads are places in that list.

    `given` holds each member's head, or OPEN. The three tables are indexed by a head and the far end of a span:
    `whole` has all the head's dependents on that side, `linked` ends in its dependent, and `facing` joins siblings.
    Each has its `splits`, which say where the best span was put together.
    `sifted` and `links` have the first and the full score of each link, and `floors` the least that is worth thought.
    """

    def __init__(self, arcs: Arcs, members: "array[int]", given: "array[int]") -> None:
        self.arcs, self.members, self.given = arcs, members, given
        self.size = len(members)
        # Worse than any tree that keeps the given links, yet a sum of them fits 64 bits.
        self.barred = -(1 << 40)
        self.rejected = -(1 << 20)  # A link that the sieve has rejected is taken only where there is no other tree.
        area = self.size * self.size
        self.whole, self.linked, self.facing = _LONG_ZERO * area, _LONG_ZERO * area, _LONG_ZERO * area
        self.sifted, self.links, self.floors = _LONG_ZERO * area, _LONG_ZERO * area, _LONG_ZERO * self.size
        self.whole_splits, self.linked_splits = self.arcs.space.zeros(area), self.arcs.space.zeros(area)
        self.facing_splits = self.arcs.space.zeros(area)

    def score_links(self) -> None:
        size = self.size
        for dependent in range(1, size):
            best = floor = self.barred
            for head in range(size):
                score = self.sifted[head * size + dependent] = self.sieve_score(head, dependent)
                floor = max(floor, score - _MESH)
            for head in range(size):
                score = self.sifted[head * size + dependent]
                if self.given[dependent] < 0 and score > floor:
                    score += self.link_score(head, dependent)
                    best = max(best, score)
                elif score <= floor:
                    score += self.rejected
                self.links[head * size + dependent] = score
            self.floors[dependent] = best - _HOPELESS if self.given[dependent] < 0 else 0

    def link_score(self, head: int, dependent: int) -> int:
        self.arcs.focus(self.members[head], self.members[dependent])
        self.arcs.focus_relatives(self.members[head], self.members[dependent])
        return self.arcs.score(_LINKS, 0)

    def sieve_score(self, head: int, dependent: int) -> int:
        if head == dependent:
            return self.barred
        if self.given[dependent] >= 0:
            return 0 if self.given[dependent] == head else self.barred
        above = self.given[head]
        if head and (head < above < dependent or dependent < above < head):
            return self.barred  # The link would pass over the head's own head.
        self.arcs.focus(self.members[head], self.members[dependent])
        return self.arcs.score(_SIEVE, 0)

    def sibling_score(self, head: int, sibling: int, dependent: int) -> int:
        """`sibling` is the next dependent on the way to the head, or 0."""
        self.arcs.focus_siblings(self.members[head], self.members[sibling], self.members[dependent])
        return self.arcs.score(_SIBLINGS, 0)

    def fill_linked(self, head: int, dependent: int, bonus: int) -> None:
        size, way = self.size, 1 if head < dependent else -1
        link = self.links[head * size + dependent]
        best, split = self.whole[dependent * size + head + way], head
        is_hopeful = link >= self.floors[dependent]
        if is_hopeful:
            best += self.sibling_score(head, 0, dependent)
        sibling = head + way
        while sibling != dependent:
            score = self.linked[head * size + sibling] + self.facing[sibling * size + dependent]
            if is_hopeful and self.links[head * size + sibling] >= self.floors[sibling]:
                score += self.sibling_score(head, sibling, dependent)
            if score > best:
                best, split = score, sibling
            sibling += way
        self.linked[head * size + dependent] = best + link + bonus
        self.linked_splits[head * size + dependent] = split

    def fill_whole(self, head: int, end: int) -> None:
        size, way = self.size, 1 if head < end else -1
        best, split = self.linked[head * size + end], end
        last = head + way
        while last != end:
            score = self.linked[head * size + last] + self.whole[last * size + end]
            if score > best:
                best, split = score, last
            last += way
        self.whole[head * size + end] = best
        self.whole_splits[head * size + end] = split

    def fill_facing(self, left: int, right: int) -> None:
        size = self.size
        best, split = self.whole[right * size + left + 1], left
        for middle in range(left + 1, right):
            score = self.whole[left * size + middle] + self.whole[right * size + middle + 1]
            if score > best:
                best, split = score, middle
        self.facing[left * size + right] = self.facing[right * size + left] = best
        self.facing_splits[left * size + right] = split

    def best_heads(self, right: "array[int]", margin: int) -> list[int]:
        """Give the heads of the best tree with one root, when each link in `right` starts `margin` behind."""
        size = self.size
        self.score_links()
        for length in range(1, size - 1):
            for low in range(1, size - length):
                high = low + length
                self.fill_facing(low, high)
                self.fill_linked(low, high, -margin if right[high] == low else 0)
                self.fill_linked(high, low, -margin if right[low] == high else 0)
                self.fill_whole(low, high)
                self.fill_whole(high, low)
        best, root = 0, 1
        for low in range(1, size):
            score = self.links[low] + self.whole[low * size + 1] + self.whole[low * size + size - 1]
            score -= margin if right[low] == 0 else 0
            if low == 1 or score > best:
                best, root = score, low
        heads = [0] * size
        self.unfold_whole(root, 1, heads)
        self.unfold_whole(root, size - 1, heads)
        return heads

    def unfold_whole(self, head: int, end: int, heads: list[int]) -> None:
        if head != end:
            last = self.whole_splits[head * self.size + end]
            self.unfold_linked(head, last, heads)
            self.unfold_whole(last, end, heads)

    def unfold_linked(self, head: int, dependent: int, heads: list[int]) -> None:
        heads[dependent] = head
        sibling = self.linked_splits[head * self.size + dependent]
        if sibling == head:
            self.unfold_whole(dependent, head + 1 if head < dependent else head - 1, heads)
        else:
            self.unfold_linked(head, sibling, heads)
            left, right = min(sibling, dependent), max(sibling, dependent)
            middle = self.facing_splits[left * self.size + right]
            self.unfold_whole(left, middle, heads)
            self.unfold_whole(right, middle + 1, heads)

    def note(self, heads: list[int], other: list[int], noted: list[int]) -> None:
        """Add to `noted` the features of a tree, but for the links that it shares with the other."""
        self.arcs.noted = noted
        for dependent in range(1, self.size):
            head = heads[dependent]
            if head != other[dependent] and self.given[dependent] < 0:
                self.sieve_score(head, dependent)
                self.link_score(head, dependent)
            if head:
                way = 1 if dependent < head else -1
                sibling = dependent + way
                while sibling != head and heads[sibling] != head:
                    sibling += way
                self.sibling_score(head, 0 if sibling == head else sibling, dependent)
        self.arcs.noted = None

    def teach_sieve(self, right: "array[int]", gains: list[int], losses: list[int]) -> None:
        """The sieve learns on its own, to put each token's right head first."""
        size, margin = self.size, UNIT
        for dependent in range(1, size):
            head, rival = right[dependent], dependent
            if head < 0 or self.given[dependent] >= 0 or self.sifted[head * size + dependent] == self.barred:
                continue
            for other in range(size):
                if other != head and self.sifted[other * size + dependent] > self.sifted[rival * size + dependent]:
                    rival = other
            if self.sifted[rival * size + dependent] + margin > self.sifted[head * size + dependent]:
                self.arcs.noted = gains
                self.sieve_score(head, dependent)
                self.arcs.noted = losses
                self.sieve_score(rival, dependent)
        self.arcs.noted = None

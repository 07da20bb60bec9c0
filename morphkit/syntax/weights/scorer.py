# cython: boundscheck=False, wraparound=False
"""Sum the weights of hashed features. Compiled, with the C types in scorer.pxd."""

from array import array

from morphkit.syntax.weights.templates import MAX_CLASSES, MAX_SLOTS, Weights

try:
    import cython
except ImportError:
    from morphkit import compiled as cython

if not cython.compiled:
    from morphkit.compiled import prefetch

_ZERO = array("i", [0])
_BLOCK = 1536


def comparison(one: int, other: int) -> int:
    """0 if either value is missing, 1 if they agree, and 2 if they clash."""
    return 0 if one == 0 or other == 0 else 1 if one == other else 2


class Space:
    """Hands out arrays of zeros. Compiled, a slice of one block costs far less than a view of a new array."""

    def __init__(self) -> None:
        self.block, self.used = _ZERO * _BLOCK, 0

    def zeros(self, count: int) -> "array[int]":
        if self.used + count > len(self.block):
            self.block, self.used = _ZERO * max(count, _BLOCK), 0
        self.used += count
        return self.block[self.used - count : self.used]


class Scorer:
    """Scores one sentence, whose attributes lie in `cells`, a row for each token or reading.

    A template names cells by slot and column, and `rows` says at which cell each slot's row now starts.
    While `noted` is a list, the address of each feature that is scored is added to it, for training.
    """

    def __init__(self, weights: Weights, cells: "array[int]", space: Space) -> None:
        self.table, self.plan, self.parts = weights.table, weights.plan, weights.parts
        self.tests = weights.tests
        self.mask = len(self.table) - MAX_CLASSES - 1
        self.cells, self.space = cells, space
        self.rows = self.space.zeros(MAX_SLOTS)
        # Room for any list of templates. The first of the sums stays 0.
        self.sums = self.space.zeros(len(self.plan) // 3 + 1)
        self.addresses = self.space.zeros(len(self.plan) // 2 + 1)
        self.noted: list[int] | None = None

    def locate(self, part: int) -> int:
        """Hash one list of templates into `addresses`, and count them. Their weights start to arrive at once.

        Running sums spare a loop for each template, whose end the processor could not foresee.
        No product passes 63 bits, so C and Python agree.
        """
        first, middle, last = self.parts[2 * part], self.parts[2 * part + 1], self.parts[2 * part + 2]
        total = 0
        for count in range((middle - first) // 3):
            at = first + 3 * count
            slot, column, factor = self.plan[at], self.plan[at + 1], self.plan[at + 2]
            total = (total + factor * self.cells[self.rows[slot] + column]) & 0x7FFFFFFF
            self.sums[count + 1] = total
        before = count = 0
        mask = self.mask
        for at in range(middle, last, 2):
            seed, total = self.plan[at], self.sums[self.plan[at + 1]]
            code, before = (total - before + seed) & 0x7FFFFFFF, total
            self.addresses[count] = address = (code * 1597334677 >> 24) & mask
            if cython.compiled:  # Uncompiled, the call would double the work.
                prefetch(self.table[address])
            count += 1
        return count

    def score(self, part: int, offset: int) -> int:
        """Sum one list of templates. `offset` tells the classes of a many-way choice apart."""
        total, count = 0, self.locate(part)
        for index in range(count):
            total += self.table[self.addresses[index] + offset]
        if self.noted is not None:
            for index in range(count):
                self.noted.append(self.addresses[index] + offset)
        return total

    def score_classes(self, count: int) -> list[int]:
        """Sum the first list of templates for each of `count` classes."""
        found, totals = self.locate(0), []
        for offset in range(count):  # In this order, the first class's reads overlap and fetch all the others.
            total = 0
            for index in range(found):
                total += self.table[self.addresses[index] + offset]
            totals.append(total)
        return totals

    def holds(self, at: int) -> bool:
        """Try the test that starts at a place in `tests`. `Outlook` explains their layout."""
        last = self.tests[at]
        at += 1
        while at < last:
            end = self.tests[at]
            at += 1
            while at < end:
                slot, column, is_wanted = self.tests[at + 1], self.tests[at + 2], self.tests[at + 3]
                value, is_found = self.cells[self.rows[slot] + column], False
                for index in range(at + 4, self.tests[at]):
                    is_found = is_found or self.tests[index] == value
                if is_found != is_wanted:
                    break
                at = self.tests[at]
            if at == end:
                return True
            at = end
        return False

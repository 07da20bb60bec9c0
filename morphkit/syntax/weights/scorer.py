# cython: boundscheck=False, wraparound=False
"""Sum the weights of hashed features. Compiled, with the C types in scorer.pxd."""

from array import array

from morphkit.syntax.weights.templates import MAX_CLASSES, Weights


class Scorer:
    """Scores one sentence, whose attributes lie in `cells`, a row for each token or reading.

    A template names cells by slot and column, and `rows` says at which cell each slot's row now starts.
    While `step` is not 0, each feature that is scored is also taught by that much.
    """

    def __init__(self, weights: Weights, cells: "array[int]") -> None:
        self.table, self.totals, self.clock = weights.table, weights.totals, weights.clock
        self.plan, self.parts = weights.plan, weights.parts
        self.mask = len(weights.table) - MAX_CLASSES - 1
        self.cells = cells
        self.rows = array("i", [0]) * 16
        self.sums = array("i", [0]) * MAX_CLASSES
        self.addresses = array("i", weights.plan)  # Longer than any list of templates.
        self.step = 0

    def locate(self, part: int) -> int:
        """Hash one list of templates into `addresses`, and count them. Apart from this, the table's reads overlap.

        No product passes 63 bits, so C and Python agree.
        """
        at, last, count = self.parts[part], self.parts[part + 1], 0
        while at < last:
            end, code = at + self.plan[at], self.plan[at + 1]
            at += 2
            while at < end:
                code = (code * 1000003 + self.cells[self.rows[self.plan[at]] + self.plan[at + 1]]) & 0x7FFFFFFF
                at += 2
            self.addresses[count] = (code * 1597334677 >> 24) & self.mask
            count += 1
        return count

    def score(self, part: int, offset: int) -> int:
        """Sum one list of templates. `offset` tells the classes of a many-way choice apart."""
        total, count = 0, self.locate(part)
        for index in range(count):
            total += self.table[self.addresses[index] + offset]
        if self.step:
            for index in range(count):
                self.table[self.addresses[index] + offset] += self.step
                self.totals[self.addresses[index] + offset] += self.step * self.clock
        return total

    def classify(self, count: int, right: int, margin: int) -> int:
        """Find the best of `count` classes, when the class `right` starts `margin` behind."""
        for index in range(count):
            self.sums[index] = -margin if index == right else 0
        for at in range(self.locate(0)):
            address = self.addresses[at]
            for index in range(count):
                self.sums[index] += self.table[address + index]
        best = 0
        for index in range(count):
            if self.sums[index] > self.sums[best]:
                best = index
        return best

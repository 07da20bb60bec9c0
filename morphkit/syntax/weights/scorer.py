# cython: boundscheck=False, wraparound=False
"""Sum the weights of hashed features. Compiled, with the C types in scorer.pxd."""

from array import array

from morphkit.syntax.weights.templates import MAX_CLASSES, MAX_SLOTS, Weights

_ZERO = array("i", [0])


class Scorer:
    """Scores one sentence, whose attributes lie in `cells`, a row for each token or reading.

    A template names cells by slot and column, and `rows` says at which cell each slot's row now starts.
    While `noted` is a list, the address of each feature that is scored is added to it, for training.
    """

    def __init__(self, weights: Weights, cells: "array[int]") -> None:
        self.table, self.plan, self.parts = weights.table, weights.plan, weights.parts
        self.tests = weights.tests
        self.mask = len(weights.table) - MAX_CLASSES - 1
        self.cells = cells
        self.rows = _ZERO * MAX_SLOTS
        # Room for any list of templates. The first of the sums stays 0.
        self.sums = _ZERO * (len(weights.plan) // 3 + MAX_CLASSES + 1)
        self.addresses = _ZERO * (len(weights.plan) // 2 + 1)
        self.noted: list[int] | None = None

    def locate(self, part: int) -> int:
        """Hash one list of templates into `addresses`, and count them. Apart from this, the table's reads overlap.

        Running sums spare a loop for each template, whose end the processor could not foresee.
        No product passes 63 bits, so C and Python agree.
        """
        first, middle, last = self.parts[2 * part], self.parts[2 * part + 1], self.parts[2 * part + 2]
        total = 0
        for count in range((middle - first) // 3):
            at = first + 3 * count
            factor = self.plan[at + 2]
            total = (total + factor * self.cells[self.rows[self.plan[at]] + self.plan[at + 1]]) & 0x7FFFFFFF
            self.sums[count + 1] = total
        before = count = 0
        mask = self.mask
        for at in range(middle, last, 2):
            total = self.sums[self.plan[at + 1]]
            code, before = (total - before + self.plan[at]) & 0x7FFFFFFF, total
            self.addresses[count] = (code * 1597334677 >> 24) & mask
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
        found = self.locate(0)
        for offset in range(count):
            self.sums[offset + 1] = 0
        for index in range(found):
            address = self.addresses[index]
            for offset in range(count):
                self.sums[offset + 1] += self.table[address + offset]
        return [self.sums[offset + 1] for offset in range(count)]

    def holds(self, at: int) -> bool:
        """Try the test that starts at a place in `tests`. `Outlook` explains their layout."""
        last = self.tests[at]
        at += 1
        while at < last:
            end = self.tests[at]
            at += 1
            while at < end:
                value, is_found = self.cells[self.rows[self.tests[at + 1]] + self.tests[at + 2]], False
                for index in range(at + 4, self.tests[at]):
                    is_found = is_found or self.tests[index] == value
                if is_found != self.tests[at + 3]:
                    break
                at = self.tests[at]
            if at == end:
                return True
            at = end
        return False

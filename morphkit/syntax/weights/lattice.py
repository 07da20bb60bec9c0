# cython: boundscheck=False, wraparound=False
"""Find the best reading of each token by the Viterbi algorithm. Compiled, with the C types in lattice.pxd."""

from array import array

from morphkit.syntax.weights.scorer import Scorer
from morphkit.syntax.weights.templates import Weights

SLOTS = ("this", "prev", "left", "left2", "right", "right2", "head", "centre")
PARTS = ("alone", "in_sequence")


class Lattice(Scorer):
    """Row 0 is blank. The readings of token `i` are the rows from `starts[i]` up to `starts[i + 1]`.

    `context` gives, for each token, the rows of the six slots after "this" and "prev".
    """

    def __init__(
        self, weights: Weights, cells: "array[int]", width: int, starts: "array[int]", context: "array[int]"
    ) -> None:
        Scorer.__init__(self, weights, cells)
        self.width, self.starts, self.context = width, starts, context
        self.size = len(starts) - 1

    def focus(self, token: int) -> None:
        for slot in range(6):
            self.rows[slot + 2] = self.context[token * 6 + slot] * self.width

    def best_path(self, bonus: "array[int]") -> list[int]:
        """Give a row for each token. Each row's score starts at its `bonus`."""
        best = array("i", bonus)
        back = array("i", bonus)
        low, high = 0, 1
        for token in range(self.size):
            self.focus(token)
            first, last = self.starts[token], self.starts[token + 1]
            for row in range(first, last):
                self.rows[0] = row * self.width
                top = 0
                for previous in range(low, high):
                    self.rows[1] = previous * self.width
                    score = best[previous] + (self.score(1, 0) if last - first + high - low > 2 else 0)
                    if previous == low or score > top:
                        top, back[row] = score, previous
                best[row] += top + (self.score(0, 0) if last - first > 1 else 0)
            low, high = first, last
        row = low
        for previous in range(low, high):
            if best[previous] > best[row]:
                row = previous
        path = []
        while row:
            path.append(row)
            row = back[row]
        path.reverse()
        return path

    def teach(self, path: list[int], other: list[int], step: int) -> None:
        """Change the weights of what `path` has and `other` lacks."""
        self.step = step
        for token in range(self.size):
            self.focus(token)
            self.rows[0] = path[token] * self.width
            self.rows[1] = path[token - 1] * self.width if token else 0
            if path[token] != other[token]:
                self.score(0, 0)
            if path[token] != other[token] or (token and path[token - 1] != other[token - 1]):
                self.score(1, 0)
        self.step = 0

# cython: boundscheck=False, wraparound=False
"""Find the best reading of each token by the Viterbi algorithm. Compiled, with the C types in lattice.pxd."""

from array import array

from morphkit.syntax.weights.outlook import Outlook
from morphkit.syntax.weights.scorer import Scorer

_ZERO, _LONG_ZERO = array("i", [0]), array("q", [0])


class Lattice(Scorer):
    """Tokens count from 1, and token 0 has one blank row. Token `i` has the rows from `starts[i]` to `starts[i + 1]`.

    The first look sees each other token as its first reading, and the second as the first look has read it.
    For each look, token and landmark, `context` has the token that was found, and `shown` has that token's row.
    `pairs` has the score of each row after each row of the token before, from `first_pair[row]` on.
    """

    def __init__(self, outlook: Outlook, words: list[bytes], edition: int = 0) -> None:
        self.width, self.size, self.marks = outlook.width, len(words) + 1, len(outlook.names)
        cells = array("i", b"".join([bytes(4 * self.width), *words]))
        count = len(cells) // self.width
        cells += array("i", [edition] + [0] * outlook.compared)
        Scorer.__init__(self, outlook.weights, cells)
        self.rows[2], self.rows[3] = count * self.width, count * self.width + 1
        self.outlook, self.landmarks, self.edition = outlook, outlook.landmarks, edition
        self.rules, self.sequence_rules = outlook.rules, outlook.sequence_rules
        self.comparisons = outlook.comparisons
        self.starts, self.shown = _ZERO * (self.size + 1), _ZERO * (2 * self.size)
        self.context, self.nearest = _ZERO * (2 * self.size * self.marks), _ZERO * self.size
        self.learnt, self.scores = _ZERO * count, _ZERO * count
        self.first_pair, self.back = _ZERO * count, _ZERO * count
        self.best, self.lags = _LONG_ZERO * count, _LONG_ZERO * count
        self.lay_out(words)

    def lay_out(self, words: list[bytes]) -> None:
        self.starts[1], pairs = 1, 0
        for token in range(1, self.size):
            self.shown[token] = self.starts[token]
            self.starts[token + 1] = self.starts[token] + len(words[token - 1]) // (4 * self.width)
            for row in range(self.starts[token], self.starts[token + 1]):
                self.first_pair[row] = pairs - self.starts[token - 1]
                pairs += self.starts[token] - self.starts[token - 1]
        self.pairs = _ZERO * (pairs + 1)

    def point(self, landmark: int, tokens: list[int]) -> None:
        """Give each token a landmark that the lattice cannot find, such as its head."""
        for token in range(1, self.size):
            self.context[token * self.marks + landmark] = tokens[token - 1]

    def resemblance(self, noted: list[int] | None = None) -> int:
        """How much more the sentence is like those of edition 1 than like those of edition 0."""
        self.noted, total = noted, 0
        for token in range(1, self.size):
            self.rows[0] = self.starts[token] * self.width
            total += self.score(3, 0)
        self.noted = None
        return total

    def find_landmarks(self, look: int) -> None:
        for mark in range(self.marks):
            way, start = self.landmarks[4 * mark], self.landmarks[4 * mark + 1]
            if not way:
                continue
            token, found = 1 if way > 0 else self.size - 1, 0
            while 0 < token < self.size:
                self.nearest[token] = found
                self.rows[0] = self.shown[look * self.size + token] * self.width
                if self.holds(self.landmarks[4 * mark + 2]):
                    found = token
                elif self.holds(self.landmarks[4 * mark + 3]):
                    found = 0
                token += way
            for token in range(1, self.size):
                at = (look * self.size + token) * self.marks
                self.context[at + mark] = self.nearest[token if start < 0 else self.context[at + start]]

    def focus(self, look: int, token: int) -> None:
        first = look * self.size
        for mark in range(self.marks):
            self.rows[mark + 4] = self.shown[first + self.context[(first + token) * self.marks + mark]] * self.width

    def take(self, row: int) -> None:
        """Put a row in the slot "this". In "same", 0 means nothing to compare, 1 agreement and 2 a clash."""
        self.rows[0], same = row * self.width, self.rows[3]
        for at in range(same, len(self.cells)):
            self.cells[at] = 0
        for at in range(0, len(self.comparisons), 3):
            one = self.cells[self.rows[0] + self.comparisons[at + 2]]
            other = self.cells[self.rows[self.comparisons[at + 1]] + self.comparisons[at + 2]]
            if one and other and self.cells[same + self.comparisons[at]] < 2:
                self.cells[same + self.comparisons[at]] = 1 if one == other else 2

    def advice(self) -> int:
        total = 0
        for at in range(0, len(self.rules), 2):
            total += self.rules[at] if self.holds(self.rules[at + 1]) else 0
        return total

    def sequence_advice(self) -> int:
        total = 0
        for at in range(0, len(self.sequence_rules), 2):
            total += self.sequence_rules[at] if self.holds(self.sequence_rules[at + 1]) else 0
        return total

    def look(self) -> None:
        """Score each reading, and then each pair of neighbours that both have some hope."""
        odds, trust, hopeless = self.outlook.odds, self.outlook.trust, self.outlook.hopeless_alone
        floor = -hopeless
        self.find_landmarks(0)
        for token in range(1, self.size):
            low, first, last = self.starts[token - 1], self.starts[token], self.starts[token + 1]
            self.focus(0, token)
            top = 0
            for row in range(first, last if last - first > 1 else first):
                self.take(row)
                self.learnt[row] = self.score(0, 0) - trust * self.cells[row * self.width + odds]
                self.scores[row] = self.learnt[row] + self.advice()
                top = self.scores[row] if row == first else max(top, self.scores[row])
            previous_floor, floor = floor, top - hopeless
            for row in range(first, last if last - low > 2 else first):
                if self.scores[row] >= floor:
                    self.take(row)
                for previous in range(low, first):
                    self.rows[1] = previous * self.width
                    if self.scores[row] < floor or self.scores[previous] < previous_floor:
                        self.pairs[self.first_pair[row] + previous] = -hopeless
                    else:
                        self.pairs[self.first_pair[row] + previous] = self.score(1, 0) + self.sequence_advice()

    def look_again(self) -> None:
        """Take the best path as the context, and score anew the readings that it leaves in doubt."""
        path, hopeless = self.best_path(), self.outlook.hopeless_in_path
        self.measure_lags(path)
        for token in range(1, self.size):
            self.shown[self.size + token] = path[token - 1]
        self.find_landmarks(1)
        for token in range(1, self.size):
            rivals = 0
            for row in range(self.starts[token], self.starts[token + 1]):
                rivals += self.lags[row] < hopeless
            if rivals > 1:
                self.focus(1, token)
            for row in range(self.starts[token], self.starts[token + 1]):
                if self.lags[row] >= hopeless:
                    self.scores[row] -= 2 * hopeless
                elif rivals > 1:
                    self.take(row)
                    self.scores[row] = self.learnt[row] + self.score(2, 0) + self.advice()

    def measure_lags(self, path: list[int]) -> None:
        """Find how far the best path through each row falls behind `path`, which `best_path` has just given."""
        for row in range(self.starts[self.size - 1], self.starts[self.size]):
            self.lags[row] = 0  # Until the last loop, this is the best score of the rest of the sentence.
        for token in range(self.size - 2, 0, -1):
            last = self.starts[token + 1]
            for row in range(self.starts[token], last):
                for following in range(last, self.starts[token + 2]):
                    score = self.lags[following] + self.scores[following] + self.pairs[self.first_pair[following] + row]
                    if following == last or score > self.lags[row]:
                        self.lags[row] = score
        row = path[len(path) - 1] if path else 0
        score = self.best[row]
        for row in range(1, self.starts[self.size]):
            self.lags[row] = score - self.best[row] - self.lags[row]

    def best_path(self, costs: bytes = b"", factor: int = 0) -> list[int]:
        """Give a row for each token. In training, each row's score first gains its cost times the factor."""
        for token in range(1, self.size):
            low, first = self.starts[token - 1], self.starts[token]
            for row in range(first, self.starts[token + 1]):
                top = 0
                for previous in range(low, first):
                    score = self.best[previous] + self.pairs[self.first_pair[row] + previous]
                    if previous == low or score > top:
                        top, self.back[row] = score, previous
                self.best[row] = top + self.scores[row]
                if factor:
                    cost = costs[row]
                    self.best[row] += factor * cost
        row = self.starts[self.size - 1]
        for previous in range(row, self.starts[self.size]):
            if self.best[previous] > self.best[row]:
                row = previous
        path = []
        while row:
            path.append(row)
            row = self.back[row]
        path.reverse()
        return path

    def read(self) -> list[int]:
        """Give the number of the best reading of each token."""
        path = self.search()
        return [path[token - 1] - self.starts[token] for token in range(1, self.size)]

    def rank(self, doubt: int) -> list[list[tuple[int, int]]]:
        """Give each token its readings as (lag, number), best first, leaving out those that lag by `doubt` or more."""
        path, ranked = self.search(), []
        self.measure_lags(path)
        for token in range(1, self.size):
            first, winner = self.starts[token], path[token - 1]
            options = [(0, winner - first)]
            for row in range(first, self.starts[token + 1]):
                if row != winner and self.lags[row] < doubt:
                    options.append((self.lags[row] + 1, row - first))
            options.sort()
            ranked.append(options)
        return ranked

    def search(self) -> list[int]:
        if self.outlook.guesses_edition:
            self.cells[self.rows[2]] = self.edition = int(self.resemblance() > 0)
        self.look()
        if self.outlook.looks_again:
            self.look_again()
        return self.best_path()

    def note(self, path: list[int], other: list[int], looks: int, noted: list[int]) -> None:
        """Add to `noted` the features that `path` has and `other` lacks, after this many looks."""
        self.noted = noted
        for token in range(self.size - 1):
            differs = path[token] != other[token]
            if differs or (token and path[token - 1] != other[token - 1]):
                self.focus(0, token + 1)
                self.take(path[token])
                self.rows[1] = path[token - 1] * self.width if token else 0
                self.score(1, 0)
            if differs:
                self.score(0, 0)
                if looks > 1:
                    self.focus(1, token + 1)
                    self.take(path[token])
                    self.score(2, 0)
        self.noted = None

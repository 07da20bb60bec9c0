# cython: boundscheck=False, wraparound=False
"""Find the best reading of each token by the Viterbi algorithm. Compiled, with the C types in lattice.pxd."""

from array import array

from morphkit.syntax.weights.outlook import Outlook
from morphkit.syntax.weights.scorer import Scorer, Space, comparison

# As `Outlook` lays them out: the slots, the lists of templates, and the numbers of a landmark and of a comparison.
_THIS, _PREV, _TEXT, _GAP, _SAME, _FIRST_LANDMARK = range(6)
_ALONE, _IN_SEQUENCE, _AGAIN, _ACROSS = range(4)
_WAY, _START, _IS, _UNTIL, _PER_LANDMARK = range(5)
_TARGET, _SLOT, _COLUMN, _PER_COMPARISON = range(4)
_GAP_LENGTH, _GAP_KINDS, _GAP_COLUMNS = range(3)
_FIRST_LOOK, _SECOND_LOOK = range(2)
_WIDEST_GAP = 8
_RECENT_MASK = 1023
_ZERO, _LONG_ZERO = array("i", [0]), array("q", [0])


class Chain:
    """Tokens that are chosen together. Each is a link, which has the options from `starts[link]` to the next start.

    Link 0 has one blank option. `rows` has the row of each option, and `pairs` the score of each option after each
    of the link before, from `first_pair[option]` on.
    """

    def __init__(self, most_links: int, most_options: int, space: Space) -> None:
        self.size, self.space = 1, space
        self.tokens, self.starts = self.space.zeros(most_links), self.space.zeros(most_links + 1)
        self.rows, self.scores = self.space.zeros(most_options), self.space.zeros(most_options)
        self.first_pair, self.back = self.space.zeros(most_options), self.space.zeros(most_options)
        self.best, self.lags = _LONG_ZERO * most_options, _LONG_ZERO * most_options
        self.starts[1] = 1

    def add_link(self, token: int) -> None:
        self.tokens[self.size] = token
        self.size += 1
        self.starts[self.size] = self.starts[self.size - 1]

    def add_option(self, row: int) -> None:
        self.rows[self.starts[self.size]] = row
        self.starts[self.size] += 1

    def close(self) -> None:
        count = 0
        for link in range(1, self.size):
            for option in range(self.starts[link], self.starts[link + 1]):
                self.first_pair[option] = count - self.starts[link - 1]
                count += self.starts[link] - self.starts[link - 1]
        self.pairs = self.space.zeros(count + 1)

    def pair(self, previous: int, option: int) -> int:
        return self.pairs[self.first_pair[option] + previous]

    def search(self, costs: bytes, factor: int) -> int:
        """Give the last option of the best path, from which `back` leads to the others."""
        for link in range(1, self.size):
            low, first = self.starts[link - 1], self.starts[link]
            for option in range(first, self.starts[link + 1]):
                top = 0
                for previous in range(low, first):
                    score = self.best[previous] + self.pair(previous, option)
                    if previous == low or score > top:
                        top, self.back[option] = score, previous
                self.best[option] = top + self.scores[option]
                if factor:
                    cost = costs[self.rows[option]]
                    self.best[option] += factor * cost
        last = self.starts[self.size - 1]
        for option in range(last, self.starts[self.size]):
            if self.best[option] > self.best[last]:
                last = option
        return last

    def measure_lags(self) -> None:
        """After a search, find how far the best path through each option falls behind the best of all."""
        top = self.best[self.starts[self.size - 1]]
        for option in range(self.starts[self.size - 1], self.starts[self.size]):
            self.lags[option] = 0  # Until the last loop, this is the best score of the rest of the chain.
            top = max(top, self.best[option])
        for link in range(self.size - 2, 0, -1):
            last = self.starts[link + 1]
            for option in range(self.starts[link], last):
                for following in range(last, self.starts[link + 2]):
                    score = self.lags[following] + self.scores[following] + self.pair(option, following)
                    if following == last or score > self.lags[option]:
                        self.lags[option] = score
        for option in range(1, self.starts[self.size]):
            self.lags[option] = top - self.best[option] - self.lags[option]


class Lattice(Scorer):
    """Tokens count from 1, and token 0 has one blank row. Token `i` has the rows from `starts[i]` to `starts[i + 1]`.

    The first look sees each other token as its first reading, and its chain has all rows. The second sees them as
    the first has read them. Its chain has only what is still in doubt, and so reaches across commas and verbs.
    For each look, token and landmark, `context` has the token that was found, and `shown` has that token's row.
    Without an `edition`, the sentence gets the one that it resembles.
    """

    def __init__(self, outlook: Outlook, words: list[bytes], edition: int | None = None) -> None:
        self.width, self.size, self.marks = outlook.width, len(words) + 1, len(outlook.names)
        cells = array("i", b"".join([bytes(4 * self.width), *words]))
        count = len(cells) // self.width
        cells += _ZERO * (1 + _GAP_COLUMNS + outlook.compared)
        Scorer.__init__(self, outlook.weights, cells, Space())
        self.rows[_TEXT] = count * self.width
        self.rows[_GAP], self.rows[_SAME] = self.rows[_TEXT] + 1, self.rows[_TEXT] + 1 + _GAP_COLUMNS
        self.outlook, self.landmarks, self.comparisons = outlook, outlook.landmarks, outlook.comparisons
        self.rule_weights, self.rule_tests, self.lone_rules = outlook.rules
        self.shown, self.learnt = self.space.zeros(2 * self.size), self.space.zeros(count)
        self.context, self.nearest = self.space.zeros(2 * self.size * self.marks), self.space.zeros(self.size)
        self.chain = self.whole = Chain(self.size, count, self.space)
        self.starts = self.whole.starts
        self.lay_out(words)
        if edition is None:
            edition = int(self.resemblance() > 0)
        self.cells[self.rows[_TEXT]] = self.edition = edition

    def lay_out(self, words: list[bytes]) -> None:
        for token in range(1, self.size):
            self.whole.add_link(token)
            first = self.shown[token] = self.starts[token]
            for row in range(first, first + len(words[token - 1]) // (4 * self.width)):
                self.whole.add_option(row)
        self.whole.close()

    def point(self, landmark: int, tokens: list[int]) -> None:
        """Give each token a landmark that the lattice cannot find, such as its head."""
        for token in range(1, self.size):
            self.context[token * self.marks + landmark] = tokens[token - 1]

    def resemblance(self, noted: list[int] | None = None) -> int:
        """How much more the sentence is like those of edition 1 than of edition 0. A repeated feature counts once."""
        if self.outlook.resemblance is None:
            return 0
        judge = Scorer(self.outlook.resemblance, self.cells, self.space)
        recent, total = self.space.zeros(_RECENT_MASK + 1), 0
        for token in range(1, self.size):
            judge.rows[_THIS] = self.starts[token] * self.width
            for index in range(judge.locate(0)):
                address = judge.addresses[index]
                if recent[address & _RECENT_MASK] != address:
                    recent[address & _RECENT_MASK] = address
                    total += judge.table[address]
                    if noted is not None:
                        noted.append(address)
        return total

    def find_landmarks(self, look: int) -> None:
        for mark in range(self.marks):
            own = mark * _PER_LANDMARK
            way, start = self.landmarks[own + _WAY], self.landmarks[own + _START]
            if not way:
                continue
            token, found = 1 if way > 0 else self.size - 1, 0
            while 0 < token < self.size:
                self.nearest[token] = found
                self.rows[_THIS] = self.shown[look * self.size + token] * self.width
                if self.holds(self.landmarks[own + _IS]):
                    found = token
                elif self.holds(self.landmarks[own + _UNTIL]):
                    found = 0
                token += way
            for token in range(1, self.size):
                at = (look * self.size + token) * self.marks
                self.context[at + mark] = self.nearest[token if start < 0 else self.context[at + start]]

    def focus(self, look: int, token: int) -> None:
        first = look * self.size
        for mark in range(self.marks):
            landmark = self.context[(first + token) * self.marks + mark]
            self.rows[_FIRST_LANDMARK + mark] = self.shown[first + landmark] * self.width

    def take(self, row: int) -> None:
        """Put a row in the slot "this", and compare it with the landmarks. One clash outweighs all agreement."""
        self.rows[_THIS], same = row * self.width, self.rows[_SAME]
        for at in range(same, len(self.cells)):
            self.cells[at] = 0
        for number in range(len(self.comparisons) // _PER_COMPARISON):
            at = number * _PER_COMPARISON
            column = self.comparisons[at + _COLUMN]
            own = self.cells[row * self.width + column]
            if own and (other := self.cells[self.rows[self.comparisons[at + _SLOT]] + column]):
                target = same + self.comparisons[at + _TARGET]
                self.cells[target] = max(self.cells[target], comparison(own, other))

    def advice(self, first: int, last: int) -> int:
        """Sum the weights of those of these rules that hold."""
        total = 0
        for rule in range(first, last):
            total += self.rule_weights[rule] if self.holds(self.rule_tests[rule]) else 0
        return total

    def span_gap(self, earlier: int, token: int) -> bool:
        """Describe the settled tokens between two in doubt, and tell whether the two are weighed across them."""
        if not earlier or not 0 < token - earlier - 1 <= _WIDEST_GAP:
            return False
        kinds, first = 0, self.size + earlier + 1
        for at in range(first, self.size + token):
            kind, other = self.cells[self.shown[at] * self.width], first
            while self.cells[self.shown[other] * self.width] != kind:
                other += 1
            kinds ^= kind if other == at else 0
        self.cells[self.rows[_GAP] + _GAP_LENGTH] = min(token - earlier - 1, 4)
        self.cells[self.rows[_GAP] + _GAP_KINDS] = kinds
        return True

    def look(self) -> None:
        """Score each reading, and then each pair of neighbours that both have some hope."""
        odds, trust, hopeless = self.outlook.odds, self.outlook.trust, self.outlook.hopeless_alone
        chain, floor = self.whole, -hopeless
        self.find_landmarks(_FIRST_LOOK)
        for token in range(1, self.size):
            low, first, last = self.starts[token - 1], self.starts[token], self.starts[token + 1]
            self.focus(_FIRST_LOOK, token)
            top = 0
            for row in range(first, last if last - first > 1 else first):
                self.take(row)
                self.learnt[row] = self.score(_ALONE, 0) - trust * self.cells[row * self.width + odds]
                chain.scores[row] = self.learnt[row] + self.advice(0, self.lone_rules)
                top = chain.scores[row] if row == first else max(top, chain.scores[row])
            previous_floor, floor = floor, top - hopeless
            for row in range(first, last if last - low > 2 else first):
                if chain.scores[row] >= floor:
                    self.take(row)
                for previous in range(low, first):
                    self.rows[_PREV], score = previous * self.width, -hopeless
                    if chain.scores[row] >= floor and chain.scores[previous] >= previous_floor:
                        score = self.score(_IN_SEQUENCE, 0) + self.advice(self.lone_rules, len(self.rule_tests))
                    chain.pairs[chain.first_pair[row] + previous] = score

    def look_again(self) -> None:
        """Take the best path as the context, and score anew the readings that it leaves in doubt."""
        for token, row in enumerate(self.best_path(), 1):
            self.shown[self.size + token] = row
        self.find_landmarks(_SECOND_LOOK)
        whole = self.whole
        self.chain = chain = self.in_doubt()
        for link in range(1, chain.size):
            earlier, token = chain.tokens[link - 1], chain.tokens[link]
            later = chain.tokens[link + 1] if link + 1 < chain.size else self.size
            self.focus(_SECOND_LOOK, token)
            reaches = self.span_gap(earlier, token)
            for option in range(chain.starts[link], chain.starts[link + 1]):
                row = chain.rows[option]
                self.take(row)
                chain.scores[option] = self.learnt[row] + self.score(_AGAIN, 0) + self.advice(0, self.lone_rules)
                if earlier + 1 < token:
                    chain.scores[option] += whole.pair(self.shown[self.size + token - 1], row)
                if token + 1 < later:
                    chain.scores[option] += whole.pair(row, self.shown[self.size + token + 1])
                for previous in range(chain.starts[link - 1], chain.starts[link]):
                    self.rows[_PREV] = chain.rows[previous] * self.width
                    score = whole.pair(chain.rows[previous], row) if earlier + 1 == token else 0
                    chain.pairs[chain.first_pair[option] + previous] = self.score(_ACROSS, 0) if reaches else score

    def in_doubt(self) -> Chain:
        whole, hopeless = self.whole, self.outlook.hopeless_in_path
        whole.measure_lags()
        chain = Chain(self.size, self.starts[self.size], self.space)
        for token in range(1, self.size):
            rivals = 0
            for row in range(self.starts[token], self.starts[token + 1]):
                rivals += whole.lags[row] < hopeless
            if rivals > 1:
                chain.add_link(token)
                for row in range(self.starts[token], self.starts[token + 1]):
                    if whole.lags[row] < hopeless:
                        chain.add_option(row)
        chain.close()
        return chain

    def best_path(self, costs: bytes = b"", factor: int = 0) -> list[int]:
        """Give a row for each token. In training, each row's score first gains its cost times the factor."""
        chain, path = self.chain, [self.shown[self.size + token] for token in range(1, self.size)]
        option = chain.search(costs, factor)
        for link in range(chain.size - 1, 0, -1):
            path[chain.tokens[link] - 1] = chain.rows[option]
            option = chain.back[option]
        return path

    def read(self) -> list[int]:
        """Give the number of the best reading of each token."""
        self.look()
        if self.outlook.looks_again:
            self.look_again()
        path = self.best_path()
        return [path[token - 1] - self.starts[token] for token in range(1, self.size)]

    def rank(self, doubt: int) -> list[list[tuple[int, int]]]:
        """Give each token its readings as (lag, number), best first, leaving out those that lag by `doubt` or more."""
        ranked = [[(0, number)] for number in self.read()]
        chain = self.chain
        chain.measure_lags()
        for link in range(1, chain.size):
            options, first = ranked[chain.tokens[link] - 1], self.starts[chain.tokens[link]]
            winner = options[0][1]
            for option in range(chain.starts[link], chain.starts[link + 1]):
                if chain.rows[option] - first != winner and chain.lags[option] < doubt:
                    options.append((chain.lags[option] + 1, chain.rows[option] - first))
            options.sort()
        return ranked

    def note(self, path: list[int], other: list[int], noted: list[int]) -> None:
        """Add to `noted` the features that `path` has and `other` lacks, in the looks that were taken."""
        self.noted = noted
        for at in range(self.size - 1):
            differs = path[at] != other[at]
            if differs or (at and path[at - 1] != other[at - 1]):
                self.focus(_FIRST_LOOK, at + 1)
                self.take(path[at])
                self.rows[_PREV] = path[at - 1] * self.width if at else 0
                self.score(_IN_SEQUENCE, 0)
            if differs:
                self.score(_ALONE, 0)
        for link in range(1, 0 if self.chain is self.whole else self.chain.size):
            earlier, token = self.chain.tokens[link - 1], self.chain.tokens[link]
            differs = path[token - 1] != other[token - 1]
            self.focus(_SECOND_LOOK, token)
            self.take(path[token - 1])
            if differs:
                self.score(_AGAIN, 0)
            if self.span_gap(earlier, token) and (differs or path[earlier - 1] != other[earlier - 1]):
                self.rows[_PREV] = path[earlier - 1] * self.width
                self.score(_ACROSS, 0)
        self.noted = None

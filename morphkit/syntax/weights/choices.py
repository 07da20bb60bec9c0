"""What the rules leave open, as problems that weights can solve and learn from: readings, heads and relations."""

from array import array
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import ClassVar, NamedTuple, Protocol

from morphkit.syntax.model.nodes import NOWHERE, Node, Origin, words_of
from morphkit.syntax.model.readings import Actant, Reading
from morphkit.syntax.weights import arcs, chart, lattice
from morphkit.syntax.weights.templates import Weights, code_of
from morphkit.syntax.weights.vocabulary import Vocabulary, token_cells

# Words that a rule has linked by these relations head nothing, so the search for heads leaves them out.
_LEAVES = frozenset(["case", "cc", "mark", "aux", "aux:pass", "cop", "fixed", "punct"])
_DECISIVE = 10_000
_FLAGS = array("i", [0]).tobytes(), array("i", [1]).tobytes()


class Model(NamedTuple):
    """One step of weighing. `counted` has the bits of the patterns that its templates count."""

    name: str
    problem: type["Problem"]
    weights: Weights
    vocabulary: Vocabulary
    counted: tuple[int, ...]
    relations: Sequence[str]

    @property
    def origin(self) -> Origin:
        return Origin(f"weights:{self.name}")

    def apply(self, nodes: Sequence[Node]) -> None:
        self.problem(self, nodes, 0).solve()


class Answers(Protocol):
    """What a treebank says of a sentence."""

    def cost(self, word: Node, reading: Reading) -> int:
        """How far a reading is from the right one."""

    def head(self, node: Node) -> Node: ...

    def relation(self, node: Node) -> str: ...


class Problem(Protocol):
    """`edition` is 0 but for training sentences that follow other conventions, whose quirks are learnt apart."""

    parts: ClassVar[Sequence[str]]
    slots: ClassVar[Sequence[str]]

    def __init__(self, model: Model, nodes: Sequence[Node], edition: int) -> None: ...

    def solve(self) -> None: ...

    def study(self, answers: Answers) -> None:
        """Take note of the right answers, once."""

    def learn(self, margin: int) -> None:
        """Correct the weights, unless the right answer already wins by the margin."""


class Readings:
    """Choose one reading for each word. A second such step may overrule the first, in the light of the tree."""

    parts: ClassVar[Sequence[str]] = lattice.PARTS
    slots: ClassVar[Sequence[str]] = lattice.SLOTS

    def __init__(self, model: Model, nodes: Sequence[Node], edition: int) -> None:
        self._model = model
        self._words = words = list(words_of(nodes))
        cells = [model.vocabulary.blank]
        self._rows: list[tuple[Node, Reading]] = []
        self._starts = array("i", [1])
        shown: dict[Node, int] = {}
        for word in words:
            own = token_cells(word, edition)
            for reading in word.allowed or word.readings:
                self._rows.append((word, reading))
                if is_chosen := reading is word.readings[0]:
                    shown[word] = len(self._rows)
                cells += (reading.cells, own, _FLAGS[is_chosen])
            self._starts.append(len(self._rows) + 1)
        self._cells = array("i", b"".join(cells))
        line = [0, 0, *shown.values(), 0, 0]
        context: list[int] = []
        for at, word in enumerate(words):
            head = word.head if word.origin else next(iter(word.proposals), NOWHERE)
            centre = shown.get(word.segment.centre, 0)
            context += (line[at + 1], line[at], line[at + 3], line[at + 4], shown.get(head, 0), centre)
        self._context = array("i", context)
        self._costs = array("i", [0]) * (len(self._rows) + 1)

    def _lattice(self) -> lattice.Lattice:
        width = len(self._model.vocabulary.columns)
        return lattice.Lattice(self._model.weights, self._cells, width, self._starts, self._context)

    def solve(self) -> None:
        origin = self._model.origin
        for row in self._lattice().best_path(array("i", [0]) * len(self._costs)):
            word, reading = self._rows[row - 1]
            word.allowed = word.allowed or word.readings
            if len(word.readings) > 1 or word.readings[0] is not reading:
                word.narrow([reading], origin)

    def study(self, answers: Answers) -> None:
        self._costs[1:] = array("i", [answers.cost(word, reading) for word, reading in self._rows])
        self._least = sum(min(self._costs[first:last]) for first, last in pairwise(self._starts))

    def learn(self, margin: int) -> None:
        search, costs = self._lattice(), self._costs
        found = search.best_path(array("i", [margin * cost for cost in costs]))
        if sum([costs[row] for row in found]) > self._least:
            right = search.best_path(array("i", [-_DECISIVE * cost for cost in costs]))
            search.teach(right, found, 1)
            search.teach(found, right, -1)


class _Links:
    """The rows of a sentence whose readings are chosen, and what the rules say of each pair of its tokens."""

    slots: ClassVar[Sequence[str]] = arcs.SLOTS

    def __init__(self, model: Model, nodes: Sequence[Node], edition: int) -> None:
        self._model = model
        blank, size = model.vocabulary.blank, len(nodes) + 1
        cells = [blank]
        self._kinds, self._counted = array("i", [0]), [0]
        self._hints = hints = array("i", [0]) * (2 * size * size)
        governors: defaultdict[str, list[tuple[int, Actant]]] = defaultdict(list)
        all_counted = sum(model.counted)
        for node in nodes:
            reading = node.readings[0]
            cells += (reading.cells, token_cells(node, edition), _FLAGS[True])
            self._kinds.append(reading.kind)
            self._counted.append(_places_of(reading.fits & all_counted, model.counted))
            for actant in reversed(reading.lexeme.actants):  # The first one that fits is written last.
                governors[actant.marker].append((node.index + 1, actant))
        for node in nodes:
            if node.relation or "PUNCT" in node.readings[0].facts:
                continue
            for head, origin in node.proposals.items():
                hints[2 * ((head.index + 1) * size + node.index + 1)] = code_of(origin.name)
            reading = node.readings[0]
            for row, actant in governors.get(node.marker, ()):
                if actant.feature in reading.facts and actant.admits(reading.lexeme):
                    hints[2 * (row * size + node.index + 1) + 1] = 1 + bool(actant.classes)
        link_row = [0] * (len(arcs.LINK_COLUMNS) + len(model.counted) + len(model.weights.compared))
        self._cells = array("i", b"".join(cells) + blank) + array("i", link_row)

    def _arcs(self) -> arcs.Arcs:
        width = len(self._model.vocabulary.columns)
        return arcs.Arcs(self._model.weights, self._cells, width, self._kinds, self._counted, self._hints)


class Heads(_Links):
    """Complete the tree. Punctuation is left to later rules."""

    parts: ClassVar[Sequence[str]] = chart.PARTS

    def __init__(self, model: Model, nodes: Sequence[Node], edition: int) -> None:
        super().__init__(model, nodes, edition)
        members = [
            node
            for node in nodes
            if node.leftmost is not node.rightmost
            or not (node.relation in _LEAVES or (not node.origin and node.readings[0].analysis.pos == "PUNCT"))
        ]
        self._members = [NOWHERE, *(members or [nodes[0].top])]
        self._places = {node: place for place, node in enumerate(self._members)}
        for node in self._members:
            if node.head not in self._places:
                self._places[node.head] = chart.OPEN
        self._given = array("i", [self._places[node.head] if node.origin else chart.OPEN for node in self._members])
        self._right = self._given

    def _chart(self) -> chart.Chart:
        return chart.Chart(self._arcs(), array("i", [node.index + 1 for node in self._members]), self._given)

    def solve(self) -> None:
        for node, place in zip(self._members[1:], self._chart().best_heads(self._right, 0)[1:], strict=True):
            head = self._members[place]
            if not node.origin or head is not node.head:
                proposal = node.proposals.get(head)
                origin = Origin(f"{proposal.name} + weights", proposal.place) if proposal else self._model.origin
                node.attach(head, "" if place else "root", origin)

    def study(self, answers: Answers) -> None:
        self._right = array("i", self._given)
        for place, node in enumerate(self._members):
            if place and not node.origin and (head := answers.head(node)) in self._places:
                self._right[place] = self._places[head]

    def learn(self, margin: int) -> None:
        search = self._chart()
        found = search.best_heads(self._right, margin)
        right = [mine if theirs == chart.OPEN else theirs for mine, theirs in zip(found, self._right, strict=True)]
        if found != right:
            search.teach(right, 1)
            search.teach(found, -1)


class Relations(_Links):
    """Name the links that have no relation yet."""

    parts: ClassVar[Sequence[str]] = ("links",)

    def __init__(self, model: Model, nodes: Sequence[Node], edition: int) -> None:
        super().__init__(model, nodes, edition)
        self._open = [node for node in nodes if node.origin and not node.relation]
        self._lessons: list[tuple[tuple[int, int, int, int], int]] = []

    def solve(self) -> None:
        scorer, relations = self._arcs(), self._model.relations
        for node in self._open:
            node.relate(relations[scorer.choose_class(_family(node), len(relations), -1, 0)])

    def study(self, answers: Answers) -> None:
        relations = self._model.relations
        for node in self._open:
            relation = answers.relation(node)
            known = relation if relation in relations else relation.partition(":")[0]
            if known in relations and answers.head(node) is node.head:
                self._lessons.append((_family(node), relations.index(known)))

    def learn(self, margin: int) -> None:
        scorer = self._arcs()
        for family, right in self._lessons:
            scorer.choose_class(family, len(self._model.relations), right, margin)


@lru_cache(maxsize=1024)
def _places_of(fits: int, patterns: tuple[int, ...]) -> int:
    """Pack the answers to a few patterns into neighbouring bits."""
    return sum(1 << at for at, bit in enumerate(patterns) if fits & bit)


def _family(node: Node) -> tuple[int, int, int, int]:
    child = 0 if node.leftmost is node else node.leftmost.index + 1
    return node.index + 1, node.head.index + 1, child, node.head.head.index + 1


PROBLEMS: dict[str, type[Problem]] = {"readings": Readings, "heads": Heads, "relations": Relations}

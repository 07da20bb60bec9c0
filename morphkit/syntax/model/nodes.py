"""A sentence while it is parsed: tokens that lose readings and gain links. Compiled, with nodes.pxd."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from operator import attrgetter
from typing import Any, NamedTuple

from morphkit.model.results import TraceStep
from morphkit.syntax.model.readings import Reading

_NO_LAGS: Mapping[Reading, int] = {}


class Origin(NamedTuple):
    """The rule, word list or set of weights behind a step. `place` is a file and a line."""

    name: str
    place: str = ""


class Segment:
    """A run of tokens between cuts. Its centre is its predicate."""

    __slots__ = ("centre", "end", "mark", "start")

    def __init__(self, start: "Node", end: "Node") -> None:
        self.start, self.end = start, end
        self.centre = NOWHERE
        self.mark = ""
        self.claim(start, end)

    def claim(self, start: "Node", end: "Node") -> None:
        while start is not end:
            start.segment = self
            start = start.next
        end.segment = self


class Node:
    """A token. `some` has the bits of the patterns that one of its readings fits; `every`, those that all fit.

    `allowed` is what the rules had left when the tagger chose, and `lags` tells how far each is behind its first.
    A fixed phrase is one node, with its words in `inner`. `dependents` has one of the `children` for each relation.
    `universal` is the `relation` without its subtype.
    `index` counts from 0 in the part that is being parsed, and `number` from 1 in the sentence.
    """

    __slots__ = (
        "allowed", "children", "dependents", "every", "head", "index", "inner", "lags", "leftmost", "log", "next",
        "number", "origin", "prev", "proposals", "readings", "relation", "rightmost", "segment", "some", "text",
        "universal",
    )  # fmt: skip

    segment: Segment

    def __init__(self, text: str, readings: Sequence[Reading], log: list[TraceStep] | None = None) -> None:
        self.text = text
        self.log = log
        self.index = -1
        self.number = 0
        self.head: Node = NOWHERE
        self.prev: Node = NOWHERE
        self.next: Node = NOWHERE
        self.leftmost = self.rightmost = self
        self.relation = self.universal = ""
        self.origin: Origin | None = None
        self.children: list[Node] = []
        self.lags: Mapping[Reading, int] = _NO_LAGS
        self.dependents: dict[str, Node] = {}
        self.proposals: dict[Node, Origin] = {}
        self.inner: Sequence[Node] = ()
        self.allowed: Sequence[Reading] = ()
        self.show(readings)

    def show(self, readings: Sequence[Reading]) -> None:
        self.readings = readings
        self.some = self.every = readings[0].fits if readings else 0
        for reading in readings[1:]:
            self.some |= reading.fits
            self.every &= reading.fits

    def narrow(self, kept: Sequence[Reading], origin: Origin) -> bool:
        """Keep only these readings. A token never loses its last one."""
        if not kept:
            return False
        if self.log is not None:
            for action, these, others in (("drop", self.readings, kept), ("restore", kept, self.readings)):
                for reading in these:
                    if reading not in others:
                        self.note(origin, action, f"{self}: {reading}")
        self.show(kept)
        return True

    def note(self, origin: Origin, action: str, detail: str) -> None:
        if self.log is not None:
            self.log.append(TraceStep(*origin, action, detail))

    def can_take(self, dependent: "Node") -> bool:
        """Tell whether the link would leave a forest with no crossing links."""
        if self is NOWHERE or dependent is NOWHERE or dependent.origin:
            return False
        left, right = (self, dependent) if self.index < dependent.index else (dependent, self)
        low, high = left.index, right.index
        above = self
        while above is not NOWHERE:
            if above is dependent or low < above.index < high:
                return False
            above = above.head
        node = left.next
        while node is not right:
            if node.leftmost.index < low or node.rightmost.index > high:
                return False
            if node.head is not NOWHERE and not low <= node.head.index <= high:
                return False
            node = node.next
        return True

    def is_under(self, other: "Node") -> bool:
        return self is other or (self is not NOWHERE and self.head.is_under(other))

    def detach(self) -> None:
        head = self.head
        if head is not NOWHERE:
            head.children.remove(self)
            head.leftmost = min([head, *head.children], key=attrgetter("index"))
            head.rightmost = max([head, *head.children], key=attrgetter("index"))
            head.list_dependents()
        self.head, self.relation, self.universal, self.origin = NOWHERE, "", "", None

    def attach(self, head: "Node", relation: str, origin: Origin) -> None:
        """Hang from `head`, which is NOWHERE for the root. Without a relation, the weights will name one."""
        self.head, self.origin = head, origin
        if head is not NOWHERE:
            head.children.append(self)
            if self.index < head.leftmost.index:
                head.leftmost = self
            elif self.index > head.rightmost.index:
                head.rightmost = self
        if relation:
            self.relate(relation)

    def relate(self, relation: str) -> None:
        former, self.relation, self.universal = self.relation, relation, relation.partition(":")[0]
        if former:
            self.head.list_dependents()
        elif self.head is not NOWHERE:
            self.head.dependents[self.universal] = self
        if self.log is not None and self.origin:
            self.note(self.origin, "link", f"{self.head} → {relation} → {self}".lstrip())

    def list_dependents(self) -> None:
        self.dependents = {child.universal: child for child in self.children if child.relation}

    @property
    def depth(self) -> int:
        depth, node = 0, self.head
        while node is not NOWHERE:
            depth, node = depth + 1, node.head
        return depth

    def __str__(self) -> str:
        return f"{self.text}[{self.number}]" if self.number else self.text

    @property
    def marker(self) -> str:
        """The lemma of the token's adposition."""
        adposition = self.dependents.get("case")
        return adposition.readings[0].lemma if adposition else ""

    # The rest are steps of the paths in rules, beside `prev`, `next` and `head`.

    @property
    def before(self) -> "Node":
        node = self
        while node.leftmost is not node:
            node = node.leftmost
        return node.prev

    @property
    def after(self) -> "Node":
        node = self
        while node.rightmost is not node:
            node = node.rightmost
        return node.next

    @property
    def top(self) -> "Node":
        node = self
        while node.head is not NOWHERE:
            node = node.head
        return node


# What lies past the ends of a sentence and above its root. It fits no pattern, and all paths from it lead back to it.
NOWHERE: Node = Node.__new__(Node)
Node.__init__(NOWHERE, "", ())
Segment(NOWHERE, NOWHERE)


class Part(list[Node]):
    """The tokens that are parsed together, at first as one segment. `edition` says whose conventions they follow.

    A step that chooses heads leaves its `findings` for the next step, which would need them again.
    """

    def __init__(self, nodes: Sequence[Node], edition: int) -> None:
        super().__init__(nodes)
        self.edition = edition
        self.findings: Any = None
        previous = NOWHERE
        for index, node in enumerate(nodes):
            node.index, node.prev = index, previous
            if index:
                previous.next = node
            previous = node
        Segment(nodes[0], nodes[-1])


def sweep(nodes: Iterable[Node], triggers: int, rules_for: Callable[[int], Sequence[tuple[int, Any, Any]]]) -> Any:
    """At each token, run the bodies of the rules whose triggers it fits. Give the line of one that never stops."""
    for node in nodes:
        if fits := node.some & triggers:
            for trigger, body, line in rules_for(fits):
                try:
                    if node.some & trigger:
                        body(node, node)
                except RecursionError:
                    return line
    return None


def words_of(nodes: Sequence[Node]) -> Iterator[Node]:
    """Go through a sentence, opening its fixed phrases."""
    for node in nodes:
        yield from node.inner or (node,)

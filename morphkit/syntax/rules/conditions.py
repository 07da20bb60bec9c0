"""Read the conditions of rules. Each becomes a function of the master's token and the slave's."""

from collections.abc import Callable, Sequence
from operator import attrgetter

from morphkit.errors import FeatureError, unknown_name
from morphkit.model.features import FeatureSystem
from morphkit.syntax.model.nodes import NOWHERE, Node
from morphkit.syntax.model.readings import Reading
from morphkit.syntax.model.universal import RELATIONS
from morphkit.syntax.rules.notation import Line
from morphkit.syntax.rules.patterns import ANY, Patterns

Test = Callable[[Node, Node], object]
Place = Callable[[Node, Node], Node]
Fit = Callable[[Reading, Reading, Node], object]

_STEPS = ("prev", "next", "head", "top", "before", "after", "start", "end", "centre")
_STATES: dict[str, Callable[[Node], object]] = {
    "missing": lambda node: node is NOWHERE,
    "first": lambda node: node.index == 0,
    "last": lambda node: node.next is NOWHERE and node is not NOWHERE,
    "attached": attrgetter("origin"),
    "proposed": attrgetter("proposals"),
    "centre": lambda node: node.segment.centre is node and node is not NOWHERE,
}
_ORDERS: dict[str, Callable[[Node, Node], object]] = {
    "precedes": lambda one, other: 0 <= one.index < other.index,
    "equals": lambda one, other: one is other,
    "accompanies": lambda one, other: one.segment is other.segment,
}


class Scope:
    """The names that the rule files of one grammar share."""

    def __init__(self, features: FeatureSystem, patterns: Patterns) -> None:
        self.features, self.patterns = features, patterns
        self.agreements: dict[str, int] = {}
        self.marks: set[str] = set()
        self.slaves: dict[str, Test] = {}

    def read_condition(self, line: Line) -> Test:
        test = self._read_conjunction(line)
        return _either(test, self.read_condition(line)) if line.accept("or") else test

    def read_operand(self, line: Line) -> tuple[Place, int]:
        """Read `that` or `that[NOUN]`: a token, and the readings of it that count."""
        place, bit = read_place(line), ANY
        if line.accept("["):
            bit = self.patterns.read(line)
            line.expect("]")
        return place, bit

    def read_agreement(self, line: Line) -> int:
        """Read features, or the names of sets of them, as a mask."""
        mask = 0
        while not mask or line.peek() not in ("", "and", "or", ")", "as"):
            name = line.take("a feature")
            try:
                mask |= self.agreements.get(name) or self.features.mask(name)
            except FeatureError:
                line.fail(unknown_name("feature", name, [*self.agreements, *self.features.categories]))
        return mask

    def read_call(self, line: Line, name: str = "") -> Test:
        """Read `SLAVE at PLACE [for PLACE]`. It succeeds if the slave's last command does."""
        name = name or line.take_one_of("slave rule", self.slaves)
        line.expect("at")
        start = read_place(line)
        master = read_place(line) if line.accept("for") else _this
        slaves = self.slaves
        return lambda this, that: (node := start(this, that)) is not NOWHERE and slaves[name](master(this, that), node)

    def _read_conjunction(self, line: Line) -> Test:
        test = self._read_test(line)
        return _both(test, self._read_conjunction(line)) if line.accept("and") else test

    def _read_test(self, line: Line) -> Test:
        if line.accept("not"):
            return _negated(self._read_test(line))
        if line.accept("("):
            test = self.read_condition(line)
            line.expect(")")
            return test
        if line.accept("finds"):
            return self.read_call(line)
        place, bit = self.read_operand(line)
        verb = line.take_one_of("test", ["is", "has", "hangs", "lies", "agrees", "governs", "selects", *_ORDERS])
        if verb in ("agrees", "governs", "selects"):
            return self._read_pair_test(line, verb, place, bit)
        if bit != ANY:
            line.fail(f"[…] goes with agrees, governs and selects, not with {verb!r}")
        if verb == "is":
            return self._read_is(line, place)
        if verb in _ORDERS:
            order, other = _ORDERS[verb], read_place(line)
            return lambda this, that: order(place(this, that), other(this, that))
        if verb == "lies":
            line.expect("in")
            marks = _read_names(line, "segment mark", sorted(self.marks))
            return lambda this, that: place(this, that).segment.mark in marks
        if verb == "hangs":
            line.expect("as")
            relations = _read_names(line, "relation", RELATIONS)
            return lambda this, that: place(this, that).relation.partition(":")[0] in relations
        wanted = _read_names(line, "relation", RELATIONS)
        return lambda this, that: not wanted.isdisjoint(place(this, that).dependents)

    def _read_is(self, line: Line, place: Place) -> Test:
        """These are the commonest tests, so they spare what calls they can."""
        negated = line.accept("not")
        if line.peek() in _STATES:
            state = _STATES[line.take("a state")]
            if place is _this:
                return lambda this, that: (not state(this)) is negated
            return lambda this, that: (not state(place(this, that))) is negated
        only, bit = line.accept("only"), self.patterns.read(line)
        if only:
            return lambda this, that: (not place(this, that).every & bit) is negated
        if place is _this:
            return lambda this, that: (not this.some & bit) is negated
        if place is _that:
            return lambda this, that: (not that.some & bit) is negated
        return lambda this, that: (not place(this, that).some & bit) is negated

    def _read_pair_test(self, line: Line, verb: str, place: Place, bit: int) -> Test:
        if verb == "agrees":
            line.expect("with")
        other, other_bit = self.read_operand(line)
        if verb == "agrees":
            line.expect("in")
            fit = agreement(self.read_agreement(line))
        else:
            fit = government if verb == "governs" else _selection
        return lambda this, that: fitting(place(this, that), bit, other(this, that), other_bit, fit)


def read_place(line: Line) -> Place:
    """Read a path such as `that.next.head`. One that starts with a step starts from `this`."""
    steps = line.take("a token, such as this or next").split(".")
    start = steps.pop(0) if steps[0] in ("this", "that") else "this"
    for step in steps:
        if step not in _STEPS:
            line.fail(unknown_name("token", step, ["this", "that", *_STEPS]))
    if not steps:
        return _this if start == "this" else _that
    follow: Callable[[Node], Node] = attrgetter(".".join(steps))
    return (lambda this, that: follow(this)) if start == "this" else (lambda this, that: follow(that))


def fitting(one: Node, bit: int, other: Node, other_bit: int, fit: Fit) -> list[tuple[Reading, Reading]]:
    """The pairs of readings that match their patterns and fit each other."""
    if not (one.some & bit and other.some & other_bit):
        return []
    if len(one.readings) == 1 == len(other.readings):
        mine, theirs = one.readings[0], other.readings[0]
        return [(mine, theirs)] if fit(mine, theirs, other) else []
    return [
        (mine, theirs)
        for mine in one.readings
        if mine.fits & bit
        for theirs in other.readings
        if theirs.fits & other_bit and fit(mine, theirs, other)
    ]


def agreement(mask: int) -> Fit:
    return lambda one, other, _: one.agrees(other, mask)


def government(head: Reading, dependent: Reading, node: Node) -> object:
    return head.lexeme.actants and head.actant_for(dependent, node.marker)


def _selection(head: Reading, dependent: Reading, node: Node) -> object:
    actant = head.actant_for(dependent, node.marker)
    return actant and actant.classes


def _read_names(line: Line, what: str, known: Sequence[str]) -> frozenset[str]:
    names = {line.take_one_of(what, known)}
    while line.accept("|"):
        names.add(line.take_one_of(what, known))
    return frozenset(names)


def _this(this: Node, that: Node) -> Node:
    return this


def _that(this: Node, that: Node) -> Node:
    return that


def _negated(test: Test) -> Test:
    return lambda this, that: not test(this, that)


def _both(one: Test, other: Test) -> Test:
    return lambda this, that: one(this, that) and other(this, that)


def _either(one: Test, other: Test) -> Test:
    return lambda this, that: one(this, that) or other(this, that)

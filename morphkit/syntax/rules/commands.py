"""Read the commands of rules. Each becomes a function that tells whether it succeeded."""

from collections.abc import Callable

from morphkit.errors import unknown_name
from morphkit.syntax.model.nodes import NOWHERE, Node, Origin, Segment
from morphkit.syntax.model.universal import RELATIONS, admits
from morphkit.syntax.rules.conditions import (
    Fit,
    Place,
    Scope,
    Test,
    agreement,
    fitting,
    government,
    read_place,
)
from morphkit.syntax.rules.notation import Line


def read_command(line: Line, scope: Scope, origin: Origin) -> Test:
    command = _COMMANDS[line.take_one_of("command", _COMMANDS)](line, scope, origin)
    line.finish()
    return command


def _keep(line: Line, scope: Scope, origin: Origin) -> Test:
    bit = scope.patterns.read(line)
    line.expect("in")
    place = read_place(line)

    def keep(this: Node, that: Node) -> object:
        node = place(this, that)
        return node.every & bit or node.narrow([reading for reading in node.readings if reading.fits & bit], origin)

    return keep


def _drop(line: Line, scope: Scope, origin: Origin) -> Test:
    bit = scope.patterns.read(line)
    line.expect("from")
    place = read_place(line)

    def drop(this: Node, that: Node) -> object:
        node = place(this, that)
        return not node.some & bit or node.narrow([each for each in node.readings if not each.fits & bit], origin)

    return drop


def _narrow_pair(one: Node, bit: int, other: Node, other_bit: int, fit: Fit, origin: Origin) -> bool:
    pairs = fitting(one, bit, other, other_bit, fit)
    if pairs:
        for node, kept in zip((one, other), zip(*pairs, strict=True), strict=True):
            if len(node.readings) > 1:
                node.narrow([reading for reading in node.readings if reading in kept], origin)
    return bool(pairs)


def _agree(line: Line, scope: Scope, origin: Origin) -> Test:
    one, bit = scope.read_operand(line)
    line.expect("with")
    other, other_bit = scope.read_operand(line)
    line.expect("in")
    fit = agreement(scope.read_agreement(line))
    return lambda this, that: _narrow_pair(one(this, that), bit, other(this, that), other_bit, fit, origin)


def _govern(line: Line, scope: Scope, origin: Origin) -> Test:
    dependent, bit = scope.read_operand(line)
    line.expect("by")
    head, head_bit = scope.read_operand(line)
    return lambda this, that: _narrow_pair(head(this, that), head_bit, dependent(this, that), bit, government, origin)


def _rechoose(line: Line, scope: Scope, origin: Origin) -> Test:
    """Overrule the weights: take another form of the same word, among those that the rules had left."""
    place, bit = scope.read_operand(line)
    other, mask = place, 0
    if line.accept("like"):
        other = read_place(line)
        line.expect("in")
        mask = scope.read_agreement(line)

    def rechoose(this: Node, that: Node) -> object:
        node = place(this, that)
        forms = [
            reading
            for reading in (*node.readings, *node.allowed)
            if reading.fits & bit
            and reading.lemma == node.readings[0].lemma
            and reading.analysis.pos == node.readings[0].analysis.pos
            and any(reading.agrees(model, mask) for model in other(this, that).readings)
        ]
        return node.narrow(forms[:1], origin)

    return rechoose


def _read_relation(line: Line) -> str:
    if not line.accept("as"):
        return ""
    relation = line.take("a relation")
    if relation.partition(":")[0] not in RELATIONS:
        line.fail(unknown_name("relation", relation, RELATIONS))
    return relation


def _read_arrow(line: Line) -> tuple[Place, Place]:
    head = read_place(line)
    line.expect("->")
    return head, read_place(line)


def _link(line: Line, scope: Scope, origin: Origin) -> Test:
    (upper, lower), relation = _read_arrow(line), _read_relation(line)

    def link(this: Node, that: Node) -> bool:
        head, dependent = upper(this, that), lower(this, that)
        if possible := head.can_take(dependent):
            dependent.attach(head, relation, origin)
        return possible

    return link


def _move(line: Line, scope: Scope, origin: Origin) -> Test:
    """Give a token another head. The link may cross others, but never makes a loop or an invalid tree."""
    (upper, lower), relation = _read_arrow(line), _read_relation(line)

    def move(this: Node, that: Node) -> bool:
        head, dependent = upper(this, that), lower(this, that)
        former = dependent.head
        if head is NOWHERE or former is NOWHERE or head.is_under(dependent):
            return False
        dependent.head = head
        possible, dependent.head = admits(dependent, relation), former
        if possible:
            dependent.detach()
            dependent.attach(head, relation, origin)
        return possible

    return move


def _group(line: Line, scope: Scope, origin: Origin) -> Test:
    """Form a noun group: agree and link, or do neither."""
    upper, head_bit = scope.read_operand(line)
    line.expect("->")
    lower, bit = scope.read_operand(line)
    line.expect("in")
    fit, relation = agreement(scope.read_agreement(line)), _read_relation(line)

    def group(this: Node, that: Node) -> bool:
        head, dependent = upper(this, that), lower(this, that)
        if possible := head.can_take(dependent) and _narrow_pair(head, head_bit, dependent, bit, fit, origin):
            dependent.attach(head, relation, origin)
        return possible

    return group


def _propose(line: Line, scope: Scope, origin: Origin) -> Test:
    upper, lower = _read_arrow(line)

    def propose(this: Node, that: Node) -> bool:
        head, dependent = upper(this, that), lower(this, that)
        if possible := head not in dependent.proposals and head.can_take(dependent):
            dependent.proposals[head] = origin
            if dependent.log is not None:
                dependent.note(origin, "propose", f"{head} → {dependent}")
        return possible

    return propose


def _on_token(place: Place, action: Callable[[Node], str], origin: Origin) -> Test:
    """Wrap a command on segments, which says what it did, or "" if nothing."""

    def command(this: Node, that: Node) -> bool:
        node = place(this, that)
        done = node is not NOWHERE and action(node)
        if done and node.log is not None:
            node.note(origin, "segment", f"{done} {node}")
        return bool(done)

    return command


def _cut(line: Line, scope: Scope, origin: Origin) -> Test:
    def cut(node: Node) -> str:
        old = node.segment
        if node is old.start:
            return ""
        new = Segment(node, old.end)
        old.end = node.prev
        if old.centre.segment is new:
            new.centre, old.centre = old.centre, NOWHERE
        return "cut before"

    line.expect("before")
    return _on_token(read_place(line), cut, origin)


def _merge(line: Line, scope: Scope, origin: Origin) -> Test:
    """Join a token's segment to the one before it."""

    def merge(node: Node) -> str:
        right, left = node.segment, node.start.prev.segment
        if left is NOWHERE.segment:
            return ""
        left.end, left.mark = right.end, left.mark or right.mark
        if left.centre is NOWHERE:
            left.centre = right.centre
        left.claim(right.start, right.end)
        return "merged at"

    return _on_token(read_place(line), merge, origin)


def _centre(line: Line, scope: Scope, origin: Origin) -> Test:
    def centre(node: Node) -> str:
        node.segment.centre = node
        return "centred on"

    return _on_token(read_place(line), centre, origin)


def _mark(line: Line, scope: Scope, origin: Origin) -> Test:
    def mark(node: Node) -> str:
        node.segment.mark = name
        return f"marked {name} at"

    place = read_place(line)
    line.expect("as")
    scope.marks.add(name := line.take("a segment mark"))
    return _on_token(place, mark, origin)


def _repeat(line: Line, scope: Scope, origin: Origin) -> Test:
    if origin.name not in scope.slaves:
        line.fail("only a slave rule can repeat")
    return scope.read_call(line, origin.name)


_COMMANDS: dict[str, Callable[[Line, Scope, Origin], Test]] = {
    "keep": _keep,
    "drop": _drop,
    "agree": _agree,
    "govern": _govern,
    "rechoose": _rechoose,
    "link": _link,
    "move": _move,
    "group": _group,
    "propose": _propose,
    "cut": _cut,
    "merge": _merge,
    "centre": _centre,
    "mark": _mark,
    "call": lambda line, scope, origin: scope.read_call(line),
    "repeat": _repeat,
    "succeed": lambda line, scope, origin: lambda this, that: True,
    "stop": lambda line, scope, origin: lambda this, that: False,
}

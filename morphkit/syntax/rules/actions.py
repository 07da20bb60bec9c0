"""What the commands of rules do. Each tells whether it succeeded. A `bit` stands for a pattern."""

from collections.abc import Callable

from morphkit.syntax.model.nodes import NOWHERE, Node, Origin, Segment
from morphkit.syntax.model.readings import Reading
from morphkit.syntax.model.universal import admits

# Tells whether two readings go together. The second belongs to the node.
Fit = Callable[[Reading, Reading, Node], object]


def agreement(mask: int) -> Fit:
    return lambda one, other, _: one.agrees(other, mask)


def government(head: Reading, dependent: Reading, node: Node) -> object:
    return head.lexeme.actants and head.actant_for(dependent, node.marker)


def selection(head: Reading, dependent: Reading, node: Node) -> object:
    actant = head.actant_for(dependent, node.marker)
    return actant and actant.classes


def fitting(one: Node, bit: int, other: Node, other_bit: int, fit: Fit) -> list[tuple[Reading, Reading]]:
    """The pairs of readings that match their patterns and fit each other."""
    pairs = []
    for mine in one.readings:
        if mine.fits & bit:
            for theirs in other.readings:
                if theirs.fits & other_bit and fit(mine, theirs, other):
                    pairs.append((mine, theirs))
    return pairs


def keep(node: Node, bit: int, origin: Origin) -> object:
    return node.every & bit or node.narrow([reading for reading in node.readings if reading.fits & bit], origin)


def drop(node: Node, bit: int, origin: Origin) -> bool:
    return not node.some & bit or node.narrow([each for each in node.readings if not each.fits & bit], origin)


def keep_fitting(one: Node, bit: int, other: Node, other_bit: int, fit: Fit, origin: Origin) -> bool:
    pairs = fitting(one, bit, other, other_bit, fit)
    if pairs and len(one.readings) + len(other.readings) > 2:
        for node, kept in zip((one, other), zip(*pairs, strict=True), strict=True):
            node.narrow([reading for reading in node.readings if reading in kept], origin)
    return bool(pairs)


def rechoose(node: Node, bit: int, model: Node, mask: int, origin: Origin) -> bool:
    """Overrule the weights: take another form of the same word, among those that the rules had left."""
    forms = [
        reading
        for reading in (*node.readings, *node.allowed)
        if reading.fits & bit
        and reading.lemma == node.readings[0].lemma
        and reading.pos == node.readings[0].pos
        and any(reading.agrees(each, mask) for each in model.readings)
    ]
    return node.narrow(forms[:1], origin)


def link(head: Node, dependent: Node, relation: str, origin: Origin) -> bool:
    if possible := head.can_take(dependent):
        dependent.attach(head, relation, origin)
    return possible


def move(head: Node, dependent: Node, relation: str, origin: Origin) -> bool:
    """Give a token another head. The link may cross others, but never makes a loop or an invalid tree."""
    former = dependent.head
    if head is NOWHERE or former is NOWHERE or head.is_under(dependent):
        return False
    dependent.head = head
    possible, dependent.head = admits(dependent, relation), former
    if possible:
        dependent.detach()
        dependent.attach(head, relation, origin)
    return possible


def group(head: Node, head_bit: int, dependent: Node, bit: int, fit: Fit, relation: str, origin: Origin) -> bool:
    """Form a noun group: agree and link, or do neither."""
    if possible := head.can_take(dependent) and keep_fitting(head, head_bit, dependent, bit, fit, origin):
        dependent.attach(head, relation, origin)
    return possible


def propose(head: Node, dependent: Node, origin: Origin) -> bool:
    if possible := head not in dependent.proposals and head.can_take(dependent):
        dependent.proposals[head] = origin
        if dependent.log is not None:
            dependent.note(origin, "propose", f"{head} → {dependent}")
    return possible


def cut(node: Node, origin: Origin) -> bool:
    old = node.segment
    if node is old.start:
        return False
    new = Segment(node, old.end)
    old.end = node.prev
    if old.centre.segment is new:
        new.centre, old.centre = old.centre, NOWHERE
    return _noted(node, "cut before", origin)


def merge(node: Node, origin: Origin) -> bool:
    """Join a token's segment to the one before it."""
    right, left = node.segment, node.segment.start.prev.segment
    if left is NOWHERE.segment:
        return False
    left.end, left.mark = right.end, left.mark or right.mark
    if left.centre is NOWHERE:
        left.centre = right.centre
    left.claim(right.start, right.end)
    return _noted(node, "merged at", origin)


def centre(node: Node, origin: Origin) -> bool:
    if node is NOWHERE:
        return False
    node.segment.centre = node
    return _noted(node, "centred on", origin)


def mark(node: Node, name: str, origin: Origin) -> bool:
    if node is NOWHERE:
        return False
    node.segment.mark = name
    return _noted(node, f"marked {name} at", origin)


def _noted(node: Node, done: str, origin: Origin) -> bool:
    if node.log is not None:
        node.note(origin, "segment", f"{done} {node}")
    return True

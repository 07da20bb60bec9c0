"""What the rules have found, as the weights see it. Compiled, with the C types in findings.pxd."""

from array import array
from struct import Struct

from morphkit.syntax.model.nodes import Node, Part
from morphkit.syntax.model.readings import Actant
from morphkit.syntax.weights.arcs import Findings
from morphkit.syntax.weights.rows import code_of
from morphkit.syntax.weights.templates import UNIT

TOKEN_COLUMNS = (
    "marker", "joiner", "dependents", "relation", "segment", "start", "lead", "centred", "proposal", "rival", "doubt",
    "opener", "edition",
)  # fmt: skip
_TELLING = frozenset(["nsubj", "obj", "cop", "aux", "nummod", "cc", "mark", "case"])
_OPENERS = ("PUNCT", "CCONJ", "SCONJ")
_pack_token = Struct(f"{len(TOKEN_COLUMNS)}i").pack
_ZERO = array("i", [0])


def findings_of(part: Part) -> Findings:
    """Links that have no names yet change none of them."""
    size, cells, edition = len(part) + 1, [], part.edition
    kinds, roles, proposals, government = _ZERO * size, _ZERO * size, _ZERO * (size * size), _ZERO * (size * size)
    governors: dict[str, list[tuple[int, Actant]]] = {}
    for node in part:
        row, reading = node.index + 1, node.readings[0]
        cells += [reading.cells, token_cells(node, edition)]
        kinds[row] = reading.kind
        roles[row] = reading.role ^ code_of(node.marker) if node.dependents else reading.role
        for actant in reading.lexeme.actants[::-1]:  # The first one that fits is written last.
            governors.setdefault(actant.marker, []).append((row, actant))
    for node in part:
        row, reading = node.index + 1, node.readings[0]
        if node.relation or reading.pos == "PUNCT":
            continue
        for head, origin in node.proposals.items():
            proposals[(head.index + 1) * size + row] = code_of(origin.name)
        for governor, actant in governors.get(node.marker, ()):
            if actant.feature in reading.facts and (not actant.classes or actant.admits(reading.lexeme)):
                government[governor * size + row] = 2 if actant.classes else 1
    return Findings(b"".join(cells), kinds, roles, proposals, government)


def token_cells(node: Node, edition: int) -> bytes:
    """What the rules have found out about a token. In a row it follows the reading's cells."""
    marker = joiner = dependents = 0
    below = node.dependents
    if below:
        marker = code_of(node.marker)
        conjunction = below.get("mark") or below.get("cc")
        if conjunction is not None:
            joiner = code_of(conjunction.readings[0].lemma)
        for relation in below:
            if relation in _TELLING:
                dependents = (dependents + code_of(relation)) & 0x7FFFFFFF
    segment = node.segment
    centre = segment.centre.index
    centred = 0 if centre < 0 else 1 if segment.centre is node else 2 + (centre < node.index)
    proposal = code_of(next(iter(node.proposals.values())).name) if node.proposals else 0
    rival = doubt = 0
    if len(node.allowed) > 1:
        rival, doubt = node.allowed[1].role, 1 + node.lags.get(node.allowed[1], 0) // UNIT
    own, mark, start, opener = code_of(node.relation), code_of(segment.mark), segment.start, _opening(node.before)
    lead = _opening(start)
    if lead and start.next.segment is segment:
        lead ^= _opening(start.next) >> 1
    return _pack_token(
        marker, joiner, dependents, own, mark, start.index + 1, lead, centred, proposal, rival, doubt, opener, edition
    )


def _opening(node: Node) -> int:
    """The code of a mark or a conjunction, and 0 for any other token."""
    return code_of(node.readings[0].form) if node.readings and node.readings[0].pos in _OPENERS else 0

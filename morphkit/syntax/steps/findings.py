"""What the rules have found, as the weights see it. Compiled, with the C types in findings.pxd."""

from array import array
from struct import Struct

from morphkit.syntax.model.nodes import Node, Part
from morphkit.syntax.model.readings import Actant
from morphkit.syntax.weights.rows import code_of

TOKEN_COLUMNS = (
    "marker",
    "joiner",
    "dependents",
    "relation",
    "segment",
    "centred",
    "proposal",
    "rival",
    "opener",
    "edition",
)
_TELLING = frozenset(["nsubj", "obj", "cop", "aux", "nummod", "cc", "mark", "case"])
_OPENERS = ("PUNCT", "CCONJ", "SCONJ")
_pack_token = Struct(f"{len(TOKEN_COLUMNS)}i").pack
_ZERO = array("i", [0])


def findings_of(part: Part) -> tuple[bytes, "array[int]", "array[int]"]:
    """Give the cells, traits and hints for `Arcs`. Links that have no names yet change none of them."""
    size, cells, edition = len(part) + 1, [], part.edition
    traits, hints = _ZERO * (3 * size), _ZERO * (2 * size * size)
    governors: dict[str, list[tuple[int, Actant]]] = {}
    for node in part:
        row, reading = node.index + 1, node.readings[0]
        cells += [reading.cells, token_cells(node, edition)]
        traits[3 * row] = reading.kind
        traits[3 * row + 1] = reading.role ^ code_of(node.marker) if node.dependents else reading.role
        for actant in reading.lexeme.actants[::-1]:  # The first one that fits is written last.
            governors.setdefault(actant.marker, []).append((row, actant))
    for node in part:
        row, reading = node.index + 1, node.readings[0]
        if node.relation or reading.pos == "PUNCT":
            continue
        for head, origin in node.proposals.items():
            hints[2 * ((head.index + 1) * size + row)] = code_of(origin.name)
        for governor, actant in governors.get(node.marker, ()):
            if actant.feature in reading.facts and (not actant.classes or actant.admits(reading.lexeme)):
                hints[2 * (governor * size + row) + 1] = 2 if actant.classes else 1
    return b"".join(cells), traits, hints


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
    rival = node.allowed[1].role if len(node.allowed) > 1 else 0
    before = node.before
    opener = code_of(before.text) if before.readings and before.readings[0].pos in _OPENERS else 0
    own, mark = code_of(node.relation), code_of(segment.mark)
    return _pack_token(marker, joiner, dependents, own, mark, centred, proposal, rival, opener, edition)

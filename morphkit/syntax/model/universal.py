"""What Universal Dependencies forbids in a tree of any language. `CONSTRAINTS` lists the tests of a link's name."""

from collections.abc import Callable
from functools import cache

from morphkit.syntax.model.nodes import Node

RELATIONS = (
    "acl", "advcl", "advmod", "amod", "appos", "aux", "case", "cc", "ccomp", "clf", "compound", "conj", "cop", "csubj",
    "dep", "det", "discourse", "dislocated", "expl", "fixed", "flat", "goeswith", "iobj", "list", "mark", "nmod",
    "nsubj", "nummod", "obj", "obl", "orphan", "parataxis", "punct", "reparandum", "vocative", "xcomp",
)  # fmt: skip

_ONLY = {
    "advmod": ("ADV", "ADJ", "CCONJ", "DET", "PART", "SYM"),
    "aux": ("AUX",),
    "cop": ("AUX", "PRON", "DET", "SYM"),
    "det": ("DET", "PRON"),
    "expl": ("PRON", "DET", "PART"),
    "nummod": ("NUM", "NOUN", "SYM"),
    "punct": ("PUNCT",),
}
_NEVER = {
    "case": ("PROPN", "ADJ", "PRON", "DET", "NUM", "AUX"),
    "cc": ("NOUN", "PROPN", "ADJ", "PRON", "DET", "NUM", "VERB", "AUX", "INTJ"),
    "mark": ("NOUN", "PROPN", "ADJ", "PRON", "DET", "NUM", "AUX", "INTJ"),
}
_UNDER_ANY = ("goeswith", "reparandum", "conj", "punct")
_UNDER_MARKERS = (*_UNDER_ANY, "fixed", "cc", "advmod", "obl")
_DEPENDENTS = {
    "case": _UNDER_MARKERS,
    "mark": _UNDER_MARKERS,
    "aux": (*_UNDER_ANY, "fixed", "cc"),
    "cop": (*_UNDER_ANY, "fixed", "cc"),
    "cc": (*_UNDER_ANY, "fixed"),
    "det": (*_UNDER_MARKERS, "det", "case", "clf", "flat", "compound", "discourse", "parataxis"),
    "fixed": _UNDER_ANY,
}
_ONE_OF = {"nsubj": ("nsubj", "csubj"), "csubj": ("nsubj", "csubj"), "obj": ("obj",)}
_OF_NOMINALS = ("nsubj", "obj", "iobj", "obl", "vocative", "dislocated", "expl", "nmod")


def _pos(node: Node) -> str:
    return node.readings[0].pos


def suits_part_of_speech(node: Node, relation: str) -> bool:
    return _pos(node) in _ONLY[relation] if relation in _ONLY else _pos(node) not in _NEVER[relation]


def joins_no_name(node: Node, relation: str) -> bool:
    return "PROPN" not in (_pos(node), _pos(node.head))


def runs_rightwards(node: Node, relation: str) -> bool:
    return node.head.index < node.index


def is_the_only_one(node: Node, relation: str) -> bool:
    return not any(other is not node and other.universal in _ONE_OF[relation] for other in node.head.children)


def has_dependents_of_a_function_word(node: Node, relation: str) -> bool:
    return all(child.universal in _DEPENDENTS[relation] for child in node.children if child.relation)


def modifies_no_plain_noun(node: Node, relation: str) -> bool:
    """A noun's modifier is nmod, unless the noun is a predicate."""
    head = node.head
    is_plain = head.universal in _OF_NOMINALS and head.dependents.keys().isdisjoint(["cop", "nsubj", "csubj"])
    return not (is_plain and _pos(head) in ("NOUN", "PROPN", "PRON"))


Constraint = Callable[[Node, str], bool]
CONSTRAINTS: list[tuple[Constraint, tuple[str, ...]]] = [
    (suits_part_of_speech, (*_ONLY, *_NEVER)),
    (joins_no_name, ("fixed",)),
    (runs_rightwards, ("conj", "fixed", "flat", "goeswith", "appos")),
    (is_the_only_one, (*_ONE_OF,)),
    (has_dependents_of_a_function_word, (*_DEPENDENTS,)),
    (modifies_no_plain_noun, ("obl",)),
]


@cache
def _constraints_on(relation: str) -> tuple[str, list[Constraint]]:
    universal = relation.partition(":")[0]
    return universal, [constraint for constraint, relations in CONSTRAINTS if universal in relations]


def admits(node: Node, relation: str) -> bool:
    """Tell whether a token's link may have this name, beside the links that have theirs."""
    universal, constraints = _constraints_on(relation)
    for constraint in constraints:
        if not constraint(node, universal):
            return False
    allowed = _DEPENDENTS.get(node.head.universal)
    return not allowed or universal in allowed

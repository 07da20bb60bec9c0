"""Every spelling of every stem, in flat arrays that need no unpacking when they are loaded."""

import marshal
from array import array
from collections import deque
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.lexemes import Base, Lexemes, Start


class StemTable(NamedTuple):
    """Plain values only, so that `marshal` can store them.

    The spellings form a trie, whose nodes are numbered level by level from the root, 0. Node n has the letter
    `letters[n]`, the children from `children[n]` up to `children[n + 1]`, and likewise its range of rows in `spelled`.
    A row is one base: where its lemma starts and ends in `lemmas`, and its places in `kinds` and `starts`.
    """

    letters: str
    children: bytes
    spelled: bytes
    rows: bytes
    weights: bytes
    lemmas: str
    kinds: list[tuple[Any, ...]]
    """The part of speech, overrides, source, features and irregular forms that many entries share."""
    starts: list[bytes]
    """The fields of a `Start`, with a context for its state, marshalled so that each is unpacked when needed."""
    irregular: list[int]
    """A row of each irregular entry."""
    exceptional: frozenset[str]
    """The lemmas that have overrides."""


def stem_table(lexemes: Lexemes, entries: Sequence[Entry]) -> StemTable:
    letters, children, spelled, bases = _trie(base for entry in entries for base in lexemes.bases(entry))
    starts = {start: number for number, start in enumerate(dict.fromkeys(base.start for base in bases))}
    lemmas, places = _joined(entry.lemma for entry in entries)
    kinds: dict[tuple[Any, ...], int] = {}
    rows = array("I")
    for base in bases:
        lemma, pos, overrides, _, source, feats, irregular = base.entry
        kind = kinds.setdefault((pos, overrides, source, feats, tuple(map(tuple, irregular))), len(kinds))
        rows.extend((*places[lemma], kind, starts[base.start]))
    row_of = {base.entry: row for row, base in enumerate(bases) if base.entry.irregular}
    return StemTable(
        letters,
        children.tobytes(),
        spelled.tobytes(),
        rows.tobytes(),
        array("d", (base.entry.weight for base in bases)).tobytes(),
        lemmas,
        list(kinds),
        list(map(_packed, starts)),
        [row_of[entry] for entry in entries if entry.irregular],
        frozenset(entry.lemma.lower() for entry in entries if entry.overrides),
    )


def _trie(bases: Iterable[Base]) -> tuple[str, "array[int]", "array[int]", list[Base]]:
    """Give the letters, children and rows of the nodes, and the bases in the order of those rows."""
    letters, children, spelled = [" "], array("I", [1]), array("I", [0])
    ordered: list[Base] = []
    nodes = deque([(0, sorted(bases, key=lambda base: base.text))])
    while nodes:
        depth, below = nodes.popleft()
        for letter, group in groupby(below, lambda base, at=depth: base.text[at : at + 1]):  # type: ignore[misc]
            if letter:
                letters.append(letter)
                nodes.append((depth + 1, list(group)))
            else:
                ordered += group
        children.append(len(letters))
        spelled.append(len(ordered))
    return "".join(letters), children, spelled, ordered


def _packed(start: Start) -> bytes:
    return marshal.dumps((start.tail, tuple(start.state.context), start.bits, start.feats, start.label, start.share))


def _joined(lemmas: Iterable[str]) -> tuple[str, dict[str, tuple[int, int]]]:
    places, end = {}, 0
    for lemma in dict.fromkeys(lemmas):
        places[lemma] = end, end + len(lemma)
        end += len(lemma)
    return "".join(places), places

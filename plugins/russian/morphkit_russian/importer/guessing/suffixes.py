"""Write the trie of reversed lemmas: how likely a new lemma is to end so, and which types it then has."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from morphkit_russian.importer.guessing.letters import coded, trigrams
from morphkit_russian.importer.guessing.types import Pattern
from morphkit_russian.new_words.table import ENCODING

# Lemmas count once if they share this many letters before the suffix, so that a root's many compounds are one vote.
_LETTERS_OF_ROOT = 3
# A suffix speaks for lemmas whose next letter is new, so a type that has many next letters outvotes one that has few.
_DAMPING = 0.5
# New words are unlike old ones, so a suffix keeps this many lemmas' worth of chance for any letter before it.
_NEW_LETTER = 50.0
_LEAST_ROOTS = 2.5
_LONGEST_SUFFIX, _LETTERS_OF_LEMMA = 6, 8  # Lemmas that end in the same letters are one.
_REFLEXIVE, _UNCOUNTED = b"\0" + coded("ться")[::-1], len("ся")  # -оваться must be seen whole, as -овать is.
_LONGEST_SUFFIX_OF_EXAMPLE = 3
_ONE_IN_FOR_TRIGRAMS = 3
_KIND = 2  # An item is this many bytes of its type, a byte that tells a name, and the reversed lemma.


class Sample(NamedTuple):
    """A lemma to learn from. Only a listed one can be shown as an example."""

    lemma: str
    kind: int
    is_listed: bool


def write_suffixes(
    samples: Sequence[Sample], patterns: Sequence[Pattern], productivity: Mapping[int, float]
) -> dict[str, Any]:
    """`samples` has the commonest lemmas first."""
    heads = {kind: kind.to_bytes(_KIND) + bytes([patterns[kind].is_name]) for kind in productivity}
    items = [heads[kind] + coded(lemma)[::-1] for lemma, kind, _ in samples]
    letters = trigrams([item[_KIND + 1 :] for item in items[::_ONE_IN_FOR_TRIGRAMS]])
    listed = [(item, sample.lemma) for item, sample in zip(items, samples, strict=True) if sample.is_listed]
    trie = _Trie(patterns, productivity, letters, listed)
    items = list({item[: _KIND + 1 + _LETTERS_OF_LEMMA + _uncounted(item[_KIND:])] for item in items})
    for depth in range(_LONGEST_SUFFIX + _UNCOUNTED + 1):
        items = trie.add_level(depth, items)
    return {"trigrams": letters, **trie.columns()}


def _uncounted(suffix: bytes) -> int:
    return _UNCOUNTED if suffix.startswith(_REFLEXIVE) else 0


class _Trie:
    """Nodes are numbered level by level, so that each one's children lie together."""

    def __init__(
        self,
        patterns: Sequence[Pattern],
        productivity: Mapping[int, float],
        letters: Sequence[float],
        listed: Sequence[tuple[bytes, str]],
    ) -> None:
        self._letters = letters
        self._kinds = {k.to_bytes(_KIND): (k, len(patterns[k].tail), weight) for k, weight in productivity.items()}
        self._level = {b"\0": 1.0, b"\1": 1.0}  # Each suffix of the current length, with its chance.
        self._children, self._letter, self._chance = array("I", [2]), array("B"), array("f")
        self._votes, self._type, self._count, self._example = array("I", [0]), array("H"), array("f"), array("H")
        self._words = {"": 0}
        self._examples = {item[: _KIND + 1 + _LONGEST_SUFFIX_OF_EXAMPLE]: lemma for item, lemma in reversed(listed)}
        commonest = {item[:_KIND]: lemma for item, lemma in reversed(listed)}
        self._own_examples = array(
            "H", (self._word(commonest.get(k.to_bytes(_KIND), "")) for k in range(len(patterns)))
        )

    def add_level(self, depth: int, items: Sequence[bytes]) -> list[bytes]:
        """Write the nodes of this depth, and give the items that the next level needs."""
        end = _KIND + 1 + depth
        roots = Counter(root[: end + 1] for root in {item[: end + 1 + _LETTERS_OF_ROOT] for item in items})
        votes: dict[bytes, dict[bytes, float]] = defaultdict(dict)
        branches: dict[bytes, dict[bytes, float]] = defaultdict(dict)
        lemmas = Counter(item[: end + 1] for item in items)
        for item, count in sorted(roots.items()):
            suffix, kind, letter = item[_KIND:end], item[:_KIND], item[end:]
            votes[suffix][kind] = votes[suffix].get(kind, 0.0) + count**_DAMPING
            branches[suffix][letter] = branches[suffix].get(letter, 0) + lemmas[item] * self._kinds[kind][2]
        deeper: dict[bytes, float] = {}
        for suffix, chance in self._level.items():
            self._add_votes(suffix, votes[suffix])
            kept = sorted(
                (letter, count)
                for letter, count in branches[suffix].items()
                if letter and count >= _LEAST_ROOTS and depth < _LONGEST_SUFFIX + _uncounted(suffix)
            )
            total = sum(branches[suffix].values()) + _NEW_LETTER
            left = (total - sum(count for _, count in kept)) / total
            far, near = (b"\0\0" + suffix[1:])[-2:]
            context = (far * 33 + near) * 33
            for letter, weight in kept:
                deeper[suffix + letter] = chance * (weight / total + left * self._letters[context + letter[0]])
            self._letter.append(suffix[-1])
            self._chance.append(chance * left)
            self._children.append(self._children[-1] + len(kept))
        self._level = deeper
        return [item for item in items if item[_KIND : end + 1] in deeper]

    def _add_votes(self, suffix: bytes, votes: Mapping[bytes, float]) -> None:
        depth, cast = len(suffix) - 1, []
        for key, count in votes.items():
            kind, tail_length, weight = self._kinds[key]
            if max(tail_length, 1) <= depth:
                cast.append((-count * weight, kind, key))
        for count, kind, key in sorted(cast):
            self._type.append(kind)
            self._count.append(-count)
            if depth <= _LONGEST_SUFFIX_OF_EXAMPLE:
                self._example.append(self._word(self._examples.get(key + suffix, "")))
        self._votes.append(len(self._type))

    def _word(self, word: str) -> int:
        return self._words.setdefault(word, len(self._words))

    def columns(self) -> dict[str, Any]:
        word_starts = array("I", [0])
        for word in self._words:
            word_starts.append(word_starts[-1] + len(word))
        return {
            "node_children": self._children,
            "node_letter": self._letter,
            "node_chance": self._chance,
            "node_votes": self._votes,
            "vote_type": self._type,
            "vote_count": self._count,
            "vote_example": self._example,
            "model_example": self._own_examples,
            "word_starts": word_starts,
            "words": "".join(self._words).encode(ENCODING),
        }

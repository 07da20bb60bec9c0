"""Write how the bases of each type may end, and which changes of a form's end may give its lemma."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Hashable, Mapping, Sequence
from itertools import accumulate
from typing import Any

from morphkit.plugin import common_start
from morphkit.tables.authoring import write_dictionary
from morphkit.tables.engine import Lexicon
from morphkit_russian.importer.guessing.letters import coded
from morphkit_russian.importer.guessing.types import Types
from morphkit_russian.letters import VOWELS

_LEAST_LEMMAS = 3  # A rarer change is reached only through a known root.
_AFTER_VOWEL, _SEVERAL_VOWELS, _MANY_CLUSTERS = 32, 3, 8
_SONORANTS = sum(1 << code - 1 for code in coded("йлмнр"))  # No vowel drops after these in a cluster: мудреца.


def base_ends(types: Types, bases: Mapping[int, Sequence[str]]) -> "array[int]":
    """Give each type a bit for each last letter of its shape's bases, after a consonant and after a vowel."""
    of_shape: dict[Hashable, int] = defaultdict(int)
    for kind, own in bases.items():
        ends = {base[-2:].lower() for base in own if len(base) > 1}
        bits = {1 << coded(last)[0] - 1 + _AFTER_VOWEL * (before in VOWELS) for before, last in map(tuple, ends)}
        pattern = types.patterns[kind]
        # The vowel before -ть chooses the conjugation. Elsewhere, a type that takes several takes any: мутить, ютить.
        if len({end[1] for end in ends if end[1] in VOWELS}) >= _SEVERAL_VOWELS and not pattern.tail.startswith("ть"):
            bits |= {1 << code - 1 + after for code in coded(VOWELS) for after in (0, _AFTER_VOWEL)}
        if sum(bit < 1 << _AFTER_VOWEL for bit in bits) >= _MANY_CLUSTERS:  # Then clusters are no bar: -ндец, -рзец.
            bits |= {bit >> _AFTER_VOWEL for bit in bits if bit >> _AFTER_VOWEL & ~_SONORANTS}
        of_shape[types.shape(pattern)] |= sum(bits)
    return array("Q", (of_shape[types.shape(p)] if kind in bases else 0 for kind, p in enumerate(types.patterns)))


def write_rewrites(lexicon: Lexicon, types: Types, bases: Mapping[int, Sequence[str]]) -> dict[str, Any]:
    """Key the ends of lemmas by the reversed end of a form, with one more letter that both have: -к-ами, -к-а."""
    support: Counter[tuple[str, str, bool]] = Counter()
    for kind, own in bases.items():
        pattern = types.patterns[kind]
        tail, last_letters = lexicon.plain(pattern.tail), Counter(lexicon.plain(base[-1:].lower()) for base in own)
        for end in set(map(lexicon.plain, pattern.ends)) - {tail}:
            kept = len(common_start([end, tail]))
            for letter, count in {tail[kept - 1]: len(own)}.items() if kept else last_letters.items():
                support[letter + end[kept:], tail[kept:], pattern.is_name] += count if letter else 0
    lemma_ends: dict[str, int] = {}
    rewrites = defaultdict(list)
    for (end, lemma_end, is_name), count in sorted(support.items(), key=lambda item: (-item[1], item[0])):
        if count >= _LEAST_LEMMAS:
            rewrites[end].append(2 * lemma_ends.setdefault(lemma_end, len(lemma_ends)) + is_name)
    return {
        **write_dictionary("form_ends", ((bytes(lexicon.key(end[::-1])), n) for n, end in enumerate(rewrites))),
        "end_rewrites": array("I", accumulate(map(len, rewrites.values()), initial=0)),
        "rewrites": array("H", (rewrite for some in rewrites.values() for rewrite in some)),
        "lemma_ends": " ".join(lemma_ends).encode(),
    }

"""Write how the bases of each type may end, and which changes of a form's end may give its lemma."""

import re
from array import array
from collections import Counter, defaultdict
from collections.abc import Hashable, Mapping, Sequence
from itertools import accumulate
from typing import Any

from morphkit.plugin import common_start
from morphkit.tables.authoring import write_dictionary
from morphkit.tables.engine import Lexicon
from morphkit_russian.importer.guessing.letters import coded
from morphkit_russian.importer.guessing.types import Pattern, Types
from morphkit_russian.letters import CONSONANTS, VOWELS
from morphkit_russian.new_words.table import AFTER_VOWEL

_LEAST_LEMMAS = 3  # A rarer change is reached only through a known root.
_SEVERAL_VOWELS, _MANY_CLUSTERS = 3, 8
_SONORANTS = sum(1 << code - 1 for code in coded("йлмнр"))  # No vowel drops after these in a cluster: мудреца.
_AFTER_ANY_CONSONANT = re.compile("([дзст]ить|овать|нуть)(ся)?")  # коннек-тить, спринц-овать, флейм-нуть
_AFTER_ITS_OWN_CONSONANTS = re.compile("ить(ся)?")  # сёрф-ить, as граф-ить


def base_ends(types: Types, bases: Mapping[int, Sequence[str]]) -> "array[int]":
    """Give each type a bit for each last letter of its shape's bases, after a consonant and after a vowel."""
    of_shape: dict[Hashable, int] = defaultdict(int)
    for kind, own in bases.items():
        ends = {base[-2:].lower() for base in own if len(base) > 1}
        bits = {1 << coded(last)[0] - 1 + AFTER_VOWEL * (before in VOWELS) for before, last in map(tuple, ends)}
        pattern = types.patterns[kind]
        # The vowel before -ть chooses the conjugation. Elsewhere, a type that takes several takes any: мутить, ютить.
        if len({end[1] for end in ends if end[1] in VOWELS}) >= _SEVERAL_VOWELS and not pattern.tail.startswith("ть"):
            bits |= _bits_of(VOWELS)
        if sum(bit < 1 << AFTER_VOWEL for bit in bits) >= _MANY_CLUSTERS:  # Then clusters are no bar: -ндец, -рзец.
            bits |= {bit >> AFTER_VOWEL for bit in bits if bit >> AFTER_VOWEL & ~_SONORANTS}
        if pattern.tag.pos == "VERB":
            bits = _ends_of_new_verbs(pattern, bits, len(own) >= _LEAST_LEMMAS)
        of_shape[types.shape(pattern)] |= sum(bits)
    return array("Q", (of_shape[types.shape(p)] if kind in bases else 0 for kind, p in enumerate(types.patterns)))


def _ends_of_new_verbs(pattern: Pattern, bits: set[int], is_common: bool) -> set[int]:
    """A borrowed root may end in any cluster, but no imperative in -ь follows one: френди, and never френдь."""
    is_soft = any(end.endswith(("ьте", "ьтесь")) for end in pattern.main.values())
    if _AFTER_ANY_CONSONANT.fullmatch(pattern.tail):
        consonants = _bits_of(CONSONANTS)
        if is_soft:
            return bits - consonants | _bits_of("й")
        return bits | consonants | _bits_of("й") if is_common and bits & consonants else bits
    if _AFTER_ITS_OWN_CONSONANTS.fullmatch(pattern.tail):
        after_vowels = {bit for bit in bits if bit >> AFTER_VOWEL}
        if is_soft:
            return after_vowels
        if is_common and bits != after_vowels:
            return bits | {bit >> AFTER_VOWEL for bit in after_vowels & _bits_of(CONSONANTS)}
    return bits


def _bits_of(letters: str) -> set[int]:
    """The bits of bases that end in these letters, whatever comes before."""
    return {1 << code - 1 + after for code in coded(letters) for after in (0, AFTER_VOWEL)}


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
            rewrites[end].append((lemma_ends.setdefault(lemma_end, len(lemma_ends)), is_name))
    return {
        **write_dictionary("form_ends", ((bytes(lexicon.key(end[::-1])), n) for n, end in enumerate(rewrites))),
        "end_rewrites": array("I", accumulate(map(len, rewrites.values()), initial=0)),
        "rewrite_ends": array("H", (lemma_end for some in rewrites.values() for lemma_end, _ in some)),
        "rewrite_is_name": bytes(is_name for some in rewrites.values() for _, is_name in some),
        "lemma_ends": " ".join(lemma_ends).encode(),
    }

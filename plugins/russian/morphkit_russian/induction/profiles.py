"""How a lexeme's uses are spread over its forms, learned for each type from the dictionary's words.

That tells which forms a new word must have if it is common, and something of its animacy: nobody sits in a blogger.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from morphkit.tables.authoring import Grammar
from morphkit.tables.engine import Lexicon, model_forms
from morphkit_russian.new_words.table import LemmaTable

_COUNTS_OF_SAMPLE, _MOST_SAMPLES = (30, 3000), 300
_TRUST_IN_WEIGHTS = 4  # ranking.toml counts as this many lexemes.
_MASS_NOUNS, _PLURAL_OF_MASS_NOUN = 0.3, 0.02


class Profile(NamedTuple):
    """The share of each end of a form, and how many of the type's lexemes are used so."""

    chance: float
    shares: tuple[float, ...]


class Profiles:
    def __init__(
        self,
        lexicon: Lexicon,
        grammar: Grammar,
        table: LemmaTable,
        listed: Iterable[tuple[int, str]],
        counts: Mapping[str, float],
    ) -> None:
        self._lexicon, self._weight, self._counts = lexicon, cache(grammar.weight), counts
        self._bases = defaultdict(list)
        for model, base in listed:
            self._bases[table.model_type[model]].append(lexicon.plain(base.lower()))
        self.of_type = cache(self._learn)

    def _learn(self, kind: int) -> tuple[tuple[str, ...], list[Profile]]:
        """Give the ends of a type's forms, and its profiles."""
        weights: dict[str, float] = defaultdict(float)
        singular = set()
        forms = model_forms(self._lexicon.arrays, kind, "-", "")
        for form in forms:
            prefix, _, end = self._lexicon.plain(form.word).partition("-")
            if not prefix:
                weights[end] += self._weight(form.tag.bits)
                singular |= {end} if form.feats.get("Number") == "Sing" else set()
        ends, total = tuple(weights), sum(weights.values())
        # A mean of square roots is not swayed by the few forms that spell some other word.
        roots = [_TRUST_IN_WEIGHTS * (weights[end] / total) ** 0.5 for end in ends]
        bases = self._bases[kind]
        for base in bases[:: 1 + len(bases) // (4 * _MOST_SAMPLES)]:
            seen = [self._counts.get(base + end, 0.0) for end in ends]
            if _COUNTS_OF_SAMPLE[0] < (total := sum(seen)) < _COUNTS_OF_SAMPLE[1]:
                roots = [root + ((count or 0.2) / total) ** 0.5 for root, count in zip(roots, seen, strict=True)]
        shares = [root**2 for root in roots]
        if forms[0].pos != "NOUN" or forms[0].feats.get("Animacy") == "Anim" or len(singular) in (0, len(ends)):
            return ends, [Profile(1.0, _scaled(shares))]
        of_mass = [
            share * (1 if end in singular else _PLURAL_OF_MASS_NOUN) for end, share in zip(ends, shares, strict=True)
        ]
        return ends, [Profile(1 - _MASS_NOUNS, _scaled(shares)), Profile(_MASS_NOUNS, _scaled(of_mass))]


def _scaled(shares: list[float]) -> tuple[float, ...]:
    total = sum(shares)
    return tuple(share / total for share in shares)

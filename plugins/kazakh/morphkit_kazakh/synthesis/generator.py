"""Write the forms of a stem. Stems that are spelled alike before suffixes share their endings.

Compiled, with the C types in generator.pxd.
"""

from collections.abc import Sequence
from functools import cache, cached_property, lru_cache
from itertools import product

from morphkit.plugin import read_toml
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.lazy_analysis import Form
from morphkit_kazakh.lexicon.lexemes import Base, Lexemes
from morphkit_kazakh.paths import data_file
from morphkit_kazakh.suffixes.chains import Chains
from morphkit_kazakh.suffixes.endings import State
from morphkit_kazakh.suffixes.shapes import Pairs, pairs_of

Outset = tuple[State, int, Pairs]
Pattern = tuple[Outset, ...]
"""The bases of a lexeme, without their letters."""

_NO_FORM = 1_000


class Generator:
    def __init__(self, lexemes: Lexemes, chains: Chains) -> None:
        self._lexemes = lexemes
        self._chains = chains
        self._labels = lexemes.features.label_mask
        self._nonstandard = lexemes.features.encode(labels=["nonstandard"])
        self._variants = lru_cache(maxsize=20_000)(self._find_variants)
        self._table = cache(self._find_table)
        self._bases = lru_cache(maxsize=4_096)(self._find_bases)

    def words(self, entries: tuple[Entry, ...], wanted: Pairs) -> tuple[int, list[str]]:
        """Give the variants of a form, and the cost of the features that had to be added to the wanted ones."""
        bases, pattern = self._bases(entries)
        cost, forms = self._variants(pattern, wanted)
        return cost, list(dict.fromkeys([bases[base].text + ending for base, ending, _, _ in forms]))

    def table(self, entries: tuple[Entry, ...]) -> tuple[Sequence[Base], Sequence[Form]]:
        """Give the cells of paradigms.toml."""
        bases, pattern = self._bases(entries)
        return bases, self._table(pattern, entries[0].pos)

    def _find_bases(self, entries: tuple[Entry, ...]) -> tuple[list[Base], Pattern]:
        bases = [base for entry in entries for base in self._lexemes.bases(entry)]
        return bases, tuple([(base.start.state, base.start.bits, base.start.feats) for base in bases])

    def _find_variants(self, pattern: Pattern, wanted: Pairs) -> tuple[int, list[Form]]:
        return find_variants(self._chains, pattern, wanted, self._labels, self._nonstandard)

    def _find_table(self, pattern: Pattern, pos: str) -> list[Form]:
        forms = [form for cell in self._cells[pos] for form in self._find_variants(pattern, cell)[1]]
        return list(dict.fromkeys([form for form in forms if not form[3] & self._labels]))

    @cached_property
    def _cells(self) -> dict[str, list[Pairs]]:
        description = read_toml(data_file("paradigms.toml"))
        return {
            pos: [
                pairs_of("|".join(cell))
                for table in paradigm["tables"]
                for cell in product(*(description["axes"].get(axis, [axis]) for axis in table))
            ]
            for paradigm in description["paradigms"]
            for pos in paradigm["pos"]
        }


def find_variants(
    chains: Chains, pattern: Pattern, wanted: Pairs, labels: int, nonstandard: int
) -> tuple[int, list[Form]]:
    """Try each base. The cheapest form wins, and those that differ from it only in `labels` are its variants."""
    found = []
    for number, (state, stem_bits, inherent) in enumerate(pattern):
        plan = chains.plan(state.context.slot, inherent, wanted)
        if plan is None or stem_bits & nonstandard:
            continue
        for order, chain in enumerate(plan.chains):
            suffixes, bits = state.write(chain), stem_bits
            if suffixes is not None:
                for step in chain:
                    bits |= step.bits
                found.append((plan.cost, bits & labels, order, (number, "".join(suffixes), suffixes, bits)))
    if not found:
        return _NO_FORM, []
    found.sort()
    cost, _, _, best = found[0]
    if len(found) == 1:
        return cost, [best]
    return cost, [item[3] for item in found if not (item[3][3] ^ best[3]) & ~labels]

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
from morphkit_kazakh.suffixes.chains import Chains, Plan
from morphkit_kazakh.suffixes.endings import State
from morphkit_kazakh.suffixes.shapes import Pairs, pairs_of

Outset = tuple[State, int, Pairs]
"""The state in which a base starts its endings, and its own features as bits and as pairs."""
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
        self._shared: dict[Form, Form] = {}  # Most forms are in many tables.
        self._plans = cache(self._find_plans)
        self._bases = lru_cache(maxsize=4_096)(self._find_bases)

    def words(self, entries: tuple[Entry, ...], wanted: Pairs) -> list[str]:
        """Give the variants of a form, the usual one first."""
        _, words = self.priced_words(entries, wanted)
        return words

    def priced_words(self, entries: tuple[Entry, ...], wanted: Pairs) -> tuple[int, list[str]]:
        """Give the cost of the features that had to be added to the wanted ones, and the variants."""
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
        plans = [self._chains.plan(state.context.slot, inherent, wanted) for state, _, inherent in pattern]
        return find_variants(pattern, plans, self._labels, self._nonstandard)

    def _find_table(self, pattern: Pattern, pos: str) -> list[Form]:
        by_base = [self._plans(state.context.slot, inherent, pos) for state, _, inherent in pattern]
        return [
            self._shared.setdefault(form, form)
            for form in find_cells(pattern, by_base, self._labels, self._nonstandard)
        ]

    def _find_plans(self, slot: str, inherent: Pairs, pos: str) -> list[Plan | None]:
        return [self._chains.plan(slot, inherent, cell) for cell in self._cells[pos]]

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


def find_cells(pattern: Pattern, by_base: list[list[Plan | None]], labels: int, nonstandard: int) -> list[Form]:
    """Give the forms that have no label. `by_base` has each base's plans for all cells."""
    forms = {}
    for plans in zip(*by_base, strict=True):
        _, variants = find_variants(pattern, plans, labels, nonstandard)
        for form in variants:
            _, _, _, bits = form
            if not bits & labels:
                forms[form] = True
    return list(forms)


def find_variants(
    pattern: Pattern, plans: Sequence[Plan | None], labels: int, nonstandard: int
) -> tuple[int, list[Form]]:
    """Try each base by its plan. The cheapest form wins; those that differ from it only in `labels` are variants."""
    found = []
    for number, plan in enumerate(plans):
        state, stem_bits, _ = pattern[number]
        if plan is None or stem_bits & nonstandard:
            continue
        cost, _, chains = plan
        for order, chain in enumerate(chains):
            suffixes, bits = state.write(chain), stem_bits
            if suffixes is not None:
                for step in chain:
                    bits |= step.bits
                found.append((cost, bits & labels, order, (number, "".join(suffixes), suffixes, bits)))
    if not found:
        return _NO_FORM, []
    found.sort()
    cost, _, _, best = found[0]
    if len(found) == 1:
        return cost, [best]
    return cost, [form for _, _, _, form in found if _are_variants(form, best, labels)]


def _are_variants(one: Form, other: Form, labels: int) -> bool:
    (_, _, _, own_bits), (_, _, _, other_bits) = one, other
    return not (own_bits ^ other_bits) & ~labels

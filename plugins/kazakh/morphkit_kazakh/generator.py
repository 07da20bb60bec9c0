"""Write the forms of a stem. Stems that are spelled alike before suffixes share their endings."""

from collections.abc import Sequence
from functools import cache, cached_property, lru_cache
from itertools import product
from typing import NamedTuple

from morphkit.datafiles import read_toml
from morphkit.tags import Tag
from morphkit_kazakh.chains import Chains
from morphkit_kazakh.endings import State
from morphkit_kazakh.letters import DATA
from morphkit_kazakh.lexemes import Base, Entry, Lexemes
from morphkit_kazakh.suffixes import Pairs, pairs_of

Pattern = tuple[tuple[State, int, Pairs], ...]
"""The bases of a lexeme, without their letters."""

_NO_FORM = 1_000


class Form(NamedTuple):
    """An ending, and the number of the base that it follows."""

    base: int
    ending: str
    suffixes: tuple[str, ...]
    tag: Tag


class Generator:
    def __init__(self, lexemes: Lexemes, chains: Chains) -> None:
        self._lexemes = lexemes
        self._chains = chains
        self._variants = lru_cache(maxsize=20_000)(self._find_variants)
        self._table = cache(self._find_table)
        self.bases = lru_cache(maxsize=4_096)(self._find_bases)

    def words(self, entries: tuple[Entry, ...], wanted: Pairs) -> tuple[int, list[str]]:
        """Give the variants of a form, and the cost of the features that had to be added to the wanted ones."""
        bases, pattern = self.bases(entries)
        cost, forms = self._variants(pattern, wanted)
        return cost, list(dict.fromkeys([bases[form.base].text + form.ending for form in forms]))

    def table(self, entries: tuple[Entry, ...]) -> tuple[Sequence[Base], Sequence[Form]]:
        """Give the cells of paradigms.toml."""
        bases, pattern = self.bases(entries)
        return bases, self._table(pattern, entries[0].pos)

    def _find_bases(self, entries: tuple[Entry, ...]) -> tuple[list[Base], Pattern]:
        bases = [base for entry in entries for base in self._lexemes.bases(entry)]
        return bases, tuple((base.state, base.bits, base.feats) for base in bases)

    def _find_variants(self, pattern: Pattern, wanted: Pairs) -> tuple[int, list[Form]]:
        found = []
        for number, (state, stem_bits, inherent) in enumerate(pattern):
            plan = self._chains.plan(state.context.slot, inherent, wanted)
            for order, chain in enumerate(plan.chains if plan else ()):
                suffixes, bits = state.write(chain), stem_bits
                for step in chain:
                    bits |= step.bits
                tag = self._lexemes.features.decode(bits)
                if plan and suffixes is not None and "nonstandard" not in tag.labels:
                    found.append((plan.cost, bool(tag.labels), order, Form(number, "".join(suffixes), suffixes, tag)))
        if not found:
            return _NO_FORM, []
        found.sort(key=lambda variant: variant[:3])
        cost, *_, best = found[0]
        return cost, [form for *_, form in found if form.tag.feats == best.tag.feats]

    def _find_table(self, pattern: Pattern, pos: str) -> list[Form]:
        forms = (form for cell in self._cells[pos] for form in self._variants(pattern, cell)[1])
        return list(dict.fromkeys(form for form in forms if not form.tag.labels))

    @cached_property
    def _cells(self) -> dict[str, list[Pairs]]:
        description = read_toml(DATA / "paradigms.toml")
        return {
            pos: [
                pairs_of("|".join(cell))
                for table in paradigm["tables"]
                for cell in product(*(description["axes"].get(axis, [axis]) for axis in table))
            ]
            for paradigm in description["paradigms"]
            for pos in paradigm["pos"]
        }

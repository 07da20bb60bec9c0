"""Find the suffixes that express a set of features, and those that a misspelled ending stands for."""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from morphkit_kazakh.suffixes.shapes import Chain, Pairs, Step, Suffixes

# A feature that nobody asked for is better than one that is merely tolerated.
_UNASKED, _TOLERATED = 2, 3
_RUSSIAN_KEYBOARD = str.maketrans("қғң", "кгн")


class Plan(NamedTuple):
    """The variants of one form. `cost` says how far it is from what was asked for; `feats` are its suffixes'."""

    cost: int
    feats: Pairs
    chains: tuple[Chain, ...]


_WORD_END = Plan(0, frozenset(), ((),))


class Match(NamedTuple):
    """A chain that an ending resembles, and its suffixes as they were written."""

    chain: Chain
    suffixes: tuple[str, ...]
    weight: float
    bits: int


class Chains:
    def __init__(self, suffixes: Suffixes) -> None:
        self._suffixes = suffixes
        self._nonstandard = suffixes.features.encode(labels=["nonstandard"])
        self._plan = lru_cache(maxsize=50_000)(self._find_plan)
        self._rivals = lru_cache(maxsize=20_000)(self._find_rivals)
        self._leading_to = lru_cache(maxsize=20_000)(self._find_leading_to)
        self._offers = cache(self._find_offers)
        self._offered = cache(self._find_offered)
        self._spellings = cache(self._find_spellings)

    def plan(self, slot: str, inherent: Pairs, wanted: Pairs) -> Plan | None:
        """Find the plainest form with the wanted features, for a stem that has some of its own."""
        if not inherent:
            return self._plan(slot, wanted - self._suffixes.unmarked, wanted)
        cost = self._cost(inherent, frozenset(), wanted)
        plan = None if cost is None else self._plan(slot, wanted - inherent - self._suffixes.unmarked, wanted)
        return Plan(plan.cost + cost, plan.feats, plan.chains) if plan and cost else plan

    def resembling(self, slot: str, text: str) -> Iterator[Match]:
        """Read an ending as if each suffix could take any of its shapes anywhere."""
        folded = text.translate(_RUSSIAN_KEYBOARD)
        for spelled, step in self._spellings(slot).get(folded[:1], ()):
            if not spelled:
                yield Match((step,), (), step.weight, step.bits)
            elif folded.startswith(spelled):
                cut = len(spelled)
                for chain, suffixes, weight, bits in self.resembling(step.then, text[cut:]):
                    yield Match((step, *chain), (text[:cut], *suffixes), weight * step.weight, bits | step.bits)

    def _find_plan(self, slot: str, missing: Pairs, wanted: Pairs) -> Plan | None:
        best, barred = None, self._rivals(wanted)
        for step in self._leading_to(slot, missing):
            if not step.accepts and not barred.isdisjoint(step.feats):
                continue  # As most are, and more cheaply than by `_cost`.
            cost = self._cost(step.feats, step.accepts, wanted)
            if cost is None or (best and cost > best.cost):
                continue
            rest = self._plan(step.then, missing - step.feats - step.accepts, wanted) if step.shape else _WORD_END
            if rest is None:
                continue
            plan = Plan(cost + rest.cost, step.feats | rest.feats, tuple([(step, *chain) for chain in rest.chains]))
            if best is None or plan.cost < best.cost:
                best = plan
            elif plan.feats == best.feats:
                best = best._replace(chains=best.chains + plan.chains)
        return best

    def _cost(self, feats: Pairs, accepts: Pairs, wanted: Pairs) -> int | None:
        """Price what a suffix adds to the wanted features, or give None if it contradicts them."""
        tolerated = accepts & wanted
        if not self._rivals(wanted - tolerated if tolerated else wanted).isdisjoint(feats):
            return None
        return _UNASKED * len(feats - wanted - self._suffixes.plain) + _TOLERATED * bool(tolerated)

    def _find_rivals(self, wanted: Pairs) -> Pairs:
        """The other values of the wanted features, and the values that a form has only on request."""
        values = self._suffixes.features.categories
        others = [(name, value) for name, _ in wanted for value in values[name]]
        return self._suffixes.on_request.union(others) - wanted

    def _find_leading_to(self, slot: str, missing: Pairs) -> list[Step]:
        """The standard steps that can give some features, with the suffixes after them."""
        return [step for step, offered in self._offers(slot) if missing <= offered]

    def _find_offers(self, slot: str) -> list[tuple[Step, Pairs]]:
        steps = [step for step in self._suffixes.steps(slot) if not step.bits & self._nonstandard]
        return [
            (step, step.feats.union(step.accepts, self._offered(step.then) if step.shape else ())) for step in steps
        ]

    def _find_offered(self, slot: str) -> Pairs:
        """All the features that the suffixes from this slot on can give."""
        return frozenset().union(*(offered for _, offered in self._offers(slot)))

    def _find_spellings(self, slot: str) -> dict[str, list[tuple[str, Step]]]:
        by_first_letter: dict[str, list[tuple[str, Step]]] = {}
        for step in self._suffixes.steps(slot):
            for spelled in sorted({shape.translate(_RUSSIAN_KEYBOARD) for shape in self._suffixes.spellings(step)}):
                by_first_letter.setdefault(spelled[:1], []).append((spelled, step))
        return by_first_letter

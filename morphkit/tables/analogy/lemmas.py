"""Read an unknown word backwards: take off a known prefix and ending, undo an alternation, and get a lemma."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

from morphkit.tables.analogy.alternations import Alternation, Spelled, find_alternation
from morphkit.tables.analogy.exemplars import Exemplar

_SHORTEST_STEM = 2


class _WayBack(NamedTuple):
    """From a form's stem to the lemma. The alternation leads to the lemma's stem, if that is another."""

    alternation: Alternation | None
    before: str
    after: str
    has_capital: bool


class LemmaFinder:
    def __init__(self, words: Iterable[Exemplar], spell: Callable[[str], Spelled]) -> None:
        self._spell = spell
        # By what follows the stem, and then by what comes before it.
        self._ways: dict[str, dict[str, Counter[_WayBack]]] = defaultdict(lambda: defaultdict(Counter))
        for word in words:
            frame = word.frame
            own, *others = (stem.lower() for stem in word.alternation.own_stems)
            back = [None, *(find_alternation(spell(stem), [own]) for stem in others)]
            lemma = frame.before.lower(), word.row.ending + frame.after, word.lemma[0].isupper()
            cuts = set()
            for cell, ending in word.row.cells.items():
                before, after = frame.cells[cell]
                cuts.add(("".join(ending) + after, before, word.masks.cells[cell]))
            for after, before, stem in sorted(cuts):
                self._ways[after.lower()][before.lower()][_WayBack(back[stem], *lemma)] += 1

    def lemmas(self, lower: str) -> Counter[str]:
        """Count, for each lemma that the word may have, the known words that are made in the same way."""
        found: Counter[str] = Counter()
        spell = cache(self._spell)
        for end in range(_SHORTEST_STEM, len(lower) + 1):
            for before, ways in self._ways.get(lower[end:], {}).items():
                if lower.startswith(before) and len(stem := lower[len(before) : end]) >= _SHORTEST_STEM:
                    for way, count in ways.items():
                        if lemma := _lemma(way, spell(stem)):
                            found[lemma] += count
        return found


def _lemma(way: _WayBack, stem: Spelled) -> str | None:
    text = stem.text
    if way.alternation:
        sites = way.alternation.sites_in(stem)
        if sites is None:
            return None
        [text] = way.alternation.stems(text, sites)
    lemma = way.before + text + way.after
    return lemma[0].upper() + lemma[1:] if way.has_capital else lemma

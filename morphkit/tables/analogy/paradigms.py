"""Turn the outcomes for a lemma into paradigms: first the one that most agree on in each cell, then its rivals."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from morphkit.model.analysis import Analysis
from morphkit.model.features import FeatureSystem
from morphkit.model.results import Paradigm
from morphkit.tables.analogy.exemplars import Cell, Pieces
from morphkit.tables.analogy.outcomes import Outcome, chances
from morphkit.tables.lookup.guesser import GUESS

_MOST_RIVALS = 6
LEAST_SHARE_OF_BEST = 0.03
_LEAST_SHARE_WITH_CELL, _LEAST_SHARE_WITH_VARIANT = 0.002, 0.5


def ranked(found: Sequence[Outcome], label_mask: int, euphony: Callable[[Pieces], float]) -> list[Outcome]:
    """Merge outcomes that differ only in their gaps, and put the consensus first. `euphony` weighs each form."""
    if not found:
        return []
    kept = [_consensus(found, label_mask, euphony)]
    words = [_words(kept[0])]
    for outcome in sorted(found, key=lambda one: -one.chance):
        own = _words(outcome)
        for place, (known, spelled) in enumerate(zip(kept, words, strict=True)):
            if known.bits == outcome.bits and all(spelled.get(cell, word) == word for cell, word in own.items()):
                kept[place] = known._replace(chance=known.chance + outcome.chance)
                break
        else:
            if len(kept) <= _MOST_RIVALS:
                kept.append(outcome)
                words.append(own)
    rivals = sorted(kept[1:], key=lambda one: -one.chance)
    # Fewest of its forms are likely to be wrong, so it ranks no lower than a rival that is likelier as a whole.
    best = kept[0]._replace(chance=max(one.chance for one in kept))
    return [best, *(one for one in rivals if one.chance >= best.chance * LEAST_SHARE_OF_BEST)]


def paradigm_of(lemma: str, outcome: Outcome, system: FeatureSystem) -> Paradigm:
    labels = system.label_mask  # Labelled forms come last.
    cells = sorted(outcome.forms, key=lambda cell: (bool(cell.bits & labels), cell.bits & ~labels, cell))
    pieces = ((outcome.forms[cell], system.decode(outcome.bits | cell.bits)) for cell in cells)
    forms = tuple(dict.fromkeys(Analysis(one.word, lemma, tag, one.morphemes, 1.0, GUESS) for one, tag in pieces))
    model = outcome.voter
    # The mirror image of a word has other endings than the word itself.
    word_class, _, _ = model.inflection_class.partition("/")
    name, like = (word_class, None) if model.is_mirrored else (model.inflection_class, model.lemma)
    return Paradigm(lemma, forms[0].pos, name, outcome.chance, GUESS, forms, like)


def _consensus(found: Sequence[Outcome], label_mask: int, euphony: Callable[[Pieces], float]) -> Outcome:
    """Take the likeliest features of the lexeme, and then the likeliest word of each cell.

    A gap is seldom inherited, but a variant or a labelled form is given only if most outcomes have it.
    """
    totals: dict[int, float] = defaultdict(float)
    for outcome in found:
        totals[outcome.bits] += outcome.chance
    bits = max(totals, key=totals.__getitem__)
    own = [outcome for outcome in found if outcome.bits == bits]
    forms = {}
    for cell, words in chances(own).items():
        least = _LEAST_SHARE_WITH_VARIANT if cell.bits & label_mask or cell.variant else _LEAST_SHARE_WITH_CELL
        if sum(chance for chance, _ in words.values()) >= totals[bits] * least:
            _, forms[cell] = max((chance * euphony(pieces), pieces) for chance, pieces in words.values())
    nearest = max(own, key=lambda one: (len(one.forms.items() & forms.items()), not one.voter.is_mirrored, one.chance))
    return Outcome(0.0, bits, forms or nearest.forms, nearest.voter)


def _words(outcome: Outcome) -> dict[Cell, str]:
    return {cell: pieces.word for cell, pieces in outcome.forms.items()}

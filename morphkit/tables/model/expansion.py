"""Spell out a stem's endings. For each slot, the nearest slot to the left that has a say decides."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from morphkit.model import features
from morphkit.model.features import FeatureSystem, clash
from morphkit.tables.model.grammar import AWKWARD, FORBIDDEN, NO_SAY, Grammar, Slot
from morphkit.tables.model.lexemes import Lexeme, Stem

BY_STEM = -1


class Step(NamedTuple):
    """How one slot was filled. `row_by` and `sign_by` give the slot that decided, or BY_STEM."""

    column: int
    spelling: str
    row: str
    row_by: int
    sign: str
    sign_by: int


class Ending(NamedTuple):
    """One way through a stem's slots, with one set of the features that its columns add."""

    steps: tuple[Step, ...]
    bits: int

    @property
    def morphemes(self) -> tuple[str, ...]:
        return tuple(step.spelling for step in self.steps if step.spelling)

    @property
    def text(self) -> str:
        return "".join(step.spelling for step in self.steps)


def decide_row(slots: Sequence[Slot], stem_row: str, steps: Sequence[Step]) -> tuple[str, int]:
    """Find the row of the slot that follows `steps`, and who chose it."""
    name = slots[len(steps)].name
    for index in reversed(range(len(steps))):
        if row := slots[index].control.get(steps[index].spelling, {}).get(name):
            return row, index
    return stem_row, BY_STEM


def decide_signs(slots: Sequence[Slot], stem_mask: str, steps: Sequence[Step]) -> list[tuple[str, int]]:
    """Find the sign of each column of the slot that follows `steps`, and who set it."""
    slot = slots[len(steps)]
    signs = [(sign, BY_STEM) for sign in stem_mask]
    for index, step in enumerate(steps):
        if mask := slots[index].columns[step.column].masks.get(slot.name):
            signs = [old if new == NO_SAY else (new, index) for old, new in zip(signs, slot.masks[mask], strict=True)]
    return signs


def paths(
    slots: Sequence[Slot], rows: Sequence[str], masks: Sequence[str], steps: tuple[Step, ...] = ()
) -> Iterator[tuple[Step, ...]]:
    """Yield every allowed choice of one column in each slot. A column on which nobody has a say is allowed."""
    index = len(steps)
    if index == len(slots):
        yield steps
        return
    row, row_by = decide_row(slots, rows[index], steps)
    spellings = slots[index].rows[row]
    for column, (sign, sign_by) in enumerate(decide_signs(slots, masks[index], steps)):
        if sign != FORBIDDEN and (spelling := spellings[column]) is not None:
            yield from paths(slots, rows, masks, (*steps, Step(column, spelling, row, row_by, sign, sign_by)))


def bundles(system: FeatureSystem, slots: Sequence[Slot], steps: Sequence[Step]) -> list[int]:
    """Unite one bundle of each column, in every way that does not clash."""
    awkward = any(step.sign == AWKWARD for step in steps)
    united = [system.encode(labels=[features.AWKWARD]) if awkward else 0]
    for slot, step in zip(slots, steps, strict=True):
        added = slot.columns[step.column].bundles
        united = [bits | bundle for bits in united for bundle in added if not clash(system, bits, bundle)]
    return united


def endings(grammar: Grammar, stem: Stem) -> list[Ending]:
    """List a stem's endings, leaving out the bundles that clash with its fixed features."""
    slots, system = grammar.classes[stem.word_class], grammar.features
    return [
        Ending(steps, bits)
        for steps in paths(slots, stem.rows, stem.masks)
        for bits in bundles(system, slots, steps)
        if not clash(system, stem.bits, bits)
    ]


def forms(grammar: Grammar, lexeme: Lexeme) -> list[tuple[str, int]]:
    """List a lexeme's words with their features, straight from the tables."""
    return [
        (stem.text(lexeme.base) + ending.text, stem.bits | ending.bits)
        for stem in lexeme.model.stems
        for ending in endings(grammar, stem)
    ]

"""Read an ending with the rows and masks relaxed, and note which of them it breaks."""

from collections.abc import Callable, Iterator, Sequence
from math import prod
from typing import NamedTuple

from morphkit.model.features import clash
from morphkit.tables.model.expansion import BY_STEM, Step, bundles, decide_row, decide_signs
from morphkit.tables.model.grammar import FORBIDDEN, Grammar, Slot, look_up
from morphkit.tables.model.lexemes import Stem


class Attempt(NamedTuple):
    """The features that an ending would add, and how many slots break a row, the stem's mask or a column's.

    `familiarity` is the share of rows that spell the ending as it was written, in the slots where its own does not.
    """

    bits: int
    rows: int
    stem_masks: int
    column_masks: int
    familiarity: float


class Relaxer:
    """`plain` replaces the optional letters, which the endings to be read lack."""

    def __init__(self, grammar: Grammar, plain: Callable[[str], str]) -> None:
        self._grammar, self._plain = grammar, plain
        self._columns = {name: self._columns_by_spelling(slot) for name, slot in grammar.slots.items()}
        with grammar.entry("diagnosis.productive_slots"):
            names = grammar.tables["diagnosis"]["productive_slots"]
            self._productive = {look_up("slot", name, grammar.slots).name for name in names}

    def attempts(self, stem: Stem, ending: str) -> Iterator[Attempt]:
        """Yield each reading of the ending that takes its spellings from any rows of the stem's slots."""
        slots, system = self._grammar.classes[stem.word_class], self._grammar.features
        for steps in self._paths(slots, stem, ending, ()):
            pairs = list(zip(slots, steps, strict=True))
            misspelled = [(slot, step) for slot, step in pairs if slot.rows[step.row][step.column] != step.spelling]
            rows, familiarity = len(misspelled), prod(_share_of_rows(slot, step) for slot, step in misspelled)
            stem_masks = sum(step.sign == FORBIDDEN and step.sign_by == BY_STEM for step in steps)
            compatible = [(slot, step) for slot, step in pairs if step.sign != FORBIDDEN or step.sign_by == BY_STEM]
            column_masks = len(steps) - len(compatible)
            # Without the columns' masks nearly any string is an ending, so nothing else may be relaxed with them.
            if column_masks and rows + stem_masks + column_masks > 1:
                continue
            for bits in bundles(system, [slot for slot, _ in compatible], [step for _, step in compatible]):
                if not clash(system, stem.bits, bits):
                    yield Attempt(bits, rows, stem_masks, column_masks, familiarity)

    def _columns_by_spelling(self, slot: Slot) -> dict[str, dict[int, str]]:
        found: dict[str, dict[int, str]] = {}
        for row in slot.rows.values():
            for column, spelling in enumerate(row):
                if spelling is not None:
                    found.setdefault(self._plain(spelling), {}).setdefault(column, spelling)
        return found

    def _paths(
        self, slots: Sequence[Slot], stem: Stem, rest: str, steps: tuple[Step, ...]
    ) -> Iterator[tuple[Step, ...]]:
        index = len(steps)
        if index == len(slots):
            if not rest:
                yield steps
            return
        slot = slots[index]
        lengths = range(len(rest) if slot is slots[-1] else 0, len(rest) + 1)
        starts = [rest[:length] for length in lengths if rest[:length] in self._columns[slot.name]]
        if not starts:
            return
        row, row_by = decide_row(slots, stem.rows[index], steps)
        signs = decide_signs(slots, stem.masks[index], steps)
        for start in starts:
            for column, spelling in self._columns[slot.name][start].items():
                if slot.name in self._productive and signs[column] == (FORBIDDEN, BY_STEM):
                    continue
                own = slot.rows[row][column]
                written = own if own is not None and self._plain(own) == start else spelling
                step = Step(column, written, row, row_by, *signs[column])
                yield from self._paths(slots, stem, rest[len(start) :], (*steps, step))


def _share_of_rows(slot: Slot, step: Step) -> float:
    return sum(row[step.column] == step.spelling for row in slot.rows.values()) / len(slot.rows)

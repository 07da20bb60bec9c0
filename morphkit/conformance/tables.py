"""Checks for a table language: is everything in the tables of use?"""

from collections.abc import Iterator

from morphkit.conformance.subject import Subject
from morphkit.tables.lookup.inventory import all_lexemes
from morphkit.tables.model.expansion import paths


def unused_rows(subject: Subject) -> Iterator[str]:
    """A row is used if it spells a form of some stem, whoever chose it."""
    assert subject.tables
    decompiled, grammar = subject.tables.decompiled, subject.tables.decompiled.grammar
    stems = map(decompiled.stem, range(len(subject.tables.lexicon.arrays.kind_model)))
    used: set[tuple[str, str]] = set()
    for word_class, rows, masks in {(stem.word_class, stem.rows, stem.masks) for stem in stems}:
        slots = grammar.classes[word_class]
        for steps in paths(slots, rows, masks):
            used.update((slot.name, step.row) for slot, step in zip(slots, steps, strict=True))
    for slot in grammar.slots.values():
        yield from (f"slots.{slot.name}.rows.{row} spells no form" for row in slot.rows if (slot.name, row) not in used)


def unreachable_stems(subject: Subject) -> Iterator[str]:
    assert subject.tables
    lexicon, decompiled = subject.tables.lexicon, subject.tables.decompiled
    arrays = lexicon.arrays
    for model, base in all_lexemes(lexicon):
        for kind in range(arrays.model_kinds[model], arrays.model_kinds[model + 1]):
            if arrays.kind_cells_start[kind] == arrays.kind_cells_end[kind]:
                stem, lemma = decompiled.stem(kind).text(base), base + decompiled.model(model).lemma_tail
                yield f"the stem {stem} of {lemma} has no form: its masks, rows and features leave none"

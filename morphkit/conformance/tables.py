"""Checks for a table language: is everything in the tables of use, and does any of it look like a slip?"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from morphkit.conformance.subject import Subject
from morphkit.model.user_entries import BASE
from morphkit.tables.lookup.reading import Reading, model_forms
from morphkit.tables.model.expansion import paths
from morphkit.tables.model.grammar import CITATION
from morphkit.tables.model.scripts import main_scripts, script_of, stray_letters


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
    arrays, decompiled = subject.tables.lexicon.arrays, subject.tables.decompiled
    for model, base in subject.lexemes:
        for kind in range(arrays.model_kinds[model], arrays.model_kinds[model + 1]):
            if arrays.kind_cells_start[kind] == arrays.kind_cells_end[kind]:
                stem, lemma = decompiled.stem(kind).text(base), base + decompiled.model(model).lemma_tail
                yield f"the stem {stem} of {lemma} has no form: its masks, rows and features leave none"


class _Citation(NamedTuple):
    """The forms of one model by their cells, the cells that have its lemma, and how many lexemes follow it."""

    cells: dict[int, Reading]
    of_lemma: list[int]
    lexemes: int


def misplaced_lemmas(subject: Subject) -> Iterator[str]:
    """A wrong stem may spell the lemma by chance, in another cell than the one by which its class is cited."""
    for citations in _citations(subject).values():
        counts: Counter[int] = Counter()
        for one in citations:
            counts.update({cell: one.lexemes for cell in one.of_lemma if CITATION not in one.cells[cell].labels})
        usual = {cell for cell, count in counts.items() if count == max(counts.values())}
        # A word that lacks that form, such as one with no singular, shows how else a word may be cited.
        fit = usual | {one.of_lemma[0] for one in citations if usual.isdisjoint(one.cells)}
        for cells, of_lemma, _ in citations:
            if fit.isdisjoint(of_lemma) and not any(CITATION in form.labels for form in cells.values()):
                own, expected = cells[of_lemma[0]], cells[min(usual & cells.keys())]
                yield f"the lemma {own.lemma} is only its form {own.feats}; its {expected.feats} is {expected.word}"


def _citations(subject: Subject) -> dict[tuple[str, str], list[_Citation]]:
    """Group the models by class and part of speech. A cell is a form's features but for those of its lexeme."""
    assert subject.tables
    arrays, decompiled = subject.tables.lexicon.arrays, subject.tables.decompiled
    bases, groups = dict(subject.lexemes), defaultdict(list)
    for model, count in Counter(model for model, _ in subject.lexemes).items():
        head, forms = decompiled.stem(arrays.model_kinds[model]), model_forms(arrays, model, bases[model], "")
        cells: dict[int, Reading] = {}
        for form in sorted(forms, key=lambda form: form.word != form.lemma):
            cells.setdefault(form.tag.bits & ~head.bits, form)
        if of_lemma := [cell for cell, form in cells.items() if form.word == form.lemma]:
            groups[head.word_class, arrays.features.pos_of(head.bits)].append(_Citation(cells, of_lemma, count))
    return groups


def mixed_scripts(subject: Subject) -> Iterator[str]:
    assert subject.tables
    decompiled, grammar = subject.tables.decompiled, subject.tables.decompiled.grammar
    models = {model: decompiled.model(model) for model, _ in subject.lexemes}
    scripts = main_scripts(base + models[model].lemma_tail for model, base in subject.lexemes)

    def faults(place: str, text: str, is_word: bool) -> Iterator[str]:
        strays = set(stray_letters(text, scripts, is_word)) - set(grammar.tables["letters"]["borrowed"])
        return (f"{place}: {text} has a {script_of(letter).capitalize()} {letter} in it" for letter in sorted(strays))

    for slot in grammar.slots.values():
        for row, spellings in slot.rows.items():
            for spelling in filter(None, spellings):
                yield from faults(f"slots.{slot.name}.rows.{row}", spelling, False)
        for frame, patterns in grammar.tables["slots"][slot.name]["frames"].items():
            for pattern in (pattern for pattern in patterns.values() if BASE in pattern):
                yield from faults(f"slots.{slot.name}.frames.{frame}", pattern, False)
    tails = {number: dict.fromkeys(stem.tail for stem in model.stems) for number, model in models.items()}
    for model, base in subject.lexemes:
        for tail in tails[model]:
            yield from faults(f"lexemes.{base}{models[model].lemma_tail}", base + tail, True)

"""Trace a word through the tables: its stem, and the row and mask that decided each slot."""

from collections.abc import Iterator, Sequence

from morphkit.model.features import FeatureSystem, clash
from morphkit.model.results import Derivation, SlotChoice
from morphkit.model.tags import Tag
from morphkit.tables.explain.tables import Tables
from morphkit.tables.model.expansion import BY_STEM, Step, endings
from morphkit.tables.model.grammar import ALLOWED, FORBIDDEN, NO_SAY, Grammar, Slot
from morphkit.tables.model.lexemes import Model, Stem
from morphkit.tables.model.mask_phrases import EVERY, phrase


def trace(backend: Tables, word: str) -> list[Derivation]:
    """Give each way in which the tables make the word, or else the longest stems that begin it."""
    text = backend.clean(word)
    plain, decompiled = backend.lexicon.plain(text.lower()), backend.decompiled
    made, near = [], []
    for stem, base, model, _ in decompiled.stems_beginning(text):
        lemma, spelled = base + decompiled.model(model).lemma_tail, stem.text(base)
        slots = decompiled.grammar.classes[stem.word_class]
        masks = _mask_names(decompiled.grammar, decompiled.model(model), stem)
        ways: dict[tuple[Step, ...], list[Tag]] = {}
        for ending in endings(decompiled.grammar, stem):
            if backend.lexicon.plain(ending.text.lower()) == plain[len(spelled) :]:
                ways.setdefault(ending.steps, []).append(backend.features.decode(stem.bits | ending.bits))
        for steps, tags in ways.items():
            made.append(Derivation(lemma, spelled, stem.word_class, list(_choices(slots, masks, steps)), tags))
        near.append(Derivation(lemma, spelled, stem.word_class, list(_own_choices(slots, stem, masks)), []))
    best_first = [(reading.lemma, reading.tag) for reading in backend.analyze(word, False)]
    ranks = {reading: rank for rank, reading in enumerate(best_first)}
    made.sort(key=lambda way: min(ranks.get((way.lemma, tag), len(ranks)) for tag in way.tags))
    return made or [way for way in near if len(way.stem) == len(near[-1].stem)]


def _choices(slots: Sequence[Slot], masks: Sequence[str], steps: Sequence[Step]) -> Iterator[SlotChoice]:
    for slot, stem_mask, step in zip(slots, masks, steps, strict=True):
        row_from = "the stem"
        if step.row_by != BY_STEM:
            row_from = f"spelling {steps[step.row_by].spelling or '∅'} of {slots[step.row_by].name}"
        mask, mask_from = stem_mask, "nobody" if step.sign == NO_SAY else "the stem"
        if step.sign_by != BY_STEM:
            column = slots[step.sign_by].columns[steps[step.sign_by].column]
            mask, mask_from = column.masks[slot.name], f"column {column.name} of {slots[step.sign_by].name}"
        column_name = slot.columns[step.column].name
        yield SlotChoice(slot.name, step.spelling, column_name, step.row, row_from, step.sign, mask_from, mask)


def _own_choices(slots: Sequence[Slot], stem: Stem, masks: Sequence[str]) -> Iterator[SlotChoice]:
    for slot, row, mask in zip(slots, stem.rows, masks, strict=True):
        yield SlotChoice(slot.name, "", "", row, "the stem", "", "the stem", mask)


def _mask_names(grammar: Grammar, model: Model, stem: Stem) -> list[str]:
    """Name a stem's masks as the tables have them, before a frame split the stem by the first slot's columns."""
    slots, masks = grammar.classes[stem.word_class], list(stem.masks)
    if slots and grammar.tables["slots"][slots[0].name]["frames"]:
        twins = [one.masks[0] for one in model.stems if (one.tail, one.rows[:1]) == (stem.tail, stem.rows[:1])]
        masks[0] = "".join(max(signs, key=FORBIDDEN.__ne__) for signs in zip(*twins, strict=True))
    return [
        _mask_name(slot, signs, _columns_in_use(grammar.features, slot, stem, stem.rows[0] if not index else None))
        for index, (slot, signs) in enumerate(zip(slots, masks, strict=True))
    ]


def _columns_in_use(system: FeatureSystem, slot: Slot, stem: Stem, row: str | None) -> int:
    """A mask makes no difference to a column that the stem's row lacks, or whose features clash with the stem's."""
    return sum(
        1 << index
        for index, column in enumerate(slot.columns)
        if row is None or slot.rows[row][index] is not None
        if not all(clash(system, stem.bits, bundle) for bundle in column.bundles)
    )


def _mask_name(slot: Slot, signs: str, in_use: int) -> str:
    """Give the mask's own name, or else build it from named masks and columns."""
    if named := next((name for name, known in slot.masks.items() if known == signs), None):
        return named
    groups = {EVERY: _allowed(ALLOWED * len(signs))}
    groups |= {name: _allowed(known) for name, known in slot.masks.items() if NO_SAY not in known}
    groups |= {column.name: 1 << index for index, column in enumerate(slot.columns)}
    allow, forbid = phrase(_allowed(signs) & in_use, ~_allowed(signs) & in_use, groups)
    return " - ".join([" + ".join(allow) or "none", *forbid])


def _allowed(signs: str) -> int:
    return sum(1 << index for index, sign in enumerate(signs) if sign != FORBIDDEN)

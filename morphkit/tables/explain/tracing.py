"""Trace a word through the tables: its stem, and the row and mask that decided each slot."""

from collections.abc import Iterator, Sequence

from morphkit.model.results import Derivation, SlotChoice
from morphkit.model.tags import Tag
from morphkit.tables.explain.tables import Tables
from morphkit.tables.model.expansion import BY_STEM, Step, endings
from morphkit.tables.model.grammar import NO_SAY, Slot
from morphkit.tables.model.lexemes import Stem


def trace(backend: Tables, word: str) -> list[Derivation]:
    """Give each way in which the tables make the word, or else the longest stems that begin it."""
    text = backend.clean(word)
    plain, decompiled = backend.lexicon.plain(text.lower()), backend.decompiled
    made, near = [], []
    for stem, base, model, _ in decompiled.stems_beginning(text):
        lemma, spelled = base + decompiled.model(model).lemma_tail, stem.text(base)
        slots = decompiled.grammar.classes[stem.word_class]
        ways: dict[tuple[Step, ...], list[Tag]] = {}
        for ending in endings(decompiled.grammar, stem):
            if backend.lexicon.plain(ending.text.lower()) == plain[len(spelled) :]:
                ways.setdefault(ending.steps, []).append(backend.features.decode(stem.bits | ending.bits))
        for steps, tags in ways.items():
            made.append(Derivation(lemma, spelled, stem.word_class, list(_choices(slots, stem, steps)), tags))
        near.append(Derivation(lemma, spelled, stem.word_class, list(_own_choices(slots, stem)), []))
    best_first = [(reading.lemma, reading.tag) for reading in backend.analyze(word, False)]
    ranks = {reading: rank for rank, reading in enumerate(best_first)}
    made.sort(key=lambda way: min(ranks.get((way.lemma, tag), len(ranks)) for tag in way.tags))
    return made or [way for way in near if len(way.stem) == len(near[-1].stem)]


def _choices(slots: Sequence[Slot], stem: Stem, steps: Sequence[Step]) -> Iterator[SlotChoice]:
    for slot, stem_mask, step in zip(slots, stem.masks, steps, strict=True):
        row_from = "the stem"
        if step.row_by != BY_STEM:
            row_from = f"spelling {steps[step.row_by].spelling or '∅'} of {slots[step.row_by].name}"
        mask, mask_from = _mask_name(slot, stem_mask), "nobody" if step.sign == NO_SAY else "the stem"
        if step.sign_by != BY_STEM:
            column = slots[step.sign_by].columns[steps[step.sign_by].column]
            mask, mask_from = column.masks[slot.name], f"column {column.name} of {slots[step.sign_by].name}"
        column_name = slot.columns[step.column].name
        yield SlotChoice(slot.name, step.spelling, column_name, step.row, row_from, step.sign, mask_from, mask)


def _own_choices(slots: Sequence[Slot], stem: Stem) -> Iterator[SlotChoice]:
    for slot, row, mask in zip(slots, stem.rows, stem.masks, strict=True):
        yield SlotChoice(slot.name, "", "", row, "the stem", "", "the stem", _mask_name(slot, mask))


def _mask_name(slot: Slot, signs: str) -> str:
    name = slot.name_mask(signs)
    if isinstance(name, str):
        return name
    left_out = [column.name for column in slot.columns if column.name not in name]
    if len(left_out) < len(name):
        return f"all but [{', '.join(left_out)}]" if left_out else "all"
    return f"[{', '.join(name)}]"

"""Trace a word through the tables: its stem, and the row and mask that decided each slot."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from morphkit.tables.backend import TableBackend
from morphkit.tables.expansion import BY_STEM, Step, endings
from morphkit.tables.grammar import NO_SAY, Slot
from morphkit.tables.lexemes import Stem
from morphkit.tags import Tag


class SlotChoice(NamedTuple):
    slot: str
    spelling: str
    column: str
    row: str
    row_from: str
    sign: str
    mask_from: str
    mask: str


class Trace(NamedTuple):
    """One way to build the word. With no `tags`, the stem begins the word but takes no such ending."""

    lemma: str
    stem: str
    word_class: str
    slots: list[SlotChoice]
    tags: list[Tag]


def trace(backend: TableBackend, word: str) -> list[Trace]:
    """Give each way in which the tables make the word, or else the longest stems that begin it."""
    text = backend.clean(word)
    plain, blueprints = backend.lexicon.plain(text.lower()), backend.blueprints
    made, near = [], []
    for stem, base, model, _ in blueprints.stems_beginning(text):
        lemma, spelled = base + blueprints.model(model).lemma_tail, stem.text(base)
        slots = blueprints.grammar.classes[stem.word_class]
        ways: dict[tuple[Step, ...], list[Tag]] = {}
        for ending in endings(blueprints.grammar, stem):
            if backend.lexicon.plain(ending.text.lower()) == plain[len(spelled) :]:
                ways.setdefault(ending.steps, []).append(backend.features.decode(stem.bits | ending.bits))
        for steps, tags in ways.items():
            made.append(Trace(lemma, spelled, stem.word_class, list(_choices(slots, stem, steps)), tags))
        near.append(Trace(lemma, spelled, stem.word_class, list(_own_choices(slots, stem)), []))
    best_first = [(reading.lemma, reading.tag) for reading in backend.analyze(word, guess=False)]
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

"""Frames: what a column puts around a word, such as a prefix, an auxiliary or a particle.

The engine needs to know nothing of them. A framed stem becomes one stem for each prefix, with a
narrower mask, and what follows the endings becomes a row of one more slot.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import NamedTuple

from morphkit.errors import DataError
from morphkit.model.user_entries import BASE
from morphkit.tables.build.schema import SlotEntry
from morphkit.tables.model.expansion import endings
from morphkit.tables.model.grammar import AFTER, ALLOWED, FORBIDDEN, Grammar, Slot, look_up
from morphkit.tables.model.lexemes import Stem

_NOTHING = "none"


class Placed(NamedTuple):
    """A stem, and the text that follows its endings."""

    stem: Stem
    after: str


class Frames:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        # By slot and name, a pattern for each column.
        self._frames: dict[str, dict[str, list[str]]] = {name: {} for name in grammar.slots}
        later = {slot.name for slots in grammar.classes.values() for slot in slots[1:]}
        for name, slot in grammar.slots.items():
            for title, entry in grammar.tables["slots"][name]["frames"].items():
                with grammar.entry(f"slots.{name}.frames.{title}"):
                    if name in later:
                        raise DataError("only the first slot of a class can have frames")
                    self._frames[name][title] = _patterns(slot, entry, self._frames[name])
        self.split = cache(self._split)

    def _split(self, stem: Stem, name: str | None) -> list[Placed]:
        """Give a stem for each pattern of the frame that serves any of its forms. The default frame is the first."""
        slots = self._grammar.classes[stem.word_class]
        frames = self._frames[slots[0].name] if slots else {}
        if name is None and not frames:
            return [Placed(stem, "")]
        patterns = look_up("frame", name or next(iter(frames), ""), frames)
        placed = []
        for pattern in dict.fromkeys(patterns):
            signs = (sign if own == pattern else FORBIDDEN for sign, own in zip(stem.masks[0], patterns, strict=True))
            before, _, after = pattern.partition(BASE)
            narrowed = stem._replace(prefix=before, masks=("".join(signs), *stem.masks[1:]))
            if endings(self._grammar, narrowed):
                placed.append(Placed(narrowed, after))
        return placed or [Placed(stem, "")]


def _patterns(slot: Slot, entry: Mapping[str, str], earlier: Mapping[str, list[str]]) -> list[str]:
    patterns = list(look_up("earlier frame", entry["like"], earlier)) if "like" in entry else [BASE] * len(slot.columns)
    for name, pattern in entry.items():
        if name != "like":
            if pattern.count(BASE) != 1:
                raise DataError(f"{name}: {pattern!r} needs one {BASE}, to stand for the stem and its endings")
            patterns = [
                old if sign == FORBIDDEN else pattern for old, sign in zip(patterns, slot.mask_of(name), strict=True)
            ]
    return patterns


def add_after_slot(grammar: Grammar, stems: Iterable[Placed]) -> tuple[Grammar, Callable[[Placed], Stem]]:
    """End each class that needs it in a slot for what follows the endings. The function gives a stem its row there."""
    texts: dict[str, set[str]] = defaultdict(set)
    for stem, after in stems:
        texts[stem.word_class].add(after)
    extended = {name for name, found in texts.items() if any(found)}

    def finish(placed: Placed) -> Stem:
        stem, after = placed
        if stem.word_class not in extended:
            return stem
        return stem._replace(rows=(*stem.rows, _row_name(after)), masks=(*stem.masks, ALLOWED))

    if not extended:
        return grammar, finish
    rows = {_row_name(text): [text] for text in sorted({text for name in extended for text in texts[name]})}
    slot = SlotEntry.model_validate({"columns": {"any": ""}, "rows": rows}).model_dump()
    classes = {
        name: [*slots, AFTER] if name in extended else slots for name, slots in grammar.tables["classes"].items()
    }
    tables = {**grammar.tables, "classes": classes, "slots": {**grammar.tables["slots"], AFTER: slot}}
    return Grammar(grammar.features, tables), finish


def _row_name(after: str) -> str:
    return BASE + after if after else _NOTHING

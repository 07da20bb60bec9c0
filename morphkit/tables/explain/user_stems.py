"""Let `check` and `explain` reason about the user's words, which list their forms and name no row or mask."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from morphkit.model.results import Derivation, SlotChoice
from morphkit.model.tags import Tag
from morphkit.model.user_entries import fixed_features
from morphkit.tables.explain.decompiled import Decompiled
from morphkit.tables.explain.tables import Tables, TaughtWords
from morphkit.tables.lookup.lexicon import Lexicon
from morphkit.tables.lookup.reading import model_forms
from morphkit.tables.model.grammar import ALLOWED, Grammar
from morphkit.tables.model.lexemes import Stem

_ORIGIN = "the user lexicon"


class _Pattern(NamedTuple):
    pos: str
    endings: frozenset[str]


class StandIns(Decompiled):
    """Gives each of the user's stems the rows and masks of the dictionary's stem with the most alike endings.

    They serve only to tell which form a wrong ending was meant for. The right spelling is always the user's.
    """

    def __init__(self, own: Lexicon, built_in: Lexicon, decompiled: Decompiled) -> None:
        super().__init__(own)
        self._built_in, self._decompiled = built_in, decompiled

    @cached_property
    def grammar(self) -> Grammar:
        return self._decompiled.grammar

    def _stem(self, kind: int) -> Stem:
        own, system = super()._stem(kind), self._arrays.features
        forms = model_forms(self._arrays, self._arrays.kind_model[kind], "", self._lexicon.source)
        first, endings = forms[0], _endings(self._lexicon, kind)

        def likeness(pattern: _Pattern) -> float:
            return len(endings & pattern.endings) / len(endings | pattern.endings)

        patterns = [pattern for pattern in self._patterns if pattern.pos == first.pos] or self._patterns
        like = self._decompiled.stem(self._patterns[max(patterns, key=likeness)])
        return like._replace(
            prefix=own.prefix, tail=own.tail, bits=own.bits | system.encode(fixed_features(forms), first.pos)
        )

    @cached_property
    def _patterns(self) -> dict[_Pattern, int]:
        """Map each part of speech and set of endings to the commonest kind of stem that has them."""
        arrays = self._built_in.arrays
        kinds = {
            (arrays.pos(arrays.kind_bits[kind]), arrays.kind_cells_start[kind]): kind
            for kind in reversed(range(len(arrays.kind_model)))
        }
        patterns: dict[_Pattern, int] = {}
        for (pos, _), kind in sorted(kinds.items(), key=lambda item: item[1]):
            patterns.setdefault(_Pattern(pos, _endings(self._built_in, kind)), kind)
        return patterns


def _endings(lexicon: Lexicon, kind: int) -> frozenset[str]:
    arrays = lexicon.arrays
    cells = arrays.pattern_cells[arrays.kind_cells_start[kind] : arrays.kind_cells_end[kind]]
    return frozenset(arrays.strings[arrays.cell_text[cell]] for cell in cells)


def with_taught(backend: Tables, taught: TaughtWords, word: str, built_in: Sequence[Derivation]) -> list[Derivation]:
    """Put the user's words before the dictionary's, less those that they replace. The result is as that of `trace`."""
    text = backend.clean(word)
    kept = [way for way in built_in if not any(taught.replaces(way.lemma, tag.pos) for tag in way.tags)]
    made = [*_listed(taught.own, text), *(way for way in kept if way.tags)]
    stems = Decompiled(taught.own).stems_beginning(text)
    near = [_derivation(taught.own, stem, base, model) for stem, base, model, _ in stems] + kept
    return made or [way for way in near if len(way.stem) == max(len(other.stem) for other in near)]


def _derivation(own: Lexicon, stem: Stem, base: str, model: int) -> Derivation:
    slot = SlotChoice("endings", "", "", stem.rows[0], _ORIGIN, "", _ORIGIN, "all")
    return Derivation(Decompiled(own).lemma(base, model), stem.text(base), stem.word_class, [slot], [])


def _listed(own: Lexicon, text: str) -> Iterator[Derivation]:
    """The one slot of such a word is its set of endings, under the name that its content gives it."""
    decompiled = Decompiled(own)
    ways: dict[tuple[str, int, tuple[str, ...]], list[Tag]] = {}
    for reading in own.lookup(text):
        ways.setdefault((reading.base, reading.model, reading.morphemes), []).append(reading.tag)
    for (base, model, morphemes), tags in ways.items():
        stems = decompiled.model(model).stems
        stem = max(
            (one for one in stems if "".join(morphemes).startswith(one.text(base))), key=lambda one: len(one.tail)
        )
        way = _derivation(own, stem, base, model)
        slot = way.slots[0]._replace(spelling="".join(morphemes)[len(way.stem) :], sign=ALLOWED)
        yield way._replace(slots=[slot], tags=tags)

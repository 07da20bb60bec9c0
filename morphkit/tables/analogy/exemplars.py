"""Take a lexeme apart into the three things that a new word may copy: a frame, a row and an alternation."""

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, reduce
from typing import Any, NamedTuple, TypeVar

from morphkit.model.features import FeatureSystem
from morphkit.model.spelling import common_start
from morphkit.model.user_entries import BASE, BREAK, Word
from morphkit.tables.analogy.alternations import Alternation, Spelled, find_alternation
from morphkit.tables.model.expansion import endings
from morphkit.tables.model.grammar import AFTER, Grammar
from morphkit.tables.model.lexemes import Lexeme, Model

Part = TypeVar("Part")

_SHORTEST_COPY = 3


class Cell(NamedTuple):
    """The features of a form but for the lexeme's own, and which variant of that form it is, from 0."""

    bits: int
    variant: int


class Pieces(NamedTuple):
    before: str
    stem: str
    ending: tuple[str, ...]
    after: str

    def with_copies(self, stem: str) -> "Pieces":
        """Spell out the lemma's stem where the ending repeats it."""
        return self._replace(ending=tuple(part.replace(BASE, stem) for part in self.ending))

    @property
    def word(self) -> str:
        return self.before + self.stem + "".join(self.ending) + self.after

    @property
    def morphemes(self) -> tuple[str, ...]:
        return tuple(filter(None, (self.before, self.stem, *self.ending, self.after)))


@dataclass(frozen=True, eq=False)
class Frame:
    """What stands around the lemma and each form, inside the first and last words that never change."""

    first_words: int
    last_words: int
    before: str
    after: str
    cells: Mapping[Cell, tuple[str, str]]

    def cut(self, lemma: str) -> tuple[str, str, str] | None:
        """Split a lemma into its fixed first words, what is inside the frame, and its fixed last words."""
        first = last = ""
        if self.first_words or self.last_words:
            words = lemma.split(" ")
            if len(words) <= self.first_words + self.last_words:
                return None
            framed_words = 1 + (self.before + self.after).count(" ")
            end = len(words) - self.last_words if self.first_words else framed_words
            start = end - framed_words
            first, last = "".join(word + " " for word in words[:start]), "".join(" " + word for word in words[end:])
            lemma = " ".join(words[start:end])
        if len(lemma) > len(self.before + self.after) and lemma.startswith(self.before) and lemma.endswith(self.after):
            return first, lemma[len(self.before) : len(lemma) - len(self.after)], last
        return None


@dataclass(frozen=True, eq=False)
class Row:
    """`bits` are the lexeme's own features, and `ending` is the lemma's. It may be only a part of a `whole` row.

    In a cell, BASE stands for a repetition of the stem.
    """

    bits: int
    ending: str
    cells: Mapping[Cell, tuple[str, ...]]
    whole: "Row | None" = None

    @cached_property
    def repeats_stem(self) -> bool:
        return any(BASE in part for ending in self.cells.values() for part in ending)


@dataclass(frozen=True, eq=False)
class Masks:
    """The number of the stem that serves each cell."""

    cells: Mapping[Cell, int]


@dataclass(frozen=True, eq=False)
class Exemplar:
    """`core` is the lemma inside its frame."""

    lemma: str
    core: str
    inflection_class: str
    frame: Frame
    row: Row
    masks: Masks
    alternation: Alternation
    is_mirrored: bool = False


class _Shape(NamedTuple):
    """What lexemes of one model share. `tails` are their stems without the base, and the lemma's is the first."""

    frame: Frame
    row: Row
    masks: Masks
    tails: list[str]


class Exemplars:
    """Equal parts of different lexemes are one object."""

    def __init__(self, grammar: Grammar, spell: Callable[[str], Spelled]) -> None:
        self._grammar, self._spell = grammar, spell
        self._skipped = grammar.features.encode(labels=grammar.tables["guessing"]["skip_labels"])
        self._parts: dict[Hashable, Any] = {}
        self._endings = cache(lambda bare: endings(grammar, bare))
        self._after_breaks = cache(_after_breaks)
        self._shape = cache(self._shape_of_model)

    def of_lexeme(self, lexeme: Lexeme, inflection_class: str) -> Exemplar:
        # Where the lemma starts with its stem, any base will do to find it among the forms.
        base = lexeme.base if any(stem.prefix for stem in lexeme.model.stems) else ""
        return self._exemplar(lexeme.lemma, lexeme.base, inflection_class, self._shape(lexeme.model, base))

    def of_word(self, word: Word) -> Exemplar:
        """Take a user's word, which has forms but no rows."""
        forms = []
        for form in word.endings.forms:
            before, _, rest = form.pattern.partition(BASE)
            tail, *ending = rest.split(BREAK)
            bits = self._grammar.features.encode(form.feats, form.pos, form.labels.split())
            forms.append((bits, Pieces(before.replace(BREAK, ""), tail, tuple(ending), "")))
        shape = self._shape_of_forms(word.lemma, word.base, forms, forms[0][0])
        return self._exemplar(word.lemma, word.base, word.endings.inflection_class, shape)

    def _exemplar(self, lemma: str, base: str, inflection_class: str, shape: _Shape) -> Exemplar:
        stems = [base + tail for tail in shape.tails]
        alternation = find_alternation(self._spell(stems[0]), stems)
        row = self._without_copies(shape.row, stems[0])
        return Exemplar(lemma, stems[0] + row.ending, inflection_class, shape.frame, row, shape.masks, alternation)

    def _without_copies(self, row: Row, stem: str) -> Row:
        """Tables spell a repeated stem out, but a new word must repeat its own."""
        if len(stem) < _SHORTEST_COPY or stem not in self._after_breaks(row):
            return row
        cells = {cell: tuple(part.replace(stem, BASE) for part in ending) for cell, ending in row.cells.items()}
        return self._shared(Row, row.bits, row.ending, cells=cells)

    def _shape_of_model(self, model: Model, base: str) -> _Shape:
        forms = []
        for stem in model.stems:
            slots = self._grammar.classes[stem.word_class]
            inner = len(slots) - any(slot.name == AFTER for slot in slots)
            for steps, bits in self._endings(stem._replace(prefix="", tail="")):
                ending = tuple(step.spelling for step in steps[:inner] if step.spelling)
                after = "".join(step.spelling for step in steps[inner:])
                forms.append((stem.bits | bits, Pieces(stem.prefix, stem.tail, ending, after)))
        return self._shape_of_forms(base + model.lemma_tail, base, forms, model.stems[0].bits)

    def _shape_of_forms(self, lemma: str, base: str, forms: Sequence[tuple[int, Pieces]], own: int) -> _Shape:
        """`own` holds the features that are the lexeme's if all its forms have them."""
        head = next((one for _, one in forms if one._replace(stem=base + one.stem).word == lemma), forms[0][1])
        own = _shared_bits(self._grammar.features, own, [bits for bits, _ in forms])
        inflected = [(bits & ~own, one) for bits, one in dict.fromkeys(forms)]
        cells = dict(_cells([(bits, one) for bits, one in inflected if not bits & self._skipped]))
        every = [head, *cells.values()]
        first = common_start([one.before for one in every]).rfind(" ") + 1
        last = common_start([one.after[::-1] for one in every]).rfind(" ") + 1

        def around(pieces: Pieces) -> tuple[str, str]:
            return pieces.before[first:], pieces.after[: len(pieces.after) - last]

        fixed_words = head.before[:first].count(" "), head.after[len(head.after) - last :].count(" ")
        tails = list(dict.fromkeys(one.stem for one in every))
        return _Shape(
            self._shared(Frame, *fixed_words, *around(head), cells={cell: around(one) for cell, one in cells.items()}),
            self._shared(Row, own, "".join(head.ending), cells={cell: one.ending for cell, one in cells.items()}),
            self._shared(Masks, cells={cell: tails.index(one.stem) for cell, one in cells.items()}),
            tails,
        )

    def _shared(self, kind: Callable[..., Part], *fields: Hashable, cells: Mapping[Cell, Hashable]) -> Part:
        part: Part = self._parts.setdefault((kind, fields, *cells.items()), kind(*fields, cells))
        return part


def _after_breaks(row: Row) -> str:
    """Join what follows a hyphen, a slash or a space in any ending."""
    return "\n".join(part for ending in row.cells.values() for part in re.split("[-/ ]", "".join(ending))[1:])


def _shared_bits(system: FeatureSystem, own: int, tags: Sequence[int]) -> int:
    fields = [system.mask(name) for name in system.categories]
    varying = sum(field for field in fields if any((bits ^ own) & field for bits in tags))
    return reduce(int.__and__, tags, own) & ~varying


def _cells(forms: Sequence[tuple[int, Pieces]]) -> Iterator[tuple[Cell, Pieces]]:
    seen: Counter[int] = Counter()
    for bits, pieces in sorted(forms, key=lambda form: form[0]):
        yield Cell(bits, seen[bits]), pieces
        seen[bits] += 1

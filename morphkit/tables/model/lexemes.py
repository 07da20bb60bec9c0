"""Dictionary entries: a lexeme is a base and a model, and a model is a set of stems."""

from collections.abc import Sequence
from typing import NamedTuple

from morphkit.model.spelling import common_start


class Stem(NamedTuple):
    """One stem, spelled prefix + base + tail, with a row and a mask for each slot of its class.

    `bits` holds its part of speech and fixed features; each mask is a string of signs.
    """

    prefix: str
    tail: str
    word_class: str
    rows: tuple[str, ...]
    masks: tuple[str, ...]
    bits: int

    def text(self, base: str) -> str:
        return self.prefix + base + self.tail


class Model(NamedTuple):
    """What lexemes that inflect alike share. Of two spellings of a form, the earlier stem's is the usual one."""

    lemma_tail: str
    stems: tuple[Stem, ...]


class Lexeme(NamedTuple):
    """`weight` says how common the lexeme is, where 1 is a rare word."""

    base: str
    model: Model
    weight: float = 1.0

    @property
    def lemma(self) -> str:
        return self.base + self.model.lemma_tail

    @classmethod
    def from_stems(cls, lemma: str, stems: Sequence[Stem], weight: float = 1.0) -> "Lexeme":
        """Factor the base out of stems whose `tail` is their whole text."""
        base = common_start([lemma, *(stem.tail for stem in stems)])
        tails = tuple(stem._replace(tail=stem.tail[len(base) :]) for stem in stems)
        return cls(base, Model(lemma[len(base) :], tails), weight)

"""What the rules and the weights know of a reading, and what they ask of a language."""

from collections.abc import Mapping, Sequence
from struct import Struct
from typing import NamedTuple, Protocol

from morphkit.model.analysis import Analysis
from morphkit.model.features import FeatureSystem

LETTER_CASES = ("lowercase", "capitalised", "uppercase", "caseless")
SOURCES = ("dictionary", "user", "rule", "guess")
_unpack_two = Struct("2i").unpack_from


class Actant(NamedTuple):
    """A dependent that a word governs: its adposition if any, a feature such as Case=Gen, and its classes if any."""

    marker: str
    feature: str
    classes: frozenset[str] = frozenset()

    def admits(self, lexeme: "Lexeme") -> bool:
        return not (self.classes and self.classes.isdisjoint(lexeme.classes))


class Lexeme(NamedTuple):
    """`classes` runs from the narrowest semantic class to the widest."""

    classes: tuple[str, ...] = ()
    actants: tuple[Actant, ...] = ()

    @property
    def valency(self) -> list[str]:
        """The features of the actants that have no adposition."""
        return sorted({actant.feature for actant in self.actants if not actant.marker})


class Lexicon(Protocol):
    """The knowledge of words that a language gives to the engine."""

    @property
    def features(self) -> FeatureSystem: ...

    @property
    def classes(self) -> Mapping[str, tuple[str, ...]]:
        """Each semantic class, with itself and all that are above it."""

    def fold(self, word: str) -> str:
        """The spelling in which words are compared."""

    def analyses(self, word: str) -> Sequence[Analysis]:
        """At least one reading, the likeliest first."""

    def lexeme(self, lemma: str, analysis: Analysis) -> Lexeme:
        """What is known of a reading, whose folded lemma is `lemma`."""


class Reading:
    """An analysis, made ready for quick tests.

    `form` and `lemma` are folded. `fits` has a bit for each pattern that the reading matches, `filled` masks the
    features that it has, and `cells` holds its attributes for the weights, starting with `kind` and `role`.
    """

    __slots__ = (
        "analysis", "bits", "cells", "facts", "filled", "fits", "form", "kind", "lemma", "lexeme", "pos", "role",
    )  # fmt: skip

    def __init__(
        self,
        analysis: Analysis,
        form: str,
        lemma: str,
        lexeme: Lexeme,
        facts: frozenset[str],
        fits: int,
        filled: int,
        cells: bytes,
    ) -> None:
        self.analysis = analysis
        self.form, self.lemma = form, lemma
        self.lexeme = lexeme
        self.facts = facts
        self.fits = fits
        tag = analysis.tag
        self.pos, self.bits = tag.pos, tag.bits
        self.filled = filled
        self.cells = cells
        self.kind, self.role = _unpack_two(cells)

    def agrees(self, other: "Reading", mask: int) -> bool:
        """Compare the features under the mask that both readings have."""
        return not (self.bits ^ other.bits) & self.filled & other.filled & mask

    def actant_for(self, dependent: "Reading", marker: str) -> Actant | None:
        for actant in self.lexeme.actants:
            if actant.marker == marker and actant.feature in dependent.facts and actant.admits(dependent.lexeme):
                return actant
        return None

    def __str__(self) -> str:
        return f"{self.analysis.lemma} {self.analysis.pos} {self.analysis.feats}".rstrip()

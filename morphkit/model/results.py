"""What a language returns, apart from `Analysis`. All are immutable and picklable."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from morphkit.model.analysis import Analysis
from morphkit.model.tags import Tag


class Paradigm(NamedTuple):
    """All forms of one lexeme: plain forms first, and the usual variant before others.

    `like` is the known word that a guessed paradigm follows.
    """

    lemma: str
    pos: str
    inflection_class: str
    score: float
    source: str
    forms: Sequence[Analysis]
    like: str | None = None

    def to_dict(self) -> dict[str, Any]:
        shared = ("lemma", "pos", "score", "source", "language")
        forms = [{k: v for k, v in form.to_dict().items() if k not in shared} for form in self.forms]
        return {**self._asdict(), "score": round(self.score, 4), "forms": forms}

    def __repr__(self) -> str:
        facts = f"{self.source}, {self.score:.2f}, {len(self.forms)} forms"
        return f"<Paradigm {self.lemma} {self.pos} {self.inflection_class} ({facts})>"


class Inflection(NamedTuple):
    """What one way to read a text gives. `reading` names that way in a few words; the scores of all sum to 1."""

    text: str
    score: float = 1.0
    reading: str = ""


def is_doubtful(rivals: Sequence[Inflection] | Sequence[Paradigm]) -> bool:
    """Tell whether the second of some results, best first, is close enough to the first for a person to check."""
    return len(rivals) > 1 and rivals[1].score >= rivals[0].score / 3


class Person(NamedTuple):
    """A name in the nominative, with None for what it does not show. `short` is the surname with initials."""

    surname: str | None
    given: str | None
    patronymic: str | None
    gender: str | None
    short: str


class Diagnosis(NamedTuple):
    """What is wrong with a word, and the right words, likeliest first.

    `meant` is the reading that the writer had in mind. The kind "unknown" is not an error.
    """

    kind: str
    suggestions: tuple[str, ...] = ()
    meant: Analysis | None = None
    message: str = ""


class Link(NamedTuple):
    """One way in which a reading of one word depends on a reading of another."""

    head: Analysis
    dependent: Analysis
    kind: str


class Token(NamedTuple):
    """A node of a dependency tree. `head` counts from 1, and 0 is the root."""

    text: str
    start: int
    end: int
    analysis: Analysis
    head: int
    relation: str
    link: str


class Sentence(NamedTuple):
    text: str
    tokens: tuple[Token, ...]


class TraceStep(NamedTuple):
    """One line of a trace. `action` is "drop", "restore", "link", "propose", "segment" or "phrase"."""

    rule: str
    place: str
    action: str
    detail: str


class SlotChoice(NamedTuple):
    """What filled one slot of a word, and who chose its row and mask."""

    slot: str
    spelling: str
    column: str
    row: str
    row_from: str
    sign: str
    mask_from: str
    mask: str


class Derivation(NamedTuple):
    """One way in which tables build a word. With no `tags`, the stem begins the word but takes no such ending."""

    lemma: str
    stem: str
    word_class: str
    slots: list[SlotChoice]
    tags: list[Tag]

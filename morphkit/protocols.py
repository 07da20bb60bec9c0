"""What a plugin's backend may offer: one small protocol for each ability.

`Language` checks the user's input before it calls these, so words are never empty or overlong,
and features and parts of speech are declared ones. Words may carry stress marks and capitals.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from os import PathLike
from typing import TYPE_CHECKING, Protocol, runtime_checkable

from morphkit.model.analysis import Analysis
from morphkit.model.features import FeatureSystem
from morphkit.model.requests import KINDS as KINDS
from morphkit.model.requests import NO_HINTS as NO_HINTS
from morphkit.model.requests import Hints as Hints
from morphkit.model.requests import Setting as Setting
from morphkit.model.requests import Wording as Wording
from morphkit.model.results import Derivation, Diagnosis, Inflection, Link, Paradigm, Person, Sentence, TraceStep
from morphkit.model.tags import Feats
from morphkit.model.user_entries import Stem, Word

if TYPE_CHECKING:  # These would slow the start.
    from datetime import date
    from decimal import Decimal

    from morphkit.model.grid_layouts import GridLayout


class Backend(Protocol):
    """The object that a plugin creates. It must be safe to share between threads."""

    @property
    def features(self) -> FeatureSystem: ...


@runtime_checkable
class Analyzer(Protocol):
    def analyze(self, word: str, guess: bool = True) -> Sequence[Analysis]:
        """Give the readings, best first."""


@runtime_checkable
class Synthesizer(Protocol):
    def paradigm(self, lemma: str, hints: Hints) -> Sequence[Paradigm]:
        """Give the lexemes that the lemma may name, best first."""

    def synthesize(self, lemma: str, feats: Feats, pos: str | None) -> list[str]:
        """Give every variant of one form; what `feats` leaves open takes its plainest value."""


@runtime_checkable
class Lemmatizer(Protocol):
    """A faster way than `analyze` to the lemma of a word's first reading.

    A backend that gains by seeing many words at once may also have `first_lemmas`, which takes and gives a list.
    """

    def first_lemma(self, word: str) -> str:
        """A word with no reading stays as it is."""


@runtime_checkable
class Inflector(Protocol):
    def inflect(self, text: str, feats: Feats) -> str | None:
        """Put a word, term or name into a form, keeping letter case; None if it has no such form."""


@runtime_checkable
class PhraseReader(Protocol):
    """Inflects by the best of several readings of a text, and takes a kind and a preposition."""

    def inflections(self, text: str, feats: Feats, setting: Setting) -> Sequence[Inflection]:
        """Give each distinct result, best first, with the preposition if there is one; none if there is no form."""

    def paradigm_of_kind(self, text: str, hints: Hints, kind: str) -> Sequence[Paradigm]: ...


@runtime_checkable
class Speller(Protocol):
    def spell(self, value: "Decimal | date", feats: Feats, wording: Wording) -> str:
        """Write a date, or a number within the limits, in words. A request that cannot be met raises an error."""


@runtime_checkable
class NameReader(Protocol):
    def person(self, text: str) -> Person:
        """Split a name given in any case and order. Raise an `InputError` if the text is no name."""


@runtime_checkable
class Counter(Protocol):
    def agree(self, number: int | float, text: str, feats: Feats) -> str | None:
        """Give the form that a noun phrase takes after a number."""


@runtime_checkable
class Checker(Protocol):
    def check(self, word: str) -> Sequence[Diagnosis]: ...


@runtime_checkable
class NeighbourChecker(Protocol):
    def check_neighbours(self, words: Sequence[str]) -> Iterable[tuple[int, Diagnosis]]:
        """Given words that only spaces part, yield the index and the diagnosis of each one that does not fit."""


@runtime_checkable
class Explainer(Protocol):
    def explain(self, word: str) -> Sequence[Derivation]:
        """Give each way in which tables make the word, or else the longest stems that begin it."""


@runtime_checkable
class Linker(Protocol):
    def link(self, first: str, second: str, between: Sequence[str]) -> Sequence[Link]: ...


@runtime_checkable
class Tagger(Protocol):
    def tag(self, tokens: Sequence[str]) -> list[Analysis]:
        """Choose one reading for each token, an overlong one included."""


@runtime_checkable
class Parser(Protocol):
    def parse(self, text: str) -> list[Sentence]: ...

    def parse_tokens(self, tokens: Sequence[str]) -> Sentence: ...


@runtime_checkable
class Tracer(Protocol):
    def trace(self, text: str) -> Iterable[tuple[Sentence, Sequence[TraceStep]]]:
        """Parse, and tell for each sentence which rule made each link or dropped each reading."""


@runtime_checkable
class Extensible(Protocol):
    def with_entries(self, entries: Iterable[tuple[str, Word | Stem]]) -> Backend:
        """Make a backend that also knows the user's words. Each comes after its file and line, for errors."""


@runtime_checkable
class StemKeeper(Protocol):
    """For a backend whose rules make the forms: `add` then stores a stem, not every form."""

    def stems_of(self, lemma: str, hints: Hints) -> Sequence[Stem]:
        """Give the stems behind `paradigm(lemma, hints)`, in the same order."""


@runtime_checkable
class EntryReader(Protocol):
    """Lets `add` take entries in a dictionary's notation."""

    def is_entry(self, line: str) -> bool: ...

    def read_entry(self, line: str) -> Sequence[Paradigm]:
        """Raise an `InputError` for an entry that is not understood."""


@runtime_checkable
class Notator(Protocol):
    def notations(self) -> Mapping[str, Callable[[Analysis], str]]:
        """Name the language's own ways to write a reading's tag."""


@runtime_checkable
class Tabulator(Protocol):
    def grid_layouts(self) -> Sequence["GridLayout"]:
        """Say how a grammar book lays out the paradigms."""


@runtime_checkable
class FileKeeper(Protocol):
    def plugin_folder(self) -> str | PathLike[str]:
        """Name the folder of web.toml, term_lists.toml and paradigms/, if not the package of the backend's class."""

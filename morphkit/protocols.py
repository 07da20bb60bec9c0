"""What a plugin's backend may offer: one small protocol for each ability.

`Language` checks the user's input before it calls these, so words are never empty or overlong,
and features and parts of speech are declared ones. Words may carry stress marks and capitals.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple, Protocol, runtime_checkable

from morphkit.analysis import Analysis
from morphkit.features import FeatureSystem
from morphkit.results import Diagnosis, Link, Paradigm, Sentence
from morphkit.tags import Feats

if TYPE_CHECKING:
    from morphkit.grids import GridLayout
    from morphkit.lexicons.words import Stem, Word


class Hints(NamedTuple):
    """What the user knows of a lemma: `like` inflects the same way, and `form` is one of its forms."""

    pos: str | None = None
    feats: Feats = Feats()
    like: str | None = None
    form: str | None = None


NO_HINTS = Hints()


class Backend(Protocol):
    """The object that a plugin creates. It must be safe to share between threads."""

    @property
    def features(self) -> FeatureSystem: ...


class Analyzer(Protocol):
    def analyze(self, word: str, guess: bool = True) -> Sequence[Analysis]:
        """Give the readings, best first."""


class Synthesizer(Protocol):
    def paradigm(self, lemma: str, hints: Hints) -> Sequence[Paradigm]:
        """Give the lexemes that the lemma may name, best first."""

    def synthesize(self, lemma: str, feats: Feats, pos: str | None) -> list[str]:
        """Give every variant of one form; what `feats` leaves open takes its plainest value."""


class Lemmatizer(Protocol):
    """A faster way than `analyze` to the lemma of a word's first reading."""

    def first_lemma(self, word: str) -> str:
        """A word with no reading stays as it is."""


class Inflector(Protocol):
    def inflect(self, text: str, feats: Feats) -> str | None:
        """Put a word, term or name into a form, keeping letter case; None if it has no such form."""


class Counter(Protocol):
    def agree(self, number: int | float, text: str, feats: Feats) -> str | None:
        """Give the form that a noun phrase takes after a number."""


class Checker(Protocol):
    def check(self, word: str) -> Sequence[Diagnosis]: ...


class Linker(Protocol):
    def link(self, first: str, second: str, between: Sequence[str]) -> Sequence[Link]: ...


class Tagger(Protocol):
    def tag(self, tokens: Sequence[str]) -> list[Analysis]:
        """Choose one reading for each token, an overlong one included."""


class Parser(Protocol):
    def parse(self, text: str) -> list[Sentence]: ...

    def parse_tokens(self, tokens: Sequence[str]) -> Sentence: ...


class Extensible(Protocol):
    def with_entries(self, entries: Iterable[tuple[str, "Word | Stem"]]) -> Backend:
        """Make a backend that also knows the user's words. Each comes after its file and line, for errors."""


class StemKeeper(Protocol):
    """For a backend whose rules make the forms: `add` then stores a stem, not every form."""

    def stems_of(self, lemma: str, hints: Hints) -> Sequence["Stem"]:
        """Give the stems behind `paradigm(lemma, hints)`, in the same order."""


class EntryReader(Protocol):
    """Lets `add` take entries in a dictionary's notation."""

    def is_entry(self, line: str) -> bool: ...

    def read_entry(self, line: str) -> Sequence[Paradigm]:
        """Raise an `InputError` for an entry that is not understood."""


@runtime_checkable
class Notator(Protocol):
    def notations(self) -> Mapping[str, Callable[[Analysis], str]]:
        """Name the language's own ways to write a reading's tag."""


class Tabulator(Protocol):
    def grid_layouts(self) -> Sequence["GridLayout"]:
        """Say how a grammar book lays out the paradigms."""

"""One reading of a word. Compiled, with the C types in analysis.pxd."""

from typing import Any

from morphkit.model.tags import Feats, Tag

try:
    import cython
except ImportError:
    from morphkit import compiled as cython


@cython.no_gc  # A reading is never part of a cycle, and untracked objects are cheaper to make.
@cython.cclass
class Analysis:
    """A word as a form of one lemma, with one set of features. Immutable.

    `source` is "dictionary", "user", "rule" or "guess". The scores of a word's readings sum to 1.
    """

    __slots__ = ("_lemma", "_morphemes", "_score", "_source", "_tag", "_word")

    def __init__(
        self,
        word: str,
        lemma: str,
        tag: Tag,
        morphemes: tuple[str, ...] | None = None,
        score: float = 1.0,
        source: str = "rule",
    ) -> None:
        self._word = word
        self._lemma = lemma
        self._tag = tag
        self._morphemes = morphemes
        self._score = score
        self._source = source

    # The table engine's subclass overrides these five, to build its strings only when asked.

    def _get_lemma(self) -> str:
        return self._lemma

    def _get_tag(self) -> Tag:
        return self._tag

    def _get_pos(self) -> str:
        return self._get_tag().pos

    def _get_bits(self) -> int:
        return self._get_tag().bits

    def _get_morphemes(self) -> tuple[str, ...]:
        return self._morphemes or (self._word,)

    @property
    def word(self) -> str:
        return self._word

    @property
    def lemma(self) -> str:
        return self._get_lemma()

    @property
    def tag(self) -> Tag:
        return self._get_tag()

    @property
    def pos(self) -> str:
        return self._get_pos()

    @property
    def feats(self) -> Feats:
        return self._get_tag().feats

    @property
    def labels(self) -> frozenset[str]:
        return self._get_tag().labels

    @property
    def bits(self) -> int:
        """The same as `tag.bits`, and quicker where no tag has been made yet."""
        return self._get_bits()

    @property
    def language(self) -> str:
        return self._get_tag().language

    @property
    def morphemes(self) -> tuple[str, ...]:
        return self._get_morphemes()

    @property
    def score(self) -> float:
        return self._score

    @property
    def source(self) -> str:
        return self._source

    def replace(self, **changes: Any) -> "Analysis":
        """Copy the reading, with other values for some arguments of the constructor."""
        names = ("word", "lemma", "tag", "morphemes", "score", "source")
        return Analysis(**dict(zip(names, self._fields(), strict=True), **changes))

    def to_dict(self) -> dict[str, Any]:
        """The reading in plain types, as the JSON output has it."""
        return {
            "word": self.word,
            "lemma": self.lemma,
            "pos": self.pos,
            "feats": dict(self.feats),
            "labels": sorted(self.labels),
            "morphemes": list(self.morphemes),
            "score": round(self.score, 4),
            "source": self.source,
            "language": self.language,
        }

    def _fields(self) -> tuple[Any, ...]:
        return self.word, self.lemma, self.tag, self.morphemes, self.score, self.source

    def __reduce__(self) -> tuple[Any, ...]:
        return Analysis, self._fields()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Analysis) and self._fields() == other._fields()

    def __hash__(self) -> int:
        return hash(self._fields())

    def __repr__(self) -> str:
        grammar = " ".join(filter(None, [self.pos, str(self.feats), *sorted(self.labels)]))
        return f"<Analysis {self.word}: {self.lemma} {grammar} ({self.source}, {self.score:.2f})>"

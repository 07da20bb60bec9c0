"""What the tools of this package ask of a table language."""

from collections.abc import Callable, Sequence
from typing import Protocol

from morphkit.model.analysis import Analysis
from morphkit.model.features import FeatureSystem
from morphkit.tables.explain.decompiled import Decompiled
from morphkit.tables.lookup.lexicon import Lexicon


class Tables(Protocol):
    lexicon: Lexicon
    features: FeatureSystem

    @property
    def decompiled(self) -> Decompiled: ...

    @property
    def analyze(self) -> Callable[[str, bool], Sequence[Analysis]]: ...

    def clean(self, word: str) -> str: ...


class TaughtWords(Protocol):
    """The user's words, compiled into a lexicon of their own."""

    own: Lexicon

    def replaces(self, lemma: str, pos: str) -> bool: ...

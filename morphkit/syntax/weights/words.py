"""The readings of each word that a sentence has had, with their rows."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from morphkit.errors import DataError, unknown_name
from morphkit.limits import MAX_WORD_LENGTH
from morphkit.model.analysis import Analysis
from morphkit.model.features import FeatureSystem
from morphkit.model.tags import Feats, Tag
from morphkit.syntax.model.readings import LETTER_CASES, SOURCES, Lexeme
from morphkit.syntax.weights.rows import Describer

_REMEMBERED = 30_000
_NO_LEXEME = Lexeme()
_FOLDED = ("form", "lemma", "ending1", "ending2", "ending3", "ending4")


def no_lexeme(lemma: str, analysis: Analysis) -> Lexeme:
    return _NO_LEXEME


class Words(dict[str, tuple[Sequence[Analysis], bytes]]):
    """Look a token up to get its analyses and their rows. When the cache is full, it starts afresh."""

    def __init__(
        self,
        features: FeatureSystem,
        analyses: Callable[[str], Sequence[Analysis]],
        fold: Callable[[str], str],
        lexeme: Callable[[str, Analysis], Lexeme],
        settings: Mapping[str, Any],
        source: str,
    ) -> None:
        self._analyses, self.fold, self._lexeme = analyses, fold, lexeme
        attributes, choices = settings.get("attributes", {"pos": ["pos"]}), settings.get("choices", [])
        values = {"pos": features.parts_of_speech, **features.categories, **{name: [name] for name in features.labels}}
        listed = [name for names in attributes.values() for name in names]
        for what, names, known in ("feature", listed, values), ("attribute", choices, attributes):
            for name in names:
                if name not in known:
                    raise DataError(f"{source}: {unknown_name(what, name, known)}")
        self._values = {
            column: [each for name in names for each in values[name]] for column, names in attributes.items()
        }
        self._values |= {"letters": [*LETTER_CASES], "source": [*SOURCES], "best": next(iter(self._values.values()))}
        self._unreadable = (
            features.tag("X")
            if "X" in features.parts_of_speech
            else Tag("X", Feats(), frozenset(), 0, features.language)
        )
        describer = Describer(attributes, choices, fold)
        self.columns, self.describe = describer.columns, describer.describe

    def __missing__(self, word: str) -> tuple[Sequence[Analysis], bytes]:
        is_short = len(word) <= MAX_WORD_LENGTH
        analyses = (is_short and self._analyses(word)) or [Analysis(word, word, self._unreadable)]
        described = tuple(analyses), self.describe(word, analyses, self._lexeme)
        if is_short:
            if len(self) >= _REMEMBERED:
                self.clear()
            self[word] = described
        return described

    def spelling(self, column: str, value: str) -> str:
        """Check a value that a rule names, and spell it as the column does."""
        if column in ("shape", "change") or column.startswith("all_"):
            raise ValueError(f"only templates can use {column}, whose values have no names")
        for part in value.split("+") if value and column in self._values else ():
            if part not in self._values[column]:
                raise ValueError(unknown_name(f"value of {column}", part, self._values[column]))
        return self.fold(value) if column in _FOLDED else value

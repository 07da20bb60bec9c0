"""The Kazakh tagger: the engine of `morphkit.syntax` with the rules and weights of this folder."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from morphkit.plugin import Analysis, FeatureSystem, settle_names
from morphkit.syntax.engine import Tagger

FOLDER = Path(__file__).parent

# These verbs help the converb before them: оқып отыр, жаза алды. Бол is the copula too.
_AUXILIARIES = {
    *("бол", "отыр", "тұр", "жүр", "жат", "ал", "бер", "қал"),
    *("кел", "шық", "баста", "көр", "қой", "кет", "жібер", "таста"),
}
# The share of a reading's score that goes to a use which only context can show.
_AS_AUXILIARY, _AS_NAME = 0.3, 0.05
_MAX_READINGS = 16


class KazakhTagger(Tagger):
    """`folder` may be an edited copy of this one."""

    def __init__(
        self,
        features: FeatureSystem,
        analyze: Callable[[str], Sequence[Analysis]],
        folder: Path = FOLDER,
        trained: bool = True,
    ) -> None:
        self._features, self._analyze = features, analyze
        super().__init__(folder, features, self._readings, trained=trained)

    def tag(self, tokens: Sequence[str]) -> list[Analysis]:
        return settle_names(super().tag(tokens), lambda word: self.words[word][0])

    def _readings(self, token: str) -> list[Analysis]:
        readings = self._analyze(token)[:_MAX_READINGS] if token.strip() else ()
        return sorted([*readings, *self._other_uses(token, readings)], key=lambda reading: -reading.score)

    def _other_uses(self, token: str, readings: Sequence[Analysis]) -> Iterator[Analysis]:
        names = {reading.lemma.lower() for reading in readings if reading.pos == "PROPN"}
        for reading in readings:
            if reading.pos == "VERB" and reading.lemma in _AUXILIARIES and "Voice" not in reading.feats:
                yield self._used_as(reading, "AUX", reading.lemma, _AS_AUXILIARY)
            elif reading.pos == "NOUN" and token.istitle() and token.isalpha() and reading.lemma not in names:
                yield self._used_as(reading, "PROPN", reading.lemma.capitalize(), _AS_NAME)

    def _used_as(self, reading: Analysis, pos: str, lemma: str, share: float) -> Analysis:
        tag = self._features.decode(self._features.encode(reading.feats, pos, reading.labels))
        return reading.replace(lemma=lemma, tag=tag, score=reading.score * share)

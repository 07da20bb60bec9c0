"""Sentences as the numbers that a teacher's network reads."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from morphkit.syntax.tagger import Tagger
from morphkit.syntax.training.treebank import Row, Tagged

NO_FEATURE, NO_ANSWER = 0, -100
_RARE = 4  # A value that the treebanks have fewer times is no feature.
_UNSEEN = ("concord", "ending1", "ending4", "best", "change", "odds", "share", "rank")


class Coded(NamedTuple):
    """A sentence, with a row for its root and each token. The last of a row's `features` is never NO_FEATURE.

    `words` are rows of the table of vectors. A row of `answers` has a part of speech, a head and a relation.
    """

    features: np.ndarray
    words: np.ndarray
    answers: np.ndarray


class Coder:
    """Numbers the features, words and answers. A word shows the likeliest reading that has its case and number."""

    def __init__(
        self, tagger: Tagger, treebank: Sequence[Tagged], parts_of_speech: Sequence[str], relations: Sequence[str]
    ) -> None:
        self._words, self._describe = tagger.words, cache(self._values)
        self._pos = {pos: number for number, pos in enumerate(parts_of_speech)}
        self._relations = {relation: number for number, relation in enumerate(relations)}
        counts = Counter(value for rows, _ in treebank for row in rows for value in self._values_of(row))
        values = [value for value, count in counts.items() if count >= _RARE]
        values += sorted({("edition", edition) for _, edition in treebank})
        self._features = {value: number for number, value in enumerate(values, NO_FEATURE + 1)}
        self.size, self.words = len(values) + 1, {"": 0}

    def code(self, sentence: Tagged) -> Coded:
        rows, edition = sentence.rows, self._features["edition", sentence.edition]
        features = [[self._features.get(value, NO_FEATURE) for value in self._values_of(row)] for row in rows]
        words = [self.words.setdefault(self._words.fold(row.form), len(self.words)) for row in rows]
        answers = [
            (self._pos.get(row.pos, NO_ANSWER), row.head, self._relations.get(row.relation, NO_ANSWER)) for row in rows
        ]
        return Coded(
            np.array([[*own, edition] for own in [[NO_FEATURE] * len(features[0]), *features]], np.int64),
            np.array([0, *words], np.int64),
            np.array([(NO_ANSWER,) * 3, *answers], np.int64),
        )

    def _values_of(self, row: Row) -> list[tuple[str, int]]:
        # Corpora disagree on whether short forms have a case.
        return self._describe(
            row.form, None if "Variant" in row.feats else row.feats.get("Case"), row.feats.get("Number")
        )

    def _values(self, form: str, case: str | None, number: str | None) -> list[tuple[str, int]]:
        analyses, rows = self._words[form]
        misfits = [(each.feats.get("Case") != case, each.feats.get("Number") != number) for each in analyses]
        best = misfits.index(min(misfits)) if case else 0
        cells = np.frombuffer(rows, np.int32).reshape(len(analyses), -1)[best].tolist()
        values = [value for value in zip(self._words.columns, cells, strict=True) if value[0] not in _UNSEEN]
        return [*values, ("case is known", bool(case) and "Case" in analyses[best].feats)]

"""Learn to tell sentences of edition 1 from those of edition 0.

This is logistic regression on features that naive Bayes has scaled (Wang and Manning, 2012), so that rare words count.
"""

from collections.abc import Sequence

import numpy as np

from morphkit.syntax.tagger import Tagger
from morphkit.syntax.training.learner import stored
from morphkit.syntax.training.treebank import Tagged

_SMOOTHING, _START, _RATE, _STEPS = 0.5, 0.05, 0.002, 100


def train_resemblance(tagger: Tagger, sentences: Sequence[Tagged]) -> None:
    weights = tagger.outlook.resemblance
    editions = np.array([edition for _, edition in sentences])
    if weights is None or not {0, 1} <= set(editions):
        return
    noted: list[list[int]] = [[] for _ in sentences]
    for (rows, edition), own in zip(sentences, noted, strict=True):
        if edition in (0, 1):
            tagger.lattice([row.form for row in rows], edition).resemblance(own)
    features, owners = np.concatenate(noted).astype(np.intp), np.repeat(range(len(noted)), [*map(len, noted)])
    size = len(weights.table)
    usual, variant = (np.bincount(features[editions[owners] == edition], minlength=size) for edition in (0, 1))
    odds = np.log((variant + _SMOOTHING) / (usual * variant.sum() / usual.sum() + _SMOOTHING))
    values = _START * odds
    for _ in range(_STEPS):
        scores = np.bincount(owners, values[features], len(sentences))
        errors = editions - (1 + np.tanh(scores / 2)) / 2
        values += _RATE * odds**2 * np.bincount(features, errors[owners], size)
    weights.table = stored(values)

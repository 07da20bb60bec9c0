"""The word vectors that the teachers read: those of navec, which come with natasha."""

from collections.abc import Sequence
from importlib import import_module

import numpy as np


def news_vectors(words: Sequence[str]) -> np.ndarray:
    navec = import_module("natasha").NewsEmbedding()
    return np.array([navec.get(word, navec["<pad>"]) for word in words])

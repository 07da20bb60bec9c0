"""Fit a table of weights: a structured hinge loss, AdaGrad steps, and the mean over time. Needs numpy."""

import copy
import random
from array import array
from collections.abc import Iterable, Sequence
from typing import Protocol

import numpy as np

from morphkit.syntax.schemas import Training
from morphkit.syntax.weights.storage import STEP
from morphkit.syntax.weights.templates import UNIT, Weights

_BATCH = 8
_THINNED_PLANS = 61
_MEMORY = 0.1  # The share of its squared gradients that a fork keeps, so that new data can move the weights.
_LIMIT = 32_000


class Lesson(Protocol):
    def learn(self, gains: list[int], losses: list[int]) -> None:
        """Unless the right answer wins by its margin, note its features and those of the best wrong one."""


class Learner:
    """While it learns, `weights` has its present state; after `finish`, the mean."""

    def __init__(self, weights: Weights, settings: Training) -> None:
        self._weights, self._settings = weights, settings
        self._random = random.Random(0)
        self._values = np.zeros(len(weights.table), np.float32)
        self._squares = np.zeros_like(self._values)
        self._restart()
        self._plans = [
            weights.planned(
                [[t for t in part if self._random.random() >= settings.dropout] for part in weights.templates]
            )
            for _ in range(_THINNED_PLANS)
        ]

    def fork(self) -> "Learner":
        """Make a learner that starts from the mean of this one's work."""
        other = copy.copy(self)
        other._values, other._squares, other._random = self._mean(), self._squares * _MEMORY, random.Random(0)
        other._restart()
        return other

    def study(self, lessons: Iterable[Lesson]) -> None:
        """Go through the lessons once, in a random order."""
        weights, order = self._weights, list(lessons)
        self._random.shuffle(order)
        whole, weights.table = (weights.plan, weights.parts), self._table
        for start in range(0, len(order), _BATCH):
            gains: list[int] = []
            losses: list[int] = []
            weights.plan, weights.parts = self._random.choice(self._plans)
            for lesson in order[start : start + _BATCH]:
                lesson.learn(gains, losses)
            self._step(gains, losses)
        weights.plan, weights.parts = whole

    def finish(self) -> None:
        """Keep the weights that are large and often used, which keeps the file small."""
        mean = self._mean()
        worth = np.abs(mean) * self._squares**0.25
        if np.count_nonzero(worth) > self._settings.keep:
            mean[worth < np.partition(worth[worth > 0], -self._settings.keep)[-self._settings.keep]] = 0
        self._weights.table = array("h", _scaled(np.rint(mean * (UNIT / STEP)) * (STEP / UNIT)).tobytes())

    def _restart(self) -> None:
        self._totals, self._gradient, self._clock = np.zeros_like(self._values), np.zeros_like(self._values), 0
        self._table = array("h", _scaled(self._values).tobytes())

    def _mean(self) -> "np.ndarray":
        return self._values - self._totals / np.float32(max(self._clock, 1))

    def _step(self, gains: Sequence[int], losses: Sequence[int]) -> None:
        # An address may repeat. Past `add.at`, each repeat only writes the same value again.
        addresses = np.array([*gains, *losses], np.intp)
        np.add.at(self._gradient, addresses[: len(gains)], np.float32(1))
        np.add.at(self._gradient, addresses[len(gains) :], np.float32(-1))
        gradient = self._gradient[addresses]
        self._gradient[addresses] = 0
        addresses, gradient = addresses[gradient != 0], gradient[gradient != 0]
        self._squares[addresses] = squares = self._squares[addresses] + gradient * gradient
        change = self._settings.rate * gradient / np.sqrt(squares + self._settings.damping)
        self._values[addresses] = values = self._values[addresses] + change
        self._totals[addresses] += change * self._clock
        np.frombuffer(self._table, np.int16)[addresses] = _scaled(values)
        self._clock += 1


def _scaled(values: "np.ndarray") -> "np.ndarray":
    return np.asarray(np.rint(values * UNIT).clip(-_LIMIT, _LIMIT), np.int16)

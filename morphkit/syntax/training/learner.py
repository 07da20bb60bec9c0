"""Fit a table of weights: a structured hinge loss, AdaGrad steps, and the mean over time. Needs numpy."""

import copy
import random
from array import array
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import Protocol, TypeVar

import numpy as np

from morphkit.syntax.schemas import Training
from morphkit.syntax.training.treebank import Tagged
from morphkit.syntax.weights.storage import STEP
from morphkit.syntax.weights.templates import UNIT, Weights

_BATCH = 8
_THINNED_PLANS = 61
_MEMORY = 0.1  # The share of its squared gradients that a fork keeps, so that new data can move the weights.
_LIMIT = 32_000


Item = TypeVar("Item")
# Gives a corpus as a teacher reads it that has not seen the sentences with these numbers.
Teach = Callable[[Collection[int]], Sequence[Tagged]]


def held_out_folds(count: int, folds: int) -> list[range]:
    """The numbers of the sentences that each round of training leaves out. The last leaves out none."""
    return [*(range(fold, count, folds) for fold in range(min(folds, count))), range(0)]


def seen_lessons(lessons: Sequence[Item], held_out: range, main: Collection[int], emphasis: int) -> list[Item]:
    """Leave a fold out, and repeat the main lessons."""
    seen = [number for number in range(len(lessons)) if number not in held_out]
    return [lessons[number] for number in seen for _ in range(emphasis if number in main else 1)]


class Lesson(Protocol):
    def learn(self, gains: list[int], losses: list[int]) -> None:
        """Unless the right answer wins by its margin, note its features and those of the best wrong one."""


class Learner:
    """It first goes through the `basics`, a large corpus of less worth. While it learns, `weights` has its state."""

    def __init__(self, weights: Weights, settings: Training, basics: Sequence[Lesson]) -> None:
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
        self._basics = basics
        for _ in range(settings.background_epochs):
            self._study(basics)

    def master(self, lessons: Sequence[Lesson]) -> None:
        """Leave in `weights` what forks learn from the lessons, among enough basics that these are not forgotten."""
        settings, basics = self._settings, self._basics
        refreshers = min(round(len(lessons) * settings.refresher), len(basics))
        forks = [self._fork(seed) for seed in range(settings.runs)]
        for fork in forks:
            for _ in range(settings.epochs):
                fork._study([*lessons, *fork._random.sample(basics, refreshers)])
        self._keep(np.mean([fork._mean() for fork in forks], axis=0), forks[0]._squares)

    def _fork(self, seed: int) -> "Learner":
        other = copy.copy(self)
        other._values, other._squares, other._random = self._mean(), self._squares * _MEMORY, random.Random(seed)
        other._restart()
        return other

    def _study(self, lessons: Iterable[Lesson]) -> None:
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

    def _keep(self, mean: "np.ndarray", squares: "np.ndarray") -> None:
        """Keep the weights that are large and often used, which keeps the file small."""
        worth = np.abs(mean) * squares**0.25
        if np.count_nonzero(worth) > self._settings.keep:
            mean[worth < np.partition(worth[worth > 0], -self._settings.keep)[-self._settings.keep]] = 0
        self._weights.table = stored(mean)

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


def stored(values: "np.ndarray") -> "array[int]":
    """Round weights as their file does."""
    return array("h", _scaled(np.rint(values * (UNIT / STEP)) * (STEP / UNIT)).tobytes())


def _scaled(values: "np.ndarray") -> "np.ndarray":
    return np.asarray(np.rint(values * UNIT).clip(-_LIMIT, _LIMIT), np.int16)

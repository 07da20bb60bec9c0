"""Find what evidence counts in a language: each known word is guessed from the others, and good voters gain weight."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import cache
from itertools import compress
from math import exp, sqrt
from operator import mul
from typing import NamedTuple

from morphkit.tables.analogy.evidence import PRIOR
from morphkit.tables.analogy.exemplars import Cell, Exemplar, Row
from morphkit.tables.analogy.votes import Ballot, Option, Stems, Vote

_ROUNDS = 2
_STEP = 0.3
_PULL_TO_PRIOR = 0.5
# Training rewards whole rows. A single cell is more often right if the further voters are heard a little more.
_CAUTION = 0.8
_MOST_VOTES = 60
_STRICTNESS = 3
_LEAST_MERIT = 0.003
_LEAST_GAP = 0.003


class Weights(NamedTuple):
    """For each question, a number for each entry of `PRIOR`."""

    frame: Sequence[float]
    row: Sequence[float]
    alternation: Sequence[float]


UNTRAINED = Weights(*zip(*PRIOR.values(), strict=True))


class _Lesson(NamedTuple):
    """The votes on one word, and how right each is, from 0 to 1."""

    evidence: list[bytes]
    merits: list[float]


def strength(weights: Sequence[float], evidence: bytes) -> float:
    return exp(sum(compress(weights, evidence)))


def train(ballots: Iterable[tuple[Exemplar, Ballot]]) -> Weights:
    """Each ballot is on a known word, and has the others as voters."""
    lessons: list[list[_Lesson]] = [[], [], []]
    for word, ballot in ballots:
        stems = Stems(word.masks, word.alternation.own_stems)
        found = (
            _lesson(ballot.frames(), word.frame, lambda frame: frame.cells, UNTRAINED.frame),
            _lesson(ballot.rows(word.core, word.frame), word.row, _row_speller(word.core), UNTRAINED.row),
            _lesson(ballot.stems(word.core, word.frame, word.row), stems, lambda one: one.cells, UNTRAINED.alternation),
        )
        for known, lesson in zip(lessons, found, strict=True):
            if len(set(lesson.merits)) > 1:
                known.append(lesson)
    frame, *others = map(_fit, lessons, UNTRAINED)
    return Weights(frame, *([weight * _CAUTION for weight in weights] for weights in others))


def _row_speller(core: str) -> Callable[[Row], Mapping[Cell, Hashable]]:
    """Rows that cut the lemma in different places may still give the same words."""

    def spell(row: Row) -> dict[Cell, str]:
        stem = core[: len(core) - len(row.ending)]
        return {cell: stem + "".join(ending) for cell, ending in row.cells.items()}

    return spell


def _lesson(
    votes: Iterable[Vote[Option]],
    right: Option,
    spell: Callable[[Option], Mapping[Cell, Hashable]],
    prior: Sequence[float],
) -> _Lesson:
    truth = spell(right)

    @cache
    def merit(option: Option) -> float:
        cells = spell(option)
        agreement = len(cells.items() & truth.items()) / max(1, len(cells.keys() & truth.keys()))
        return agreement**_STRICTNESS + _LEAST_MERIT

    votes = list(votes)
    if len({option for option, _, _ in votes}) < 2:
        return _Lesson([], [])
    ranked = sorted((-sum(compress(prior, evidence)), place) for place, (_, evidence, _) in enumerate(votes))
    strongest = [votes[place] for _, place in ranked[:_MOST_VOTES]]
    return _Lesson([evidence for _, evidence, _ in strongest], [merit(option) for option, _, _ in strongest])


def _fit(lessons: Sequence[_Lesson], prior: Sequence[float]) -> list[float]:
    """Raise the logarithm of each lesson's expected merit, by AdaGrad."""
    weights, squares = list(prior), [1.0] * len(prior)
    for lesson in [*lessons] * _ROUNDS:
        strengths = [strength(weights, evidence) for evidence in lesson.evidence]
        total, earned = sum(strengths), sum(map(mul, strengths, lesson.merits))
        # How far each vote's share is from the share that it would have in hindsight.
        gaps = [one * (merit / earned - 1 / total) for one, merit in zip(strengths, lesson.merits, strict=True)]
        matters = [abs(gap) > _LEAST_GAP for gap in gaps]
        gaps = list(compress(gaps, matters))
        rest = sum(gaps) / max(1, len(gaps))
        for index, column in enumerate(zip(*compress(lesson.evidence, matters), strict=True)):
            pull = _PULL_TO_PRIOR * (weights[index] - prior[index]) / len(lessons)
            slope = sum(compress(gaps, column)) - rest * sum(column) - pull
            squares[index] += slope * slope
            weights[index] += _STEP * slope / sqrt(squares[index])
    return weights

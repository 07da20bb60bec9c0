"""Train a grammar's weights as averaged perceptrons with a margin. Needs numpy."""

import random
from array import array
from collections.abc import Sequence

import numpy as np

from morphkit.datafiles.schemas import read_checked
from morphkit.syntax.grammar import Grammar
from morphkit.syntax.schemas import GrammarFile
from morphkit.syntax.training.treebank import Example
from morphkit.syntax.weights.choices import Model, Problem
from morphkit.syntax.weights.templates import Weights

_SCALE = 2  # Mean weights are kept in halves.
_SMALLEST = 3  # Smaller ones are dropped, to keep the files small.


def train(grammar: Grammar, examples: Sequence[Example], folds: int = 5) -> None:
    """Train each set of weights in turn, while taking the examples through the grammar's steps.

    At each step an example is solved by weights that were trained without its fold. So later steps learn from
    errors like those on new text, and in the end the examples hold held-out parses. The weights that stay in
    the grammar are trained on all folds.
    """
    settings = read_checked(grammar.folder / "grammar.toml", GrammarFile).weights
    for step in grammar.steps:
        if not isinstance(step, Model):
            for example in examples:
                for part in example.parts:
                    step.apply(part)
            continue
        problems: list[tuple[int, Problem]] = []
        for number, example in enumerate(examples):
            for part in example.parts:
                problem = step.problem(step, part, example.edition)
                problem.study(example)
                problems.append((number % folds, problem))
        margin, epochs = settings[step.name].margin, settings[step.name].epochs
        for held_out in range(folds + 1):
            _fit(step.weights, [problem for fold, problem in problems if fold != held_out], margin, epochs)
            for fold, problem in problems:
                if fold == held_out:
                    problem.solve()


def _fit(weights: Weights, problems: list[Problem], margin: int, epochs: int) -> None:
    size = len(weights.table)
    weights.table, weights.totals, weights.clock = array("h", [0]) * size, array("q", [0]) * size, 0
    order = random.Random(0)
    for _ in range(epochs):
        order.shuffle(problems)
        for problem in problems:
            problem.learn(margin)
            weights.clock += 1
    mean = np.frombuffer(weights.table, np.int16) - np.frombuffer(weights.totals, np.int64) / max(weights.clock, 1)
    rounded = np.rint(mean * _SCALE).astype(np.int16)
    rounded[np.abs(rounded) < _SMALLEST] = 0
    weights.table, weights.totals = array("h", rounded.tobytes()), array("q")

"""Train a tagger on tagged sentences."""

import random
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from morphkit.datafiles.schemas import read_checked
from morphkit.syntax.schemas import TaggerFile
from morphkit.syntax.tagger import Tagger
from morphkit.syntax.training.learner import Learner
from morphkit.syntax.training.treebank import Row
from morphkit.syntax.weights.lattice import Lattice
from morphkit.syntax.weights.lessons import Costs
from morphkit.syntax.weights.outlook import Outlook
from morphkit.syntax.weights.templates import UNIT

_BACKGROUND_EPOCHS = 2
_RESEMBLANCE_MARGIN = UNIT // 4
_REFRESHER = 0.5  # Sentences of the background that go with each of the others, so that it is not forgotten.


class Tagged(NamedTuple):
    """`edition` numbers a corpus's conventions, whose quirks templates with text.edition learn apart.

    In use a sentence has edition 0, or 1 if the templates of `resemblance` say so.
    """

    rows: Sequence[Row]
    edition: int = 0


class _Lesson(NamedTuple):
    outlook: Outlook
    words: list[bytes]
    costs: Costs
    edition: int

    def learn(self, gains: list[int], losses: list[int]) -> None:
        lattice = Lattice(self.outlook, self.words, self.edition)
        self.costs.teach(lattice, gains, losses)
        if self.outlook.guesses_edition and self.edition in (0, 1):
            sign, noted = (1, gains) if self.edition else (-1, losses)
            if sign * lattice.resemblance() < _RESEMBLANCE_MARGIN:
                lattice.resemblance(noted)


def train_tagger(
    tagger: Tagger, sentences: Sequence[Tagged], background: Iterable[Tagged] = (), folds: int = 5
) -> Iterator[int]:
    """Yield the number of each sentence while the tagger has weights that were trained without its fold.

    When the iteration ends, the tagger is trained on all. The `background`, a larger corpus of less worth,
    is learnt first and only once for all folds.
    """
    settings = read_checked(tagger.path, TaggerFile)
    lessons, basics = _lessons(tagger, sentences), _lessons(tagger, background)
    start = Learner(tagger.outlook.weights, settings)
    for _ in range(_BACKGROUND_EPOCHS):
        start.study(basics)
    for held_out in range(folds + 1):
        learner, chance = start.fork(), random.Random(0)
        seen = [lesson for number, lesson in enumerate(lessons) if not folds or number % folds != held_out]
        for _ in range(settings.epochs):
            learner.study(seen + chance.sample(basics, min(round(len(seen) * _REFRESHER), len(basics))))
        learner.finish()
        if held_out < folds:
            yield from range(held_out, len(lessons), folds)


def _lessons(tagger: Tagger, sentences: Iterable[Tagged]) -> list[_Lesson]:
    look_up, fold = cache(tagger.words.__getitem__), cache(tagger.words.fold)

    @cache
    def costs_of(row: Row) -> bytes:
        return bytes([row.cost(analysis, fold) for analysis in look_up(row.form)[0]])

    return [
        _Lesson(
            tagger.outlook,
            [look_up(row.form)[1] for row in rows],
            Costs([costs_of(Row(*row[:4])) for row in rows]),
            edition,
        )
        for rows, edition in sentences
    ]

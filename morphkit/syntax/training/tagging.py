"""Train a tagger on tagged sentences."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from morphkit.datafiles.schemas import read_checked
from morphkit.syntax.schemas import TaggerFile
from morphkit.syntax.tagger import Tagger
from morphkit.syntax.training.learner import Learner, held_out_folds, seen_lessons
from morphkit.syntax.training.resemblance import train_resemblance
from morphkit.syntax.training.treebank import Row, Tagged
from morphkit.syntax.weights.lattice import Lattice
from morphkit.syntax.weights.lessons import Costs
from morphkit.syntax.weights.outlook import Outlook


class _Lesson(NamedTuple):
    outlook: Outlook
    words: list[bytes]
    costs: Costs
    edition: int

    def learn(self, gains: list[int], losses: list[int]) -> None:
        self.costs.teach(Lattice(self.outlook, self.words, self.edition), gains, losses)


def train_tagger(
    tagger: Tagger,
    sentences: Sequence[Tagged],
    background: Iterable[Tagged] = (),
    folds: int = 5,
    main: Collection[int] = (),
) -> Iterator[int]:
    """Yield the number of each sentence while the tagger has weights that were trained without its fold.

    When the iteration ends, the tagger is trained on all. The `background`, a larger corpus of less worth,
    is learnt first and only once for all folds. The sentences whose numbers are in `main` get the `emphasis`,
    and show what each edition is like.
    """
    settings = read_checked(tagger.path, TaggerFile)
    lessons = _lessons(tagger, sentences)
    learner = Learner(tagger.outlook.weights, settings, _lessons(tagger, background))
    for held_out in held_out_folds(len(lessons), folds):
        learner.master(seen_lessons(lessons, held_out, main, settings.emphasis))
        examples = [sentences[number] for number in main or range(len(sentences)) if number not in held_out]
        train_resemblance(tagger, examples)
        yield from held_out


def _lessons(tagger: Tagger, sentences: Iterable[Tagged]) -> list[_Lesson]:
    look_up, fold = cache(tagger.words.__getitem__), cache(tagger.words.fold)

    @cache
    def costs_of(row: Row) -> bytes:
        return bytes([row.cost(analysis, fold) for analysis in look_up(row.form)[0]])

    return [
        _Lesson(
            tagger.outlook,
            [look_up(row.form)[1] for row in rows],
            Costs([costs_of(Row(row.form, row.lemma, row.pos, row.feats)) for row in rows]),
            edition,
        )
        for rows, edition in sentences
    ]

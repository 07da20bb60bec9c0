"""Give trees to a corpus that has only tags. Each fold has a teacher that has not seen its measured sentences."""

import copy
import random
from collections.abc import Callable, Collection, Sequence
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from morphkit.syntax.tagger import Tagger
from morphkit.syntax.training.teachers.coding import Coded, Coder
from morphkit.syntax.training.treebank import NO_HEAD, UNKNOWN, Row, Tagged

if TYPE_CHECKING:
    from morphkit.syntax.training.teachers.network import Network

_EPOCHS = 12
_FIRST_RATE, _LATER_RATE = 0.004, 0.003
_REFRESHER = 0.25  # The share of the unmeasured sentences that goes with each pass over the measured ones.
_SURE = 0.5

# Gives a row for each of these folded words: its vector, or zeros.
Vectors = Callable[[Sequence[str]], np.ndarray]


class Teachers:
    """A teacher sees the case and number that the corpus gives, and so parses better than a pupil ever could.

    Its answers are kept in `folder`, under a digest of all the sentences that it was given.
    """

    def __init__(
        self,
        tagger: Tagger,
        treebank: Sequence[Tagged],
        measured: Collection[int],
        corpus: Sequence[Tagged],
        vectors: Vectors,
        folder: Path,
    ) -> None:
        self._tagger, self._treebank, self._measured = tagger, treebank, measured
        self._vectors, self._folder = vectors, folder
        editions = sorted({treebank[number].edition for number in measured})
        self._corpus = [Tagged(rows, editions[number % len(editions)]) for number, (rows, _) in enumerate(corpus)]
        rows = [row for sentence in treebank for row in sentence.rows]
        self._parts_of_speech = sorted({row.pos for row in rows if "|" not in row.pos} - {UNKNOWN})
        self._relations = sorted({row.relation for row in rows})

    def teach(self, held_out: Collection[int]) -> list[Tagged]:
        """Give the corpus as a teacher reads it that has not seen these of the measured sentences."""
        seen = [number for number in range(len(self._treebank)) if number in self._measured and number not in held_out]
        texts = [[row.form for row in rows] for rows, _ in [*self._treebank, *self._corpus]]
        path = self._folder / f"{sha256(repr([texts, sorted(self._measured), seen]).encode()).hexdigest()[:16]}.npz"
        if not path.exists():
            self._folder.mkdir(parents=True, exist_ok=True)
            np.savez_compressed(path, *self._trained(seen).answer(self._coded[2]))
        answers, odds = np.load(path).values()
        tokens = zip(answers.tolist(), (odds > _SURE).tolist(), strict=True)
        return [Tagged([self._taught(row, *next(tokens)) for row in rows], edition) for rows, edition in self._corpus]

    def _taught(self, row: Row, answers: list[int], are_sure: list[bool]) -> Row:
        """Take what the teacher is sure of, and the corpus allows."""
        pos, head, relation = self._parts_of_speech[answers[0]], answers[1], self._relations[answers[2]]
        return Row(
            row.form,
            row.lemma,
            pos if are_sure[0] and row.allows(pos) else row.pos,
            row.feats,
            head if are_sure[1] else NO_HEAD,
            relation if are_sure[2] else UNKNOWN,
        )

    def _trained(self, seen: Sequence[int]) -> "Network":
        network, chance = copy.deepcopy(self._beginner), random.Random(0)
        own, others = [self._coded[1][number] for number in seen], self._unmeasured()
        network.fit([own + chance.sample(others, int(len(others) * _REFRESHER)) for _ in range(_EPOCHS)], _LATER_RATE)
        return network

    @cached_property
    def _beginner(self) -> "Network":
        """What all teachers start from. Only this needs torch."""
        from morphkit.syntax.training.teachers.network import Network

        coder = self._coded[0]
        network = Network(self._vectors([*coder.words]), coder.size, len(self._parts_of_speech), len(self._relations))
        network.fit([self._unmeasured()] * _EPOCHS, _FIRST_RATE)
        return network

    def _unmeasured(self) -> list[Coded]:
        return [coded for number, coded in enumerate(self._coded[1]) if number not in self._measured]

    @cached_property
    def _coded(self) -> tuple[Coder, list[Coded], list[Coded]]:
        coder = Coder(self._tagger, self._treebank, self._parts_of_speech, self._relations)
        return coder, [*map(coder.code, self._treebank)], [*map(coder.code, self._corpus)]

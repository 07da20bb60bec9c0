"""What all steps of weights have in common."""

from abc import ABC, abstractmethod
from typing import Protocol

from morphkit.syntax.model.nodes import Node, Origin, Part
from morphkit.syntax.model.readings import Reading
from morphkit.syntax.weights.templates import Weights


class Answers(Protocol):
    """What a treebank says of a sentence."""

    def cost(self, word: Node, reading: Reading) -> int:
        """How far a reading is from the right one."""

    def head(self, node: Node) -> Node | None:
        """None if it is not known."""

    def relation(self, node: Node) -> str: ...


class Problem(Protocol):
    def solve(self) -> None: ...

    def study(self, answers: Answers) -> None:
        """Take note of the right answers, in place of any earlier ones."""

    def learn(self, gains: list[int], losses: list[int]) -> None:
        """Unless the right answer wins by its margin, note its features and those of the best wrong one."""


class Model(ABC):
    """One step of weighing."""

    weights: Weights

    def __init__(self, name: str) -> None:
        self.name, self.origin = name, Origin(f"weights:{name}")

    @abstractmethod
    def problem(self, part: Part) -> Problem: ...

    def apply(self, part: Part) -> None:
        self.problem(part).solve()

"""Small named rules, each with a weight. A reading scores the sum of the weights of the rules that hold for it.

Weights are natural logarithms of odds: 1 makes a reading about three times as likely, and 3 twenty times.
"""

from collections.abc import Callable
from math import inf
from typing import Generic, TypeVar

NEVER = -inf

SubjectT = TypeVar("SubjectT")
Rule = Callable[[SubjectT], object]


class Evidence(Generic[SubjectT]):
    """The rules about one kind of thing. Calling it makes a decorator that adds a rule."""

    def __init__(self) -> None:
        self._rules: list[tuple[Rule[SubjectT], float]] = []

    def __call__(self, weight: float) -> Callable[[Rule[SubjectT]], Rule[SubjectT]]:
        def add(rule: Rule[SubjectT]) -> Rule[SubjectT]:
            self._rules.append((rule, weight))
            return rule

        return add

    def weigh(self, subject: SubjectT) -> float:
        total = 0.0
        for rule, weight in self._rules:
            if rule(subject):
                if weight == NEVER:
                    return NEVER
                total += weight
        return total

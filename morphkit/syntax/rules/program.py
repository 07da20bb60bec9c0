"""Rules are translated into Python, which runs them three times as fast as a tree of closures would.

Nothing that a rule file says is copied into the source: it holds numbers, our own words, and names of constants.
"""

from collections.abc import Callable, Sequence
from typing import Any

from morphkit.syntax.model.nodes import NOWHERE, Node

Code = str  # An expression, in which `this` is the master's token and `that` is the slave's.
Body = Callable[[Node, Node], object]


class Program:
    """The functions and constants of one grammar."""

    def __init__(self) -> None:
        self._names: dict[str, Any] = {"NOWHERE": NOWHERE}

    def name(self, constant: object) -> Code:
        name = f"constant_{len(self._names)}"
        self._names[name] = constant
        return name

    def call(self, function: Callable[..., object], *arguments: Code | int) -> Code:
        return f"{self.name(function)}({', '.join(map(str, arguments))})"

    def define(self, name: Code, statements: Sequence[str], place: str) -> Body:
        """Make a function under a name that `name` has given out, and that other code may already call."""
        source = "\n".join([f"def {name}(this, that):", *indented(statements)])
        exec(compile(source, f"<{place}>", "exec"), self._names)
        body: Body = self._names[name]
        return body


def indented(statements: Sequence[str]) -> list[str]:
    return [f" {statement}" for statement in statements]

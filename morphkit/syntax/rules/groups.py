"""A rule file: an ordered group of master rules, with the slave rules and names that they use."""

from collections import deque
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from morphkit.errors import DataError
from morphkit.syntax.model.nodes import Node, Origin
from morphkit.syntax.rules.commands import read_command
from morphkit.syntax.rules.conditions import Scope, Test
from morphkit.syntax.rules.notation import Line, read_outline


class Rule(NamedTuple):
    """A master rule is tried at each token that fits the pattern with the bit `trigger`."""

    trigger: int
    body: Test
    line: Line


class RuleGroup:
    """At each token in turn, the rules are tried in the order of the file."""

    def __init__(self, path: Path, scope: Scope) -> None:
        self.rules: list[Rule] = []
        self._leftwards = False
        self._triggers = 0
        self._triggered = lru_cache(maxsize=4096)(self._rules_for)
        lines = read_outline(path)
        kinds = [line.take_one_of("statement", ["rule", "slave", "let", "agreement", "direction"]) for line in lines]
        # Slaves are declared first, since a rule may call one that stands below it.
        for line, kind in zip(lines, kinds, strict=True):
            if kind == "slave":
                if line.peek() in scope.slaves:
                    line.fail(f"there is already a slave rule {line.peek()!r}")
                scope.slaves[line.peek()] = lambda this, that: False
        for line, kind in zip(lines, kinds, strict=True):
            self._read_statement(line, kind, scope)

    def apply(self, nodes: Sequence[Node]) -> None:
        triggers, triggered = self._triggers, self._triggered
        for node in reversed(nodes) if self._leftwards else nodes:
            if fits := node.some & triggers:
                for trigger, body, line in triggered(fits):
                    try:
                        if node.some & trigger:
                            body(node, node)
                    except RecursionError:
                        raise DataError(
                            f"{line.path}:{line.number}: this rule calls a slave that never stops"
                        ) from None

    def _rules_for(self, fits: int) -> list[Rule]:
        return [rule for rule in self.rules if rule.trigger & fits]

    def _read_statement(self, line: Line, kind: str, scope: Scope) -> None:
        if kind == "let":
            scope.patterns.define(line)
        elif kind == "direction":
            self._leftwards = line.take_one_of("direction", ["leftwards", "rightwards"]) == "leftwards"
        elif kind == "agreement":
            name = line.take("a name")
            line.expect("=")
            scope.agreements[name] = scope.read_agreement(line)
        elif kind == "slave":
            name = line.take("a name")
            scope.slaves[name] = _read_block(line, scope, name)
        else:
            name = line.take("a name")
            line.expect("for")
            trigger = scope.patterns.read(line)
            self.rules.append(Rule(trigger, _read_block(line, scope, name), line))
            self._triggers |= trigger
        line.finish(has_body=kind in ("rule", "slave"))


def _read_block(opener: Line, scope: Scope, rule: str) -> Test:
    """Read the lines under `opener`. A block succeeds if its last command does."""
    opener.finish(has_body=True)
    statements: list[Test] = []
    lines = deque(opener.body)
    while lines:
        line = lines.popleft()
        if line.accept("else"):
            line.fail("this 'else' follows no 'if'")
        if line.accept("if"):
            statements.append(_read_choice(line, lines, scope, rule))
        else:
            statements.append(read_command(line, scope, Origin(rule, line.place)))
    return statements[0] if len(statements) == 1 else _sequence(statements)


def _read_choice(line: Line, following: deque[Line], scope: Scope, rule: str) -> Test:
    """Read the rest of an `if`, and take its `else` lines from those that follow."""
    condition, block = scope.read_condition(line), _read_block(line, scope, rule)
    if not (following and following[0].accept("else")):
        return lambda this, that: condition(this, that) and block(this, that)
    line = following.popleft()
    otherwise = _read_choice(line, following, scope, rule) if line.accept("if") else _read_block(line, scope, rule)
    return lambda this, that: block(this, that) if condition(this, that) else otherwise(this, that)


def _sequence(statements: list[Test]) -> Test:
    def run(this: Node, that: Node) -> object:
        for statement in statements:
            outcome = statement(this, that)
        return outcome

    return run

"""A rule file: an ordered group of master rules, with the slave rules and names that they use."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from morphkit.errors import DataError
from morphkit.syntax.model.nodes import Node, Origin, sweep
from morphkit.syntax.rules.commands import read_command
from morphkit.syntax.rules.conditions import Scope
from morphkit.syntax.rules.notation import Line, read_outline
from morphkit.syntax.rules.program import Body, Code, indented

# A master rule: the bit of the pattern at whose tokens it is tried, its body, and its first line.
Rule = tuple[int, Body, Line]


class RuleGroup:
    """At each token in turn, the rules are tried in the order of the file."""

    def __init__(self, path: Path, scope: Scope) -> None:
        self._rules: list[Rule] = []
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
                scope.slaves[line.peek()] = scope.program.name(None)
        for line, kind in zip(lines, kinds, strict=True):
            self._read_statement(line, kind, scope)

    def apply(self, nodes: Sequence[Node]) -> None:
        if line := sweep(reversed(nodes) if self._leftwards else nodes, self._triggers, self._triggered):
            raise DataError(f"{line.path}:{line.number}: this rule calls a slave that never stops")

    def _rules_for(self, fits: int) -> list[Rule]:
        return [(trigger, body, line) for trigger, body, line in self._rules if trigger & fits]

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
            _read_rule(line, scope, name, scope.slaves[name])
        else:
            name = line.take("a name")
            line.expect("for")
            trigger = scope.patterns.read(line)
            self._rules.append((trigger, _read_rule(line, scope, name, scope.program.name(None)), line))
            self._triggers |= trigger
        line.finish(has_body=kind in ("rule", "slave"))


def _read_rule(opener: Line, scope: Scope, rule: str, function: Code) -> Body:
    try:
        return scope.program.define(function, _read_block(opener, scope, rule, True), opener.place)
    except (SyntaxError, RecursionError):
        opener.fail("this rule is nested too deeply")


def _read_block(opener: Line, scope: Scope, rule: str, ends_rule: bool) -> list[str]:
    """Read the lines under `opener` as statements. A rule succeeds if its last command does."""
    opener.finish(has_body=True)
    statements: list[str] = []
    last = max((at for at, line in enumerate(opener.body) if line.peek() != "else"), default=0)
    may_go_on = False
    for at, line in enumerate(opener.body):
        is_last, is_else = ends_rule and at >= last, line.accept("else")
        if is_else and not may_go_on:
            line.fail("this 'else' follows no 'if'")
        if may_go_on := line.accept("if"):
            statements.append(f"{'elif' if is_else else 'if'} {scope.read_condition(line)}:")
        elif is_else:
            statements.append("else:")
        else:
            command = read_command(line, scope, Origin(rule, line.place))
            statements.append(f"return {command}" if is_last else command)
            continue
        statements += indented(_read_block(line, scope, rule, is_last))
    return statements

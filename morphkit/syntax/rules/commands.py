"""Read the commands of rules. Each becomes a call of one of the `actions`."""

from collections.abc import Callable

from morphkit.errors import unknown_name
from morphkit.syntax.model.nodes import Origin
from morphkit.syntax.model.universal import RELATIONS
from morphkit.syntax.rules import actions
from morphkit.syntax.rules.conditions import Scope, read_place
from morphkit.syntax.rules.notation import Line
from morphkit.syntax.rules.program import Code

_Arguments = list[Code | int]
_OUTCOMES = {"succeed": "True", "stop": "False"}


def read_command(line: Line, scope: Scope, origin: Origin) -> Code:
    word = line.take_one_of("command", [*_COMMANDS, "call", "repeat", *_OUTCOMES])
    if word == "repeat" and origin.name not in scope.slaves:
        line.fail("only a slave rule can repeat")
    if word in _OUTCOMES:
        code = _OUTCOMES[word]
    elif word in _COMMANDS:
        action, read_arguments = _COMMANDS[word]
        code = scope.program.call(action, *read_arguments(line, scope), scope.program.name(origin))
    else:
        code = scope.read_call(line, origin.name if word == "repeat" else "")
    line.finish()
    return code


def _keep(line: Line, scope: Scope) -> _Arguments:
    bit = scope.patterns.read(line)
    line.expect("in")
    return [read_place(line), bit]


def _drop(line: Line, scope: Scope) -> _Arguments:
    bit = scope.patterns.read(line)
    line.expect("from")
    return [read_place(line), bit]


def _agree(line: Line, scope: Scope) -> _Arguments:
    one = scope.read_operand(line)
    line.expect("with")
    return [*one, *scope.read_operand(line), scope.read_fit(line)]


def _govern(line: Line, scope: Scope) -> _Arguments:
    dependent = scope.read_operand(line)
    line.expect("by")
    return [*scope.read_operand(line), *dependent, scope.program.name(actions.government)]


def _rechoose(line: Line, scope: Scope) -> _Arguments:
    place, bit = scope.read_operand(line)
    if not line.accept("like"):
        return [place, bit, place, 0]
    model = read_place(line)
    line.expect("in")
    return [place, bit, model, scope.read_agreement(line)]


def _arrow(line: Line, scope: Scope) -> _Arguments:
    head = read_place(line)
    line.expect("->")
    return [head, read_place(line)]


def _link(line: Line, scope: Scope) -> _Arguments:
    return [*_arrow(line, scope), _relation(line, scope)]


def _group(line: Line, scope: Scope) -> _Arguments:
    head = scope.read_operand(line)
    line.expect("->")
    return [*head, *scope.read_operand(line), scope.read_fit(line), _relation(line, scope)]


def _cut(line: Line, scope: Scope) -> _Arguments:
    line.expect("before")
    return [read_place(line)]


def _token(line: Line, scope: Scope) -> _Arguments:
    return [read_place(line)]


def _mark(line: Line, scope: Scope) -> _Arguments:
    place = read_place(line)
    line.expect("as")
    scope.marks.add(name := line.take("a segment mark"))
    return [place, scope.program.name(name)]


def _relation(line: Line, scope: Scope) -> Code:
    relation = line.take("a relation") if line.accept("as") else ""
    if relation and relation.partition(":")[0] not in RELATIONS:
        line.fail(unknown_name("relation", relation, RELATIONS))
    return scope.program.name(relation)


_COMMANDS: dict[str, tuple[Callable[..., object], Callable[[Line, Scope], _Arguments]]] = {
    "keep": (actions.keep, _keep),
    "drop": (actions.drop, _drop),
    "agree": (actions.keep_fitting, _agree),
    "govern": (actions.keep_fitting, _govern),
    "rechoose": (actions.rechoose, _rechoose),
    "link": (actions.link, _link),
    "move": (actions.move, _link),
    "group": (actions.group, _group),
    "propose": (actions.propose, _arrow),
    "cut": (actions.cut, _cut),
    "merge": (actions.merge, _token),
    "centre": (actions.centre, _token),
    "mark": (actions.mark, _mark),
}

"""Read the conditions of rules, and the paths to tokens."""

from collections.abc import Sequence

from morphkit.errors import FeatureError, unknown_name
from morphkit.model.features import FeatureSystem
from morphkit.syntax.model.universal import RELATIONS
from morphkit.syntax.rules.actions import agreement, fitting, government, selection
from morphkit.syntax.rules.notation import Line
from morphkit.syntax.rules.patterns import ANY, Patterns
from morphkit.syntax.rules.program import Code, Program

_STEPS = {step: step for step in ("prev", "next", "head", "top", "before", "after")}
_STEPS |= {step: f"segment.{step}" for step in ("start", "end", "centre")}
_STATES = {
    "missing": "{0} is NOWHERE",
    "first": "{0}.index == 0",
    "last": "{0}.next is NOWHERE is not {0}",
    "attached": "{0}.origin",
    "proposed": "{0}.proposals",
    "centre": "{0}.segment.centre is {0} is not NOWHERE",
}
_ORDERS = {
    "precedes": "0 <= {0}.index < {1}.index",
    "equals": "{0} is {1}",
    "accompanies": "{0}.segment is {1}.segment",
}


class Scope:
    """The names that the rule files of one grammar share."""

    def __init__(self, features: FeatureSystem, patterns: Patterns) -> None:
        self.features, self.patterns, self.program = features, patterns, Program()
        self.agreements: dict[str, int] = {}
        self.marks: set[str] = set()
        self.slaves: dict[str, Code] = {}

    def read_condition(self, line: Line) -> Code:
        """`and`, `or` and `not` bind as they do in Python."""
        code = self._read_test(line)
        while line.peek() in ("and", "or"):
            code += f" {line.take('and or or')} {self._read_test(line)}"
        return code

    def read_operand(self, line: Line) -> tuple[Code, int]:
        """Read `that` or `that[NOUN]`: a token, and the readings of it that count."""
        place, bit = read_place(line), ANY
        if line.accept("["):
            bit = self.patterns.read(line)
            line.expect("]")
        return place, bit

    def read_agreement(self, line: Line) -> int:
        """Read features, or the names of sets of them, as a mask."""
        mask = 0
        while not mask or line.peek() not in ("", "and", "or", ")", "as"):
            name = line.take("a feature")
            try:
                mask |= self.agreements.get(name) or self.features.mask(name)
            except FeatureError:
                line.fail(unknown_name("feature", name, [*self.agreements, *self.features.categories]))
        return mask

    def read_fit(self, line: Line) -> Code:
        """Read `in FEATURES`."""
        line.expect("in")
        return self.program.name(agreement(self.read_agreement(line)))

    def read_call(self, line: Line, name: str = "") -> Code:
        """Read `SLAVE at PLACE [for PLACE]`. It succeeds if the slave's last command does."""
        slave = self.slaves[name or line.take_one_of("slave rule", self.slaves)]
        line.expect("at")
        start = read_place(line)
        master = read_place(line) if line.accept("for") else "this"
        return f"((start := {start}) is not NOWHERE and {slave}({master}, start))"

    def _read_test(self, line: Line) -> Code:
        if line.accept("not"):
            return f"not {self._read_test(line)}"
        if line.accept("("):
            code = self.read_condition(line)
            line.expect(")")
            return f"({code})"
        if line.accept("finds"):
            return self.read_call(line)
        place, bit = self.read_operand(line)
        verb = line.take_one_of("test", ["is", "has", "hangs", "lies", "agrees", "governs", "selects", *_ORDERS])
        if verb in ("agrees", "governs", "selects"):
            return self._read_pair_test(line, verb, place, bit)
        if bit != ANY:
            line.fail(f"[…] goes with agrees, governs and selects, not with {verb!r}")
        if verb == "is":
            return ("not " if line.accept("not") else "") + self._read_is(line, place)
        if verb in _ORDERS:
            return _ORDERS[verb].format(place, read_place(line))
        if verb == "lies":
            line.expect("in")
            return f"{place}.segment.mark in {self._read_names(line, 'segment mark', sorted(self.marks))}"
        if verb == "hangs":
            line.expect("as")
            return f"{place}.universal in {self._read_names(line, 'relation', RELATIONS)}"
        return f"not {self._read_names(line, 'relation', RELATIONS)}.isdisjoint({place}.dependents)"

    def _read_is(self, line: Line, place: Code) -> Code:
        if line.peek() in _STATES:
            return _STATES[line.take("a state")].format(place)
        readings = "every" if line.accept("only") else "some"
        return f"{place}.{readings} & {self.patterns.read(line)}"

    def _read_pair_test(self, line: Line, verb: str, place: Code, bit: int) -> Code:
        if verb == "agrees":
            line.expect("with")
        other = self.read_operand(line)
        if verb == "agrees":
            return self.program.call(fitting, place, bit, *other, self.read_fit(line))
        fit = self.program.name(government if verb == "governs" else selection)
        return self.program.call(fitting, place, bit, *other, fit)

    def _read_names(self, line: Line, what: str, known: Sequence[str]) -> Code:
        names = {line.take_one_of(what, known)}
        while line.accept("|"):
            names.add(line.take_one_of(what, known))
        return self.program.name(frozenset(names))


def read_place(line: Line) -> Code:
    """Read a path such as `that.next.head`. One that starts with a step starts from `this`."""
    steps = line.take("a token, such as this or next").split(".")
    start = steps.pop(0) if steps[0] in ("this", "that") else "this"
    for step in steps:
        if step not in _STEPS:
            line.fail(unknown_name("token", step, ["this", "that", *_STEPS]))
    return ".".join([start, *map(_STEPS.__getitem__, steps)])

"""What the choice of a reading may look at besides its word, and the written rules that add to its score."""

import re
from array import array
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from morphkit.errors import DataError, unknown_name
from morphkit.syntax.weights.rows import NUMERIC, code_of
from morphkit.syntax.weights.templates import UNIT, Places, Weights

PARTS = ("alone", "in_sequence", "again", "across")
RESEMBLANCE, _RESEMBLANCE_BITS = "resemblance.txt", 18
_NEIGHBOURS: dict[str, Mapping[str, Any]] = {
    "left": {"side": "left"},
    "left2": {"side": "left", "of": "left"},
    "right": {"side": "right"},
    "right2": {"side": "right", "of": "right"},
}
_WAYS = {"left": 1, "right": -1, "given": 0}
_CONDITION = re.compile(r"([^!=]+)(!?)=(.*)")

# Gives a value in the spelling that its column has, or raises a ValueError if the column never has it.
Spelling = Callable[[str, str], str]


class _Rules(NamedTuple):
    """The weight of each rule, and the place of its test. The `lone` ones, which do not look at "prev", come first."""

    weights: "array[int]"
    tests: "array[int]"
    lone: int


def _is_in_sequence(rule: Mapping[str, Any]) -> bool:
    return "prev." in rule["if"]


class Outlook:
    """The weights for choosing readings, with their landmarks and rules in arrays that a `Lattice` follows.

    The slots are "this", "prev", "text", "gap", "same", and then the landmarks. In `landmarks` each has four numbers:
    the way in which the sentence is swept, the landmark to start from or -1, and the places of "is" and "until".
    Each compared column of `same` has three in `comparisons`: its number, a slot and a column.

    In `weights.tests`, a test, each of its alternatives and each of their conditions starts with the place where it
    ends. A condition goes on with a slot, a column, whether the value must be among those that follow, and those.
    """

    def __init__(
        self, settings: Mapping[str, Any], columns: Sequence[str], spelling: Spelling, source: str, path: Path | None
    ) -> None:
        landmarks = {**_NEIGHBOURS, **settings.get("landmarks", {})}
        self.names = list(landmarks)
        same: Mapping[str, Sequence[str]] = settings.get("same", {})
        slots = {"this": columns, "prev": columns, "text": ["edition"], "gap": ["length", "kinds"], "same": list(same)}
        slots |= dict.fromkeys(landmarks, columns)
        self._places, self._spelling = Places(slots, source), spelling
        templates = [settings.get(part, []) for part in PARTS]
        self.weights = Weights(settings.get("bits", 8), templates, self._places, path if any(templates) else None)
        self.resemblance: Weights | None = None
        if signs := settings.get("resemblance"):
            places = Places({"this": columns}, source)
            self.resemblance = Weights(_RESEMBLANCE_BITS, [signs], places, path and path.with_name(RESEMBLANCE))
        self.width, self.odds = len(columns), columns.index("odds")
        self.trust = round(settings.get("trust", 0.1) * UNIT)
        self.hopeless_alone, self.hopeless_in_path = (round(lag * UNIT) for lag in settings.get("beams", (7, 5)))
        self.compared, self.comparisons = len(same), array("i")
        for number, names in enumerate(same.values()):
            for name in names:
                self.comparisons.extend([number, *self._places[name]])
                if name.partition(".")[0] not in landmarks:
                    raise DataError(f"{source}: {unknown_name('landmark', name.partition('.')[0], landmarks)}")
        self.landmarks = array("i")
        for number, landmark in enumerate(landmarks.values()):
            start, earlier = landmark.get("of"), self.names[:number]
            if start and start not in earlier:
                raise DataError(f"{source}: {unknown_name('earlier landmark', start, earlier)}")
            tests = self._test(landmark.get("is", "")), self._test(landmark.get("until"))
            self.landmarks.extend([_WAYS[landmark["side"]], earlier.index(start) if start else -1, *tests])
        rules = sorted(settings.get("rules", ()), key=_is_in_sequence)
        self.rules = _Rules(
            array("i", [round(rule["weight"] * UNIT) for rule in rules]),
            array("i", [self._test(rule["if"]) for rule in rules]),
            sum(not _is_in_sequence(rule) for rule in rules),
        )
        self.looks_again = bool(settings.get("again") or settings.get("across") or self.rules.lone)

    def _test(self, text: str | None) -> int:
        """Read "pos=NOUN|PRON left.case!=Gen or form=,". An empty text always holds, and None never does."""
        tests = self.weights.tests
        start = len(tests)
        tests.append(0)
        for alternative in [] if text is None else re.split(r"\s+or\s+", text):
            opening = len(tests)
            tests.append(0)
            for condition in alternative.split():
                numbers = self._condition(condition)
                tests.extend([len(tests) + 1 + len(numbers), *numbers])
            tests[opening] = len(tests)
        tests[start] = len(tests)
        return start

    def _condition(self, text: str) -> list[int]:
        source = self._places.source
        if not (match := _CONDITION.fullmatch(text)):
            raise DataError(f"{source}: expected a condition such as left.pos=NOUN|PRON, not {text!r}")
        name, negation, values = match.groups()
        place, column = self._places[name if "." in name else f"this.{name}"], name.rpartition(".")[2]
        try:
            codes = [
                int(value)
                if column in NUMERIC or name.startswith(("same.", "text.", "gap."))
                else code_of(self._spelling(column, value))
                for value in values.split("|")
            ]
        except ValueError as error:
            raise DataError(f"{source}: {text}: {error}") from None
        return [*place, not negation, *codes]

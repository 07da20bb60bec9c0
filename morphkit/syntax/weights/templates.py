"""The weights of one kind of choice, and the templates of their features."""

from array import array
from collections.abc import Mapping, Sequence
from pathlib import Path

from morphkit.errors import DataError, unknown_name
from morphkit.syntax.weights.rows import code_of
from morphkit.syntax.weights.storage import read_table, write_table

MAX_CLASSES = 64
MAX_SLOTS = 48
UNIT = 1024  # A score of 1, the margin by which training makes a right answer beat a slightly wrong one.
_BASE, _MODULUS = 1_000_003, 1 << 31


class Places(dict[str, tuple[int, int]]):
    """The slot and the column of each value that a template or a condition may name, such as "head.pos"."""

    def __init__(self, slots: Mapping[str, Sequence[str]], source: str) -> None:
        if len(slots) > MAX_SLOTS:
            raise DataError(f"{source}: templates may look at {MAX_SLOTS} tokens at most")
        self.source, self._slots = source, slots
        for number, (slot, columns) in enumerate(slots.items()):
            self.update({f"{slot}.{column}": (number, index) for index, column in enumerate(columns)})

    def __missing__(self, name: str) -> tuple[int, int]:
        near = [known for known in self if known.partition(".")[0] == name.partition(".")[0]]
        raise DataError(f"{self.source}: {unknown_name('value', name, near or self._slots)}")


class Weights:
    """A table of small integers, addressed by the hashes of features.

    A template such as "head.pos dep.Case" makes one feature of the values that it names. Its hash is a seed plus
    a multiple of each value. For each list of templates, `plan` has a slot, a column and a factor for each value, and
    then for each template its seed and the count of values up to its end. `parts` says where these runs start.
    Without a `path` to read them from, all weights are 0.
    """

    def __init__(self, bits: int, templates: Sequence[Sequence[str]], places: Places, path: Path | None) -> None:
        self.templates, self._places = templates, places
        self.plan, self.parts = self.planned(templates)
        self.tests = array("i")  # `Outlook` fills it.
        self._signature = f"{code_of(repr(templates)):08x}"
        size = (1 << bits) + MAX_CLASSES
        self.table = read_table(path, self._signature, size) if path else array("h", [0]) * size

    def planned(self, templates: Sequence[Sequence[str]]) -> tuple["array[int]", "array[int]"]:
        plan, parts = array("i"), array("i", [0])
        for number, part in enumerate(templates):
            ends, count = array("i"), 0
            for template in part:
                factor = 1
                for name in reversed(template.split()):
                    plan.extend([*self._places[name], factor])
                    factor, count = factor * _BASE % _MODULUS, count + 1
                ends.extend([code_of(f"{number} {template}") * factor % _MODULUS, count])
            parts.append(len(plan))
            plan += ends
            parts.append(len(plan))
        return plan, parts

    def save(self, path: Path) -> None:
        write_table(path, self._signature, self.table)

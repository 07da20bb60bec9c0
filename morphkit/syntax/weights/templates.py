"""The weights of one kind of choice, their feature templates, and their text file."""

from array import array
from collections.abc import Mapping, Sequence
from itertools import accumulate
from pathlib import Path
from zlib import crc32

from morphkit.datafiles.plain import read_text
from morphkit.errors import DataError, unknown_name

MAX_CLASSES = 64
_FORMAT = "morphkit-weights 1"
_PER_LINE = 40


def code_of(value: str) -> int:
    """The number that stands for an attribute's value in a row of cells; 0 for no value."""
    return crc32(value.encode(errors="replace")) & 0x7FFFFFFF


class Weights:
    """A table of small integers, addressed by the hashes of features.

    A template such as "head.pos dep.Case" makes one feature of the values that it names. `plan` holds each template
    as its length, a seed, and a slot and a column for each value; `parts` says where each list of templates starts.
    `counted` and `compared` are the patterns and columns that templates name after "between." and "same.".
    """

    def __init__(
        self, bits: int, templates: Sequence[Sequence[str]], slots: Mapping[str, Sequence[str]], place: str
    ) -> None:
        names = [name for part in templates for template in part for name in template.split()]
        self.counted = sorted({name[8:] for name in names if name.startswith("between.")})
        self._signature = f"{_FORMAT} {code_of(repr((bits, templates))):08x}"
        addresses = {
            f"{slot}.{column}": (number, index)
            for number, (slot, columns) in enumerate(slots.items())
            for index, column in enumerate(columns)
        }
        same = sorted({name[5:] for name in names if name.startswith("same.") and f"dep.{name[5:]}" in addresses})
        self.compared = array("i", [addresses[f"dep.{column}"][1] for column in same])
        if "link" in slots:
            extra = [*(f"between.{name}" for name in self.counted), *(f"same.{name}" for name in same)]
            addresses |= {name: (0, index) for index, name in enumerate(extra, len(slots["link"]))}
        for name in names:
            if name not in addresses:
                near = [known for known in addresses if known.partition(".")[0] == name.partition(".")[0]]
                raise DataError(f"{place}: {unknown_name('value', name, near or slots)}")
        self.plan, self.parts = array("i"), array("i", [0])
        for part in templates:
            for template in part:
                cells = [number for name in template.split() for number in addresses[name]]
                self.plan.extend([len(cells) + 2, code_of(template), *cells])
            self.parts.append(len(self.plan))
        self.table = array("h", [0]) * ((1 << bits) + MAX_CLASSES)
        # Only training fills these: they give the mean of the table over time.
        self.totals, self.clock = array("q"), 0

    def load(self, path: Path) -> None:
        heading, _, body = read_text(path).partition("\n")
        if heading != self._signature:
            raise DataError(f"{path}: these weights were made for other templates or another version; train them anew")
        try:
            numbers = array("i", map(int, body.split()))
            for address, weight in zip(accumulate(numbers[::2]), numbers[1::2], strict=True):
                self.table[address] = weight
        except (ValueError, IndexError, OverflowError):
            raise DataError(f"{path}: the file is damaged") from None

    def save(self, path: Path) -> None:
        """Write each weight that is not 0, after its distance from the one before."""
        addresses = [address for address, weight in enumerate(self.table) if weight]
        pairs = [f"{at - last} {self.table[at]}" for last, at in zip([0, *addresses], addresses, strict=False)]
        lines = (" ".join(pairs[start : start + _PER_LINE]) for start in range(0, len(pairs), _PER_LINE))
        path.parent.mkdir(exist_ok=True)
        path.write_text("\n".join([self._signature, *lines, ""]), encoding="utf-8")

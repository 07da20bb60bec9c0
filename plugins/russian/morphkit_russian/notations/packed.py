"""Features as bit fields, in a layout that a data file describes."""

import re
from functools import cache
from typing import Any, NamedTuple

from morphkit.plugin import Analysis, InputError, Tag, load, unknown_name
from morphkit_russian.notations.facts import build_from, facts_of, holds

LAYOUTS = ("linguist", "rro")

_NUMBER = re.compile(r"0[xX][0-9a-fA-F]{1,16}|0|[1-9][0-9]{0,19}")


class _Value(NamedTuple):
    value: int
    means: str
    when: str | None = None
    written: bool = True

    def fits(self, facts: set[str]) -> bool:
        return self.written and holds(self.means if self.when is None else self.when, facts)


class _Field(NamedTuple):
    name: str
    word: str
    mask: int
    values: list[_Value]


class Layout:
    """A packed value is a tuple with one integer for each machine word of the layout."""

    def __init__(self, file: dict[str, Any]) -> None:
        self._name: str = file["name"]
        self._widths: dict[str, int] = file["words"]
        self._implied: list[list[str]] = file["implied"]
        self._fields = [
            _Field(field["name"], field["word"], field["mask"], [_Value(**value) for value in field["values"]])
            for field in file["fields"]
        ]
        self._packed = cache(self._pack)

    def pack(self, reading: Analysis) -> tuple[int, ...]:
        return self._packed(reading.tag)

    def write(self, reading: Analysis) -> str:
        """Pack a reading, and spell the words in hexadecimal, with their names if there are several."""
        words = zip(self._widths.items(), self.pack(reading), strict=True)
        label = "{}=" if len(self._widths) > 1 else ""
        return " ".join(f"{label.format(name)}0x{number:0{width // 4}X}" for (name, width), number in words)

    def unpack(self, *numbers: int) -> Tag:
        """Give what a packed value says. Bits outside the layout's fields are ignored."""
        words = self._checked(numbers)
        facts: dict[str, str] = {}
        for field in self._fields:
            bits = words[field.word] & field.mask
            value = next((value for value in field.values if value.value == bits), None)
            if bits and not value:
                raise InputError(f"{self._name} has no {field.name} with the value 0x{bits:X}")
            facts |= _by_category(value.means if value else "")
        for condition, implied in self._implied:
            if holds(condition, {*facts, *facts.values()}):
                facts = _by_category(implied) | facts
        pos = facts.pop("POS", "X")
        feats = "|".join(fact for fact in facts.values() if "=" in fact)
        return load("ru").features.tag(pos, feats, [fact for fact in facts.values() if "=" not in fact])

    def read(self, text: str) -> Tag:
        """Unpack what `write` gives. The names may be left out, and the numbers may be decimal."""
        names = list(self._widths)
        numbers = []
        for place, part in enumerate(text.split()):
            number = part.removeprefix(f"{names[place]}=") if place < len(names) else part
            if not _NUMBER.fullmatch(number):
                raise InputError(f"cannot read {part!r:.40}; {self._expectation()}, in decimal or as 0x1F")
            numbers.append(int(number, 0))
        return self.unpack(*numbers)

    def _pack(self, tag: Tag) -> tuple[int, ...]:
        facts, words = facts_of(tag), dict.fromkeys(self._widths, 0)
        for field in self._fields:
            words[field.word] |= next((value.value for value in field.values if value.fits(facts)), 0)
        return tuple(words.values())

    def _checked(self, numbers: tuple[int, ...]) -> dict[str, int]:
        if len(numbers) != len(self._widths):
            raise InputError(f"{self._expectation()}; numbers given: {len(numbers)}")
        for (name, width), number in zip(self._widths.items(), numbers, strict=True):
            if not isinstance(number, int) or not 0 <= number < 1 << width:
                raise InputError(f"the {name} of {self._name} is an integer of {width} bits, not {number!r:.40}")
        return dict(zip(self._widths, numbers, strict=True))

    def _expectation(self) -> str:
        return f"{self._name} takes: {' '.join(self._widths)}"


def _by_category(facts: str) -> dict[str, str]:
    return {"POS" if fact.isupper() else fact.partition("=")[0]: fact for fact in facts.split()}


@cache
def layout(name: str) -> Layout:
    """Give the layout "linguist" or "rro"."""
    if name not in LAYOUTS:
        raise InputError(unknown_name("layout", name, LAYOUTS))
    return build_from(name, Layout)

"""Spell TOML values on one line. Comments and layout, which make tables readable, are for the caller."""

import json
import re
from collections.abc import Mapping, Sequence

Value = str | float | Sequence["Value"] | Mapping[str, "Value"]

_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")


def key(name: str) -> str:
    return name if _BARE_KEY.fullmatch(name) else value(name)


def value(item: Value) -> str:
    """
    >>> print(value({"like": "kéz", "gen sg": ["a", 2]}))
    { like = "kéz", "gen sg" = ["a", 2] }
    """
    if isinstance(item, str | float | int):
        return json.dumps(item, ensure_ascii=False)
    if isinstance(item, Mapping):
        return f"{{ {', '.join(pairs(item))} }}" if item else "{}"
    return f"[{', '.join(map(value, item))}]"


def pairs(table: Mapping[str, Value]) -> list[str]:
    return [f"{key(name)} = {value(item)}" for name, item in table.items()]


def text(*blocks: Sequence[str]) -> str:
    """Join blocks of lines, with a blank line between."""
    return "\n\n".join("\n".join(block) for block in blocks if block) + "\n"

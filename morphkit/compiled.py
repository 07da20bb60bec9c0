"""The hot path runs as C extensions or, where there was no compiler, as the same source uncompiled."""

from typing import Any, TypeVar

T = TypeVar("T")


def is_compiled() -> bool:
    from importlib.util import find_spec

    spec = find_spec("morphkit.model.analysis")
    return not str(spec and spec.origin).endswith((".py", ".pyc"))


def _unchanged(cls: T) -> T:
    return cls


# Stand-ins for the few names of Cython that a .pxd file alone cannot supply.
compiled = False
cclass = no_gc = _unchanged


# Stand-ins for intrinsics.pxd.


def prefetch(item: object) -> None:
    """Start to bring an item of an array from memory, and do not wait for it."""


def room_for(size: int) -> Any:
    """Make room for `put` to fill, and for `tuple` to finish. Compiled, that is the tuple itself."""
    return [None] * size


def put(room: Any, index: int, item: object) -> None:
    """Fill a free place."""
    room[index] = item


def move_up(room: Any, index: int) -> None:
    """Move an item to the next place, which must be free."""
    room[index + 1], room[index] = room[index], None


def record(cls: type[Any], fields: tuple[Any, ...]) -> Any:
    """Make a named tuple, with no call of its constructor."""
    return tuple.__new__(cls, fields)


def joined(text: str, tail: str) -> str:
    """Compiled, this spares the checks of Python's own addition."""
    return text + tail


def spliced(text: str, start: int, end: int, tail: str) -> str:
    """Join a part of a text, which must lie within it, and a tail. Compiled, this makes one string at most."""
    return text[start:end] + tail

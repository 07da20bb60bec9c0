"""The hot path runs as C extensions or, where there was no compiler, as the same source uncompiled."""

from typing import TypeVar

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


def prefetch(item: object) -> None:
    """Compiled, this starts to bring an item of an array from memory, and does not wait for it."""

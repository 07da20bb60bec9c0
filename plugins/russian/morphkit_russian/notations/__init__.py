"""A reading's tag as other tools write it."""

from collections.abc import Callable

from morphkit import Analysis

NOTATIONS: dict[str, Callable[[Analysis], str]] = {}

"""What the fitter is given: a lexeme's forms, and how the language uses its tables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple


class Form(NamedTuple):
    """A word is its prefix, the lexeme's base, and its suffix."""

    prefix: str
    suffix: str
    bits: int


@dataclass(frozen=True, eq=False)
class Template:
    """The forms that lexemes with different bases share. Compared by identity, so that work on it is cached cheaply."""

    lemma_suffix: str
    forms: tuple[Form, ...]


class Habits(NamedTuple):
    # The classes that each part of speech may use.
    classes: Mapping[str, Sequence[str]]
    # A class with no slots, for a form that no row explains.
    stray_class: str
    # By part of speech, the categories that a stem keeps even where a column repeats them.
    fixed: Mapping[str, Sequence[str]] = {}
    # Classes and rows that would explain any stray form by chance, so that a stem may take them only for several.
    fallbacks: frozenset[str] = frozenset()
    # Classes whose rows, but for the first slot's, are all imposed from the left.
    controlled: frozenset[str] = frozenset()
    # By slot, the columns that a stem may allow, where the others are for a column to the left to impose.
    widest_masks: Mapping[str, Sequence[str]] = {}

"""How a language lists its set phrases."""

from enum import Enum
from typing import NamedTuple

from morphkit.model.tags import Tag
from morphkit.syntax.model.readings import Lexeme


class Inflects(Enum):
    NOTHING = "fixed"
    FIRST = "first word inflects"
    ALL = "all words inflect"


class Phrase(NamedTuple):
    """`words` are folded: lemmas where they inflect, and forms where they do not.

    A fixed phrase has a `tag`. If `loose`, treebanks give its words ordinary links, and so do we where the tokens
    must stay apart. Its first word is read as one of `starters`, where it can be.
    The head of an inflecting phrase takes `lexeme` in place of its own.
    """

    words: tuple[str, ...]
    inflects: Inflects
    place: str
    tag: Tag | None = None
    loose: bool = False
    lexeme: Lexeme = Lexeme()
    starters: frozenset[str] = frozenset()

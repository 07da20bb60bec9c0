"""Find the words of running text."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

# `\w` leaves out combining marks, such as stress. The scripts in wide use have theirs in this range.
MARKS = "".join(char for char in map(chr, range(0x300, 0x2100)) if unicodedata.category(char)[0] == "M")
JOINERS = "-'’\N{ZERO WIDTH NON-JOINER}\N{ZERO WIDTH JOINER}"

# One group, so that `WORD.split` gives the words at odd places, and what lies between at even ones.
WORD = re.compile(rf"([^\W_]++(?:[{JOINERS}][^\W_]++|[{MARKS}]++[^\W_]*+)*+)")


class Word(NamedTuple):
    """Lines and columns count from 1."""

    text: str
    line: int
    column: int


def find_words(text: str, line: int = 1, column: int = 1) -> Iterator[Word]:
    """Yield the words and numbers of a text that starts at the given place. Some may be overlong.

    >>> [tuple(word) for word in find_words("A well-known\\n(10th) case.")]
    [('A', 1, 1), ('well-known', 1, 3), ('10th', 2, 2), ('case', 2, 8)]
    """
    for number, content in enumerate(text.split("\n"), line):
        for match in WORD.finditer(content):
            yield Word(match[0], number, column + match.start())
        column = 1

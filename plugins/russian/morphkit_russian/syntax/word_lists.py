"""Read the lists in words/. They share one layout: a key, a colon, and items, which may go on after a +."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple, NoReturn, TypeVar

from morphkit.plugin import DataError, read_text, tidy, unknown_name, unstressed

Value = TypeVar("Value")


def fold(word: str) -> str:
    """The spelling in which words are compared: small letters, е for ё, and no stress or invisible marks."""
    word = word.lower()
    return (word if word.isalpha() else unstressed(tidy(word))).replace("ё", "е")


class Entry(NamedTuple):
    """One line of a list. A line that starts with + has the key and indent of the one before."""

    key: str
    items: str
    indent: int
    path: Path
    line: int

    def fail(self, message: str) -> NoReturn:
        raise DataError(f"{self.path}:{self.line}: {message}")

    def look_up(self, what: str, name: str, known: Mapping[str, Value]) -> Value:
        if name not in known:
            self.fail(unknown_name(what, name, known))
        return known[name]


def read_list(path: Path) -> Iterator[Entry]:
    entry = None
    for number, line in enumerate(read_text(path).splitlines(), 1):
        text = line.partition("#")[0].strip()
        if text.startswith("+") and entry:
            yield entry._replace(items=text[1:], line=number)
        elif text:
            key, colon, items = text.partition(":")
            entry = Entry(key.strip(), items, len(line) - len(line.lstrip()), path, number)
            if not (colon and key):
                entry.fail("expected a key and a colon, or a + that continues the line above")
            yield entry

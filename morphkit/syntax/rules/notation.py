"""Cut a rule file into indented lines, and lines into words."""

import re
from collections.abc import Collection
from pathlib import Path
from typing import NoReturn

from morphkit.datafiles.plain import read_text
from morphkit.errors import DataError, unknown_name

_WORD = re.compile(r"""\#.*|"[^"]*"|'[^']*'|/(?:\\.|[^/\\])+/|[()\[\]|!]|[^\s()\[\]|!#]+""")
_CONTINUATIONS = ("and", "or", "|")


class Line:
    """A line that is read word by word, and the lines indented under it."""

    def __init__(self, path: Path, number: int, indent: int, words: list[str]) -> None:
        self.path, self.number, self.indent = path, number, indent
        self.body: list[Line] = []
        self._words = [(word, number) for word in words]
        self._read = 0

    @property
    def place(self) -> str:
        return f"{self.path.name}:{self.number}"

    def continue_with(self, other: "Line") -> None:
        self._words += other._words

    def peek(self) -> str:
        """The next word, or "" at the end."""
        return self._words[self._read][0] if self._read < len(self._words) else ""

    def take(self, what: str) -> str:
        word = self.peek()
        if not word:
            self.fail(f"the line ends where {what} should stand")
        self._read += 1
        return word

    def take_one_of(self, what: str, known: Collection[str]) -> str:
        word = self.take(f"a {what}")
        if word not in known:
            self.fail(unknown_name(what, word, known))
        return word

    def accept(self, word: str) -> bool:
        found = self.peek() == word
        self._read += found
        return found

    def expect(self, word: str) -> None:
        if (found := self.take(repr(word))) != word:
            self.fail(f"expected {word!r}, not {found!r}")

    def finish(self, has_body: bool = False) -> None:
        if self.peek():
            self.fail(f"unexpected {self.take('')!r}")
        if has_body and not self.body:
            self.fail("expected indented lines under this one")
        if self.body and not has_body:
            self.body[0].fail("unexpected indentation")

    def fail(self, message: str) -> NoReturn:
        _, number = self._words[max(self._read - 1, 0)]
        raise DataError(f"{self.path}:{number}: {message}")


def read_outline(path: Path) -> list[Line]:
    """Read the lines that are not indented, each with its body."""
    top = Line(path, 0, -1, [])
    open_lines = [top]
    for number, text in enumerate(read_text(path).expandtabs(4).splitlines(), 1):
        words = [word for word in _WORD.findall(text) if not word.startswith("#")]
        if not words:
            continue
        line = Line(path, number, len(text) - len(text.lstrip()), words)
        if words[0] in _CONTINUATIONS and open_lines[-1] is not top:
            open_lines[-1].continue_with(line)
            continue
        while open_lines[-1].indent >= line.indent:
            open_lines.pop()
        siblings = open_lines[-1].body
        if siblings and siblings[0].indent != line.indent:
            line.fail("the indentation matches no line above")
        siblings.append(line)
        open_lines.append(line)
    return top.body

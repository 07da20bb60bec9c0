"""Turn the tags and texts of any markup into plain paragraphs, one to a line."""

import re
from typing import NamedTuple

_SPACES = re.compile(r"\s+")
_LONGEST_CELL = 500  # A longer one is a column of the page, and its paragraphs keep their lines.


class Dialect(NamedTuple):
    """What the tags of a format mean, each field as a list of names. Any other tag may stand inside a word.

    `texts` are the only elements whose text is shown, if the format has such.
    """

    paragraphs: str
    rows: str
    cells: str
    hidden: str
    spaces: str = ""
    tabs: str = ""
    hyphens: str = ""
    texts: str = ""


class Paragraphs:
    """A row of a table makes one line, with tabs between its cells. An empty paragraph makes none.

    >>> page = Paragraphs(Dialect(paragraphs="p", rows="tr", cells="td", hidden="style"))
    >>> for tag, text in [("p", " a\\n b "), ("tr", ""), ("td", "c"), ("td", ""), ("p", "d")]:
    ...     page.start(tag)
    ...     page.text(text)
    >>> page.take(final=True)
    'a b\\nc\\td\\n'
    """

    def __init__(self, dialect: Dialect) -> None:
        self._roles = {tag: role for role, tags in dialect._asdict().items() for tag in tags.split()}
        self._shown: list[str] = []
        self._hidden_by, self._hidden_depth = "", 0
        self._in_text = not dialect.texts
        self._has_begun = False
        self._cells_in_row = self._cell_length = 0
        # What is owed before the next text. Nothing is written until that comes.
        self._owes_line = self._owes_space = self._owes_row = False
        self._owed_tabs = 0

    def start(self, tag: str) -> None:
        if self._hidden_depth:
            self._hidden_depth += tag == self._hidden_by
            return
        match self._roles.get(tag):
            case "texts":
                self._in_text = True
            case "paragraphs":
                self._end_paragraph()
            case "rows":
                self._end_row()
            case "cells":
                self._owed_tabs += self._cells_in_row > 0
                self._cells_in_row, self._cell_length, self._owes_line = self._cells_in_row + 1, 0, False
            case "hidden":
                self._hidden_by, self._hidden_depth = tag, 1
            case "spaces":
                self._owes_space = True
            case "tabs":
                self._owed_tabs += self._cell_length > 0 and not self._owes_line
            case "hyphens":
                self._show("-")

    def end(self, tag: str) -> None:
        if self._hidden_depth:
            self._hidden_depth -= tag == self._hidden_by
            return
        match self._roles.get(tag):
            case "texts":
                self._in_text = False
            case "paragraphs":
                self._end_paragraph()
            case "rows":
                self._end_row()

    def text(self, text: str) -> None:
        if self._in_text and not self._hidden_depth:
            self._owes_space |= text[:1].isspace()
            if words := text.strip():
                self._show(_SPACES.sub(" ", words))
                self._owes_space = text[-1].isspace()

    def take(self, final: bool = False) -> str:
        """Give the text that has gathered since the last call."""
        text, self._shown = "".join(self._shown), []
        return text + "\n" * (final and self._has_begun)

    def _end_paragraph(self) -> None:
        if self._cells_in_row > 1 and self._cell_length < _LONGEST_CELL:
            self._owes_space = True  # A line break would cut the row in two.
        elif self._cell_length:
            self._owes_line, self._owed_tabs = True, 0

    def _end_row(self) -> None:
        self._owes_row, self._cells_in_row, self._owed_tabs = True, 0, 0

    def _show(self, text: str) -> None:
        gap = "\n" * (self._has_begun and (self._owes_line or self._owes_row)) + "\t" * self._owed_tabs
        self._shown += gap or " " * (self._has_begun and self._owes_space), text
        self._has_begun, self._cell_length = True, self._cell_length + len(text)
        self._owes_line = self._owes_space = self._owes_row = False
        self._owed_tabs = 0

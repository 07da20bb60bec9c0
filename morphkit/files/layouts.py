"""Name a place in a file as its reader would: by line, paragraph, page, or sheet and row."""

from typing import NamedTuple


class Layout(NamedTuple):
    """What a stretch of a file is, and what its lines are. `lines_before` counts those of the earlier stretches.

    >>> Layout("row", sheet="Terms", lines_before=10).place(12)
    {'sheet': 'Terms', 'row': 2}
    """

    unit: str = "line"
    page: int = 0
    sheet: str = ""
    lines_before: int = 0

    def place(self, line: int) -> dict[str, str | int]:
        """Say where a line of the text is in the file. In plain text there is nothing to add."""
        if self.page:
            return {"page": self.page}
        if self.unit == "line":
            return {}
        return {**({"sheet": self.sheet} if self.sheet else {}), self.unit: line - self.lines_before}

    def label(self, line: int) -> str:
        """
        >>> Layout().label(3), Layout("paragraph").label(3), Layout(page=2).label(70)
        ('3', 'paragraph 3', 'page 2')
        """
        return ", ".join(f"{name} {value}" for name, value in self.place(line).items()) or str(line)


PLAIN, PARAGRAPHS = Layout(), Layout("paragraph")

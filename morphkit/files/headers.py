"""Find the header of a list. A name such as "word" may also be a term, and a term must never be dropped."""

from collections.abc import Iterable, Mapping, Sequence

from morphkit.files.delimited import JSON_KEYS_ROW, Record
from morphkit.model.spelling import unstressed
from morphkit.model.words import WORD

_TITLE_ROWS = 3


class Header:
    """`columns` maps each column's key to its other names, and the term's column comes first."""

    def __init__(self, columns: Mapping[str, Iterable[str]]) -> None:
        self.term = next(iter(columns))
        self._keys = {_folded(name): key for key, names in columns.items() for name in (key, *names)}

    def places(self, cells: Sequence[str]) -> dict[str, int]:
        """Map each key that the cells name to the first column that names it."""
        keys = [self._keys.get(_folded(cell[:100])) for cell in cells]
        return {key: keys.index(key) for key in keys if key}

    def find(self, top: Sequence[Record], is_plain: bool = False) -> int | None:
        """Give the index of the header among the top rows. What is above it is a title."""
        for index, (number, cells) in enumerate(top):
            if number == JSON_KEYS_ROW:
                return index
            above, below = top[:index], [row for _, row in top[index + 1 :]]
            if width(cells) > 1:
                if self._heads_table(cells, below, index) and _is_title(above, top[index], self.places(cells)):
                    return index
            elif self.term in self.places(cells) and _heads_column(above, top[index], below, is_plain):
                return index
        return None

    def _heads_table(self, cells: Sequence[str], below: Sequence[Sequence[str]], index: int) -> bool:
        """Two names make a header. So does the term's alone, over rows that are split too, and beside no number."""
        places = self.places(cells)
        if len(places) > 1:
            return self.term in places or index == 0
        is_split = index == 0 or 2 * sum(len(row) > 1 for row in below) >= len(below)
        return self.term in places and bool(below) and is_split and not any(map(str.isdigit, cells))


def width(cells: Sequence[str]) -> int:
    return sum(map(bool, cells))


def _is_title(above: Sequence[Record], header: Record, places: Mapping[str, int]) -> bool:
    """A title is narrower than its table, or is a few rows that are set apart or stand over an unmistakable header."""
    _, names = header
    if all(width(cells) < width(names) for _, cells in above):
        return True
    return len(above) <= _TITLE_ROWS and (_is_set_apart(above, header) or len(places) > 1)


def _heads_column(above: Sequence[Record], header: Record, below: Sequence[Sequence[str]], is_plain: bool) -> bool:
    """A lone name is a header only if it is unlike most terms: by a colon, its alphabet, or in a sheet a capital."""
    if not below or len(above) > _TITLE_ROWS or (above and not _is_set_apart(above, header)):
        return False
    _, cells = header
    name, terms = "".join(cells), ["".join(row) for row in below]
    looks = [_has_colon, str.isascii, *([] if is_plain else [_has_capital])]
    return any(look(name) and 2 * sum(map(look, terms)) < len(terms) for look in looks)


def _has_colon(text: str) -> bool:
    return text.endswith(":")


def _has_capital(text: str) -> bool:
    return text[:1].isupper()


def _is_set_apart(above: Sequence[Record], header: Record) -> bool:
    (last_above, _), (number, _) = above[-1], header
    return number > last_above + 1


def _folded(name: str) -> str:
    """Ignore case, punctuation, and a remark in brackets."""
    return " ".join(WORD.findall(unstressed(name).casefold().replace("_", " ").partition("(")[0]))

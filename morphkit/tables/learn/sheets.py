"""Read example forms from the rows of a sheet. A bad row is reported, and the rest go on."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import chain, islice
from typing import NamedTuple

from morphkit.errors import InputError
from morphkit.files.delimited import Record
from morphkit.limits import checked_word
from morphkit.model.user_entries import BASE
from morphkit.tables.learn.layouts import Layout, find_layout
from morphkit.tables.learn.tag_names import tag_names

_TOP_ROWS = 30
_GAP = re.compile(r"[-\N{EN DASH}\N{EM DASH}\N{MINUS SIGN}_?*\N{EMPTY SET}]*|n/a", re.IGNORECASE)
_BETWEEN_VARIANTS = re.compile(r"\s*[,;/~\n]\s*")
_UNFIT = re.compile(f"[{BASE}\x00-\x1f\x7f\N{REPLACEMENT CHARACTER}]|</?[a-z]+>")


class Example(NamedTuple):
    row: int
    lemma: str
    form: str
    tag: str


class Notes:
    """Passes on what the user should know of the sheet, and counts the rows that are left out, whole or in part."""

    def __init__(self, tell: Callable[[str], object]) -> None:
        self.tell = tell
        self.bad_rows: set[int] = set()

    def bad_row(self, number: int, problem: str) -> None:
        self.bad_rows.add(number)
        self.tell(f"row {number}: {problem}")


def read_examples(records: Iterable[Record], notes: Notes) -> Iterator[Example]:
    rows = ((number, _trimmed(cells)) for number, cells in records if not _is_comment(cells))
    top = list(islice(rows, _TOP_ROWS))
    layout = find_layout(top)
    if layout.unread:
        notes.tell(f"columns that are not read: {', '.join(name[:40] for name in layout.unread)}")
    header = top[layout.first_row - 1][1] if layout.first_row else None
    for number, cells in chain(top[layout.first_row :], rows):
        try:
            if cells != header:
                yield from list(_examples(number, cells, layout))
        except InputError as error:
            notes.bad_row(number, str(error))


def _is_comment(cells: Sequence[str]) -> bool:
    return cells[0].startswith("#") and not any(cells[1:])


def _trimmed(cells: list[str]) -> list[str]:
    while not cells[-1]:
        cells = cells[:-1]
    return cells


def _examples(number: int, cells: list[str], layout: Layout) -> Iterator[Example]:
    if len(cells) > layout.width:
        raise InputError(f"it has {len(cells)} cells, and the others {layout.width}")
    cells = cells + [""] * (layout.width - len(cells))
    lemma = _checked(cells[layout.lemma], "lemma")
    own_tags = [cells[place] for place in layout.tags if not _GAP.fullmatch(cells[place])]
    if not any(cells[place] for place in layout.cells) and not (own_tags and len(layout.cells) == 1):
        raise InputError(f"{lemma} has no forms")
    for place, column in layout.cells.items():
        tag = _joined(*own_tags, column)
        if not tag:
            raise InputError(f"{lemma} has no tags; a row needs a lemma, a form and its tags")
        if not cells[place] and not layout.has_header:
            raise InputError(f"{lemma} has no form for {tag}; write - for a form that does not exist")
        # In UniMorph's own files each variant has its row, and a comma is part of the form.
        for form in _BETWEEN_VARIANTS.split(cells[place]) if layout.has_header else [cells[place]]:
            if not _GAP.fullmatch(form) and not _GAP.fullmatch(cells[place]):
                yield Example(number, lemma, _checked(form, "form"), tag)


@cache
def _joined(*parts: str) -> str:
    """Put the parts of a tag together. A part of speech that two of them give is written once."""
    filled = [checked_word(part, "tag") for part in parts if part]
    named = [tag_names().pos(name) for name in tag_names().split(filled[-1])] if filled else []
    return ";".join([*(part for part in filled[:-1] if (tag_names().pos(part) or "") not in named), *filled[-1:]])


def _checked(text: str, what: str) -> str:
    text = " ".join(checked_word(text, what).split())
    if unfit := _UNFIT.search(text):
        raise InputError(f"the {what} {text!r} has {unfit[0]!r} in it")
    if not any(map(str.isalnum, text)):
        raise InputError(f"the {what} {text!r} has no letters")
    return text

"""Tell how a sheet is laid out: a row for each form, or a row for each lemma; with a header or without."""

import re
from collections.abc import Sequence
from itertools import accumulate, zip_longest
from typing import NamedTuple

from morphkit.errors import InputError
from morphkit.files.delimited import Record
from morphkit.tables.learn.tag_names import tag_names

Rows = Sequence[Sequence[str]]

_ROLES = {
    "lemma": ["lemma", "lemmas", "lexeme", "headword", "term", "word", "citation form", "dictionary form"],
    "form": ["form", "forms", "word form", "wordform", "inflected form", "inflected", "inflection", "surface"],
    "tags": ["tag", "tags", "feats", "features", "msd", "unimorph", "cell", "grammar", "pos", "upos", "part of speech"],
    "remark": [
        *("gloss", "meaning", "translation", "english", "definition", "example", "note", "notes", "remarks", "comment"),
        *("comments", "source", "id", "no", "nr", "", "frequency", "class", "declension", "conjugation", "type"),
    ],
}
_ROLE_OF = {name: role for role, names in _ROLES.items() for name in names}
_HOW = (
    "give lemma, form and tags (such as N;GEN;PL) in each row, "
    "or a header that has a column named lemma and a tag for each other column"
)


class Layout(NamedTuple):
    """Columns by number. `cells` gives those with forms, and the tag that each adds to the row's own `tags`."""

    first_row: int
    lemma: int
    tags: list[int]
    cells: dict[int, str]
    width: int
    has_header: bool = True
    unread: Sequence[str] = ()


def find_layout(top: Sequence[Record]) -> Layout:
    """Judge by the top rows, of which the first few may be a title."""
    rows = [cells for _, cells in top]
    for index, cells in enumerate(rows):
        roles = list(map(_role, cells))
        if "form" in roles and "lemma" in roles:
            return _row_for_each_form(index + 1, cells)
        own_tags = _tag_column([cells])
        if _names_cells(cells) or ("lemma" in roles and own_tags is None and len(cells) > 2):
            below = rows[index + 1] if index + 1 < len(rows) else []
            first, names = (index + 2, _stacked(cells, below)) if _names_cells(below) else (index + 1, cells)
            if rows[first:] and all(map(_names_cells, rows[first:])):
                break  # Tags all the way down, and no forms.
            return _row_for_each_lemma(first, names, rows[first:])
        if own_tags is not None and own_tags == _tag_column(rows[index:]):
            return _without_header(rows, own_tags)
    if rows and len(rows[0]) == 2 and _role(rows[0][0]) == "lemma":
        return _row_for_each_lemma(1, rows[0], rows[1:])
    raise InputError(f"no paradigms are to be seen; {_HOW}")


def has_layout(top: Sequence[Record]) -> bool:
    """Tell whether rows were split by the right delimiter. Split at the semicolons of tags, they keep their commas."""
    try:
        first = max(find_layout(top).first_row - 1, 0)
    except InputError:
        return False
    _, cells = top[first]
    return not any(re.search(r"\w,\w", cell) and "=" not in cell for cell in cells)


def _role(name: str) -> str | None:
    """A column that is named for a category, such as Gender, holds part of a tag."""
    folded = " ".join(re.findall(r"[^\W_]+", name[:100].lower()))
    return "tags" if folded.capitalize() in tag_names().order else _ROLE_OF.get(folded)


def _names_cells(cells: Sequence[str]) -> bool:
    """Tell whether a row is a header with tags, and not a form whose tag a delimiter has split."""
    others = [cell for cell in cells[1:] if not _role(cell)]
    tags = [cell for cell in others if tag_names().is_tag(cell)]
    is_split_tag = len(cells) > 3 and not _role(cells[0]) and cells[1] not in tags and not _role(cells[1])
    return len(tags) >= 2 and 2 * len(tags) > len(others) and not is_split_tag


def _stacked(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """Join a header of two rows. A merged cell of the upper one is filled only in its first column."""

    def spanned(last: str, cell: str) -> str:
        return cell or ("" if _role(last) else last)

    spans = list(accumulate([*upper, *[""] * len(lower)], spanned))
    pairs = zip_longest(spans[: max(len(upper), len(lower))], lower, fillvalue="")
    return [below if below and _role(below) else ";".join(filter(None, [above, below])) for above, below in pairs]


def _tag_column(rows: Rows) -> int | None:
    """Without a header, the tags are in the third column, or else in an earlier one."""
    for place in (2, 1, 0):
        if 2 * sum(len(cells) > 2 and tag_names().is_tag(cells[place]) for cells in rows) > len(rows):
            return place
    return None


def _without_header(top: Rows, tags: int) -> Layout:
    widths = sorted(len(cells) for cells in top)
    extra = [cells[3] for cells in top if len(cells) > 3]
    # Saved with semicolons and no quotes, a tag runs on through the row.
    runs_on = tags == 2 and 2 * sum(map(tag_names().is_tag, extra)) > len(top)
    width = 2 * widths[-1] if runs_on else widths[len(widths) // 2]
    lemma, form = (place for place in range(3) if place != tags)
    if 2 * _variety(top, form) <= _variety(top, lemma):  # It is the lemma that repeats.
        lemma, form = form, lemma
    return Layout(0, lemma, list(range(2, width)) if runs_on else [tags], {form: ""}, width, has_header=False)


def _variety(rows: Rows, place: int) -> int:
    return len({cells[place] for cells in rows if len(cells) > 2})


def _row_for_each_form(first_row: int, names: Sequence[str]) -> Layout:
    roles = list(map(_role, names))
    tags = [place for place, role in enumerate(roles) if role == "tags"]
    if not tags:
        raise InputError(f"no column holds tags; {_HOW}")
    lemma, form = roles.index("lemma"), roles.index("form")
    unread = [name for place, name in enumerate(names) if name and place not in (lemma, form, *tags)]
    return Layout(first_row, lemma, tags, {form: ""}, len(names), unread=unread)


def _row_for_each_lemma(first_row: int, names: Sequence[str], rows: Rows) -> Layout:
    """With no column of lemmas, the first that is no remark has them, and may be a cell too."""
    roles = list(map(_role, names))
    unnamed = next((place for place, role in enumerate(roles) if role is None or not names[place]), 0)
    lemma = roles.index("lemma") if "lemma" in roles else unnamed
    cells = {
        place: name
        for place, (name, role) in enumerate(zip(names, roles, strict=True))
        if role is None and (tag_names().is_tag(name) or (place != lemma and _has_forms(rows, place, lemma)))
    }
    tags = [place for place, role in enumerate(roles) if role == "tags"]
    unread = [name for place, name in enumerate(names) if name and place not in (lemma, *cells, *tags)]
    return Layout(first_row, lemma, tags, cells, len(names), unread=unread)


def _has_forms(rows: Rows, place: int, lemma: int) -> bool:
    """Under a heading that is no known tag, forms are told from remarks by having most letters of their lemmas."""
    pairs = [(cells[lemma].lower(), cells[place].lower()) for cells in rows if len(cells) > max(place, lemma)]
    kinship = [2 * sum(map(text.__contains__, word)) > len(word) for word, text in pairs if any(map(str.isalpha, text))]
    return 2 * sum(kinship) >= len(kinship)

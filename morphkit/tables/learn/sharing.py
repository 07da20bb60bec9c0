"""Find the rows that words share: rows of endings, and frames, which are rows of what stands around a word."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import reduce
from operator import or_

from morphkit.tables.learn.segments import Cut, CutWord

_MOST_MOVED = 3
_MOST_STEMS = 4
_ROWS_TRIED = 12
_APART = "\0"


@dataclass(eq=False)
class Shared:
    """A row or a frame, and the words that have it. Each may lack some of its cells."""

    cells: dict[str, str]
    words: list[CutWord] = field(default_factory=list)


@dataclass(frozen=True)
class Side:
    """One side of a stem. Its text is read outwards from the stem, so that the same steps serve both.

    `may_move` says whether some letters, by column, can be an alternation in a word's stem.
    """

    text: Callable[[Cut], str]
    move: Callable[[Cut, int], Cut]
    may_move: Callable[[CutWord, Mapping[str, str]], bool]


def endings_side(vowels: str) -> Side:
    def may_move(word: CutWord, moved: Mapping[str, str]) -> bool:
        """A stem's last consonant may change or drop before an ending, but a suffix of consonants is still a suffix."""
        ends_form = [text == word.cuts[column].ending for column, text in moved.items() if text]
        longest = _MOST_MOVED if moved[word.head] else 1
        is_consonant = all(len(text) <= longest and text[-1].lower() not in vowels for text in moved.values() if text)
        return is_consonant and 2 * sum(ends_form) <= len(ends_form)

    return Side(lambda cut: cut.ending, Cut.moved, may_move)


def frames_side() -> Side:
    def move(cut: Cut, size: int) -> Cut:
        place = len(cut.before) - size
        return Cut(cut.before[:place], cut.before[place:] + cut.stem, cut.ending, cut.after)

    def may_move(word: CutWord, moved: Mapping[str, str]) -> bool:
        """A stem's first letters may change, but what only some forms have there is a prefix."""
        return all(text and " " not in text and _APART not in text for text in moved.values())

    return Side(lambda cut: cut.before[::-1] + _APART + cut.after, move, may_move)


def frame_parts(text: str) -> tuple[str, str]:
    """Give what a cell of a frame puts before and after a word."""
    before, _, after = text.partition(_APART)
    return before[::-1], after


def share(words: Iterable[CutWord], side: Side) -> list[Shared]:
    """Group words by their texts on one side, the commonest group first.

    A group that differs from another only next to the stem joins it, and its words are cut anew.
    """
    groups: dict[frozenset[tuple[str, str]], list[CutWord]] = defaultdict(list)
    for word in words:
        groups[frozenset((column, side.text(cut)) for column, cut in word.cuts.items())].append(word)
    merged = _Rows()
    for cells, members in sorted(groups.items(), key=lambda item: (-len(item[0]), -len(item[1]))):
        row = Shared(dict(sorted(cells)), members)
        merged.add(row, next(merged.matching(row.cells, 0), None))

    kept = _Rows()
    for row in sorted(
        merged.rows, key=lambda row: (sum(map(len, row.cells.values())) / len(row.cells), -len(row.words))
    ):
        hosts = sorted(kept.matching(row.cells, _MOST_MOVED), key=lambda host: -len(host.words))[:_ROWS_TRIED]
        host = next((host for host in hosts if _takes(host, row, side)), None)
        if host:
            for word in row.words:
                sizes = {column: len(text) for column, text in _moved(word, host, side).items()}
                word.cuts.update({column: side.move(cut, sizes[column]) for column, cut in word.cuts.items()})
        kept.add(row, host)
    return sorted(kept.rows, key=lambda row: -len(row.words))


def _takes(host: Shared, row: Shared, side: Side) -> bool:
    if not row.cells.keys() <= host.cells.keys():
        return False
    word = max(row.words, key=lambda word: len(word.cuts))
    moved = _moved(word, host, side)
    # Letters that the lemma lacks may as well be a suffix, unless the row without them is much the commoner.
    is_likely = moved[word.head] or len(host.words) >= 2 * len(row.words)
    return bool(is_likely) and len(set(moved.values())) <= _MOST_STEMS and side.may_move(word, moved)


def _moved(word: CutWord, host: Shared, side: Side) -> dict[str, str]:
    return {column: side.text(cut).removesuffix(host.cells[column]) for column, cut in word.cuts.items()}


class _Rows:
    """Rows, indexed by their cells. A set of rows is an integer with a bit for each."""

    def __init__(self) -> None:
        self.rows: list[Shared] = []
        self._bits: dict[Shared, int] = {}
        self._with_column: dict[str, int] = defaultdict(int)
        self._with_text: dict[tuple[str, str], int] = defaultdict(int)

    def add(self, row: Shared, host: Shared | None) -> None:
        """Add a row, or else its words and the cells that it alone has to the host."""
        if host:
            host.words += row.words
        else:
            host, self._bits[row] = row, 1 << len(self.rows)
            self.rows.append(row)
        for column, text in list(row.cells.items()):
            self._with_column[column] |= self._bits[host]
            self._with_text[column, host.cells.setdefault(column, text)] |= self._bits[host]

    def matching(self, cells: Mapping[str, str], most_extra: int) -> Iterator[Shared]:
        """Yield the rows that have at least half of the cells, with the same texts but for so many first letters."""
        found = (1 << len(self.rows)) - 1
        for column, text in cells.items():
            alike = (self._with_text.get((column, text[size:]), 0) for size in range(most_extra + 1))
            found &= reduce(or_, alike, ~self._with_column[column])
        while found:
            row = self.rows[(found & -found).bit_length() - 1]
            found &= found - 1
            if 2 * len(row.cells.keys() & cells.keys()) >= len(cells):
                yield row

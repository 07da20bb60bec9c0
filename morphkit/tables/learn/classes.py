"""Make the class of one part of speech: its rows and frames, named for model words, and each word's stems."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from morphkit.tables.learn.lexemes import Sample, Word
from morphkit.tables.learn.names import unused_name
from morphkit.tables.learn.segments import Cutter, CutWord
from morphkit.tables.learn.sharing import Shared, endings_side, frame_parts, frames_side, share
from morphkit.tables.learn.stem_ends import complete_stems

_ROWS_COMPARED = 100


class Stem(NamedTuple):
    """One with no row is a whole form, of its one column."""

    text: str
    row: str | None
    columns: frozenset[str]


class Entry(NamedTuple):
    """`first` and `last` are words that never change."""

    word: Word
    first: str
    last: str
    frame: str
    stems: list[Stem]


class WordClass(NamedTuple):
    """Rows and frames give their cells by column, and the commonest come first."""

    sample: Sample
    rows: dict[str, dict[str, str]]
    frames: dict[str, dict[str, tuple[str, str]]]
    entries: list[Entry]

    @property
    def name(self) -> str:
        return self.sample.pos.lower()


def make_class(sample: Sample, vowels: str) -> WordClass:
    cutter = Cutter((word.lemma for word in sample.words), vowels)
    words = list(map(cutter.cut, sample.words))
    complete_stems(words, vowels)
    frames, rows = _named(share(words, frames_side())), _named(share(words, endings_side(vowels)))
    frame_of = {id(word): name for name, frame in frames.items() for word in frame.words}
    return WordClass(
        sample,
        {name: row.cells for name, row in rows.items()},
        {name: {column: frame_parts(text) for column, text in frame.cells.items()} for name, frame in frames.items()},
        [
            Entry(word.word, word.first, word.last, frame_of[id(word)], _stems(word, name))
            for name, row in rows.items()
            for word in row.words
        ],
    )


def nearest(cells: Mapping[str, object], others: Iterable[tuple[str, Mapping[str, object]]]) -> str | None:
    """Name the row that differs least, if it differs in few cells. Of a long list, only the first are compared."""
    best, fewest = None, max(2, len(cells) // 3) + 1
    for _, (name, other) in zip(range(_ROWS_COMPARED), others, strict=False):
        differences = len({column for column, _ in cells.items() ^ other.items()})
        if differences < min(fewest, len(cells)):
            best, fewest = name, differences
    return best


def _named(groups: Iterable[Shared]) -> dict[str, Shared]:
    """A model word is a short one with a plain stem and no gaps."""
    named: dict[str, Shared] = {}
    for group in groups:
        group.words.sort(key=_shape)
        plain = [word for word in group.words if _shape(word) == _shape(group.words[0])]
        model = min(plain, key=lambda word: max(len(word.word.lemma), 4))
        named[unused_name(model.word.lemma, named)] = group
    return named


def _shape(word: CutWord) -> tuple[int, int]:
    return len({cut.stem for cut in word.cuts.values()}), -len(word.cuts)


def _stems(word: CutWord, row: str) -> list[Stem]:
    """The lemma's stem comes first."""
    columns: dict[str, set[str]] = defaultdict(set, {word.cuts[word.head].stem: set()})
    for column, cut in word.cuts.items():
        columns[cut.stem].add(column)
    return [Stem(text, row, frozenset(served)) for text, served in columns.items()]

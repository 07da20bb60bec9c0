"""Read a corpus in CoNLL-U, and compare readings with it."""

import gzip
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from morphkit.datafiles.plain import read_text
from morphkit.errors import DataError
from morphkit.model.analysis import Analysis
from morphkit.model.tags import Feats

UNKNOWN, NO_HEAD = "_", -1
_MINOR_FEATURES = (
    "Number", "Gender", "Animacy", "VerbForm", "Variant", "Mood", "Person", "Person[psor]", "Number[psor]",
)  # fmt: skip

Mark = tuple[str, bool]


class Row(NamedTuple):
    """A word of a corpus. Its lemma or part of speech may be "_" for any, and `pos` may offer several: "VERB|AUX"."""

    form: str
    lemma: str
    pos: str
    feats: Feats
    head: int = NO_HEAD
    relation: str = UNKNOWN

    def allows(self, pos: str) -> bool:
        return self.pos == UNKNOWN or pos in self.pos.split("|")

    def cost(self, analysis: Analysis, fold: Callable[[str], str]) -> int:
        """How far a reading is from this one."""
        feats = analysis.feats
        major = (
            (not self.allows(analysis.pos))
            + (self.lemma != UNKNOWN and fold(analysis.lemma) != fold(self.lemma))
            + ("Case" in self.feats and feats.get("Case") != self.feats["Case"])
        )
        minor = any(name in feats and self.feats.get(name, feats[name]) != feats[name] for name in _MINOR_FEATURES)
        return 2 * major + minor


class Tagged(NamedTuple):
    """`edition` numbers a corpus's conventions, whose quirks templates with text.edition learn apart.

    In use a sentence has edition 0, or 1 if the templates of `resemblance` say so.
    """

    rows: Sequence[Row]
    edition: int = 0


def read_treebank(path: Path) -> Iterator[list[Row]]:
    """Give each sentence of a file, which may be packed by gzip and need not have trees."""
    rows: list[Row] = []
    for number, line in enumerate([*_text_of(path).split("\n"), ""], 1):
        fields = line.split("\t")
        if fields[0].isdecimal():
            if len(fields) != 10 or not (fields[6].isdecimal() or fields[6] == UNKNOWN) or not fields[1].strip():
                raise DataError(f"{path}:{number}: expected the ten fields of CoNLL-U")
            head = NO_HEAD if fields[6] == UNKNOWN else int(fields[6])
            rows.append(Row(fields[1], fields[2], fields[3], _feats(fields[5]), head, fields[7]))
        elif rows and not line.strip():
            yield rows
            rows = []


def _text_of(path: Path) -> str:
    if path.suffix != ".gz":
        return read_text(path)
    try:
        return gzip.decompress(path.read_bytes()).decode()
    except (OSError, EOFError, ValueError) as error:
        raise DataError(f"{path}: {getattr(error, 'strerror', None) or 'not UTF-8 text packed by gzip'}") from None


@lru_cache(maxsize=4096)
def _feats(text: str) -> Feats:
    return Feats(pair.partition("=")[::2] for pair in text.split("|") if pair != UNKNOWN)


def reading_marks(
    rows: Sequence[Row], analyses: Sequence[Analysis], fold: Callable[[str], str], is_word: Callable[[str], object]
) -> Iterator[Mark]:
    """Judge the lemma, part of speech and case of each word."""
    for row, analysis in zip(rows, analyses, strict=True):
        if is_word(row.form) and row.lemma != UNKNOWN:
            yield "lemma", fold(analysis.lemma) == fold(row.lemma)
            yield "pos", analysis.pos == row.pos
            if "Case" in row.feats:
                yield "case", analysis.feats.get("Case") == row.feats["Case"]


def percentages(marks: Counter[Mark]) -> dict[str, float]:
    figures = dict.fromkeys(figure for figure, _ in marks)
    return {name: 100 * marks[name, True] / (marks[name, True] + marks[name, False]) for name in figures}

"""Read public gold data. docs/benchmarks.md says where each kind comes from."""

import csv
import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

_CYRILLIC_WORD = re.compile(r"[Ѐ-ӿ]+(-[Ѐ-ӿ]+)*")


class Token(NamedTuple):
    form: str
    lemma: str
    pos: str
    feats: dict[str, str]
    head: str
    relation: str

    @property
    def is_word(self) -> bool:
        return bool(_CYRILLIC_WORD.fullmatch(self.form)) and self.lemma != "_"


def fold(word: str) -> str:
    """Words are compared without letter case or stress, and with ё as е."""
    return word.lower().replace("ё", "е").replace("\N{COMBINING ACUTE ACCENT}", "")


def split_feats(text: str | None) -> dict[str, str]:
    return dict(pair.partition("=")[::2] for pair in (text or "").split("|") if "=" in pair)


def sentences(paths: Iterable[Path]) -> Iterator[list[Token]]:
    """From CoNLL-U files."""
    for path in paths:
        for block in path.read_text("utf-8").split("\n\n"):
            rows = [row for line in block.splitlines() if (row := line.split("\t"))[0].isdigit()]
            if rows:
                yield [Token(row[1], row[2], row[3], split_feats(row[5]), row[6], row[7]) for row in rows]


def words(paths: Iterable[Path]) -> list[Token]:
    return [token for sentence in sentences(paths) for token in sentence if token.is_word]


def paradigms(paths: Iterable[Path]) -> Iterator[dict[str, Any]]:
    """From JSON Lines with lemma, stressed, pos, hints, and cells that map features to the right forms."""
    return (json.loads(line) for path in paths for line in path.read_text("utf-8").splitlines())


def forms(paths: Iterable[Path]) -> Iterator[dict[str, str]]:
    """From TSV with the columns set, lemma, feats and form."""
    for path in paths:
        with path.open(encoding="utf-8") as file:
            yield from csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)

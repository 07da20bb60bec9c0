"""Count the lemmas of UD treebanks, to rank readings by.

python -m morphkit_russian.importer.treebank_counts FILE.conllu ... > treebank_counts.tsv
"""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from morphkit.plugin import Analysis, load, read_entries, read_text

FILE = Path(__file__).with_suffix(".tsv")

_HEADER = """\
# Counts made by treebank_counts.py from UD treebanks; see NOTICE.md for the credit. CC BY-SA 4.0.
# lemma, part of speech, count; then word:count for those of its forms that have another lemma or part of speech too.
"""
_WORD = re.compile("[а-я]+(-[а-я]+)*")

Lemma = tuple[str, str]


class TreebankCounts(NamedTuple):
    """A lemma is (folded text, part of speech)."""

    lemmas: dict[Lemma, int]
    words: dict[str, dict[Lemma, int]]


def fold(word: str) -> str:
    return word.lower().replace("ё", "е")


def read_counts(path: Path = FILE) -> TreebankCounts:
    counts = TreebankCounts({}, defaultdict(dict))
    for _, line in read_entries(path):
        lemma, pos, total, *words = line.split("\t")
        counts.lemmas[lemma, pos] = int(total)
        for word, count in (pair.split(":") for pair in words):
            counts.words[word][lemma, pos] = int(count)
    return counts


def _current_lemma(readings: Sequence[Analysis], lemma: str) -> str:
    """Older releases give крупнейших the lemma крупный; count that for the lemma which the supplement gives it."""
    own = {(reading.pos, reading.feats) for reading in readings if fold(reading.lemma) == lemma}
    added = [r for r in readings if "supplement" in r.labels and (r.pos, r.feats) in own]
    is_replaced = added and own == {(r.pos, r.feats) for r in added} and lemma not in {fold(r.lemma) for r in added}
    return fold(added[0].lemma) if is_replaced else lemma


def count_lines(treebanks: Iterable[str]) -> Iterator[str]:
    """Keep only the lemmas that the dictionary offers: the counts rank readings, and never add one."""
    russian = load("ru")
    forms: dict[Lemma, Counter[str]] = defaultdict(Counter)
    for path in treebanks:
        for row in (line.split("\t") for line in read_text(path).splitlines()):
            if row[0].isdigit() and _WORD.fullmatch(fold(row[1])):
                word = fold(row[1])
                forms[_current_lemma(russian.analyze(word, guess=False), fold(row[2])), row[3]][word] += 1
    for (lemma, pos), words in sorted(forms.items()):
        offered = {word: {(fold(r.lemma), r.pos) for r in russian.analyze(word, guess=False)} for word in words}
        known = {word: count for word, count in sorted(words.items()) if lemma in dict(offered[word])}
        if known:
            ambiguous = (f"{word}:{count}" for word, count in known.items() if len(offered[word]) > 1)
            yield "\t".join([lemma, pos, str(sum(known.values())), *ambiguous])


if __name__ == "__main__":
    lines = list(count_lines(sys.argv[1:]))
    sys.stdout.write(_HEADER + "".join(f"{line}\n" for line in lines))

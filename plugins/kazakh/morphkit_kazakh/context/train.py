"""Train the Kazakh tagger, and measure it on sentences that it has not seen.

python -m morphkit_kazakh.context.train kk_ktb-ud-test.conllu --hold-out wikipedia.conllu

A first tagger learns all but every third block of ten sentences in the files after --hold-out, and is measured on those
blocks and by cross-validation. The tagger that is saved learns everything. Where the conventions of the files differ,
those after --hold-out win.
"""

import argparse
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from morphkit.plugin import load
from morphkit.syntax.training import Tagged, percentages, read_treebank, reading_marks, train_tagger
from morphkit_kazakh.context.tagger import KazakhTagger

_BLOCK, _BLOCKS = 10, 3
_is_word = re.compile("[Ѐ-ӿ]+(?:-[Ѐ-ӿ]+)*").fullmatch


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("treebanks", type=Path, nargs="+")
    parser.add_argument("--hold-out", type=Path, nargs="*", default=[])
    given = parser.parse_args()
    learnt: list[tuple[str, Tagged]] = []
    held_out: list[tuple[str, Tagged]] = []
    for path in (*given.treebanks, *given.hold_out):
        for number, sentence in enumerate(sentences_of(path, edition=0 if path in given.hold_out else 1)):
            is_held = path in given.hold_out and number // _BLOCK % _BLOCKS == _BLOCKS - 1
            (held_out if is_held else learnt).append((path.name, sentence))

    kazakh = load("kk")
    tagger = KazakhTagger(kazakh.features, kazakh.analyze, trained=False)
    folds = train_tagger(tagger, [sentence for _, sentence in learnt])
    _report("cross-validated", tagger, (learnt[number] for number in folds))
    _report("held out", tagger, iter(held_out))

    tagger = KazakhTagger(kazakh.features, kazakh.analyze, trained=False)
    list(train_tagger(tagger, [sentence for _, sentence in learnt + held_out], folds=0))
    tagger.save()


def sentences_of(path: Path, edition: int) -> Iterator[Tagged]:
    """The treebank tags the first part of a compound verb X, and leaves it whole: жүзеге асыр. That is not learnt."""
    for rows in read_treebank(path):
        yield Tagged([row._replace(lemma="_", pos="_") if row.pos == "X" else row for row in rows], edition)


def _report(heading: str, tagger: KazakhTagger, sentences: Iterator[tuple[str, Tagged]]) -> None:
    marks: dict[str, Counter[tuple[str, bool]]] = {}
    for name, (rows, _) in sentences:
        readings = tagger.tag([row.form for row in rows])
        marks.setdefault(name, Counter()).update(reading_marks(rows, readings, str.lower, _is_word))
    for name, counts in marks.items():
        figures = (f"{figure} {percent:.1f}" for figure, percent in percentages(counts).items())
        print(f"{name}, {heading}, {counts['lemma', True] + counts['lemma', False]} words:", *figures)


if __name__ == "__main__":
    main()

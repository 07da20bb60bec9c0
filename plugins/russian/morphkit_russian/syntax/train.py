"""Train the parser's weights on UD treebanks, and report its accuracy on held-out sentences. Needs numpy.

python -m morphkit_russian.syntax.train TREEBANK.conllu... [--older TREEBANK.conllu...]
"""

import argparse
import re
import sys
from collections import Counter
from pathlib import Path
from typing import cast

from morphkit.plugin import InputError, MorphkitError, load
from morphkit.syntax.engine import finish
from morphkit.syntax.training import Example, Model, percentages, read_treebank, train
from morphkit_russian.syntax.lexicon import Words
from morphkit_russian.syntax.parser import FOLDER, RussianParser

_WORD = re.compile(r"[Ѐ-ӿ]+(-[Ѐ-ӿ]+)*")


def main(arguments: list[str] | None = None) -> None:
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    options.add_argument("treebanks", nargs="+", type=Path, help="learnt from, and measured by held-out folds")
    options.add_argument("--older", nargs="+", type=Path, default=[], help="with other conventions; only learnt from")
    options.add_argument("--folds", type=int, default=5, choices=range(2, 21), metavar="N")
    options.add_argument("--folder", type=Path, default=FOLDER, help="the grammar, whose weights are overwritten")
    given = options.parse_args(arguments)

    grammar = RussianParser(cast(Words, load("ru").backend), given.folder, trained=False).grammar
    measured = {path: [Example(rows, grammar) for rows in read_treebank(path)] for path in given.treebanks}
    older = [Example(rows, grammar, edition=1) for path in given.older for rows in read_treebank(path)]
    for path, examples in measured.items():
        if not examples:
            raise InputError(f"{path} has no sentences in CoNLL-U")
    train(grammar, [example for examples in (*measured.values(), older) for example in examples], given.folds)
    for step in grammar.steps:
        if isinstance(step, Model):
            step.weights.save(grammar.weights_path(step))

    total: Counter[tuple[str, bool]] = Counter()
    for path, examples in measured.items():
        marks = Counter(mark for each in examples for mark in each.marks(finish(each.parts), _WORD.fullmatch))
        _report(path.name, marks)
        total += marks
    _report("all", total)


def _report(name: str, marks: Counter[tuple[str, bool]]) -> None:
    print(f"{name}, held out:", *(f"{figure}={value:.2f}" for figure, value in sorted(percentages(marks).items())))


if __name__ == "__main__":
    try:
        main()
    except MorphkitError as error:
        print(error, file=sys.stderr)
        sys.exit(2)

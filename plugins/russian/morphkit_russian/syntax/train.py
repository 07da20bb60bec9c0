"""Train the tagger's and the parser's weights, and report their accuracy on held-out sentences. Needs numpy.

python -m morphkit_russian.syntax.train TREEBANK... [--variant TREEBANK...] [--more TREEBANK...]
    [--older TREEBANK...] [--opencorpora CORPUS [--teachers FOLDER]]
"""

import argparse
import gc
import re
import sys
from collections import Counter
from collections.abc import Iterator
from functools import cache, partial
from importlib.util import find_spec
from pathlib import Path
from typing import cast

from morphkit.plugin import InputError, MorphkitError, load
from morphkit.syntax.engine import compile_weights, finish
from morphkit.syntax.training import (
    Example,
    Tagged,
    Teachers,
    percentages,
    read_treebank,
    reading_marks,
    train,
    train_tagger,
)
from morphkit_russian.syntax.conventions import older_row, opencorpora_row
from morphkit_russian.syntax.lexicon import Words
from morphkit_russian.syntax.parser import RussianParser
from morphkit_russian.syntax.tagger import FOLDER, RussianTagger
from morphkit_russian.syntax.vectors import news_vectors
from morphkit_russian.syntax.word_lists import fold

_WORD = re.compile(r"[Ѐ-ӿ]+(-[Ѐ-ӿ]+)*")
_VARIANT, _OLDER, _OPENCORPORA = 1, 2, 3  # Editions.


def main(arguments: list[str] | None = None) -> None:
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    options.add_argument("treebanks", nargs="+", type=Path, help="learnt from, and measured by held-out folds")
    options.add_argument("--variant", nargs="+", type=Path, default=[], help="the same, with conventions of their own")
    options.add_argument("--more", nargs="+", type=Path, default=[], help="like the first ones, but not measured")
    options.add_argument("--older", nargs="+", type=Path, default=[], help="with past conventions; not measured")
    options.add_argument("--opencorpora", type=Path, help="tagged as for morphoRuEval-2017")
    options.add_argument("--teachers", type=Path, help="give that corpus trees for the parser, and keep them here")
    options.add_argument("--folds", type=int, default=5, choices=range(2, 21), metavar="N")
    options.add_argument("--folder", type=Path, default=FOLDER, help="the grammar, whose weights are overwritten")
    given = options.parse_args(arguments)
    if given.teachers and not given.opencorpora:
        options.error("--teachers needs --opencorpora")
    if given.teachers and not all(map(find_spec, ["torch", "natasha"])):
        options.error("--teachers needs torch and natasha: pip install --group teachers")

    parser = RussianParser(cast(Words, load("ru").backend), given.folder, trained=False)
    tagger, grammar = parser.tagger, parser.grammar
    editions = dict.fromkeys([*given.treebanks, *given.more], 0) | dict.fromkeys(given.variant, _VARIANT)
    editions |= dict.fromkeys(given.older, _OLDER)
    sources = [(path, sentence) for path, edition in editions.items() for sentence in _trees(path, edition, tagger)]
    sentences = [sentence for _, sentence in sources]
    background = [*_opencorpora(given.opencorpora, tagger)] if given.opencorpora else []
    measured = [*given.treebanks, *given.variant]
    numbers, teach = {number for number, (path, _) in enumerate(sources) if path in measured}, None
    if given.teachers:
        teach = Teachers(tagger, sentences, numbers, background, news_vectors, given.teachers).teach

    marks: dict[Path, Counter[tuple[str, bool]]] = {path: Counter() for path in editions}
    examples = {}
    for number in train_tagger(tagger, sentences, background, given.folds, numbers):
        path, (rows, edition) = sources[number]
        marks[path].update(reading_marks(rows, tagger.tag([row.form for row in rows]), fold, _WORD.fullmatch))
        examples[number] = Example(rows, grammar, _OLDER if edition == _OLDER else None)
    train(grammar, [examples[number] for number in range(len(sources))], given.folds, numbers, teach)
    for number, example in examples.items():
        marks[sources[number][0]].update(example.marks(finish(example.parts)))
    tagger.save()
    grammar.save()
    compile_weights(given.folder)

    for path in measured:
        _report(path.name, marks[path])
    _report("all", sum((marks[path] for path in measured), Counter()))


def _trees(path: Path, edition: int, tagger: RussianTagger) -> list[Tagged]:
    sentences = [Tagged(rows, edition) for rows in read_treebank(path)]
    if not sentences:
        raise InputError(f"{path} has no sentences in CoNLL-U")
    for number, (rows, _) in enumerate(sentences, 1):
        if not all(0 <= row.head <= len(rows) for row in rows):
            raise InputError(f"{path}: sentence {number} has a word without a head")
    if edition != _OLDER:
        return sentences
    return [Tagged([older_row(row, tagger.analyses) for row in rows], edition) for rows, _ in sentences]


def _opencorpora(path: Path, tagger: RussianTagger) -> Iterator[Tagged]:
    mapped = cache(partial(opencorpora_row, analyses=tagger.analyses, fold=fold))
    return (Tagged([*map(mapped, rows)], _OPENCORPORA) for rows in read_treebank(path))


def _report(name: str, marks: Counter[tuple[str, bool]]) -> None:
    print(f"{name}, held out:", *(f"{figure}={value:.2f}" for figure, value in sorted(percentages(marks).items())))


if __name__ == "__main__":
    gc.disable()  # Millions of objects live to the end.
    try:
        main()
    except MorphkitError as error:
        print(error, file=sys.stderr)
        sys.exit(2)

"""How many new words `discover` finds from a few forms of each, and how many of its terms are false.

    python benchmarks/discovery_accuracy.py ru-new-words.jsonl [--forms 5] [--seed 0] [--misses]

The corpus has so many distinct forms of each word, drawn at random from its gold paradigm and shuffled, each once.
A lemma is found if it is listed, and a term is false if it is no gold lemma; letter case and ё do not count.
A paradigm is right if, read back from the sheet, it has a gold spelling first in every cell.
"""

import argparse
import json
import random
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from accuracy import Marks, report
from gold import fold, split_feats

import morphkit
from morphkit.discovery.sightings import Scanner, Tally
from morphkit.discovery.terms import Term, TermFinder
from morphkit.export.term_lists import TermList
from morphkit.files.pieces import cut
from morphkit.files.terms import Row
from morphkit.protocols import NO_HINTS


def _is_right(sheet: TermList, term: Term, entry: dict[str, Any]) -> bool:
    hints = {name.lower(): value for name, value in zip(sheet.categories, term.feats, strict=True) if value}
    forms = (
        sheet.fit(Row(0, {"term": term.term, "pos": term.pos, "forms": ", ".join(term.forms), **hints}))
        .paradigms[0]
        .forms
    )
    return all(
        fold(next((form.word for form in forms if form.feats.includes(split_feats(feats))), "")) in map(fold, gold)
        for feats, gold in entry["cells"].items()
    )


def _marks(entries: Sequence[dict[str, Any]], count: int, seed: int) -> Marks:
    russian, chance = morphkit.load("ru"), random.Random(seed)
    drawn = {}
    for entry in entries:
        forms = sorted({word for gold in entry["cells"].values() for word in gold})
        drawn[fold(entry["lemma"])] = chance.sample(forms, min(count, len(forms)))
    words = [word for forms in drawn.values() for word in forms]
    chance.shuffle(words)
    tally = Tally()
    tally.add(map(Scanner(russian), cut([" ".join(words)])))
    terms, sheet = TermFinder(russian, tally.forms).terms(), TermList(russian, NO_HINTS)
    found = {fold(term.term): term for term in reversed(terms)}
    for entry in entries:
        term = found.get(fold(entry["lemma"]))
        yield "found", term is not None, (entry["lemma"], drawn[fold(entry["lemma"])])
        if term and term.score:
            yield "paradigm", _is_right(sheet, term, entry), term[:5]
    for term in terms:
        yield "true-terms", fold(term.term) in drawn, (*term[:2], term.forms, term.score, term.review)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("file", type=Path)
    parser.add_argument("--forms", type=int, default=5)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--misses", action="store_true")
    arguments = parser.parse_args()
    entries = [*map(json.loads, arguments.file.read_text("utf-8").splitlines())]
    print(report(_marks(entries, arguments.forms, arguments.seed), arguments.misses))


if __name__ == "__main__":
    main()

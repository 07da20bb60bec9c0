"""Accuracy on gold data, in percent.

python benchmarks/accuracy.py ru lemmas A.conllu B.conllu [--peer rumorph] [--misses]
"""

import argparse
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import gold
from gold import fold, split_feats
from peers import PEERS

import morphkit

# The figure's name, whether the answer was right, and what to show if not.
Marks = Iterator[tuple[str, bool, object]]


def lemmas(system: Any, paths: Sequence[Path]) -> Marks:
    for token in gold.words(paths):
        found, wanted = [fold(reading.lemma) for reading in system.analyze(token.form)], fold(token.lemma)
        yield "first", found[:1] == [wanted], (token.form, wanted, found[:1])
        yield "any", wanted in found, (token.form, wanted)
        yield "two-lemmas-at-most", len(set(found)) <= 2, token.form


def context(system: Any, paths: Sequence[Path]) -> Marks:
    for sentence in gold.sentences(paths):
        for token, reading in zip(sentence, system.tag([token.form for token in sentence]), strict=True):
            if token.is_word:
                yield "lemma", fold(reading.lemma) == fold(token.lemma), (token.form, token.lemma, reading.lemma)
                yield "pos", reading.pos == token.pos, (token.form, token.pos, reading.pos)
                if case := token.feats.get("Case"):
                    yield "case", reading.feats.get("Case") == case, (token.form, case)


def _is_tree(heads: Sequence[int]) -> bool:
    reached = {0}
    for _ in heads:
        reached |= {node for node, head in enumerate(heads, 1) if head in reached}
    return heads.count(0) == 1 and len(reached) == len(heads) + 1


def syntax(system: Any, paths: Sequence[Path]) -> Marks:
    for sentence in gold.sentences(paths):
        forms = [token.form for token in sentence]
        parsed = system.parse_tokens(forms).tokens
        yield "trees", _is_tree([node.head for node in parsed]), " ".join(forms)
        for token, node in zip(sentence, parsed, strict=True):
            if token.pos != "PUNCT":
                attached, note = node.head == int(token.head), (token.form, token.relation, node.relation)
                yield "uas", attached, note
                yield "las", attached and node.relation.split(":")[0] == token.relation.split(":")[0], note


def _whole_paradigm(figure: str, paradigms: Sequence[Any], entry: dict[str, Any]) -> tuple[str, bool, object]:
    """Right only if, in every cell, the best paradigm's first form is a gold one."""
    forms = [(form.word, dict(form.feats).items()) for form in paradigms[0].forms] if paradigms else []
    for feats, right in entry["cells"].items():
        wanted = split_feats(feats).items()
        word = next((word for word, has in forms if wanted <= has), "")
        if fold(word) not in map(fold, right):
            return figure, False, (entry["lemma"], feats, right, word)
    return figure, True, None


def paradigms(system: Any, paths: Sequence[Path]) -> Marks:
    for entry in gold.paradigms(paths):
        lemma, pos, name = entry["lemma"], entry["pos"], entry["pos"].lower()
        yield _whole_paradigm(name, system.paradigm(lemma, pos), entry)
        yield _whole_paradigm(f"{name}-stressed", system.paradigm(entry["stressed"], pos), entry)
        if entry["hints"]:
            yield _whole_paradigm(f"{name}-hinted", system.paradigm(lemma, pos, entry["hints"]), entry)


def forms(pos: str, system: Any, paths: Sequence[Path]) -> Marks:
    for row in gold.forms(paths):
        found = system.synthesize(row["lemma"], row["feats"], pos)
        yield row["set"], [fold(word) for word in found[:1]] == [fold(row["form"])], (*row.values(), found)


SUITES: dict[str, Callable[[Any, Sequence[Path]], Marks]] = {
    "lemmas": lemmas,
    "context": context,
    "syntax": syntax,
    "paradigms": paradigms,
    "noun-forms": partial(forms, "NOUN"),
    "verb-forms": partial(forms, "VERB"),
}


def report(marks: Marks, show_misses: bool = False) -> str:
    right: Counter[str] = Counter()
    total: Counter[str] = Counter()
    for figure, is_right, note in marks:
        total[figure] += 1
        right[figure] += is_right
        if show_misses and not is_right:
            print(figure, note, sep="\t")
    return " ".join(f"{figure}={100 * right[figure] / count:.2f} (n={count})" for figure, count in total.items())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("language")
    parser.add_argument("suite", choices=SUITES)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--peer", choices=PEERS)
    parser.add_argument("--misses", action="store_true")
    arguments = parser.parse_args()
    system = PEERS[arguments.peer]() if arguments.peer else morphkit.load(arguments.language)
    print(report(SUITES[arguments.suite](system, arguments.files), arguments.misses))


if __name__ == "__main__":
    main()

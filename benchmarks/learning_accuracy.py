"""Learn each language from its examples, and inflect lemmas that were not among them.

    python benchmarks/learning_accuracy.py FOLDER

The folder has LANGUAGE-examples.tsv and LANGUAGE-unseen.tsv, as UniMorph triples. `examples` is the percentage of the
examples' forms that the tables give, and `unseen` that of the other cells whose first form is right.
"""

import argparse
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from statistics import mean

import morphkit
from morphkit.conformance import check_plugin
from morphkit.protocols import Notator

_POS = {"N": "NOUN", "ADJ": "ADJ", "V": "VERB"}

Cell = tuple[str, frozenset[str]]


def names(tag: str) -> frozenset[str]:
    return frozenset(map(str.strip, tag.split(";")))


def read(path: Path) -> list[tuple[Cell, str]]:
    rows = (line.split("\t") for line in path.read_text("utf-8").splitlines() if line)
    return [((lemma, names(tag)), form) for lemma, form, tag in rows]


def made_forms(language: morphkit.Language, cells: list[Cell]) -> dict[Cell, list[str]]:
    assert isinstance(language.backend, Notator)
    tag_of = language.backend.notations()["unimorph"]
    words = {(lemma, _POS[pos]) for lemma, tag in cells for name in tag if (pos := name.partition(".")[0]) in _POS}
    forms = defaultdict(list)
    for lemma, pos in sorted(words):
        for paradigm in language.paradigm(lemma, pos)[:1]:
            for form in paradigm.forms:
                forms[lemma, names(tag_of(form))].append(form.word)
    return forms


def measure(sheet: Path, folder: Path) -> tuple[float, float, int]:
    command = [sys.executable, "-m", "morphkit", "plugin", "learn", str(sheet), "-o", str(folder)]
    subprocess.run(command, check=True, capture_output=True)
    language = morphkit.load(str(folder))
    seen, unseen = read(sheet), read(sheet.with_name(sheet.name.replace("-examples", "-unseen")))
    forms = made_forms(language, [cell for cell, _ in seen + unseen])
    return (
        100 * mean(form in forms[cell] for cell, form in seen),
        100 * mean(forms[cell][:1] == [form] for cell, form in unseen),
        sum(map(len, check_plugin(language).values())),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    print("language    examples  unseen  faults of plugin check")
    results = []
    for sheet in sorted(parser.parse_args().folder.glob("*-examples.tsv")):
        with tempfile.TemporaryDirectory() as scratch:
            examples, unseen, faults = measure(sheet, Path(scratch, "tables"))
        results.append((examples, unseen))
        print(f"{sheet.name.partition('-')[0]:11} {examples:8.1f} {unseen:7.1f} {faults:7}", flush=True)
    print(f"{'mean':11} {mean(one for one, _ in results):8.1f} {mean(one for _, one in results):7.1f}")


if __name__ == "__main__":
    main()

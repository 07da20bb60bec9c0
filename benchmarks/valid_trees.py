"""What the official validator of Universal Dependencies finds in our CoNLL-U. Needs udtools.

python benchmarks/valid_trees.py ru TEXT [--misses]

TEXT is a file of plain text, or one in CoNLL-U, of which only the words are read.
"""

import argparse
import tempfile
from collections import Counter
from pathlib import Path

from udtools import Validator

from morphkit.cli.main import main as morphkit
from morphkit.syntax.training import read_treebank


def text_of(path: Path, every: int) -> str:
    if ".conllu" in path.suffixes:
        paragraphs = [" ".join(row.form for row in rows) for rows in read_treebank(path)]
    else:
        paragraphs = path.read_text("utf-8").split("\n\n")
    return "\n\n".join(paragraphs[::every])


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    options.add_argument("language")
    options.add_argument("text", type=Path)
    options.add_argument("--every", type=int, default=1, metavar="N", help="take only every Nth paragraph or sentence")
    options.add_argument("--misses", action="store_true")
    given = options.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        text, trees = Path(folder, "text.txt"), Path(folder, "trees.conllu")
        text.write_text(text_of(given.text, given.every), encoding="utf-8")
        if status := morphkit([given.language, "parse", "-i", str(text), "-o", str(trees)]):
            raise SystemExit(status)
        state = Validator(lang=given.language, output=None).validate_files([str(trees)])
        texts = [line for line in trees.read_text("utf-8").split("\n") if line.startswith("# text = ")]

    errors = [incident for incident in state.error_tracker if incident.is_error()]
    for error in errors if given.misses else ():
        print(error.testid, error.message, texts[int(error.sentid) - 1], sep="\n    ")
    for test, count in Counter(error.testid for error in errors).most_common():
        print(f"{count:6} {test}")
    print(f"{len(errors)} errors and {len(state.error_tracker) - len(errors)} warnings in {len(texts):,} sentences")


if __name__ == "__main__":
    main()

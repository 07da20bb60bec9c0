"""Print what a reader must judge, where no gold data exists: a sample of stems, or the errors found in edited text.

python benchmarks/kazakh_review.py stems --seed 2026
python benchmarks/kazakh_review.py errors news.txt.gz

A text may be plain, packed by gzip, CoNLL-U, or a word and its label on each line.
"""

import argparse
import gzip
import random
import re
from collections import Counter
from pathlib import Path

import morphkit
from morphkit_kazakh.lexicon.wordlists import generated_lines

KINDS = ("wrong-ending", "wrong-stem")
KAZAKH_WORD = re.compile(r"(?:\w+-)*\w*[Ѐ-ӿ]\w*")


def print_stems(seed: int, count: int) -> None:
    for line in random.Random(seed).sample(generated_lines("stems.tsv"), count):
        print(*line.split("\t")[:2])


def print_errors(paths: list[Path]) -> None:
    kazakh = morphkit.load("kk")
    words = Counter(word for path in paths for word in KAZAKH_WORD.findall(text_of(path)))
    errors = [(word, found) for word in words for found in kazakh.check(word)[:1] if found.kind in KINDS]
    for word, found in errors:
        print(word, words[word], found.kind, *found.suggestions, sep="\t")
    print(f"{len(errors)} of {len(words):,} distinct words")


def text_of(path: Path) -> str:
    text = (gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()).decode()
    if path.suffix == ".conllu":
        return " ".join(line.split("\t")[1] for line in text.splitlines() if line[:1].isdigit())
    return text


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    jobs = parser.add_subparsers(dest="job", required=True)
    stems = jobs.add_parser("stems")
    stems.add_argument("--seed", type=int, required=True)
    stems.add_argument("--count", type=int, default=200)
    jobs.add_parser("errors").add_argument("texts", type=Path, nargs="+")
    arguments = parser.parse_args()
    if arguments.job == "stems":
        print_stems(arguments.seed, arguments.count)
    else:
        print_errors(arguments.texts)


if __name__ == "__main__":
    main()

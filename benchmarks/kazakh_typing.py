"""How well Kazakh is read when it is typed without its own letters, and how often other languages are taken for it.

    python benchmarks/kazakh_typing.py kk_ktb-ud-test.conllu ru_gsd-ud-dev.conllu

The words of a Kazakh treebank are retyped by rule in each way, and their first lemma is compared with the gold one.
Then `ru+kk` reads the words of a Russian treebank, one by one, and those that it first gives a respelled reading count.
"""

import argparse
import re
import unicodedata
from collections.abc import Callable, Iterator
from pathlib import Path

import morphkit
from morphkit_kazakh import to_latin
from morphkit_kazakh.phonology.latin import LATIN_2018

RESPELLED = {"russian-keyboard", "latin"}
is_cyrillic = re.compile("[Ѐ-ӿ]+").fullmatch


def plain_latin(word: str) -> str:
    marked = to_latin(word).replace("ş", "sh").replace("ı", "i")
    return unicodedata.normalize("NFD", marked).encode("ascii", "ignore").decode()


TYPINGS: dict[str, Callable[[str], str]] = {
    "standard": str,
    "Russian keyboard": lambda word: word.translate(str.maketrans("әғқңөұүһі", "агкноуухи")),
    "Latin, 2021": to_latin,
    "Latin, 2018": lambda word: word.translate(str.maketrans(LATIN_2018)),
    "Latin without marks": plain_latin,
}


def words_of(path: Path) -> Iterator[tuple[str, str]]:
    rows = (line.split("\t") for line in path.read_text("utf-8").splitlines() if line[:1].isdigit())
    return ((row[1], row[2]) for row in rows if row[1].isalpha() and row[2] != "_")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("kazakh", type=Path)
    parser.add_argument("russian", type=Path, nargs="+")
    arguments = parser.parse_args()

    kazakh, mixed = morphkit.load("kk"), morphkit.load("ru+kk")
    gold = [(word.lower(), lemma.lower()) for word, lemma in words_of(arguments.kazakh) if is_cyrillic(word)]
    print(f"{len(gold):,} Kazakh words; the first lemma is right for")
    for name, retype in TYPINGS.items():
        shares = (
            sum(language.analyze(retype(word))[0].lemma.lower() == lemma for word, lemma in gold) / len(gold)
            for language in (kazakh, mixed)
        )
        print("{:22}{:6.1%} with kk{:8.1%} with ru+kk".format(name, *shares))
    russian = [word for path in arguments.russian for word, _ in words_of(path)]
    taken = [word for word in russian if mixed.analyze(word)[0].labels & RESPELLED]
    print(f"{len(taken)} of {len(russian):,} words of Russian text are taken for respelled Kazakh:", *taken)


if __name__ == "__main__":
    main()

"""Kazakh speed, as a ratio to pymorphy3[fast] on Russian in the same run. Above 1, morphkit is ahead.

    python benchmarks/kazakh_speed.py kk_ktb-ud-test.conllu ru_gsd-ud-dev.conllu

Each file is a CoNLL-U treebank or plain text. Both sides get the same number of distinct words, drawn
with a fixed seed. Every measurement is the CPU time of a fresh process, so no cache is warm.

    analyze    each distinct word once, unknown ones too, reading the first lemma
    paradigm   every form of the words' distinct lemmas, counted in forms
    start      import, load, and analyse one word
"""

import argparse
import json
import random
import re
import subprocess
import sys
from pathlib import Path
from statistics import median

KAZAKH = {
    "setup": "import morphkit; m = morphkit.load('kk')",
    "lemma": "m.analyze(word)[0].lemma",
    "forms": "[form.word for form in m.paradigm(word)[0].forms]",
}
RUSSIAN = {
    "setup": "import pymorphy3; m = pymorphy3.MorphAnalyzer()",
    "lemma": "m.parse(word)[0].normal_form",
    "forms": "[form.word for form in m.parse(word)[0].lexeme]",
}
PROGRAM = """
import json, sys
from time import process_time as now
words = json.load(sys.stdin)
began = now()
{setup}
word = words[0]
{lemma}
loaded = now()
lemmas = [{lemma} for word in words]
analysed = now()
forms = sum(len({forms}) for word in list(dict.fromkeys(lemmas))[:2000])
rates = len(words) / (analysed - loaded), forms / (now() - analysed), 1 / (loaded - began)
print(json.dumps(dict(zip(["analyze", "paradigm", "start"], rates))))
"""
UNITS = {"analyze": "words/s", "paradigm": "forms/s", "start": "starts/s"}
CYRILLIC_WORD = re.compile(r"[А-яЁёӘәҒғҚқҢңӨөҰұҮүҺһІі]+(?:-[А-яЁёӘәҒғҚқҢңӨөҰұҮүҺһІі]+)*")


def distinct_words(path: Path) -> list[str]:
    text = path.read_text("utf-8")
    if path.suffix == ".conllu":
        text = " ".join(line.split("\t")[1] for line in text.splitlines() if line[:1].isdigit())
    words = list(dict.fromkeys(CYRILLIC_WORD.findall(text)))
    random.Random(0).shuffle(words)
    return words


def rates(system: dict[str, str], words: list[str]) -> dict[str, float]:
    command = [sys.executable, "-I", "-c", PROGRAM.format(**system)]
    output = subprocess.run(command, input=json.dumps(words), stdout=subprocess.PIPE, text=True, check=True).stdout
    return dict(json.loads(output))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("kazakh", type=Path)
    parser.add_argument("russian", type=Path)
    parser.add_argument("--words", type=int, default=50_000, help="the most distinct words to take")
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()

    kazakh, russian = distinct_words(arguments.kazakh), distinct_words(arguments.russian)
    count = min(arguments.words, len(kazakh), len(russian))
    if not count:
        parser.error("a file has no Cyrillic words")
    runs = [(rates(KAZAKH, kazakh[:count]), rates(RUSSIAN, russian[:count])) for _ in range(arguments.runs)]
    print(f"{count:,} distinct words on each side, median of {arguments.runs} runs")
    for job, unit in UNITS.items():
        ours, theirs = (median(pair[side][job] for pair in runs) for side in (0, 1))
        ratio = median(one[job] / other[job] for one, other in runs)
        print(f"{job:10}{ratio:6.2f}x  {ours:12,.1f} against {theirs:,.1f} {unit}")


if __name__ == "__main__":
    main()

"""Russian speed beside the peers, as ratios from one run. Above 1, morphkit is ahead.

    python benchmarks/russian_speed.py A.conllu B.conllu --verbs verbs.jsonl

Every measurement is a fresh process, so no cache is warm. Memory is read from /proc, so this needs Linux.

    analyze    each distinct word of the treebanks once, unknown ones too, reading the first lemma
    lemmatize  the treebanks' words in order, in one call
    paradigm   every form of 2,000 verbs, reading each word
    start      import, load, and analyse one word
    memory     peak resident size after that
"""

import argparse
import json
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from statistics import median

import gold

_FIRST_LEMMAS = "for w in words: m.analyze(w)[0].lemma"
SYSTEMS = {
    "morphkit": {
        "setup": "import morphkit; m = morphkit.load('ru')",
        "analyze": _FIRST_LEMMAS,
        "lemmatize": "m.lemmatize(words)",
        "paradigm": "for w in words: [f.word for p in m.paradigm(w)[:1] for f in p.forms]",
    },
    "rumorph": {
        "setup": "import rumorph; m = rumorph.Analyzer()",
        "analyze": _FIRST_LEMMAS,
        "lemmatize": "m.lemmatize(words)",
        "paradigm": "for w in words: [f.word for f in m.analyze(w)[0].forms()]",
    },
    "pymorphy3": {
        "setup": "import pymorphy3; m = pymorphy3.MorphAnalyzer()",
        "analyze": "for w in words: m.parse(w)[0].normal_form",
        "lemmatize": "[m.parse(w)[0].normal_form for w in words]",
        "paradigm": "for w in words: [f.word for f in m.parse(w)[0].lexeme]",
    },
}
_TIMED = """import json, sys, time
words = json.load(sys.stdin)
{}
began = time.perf_counter()
{}
print(time.perf_counter() - began)"""
_STARTED = "{}\nwords = ['стали']\n{}\nprint(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"


def _run(program: str, words: Sequence[str] = ()) -> float:
    command = [sys.executable, "-I", "-c", program]
    return float(subprocess.run(command, input=json.dumps(words), stdout=subprocess.PIPE, text=True, check=True).stdout)


def costs(system: Mapping[str, str], work: Mapping[str, Sequence[str]]) -> dict[str, float]:
    cost = {job: _run(_TIMED.format(system["setup"], system[job]), words) for job, words in work.items()}
    began = time.perf_counter()
    memory = _run(_STARTED.format(system["setup"], system["analyze"]))
    return cost | {"start": time.perf_counter() - began, "memory": memory}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("treebanks", type=Path, nargs="+")
    parser.add_argument("--verbs", type=Path, required=True)
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    text = [token.form for token in gold.words(arguments.treebanks)]
    verbs = [entry["lemma"] for entry in gold.paradigms([arguments.verbs])][::2][:2000]
    work = {"analyze": list(dict.fromkeys(text)), "lemmatize": text, "paradigm": verbs}
    runs = [{name: costs(system, work) for name, system in SYSTEMS.items()} for _ in range(arguments.runs)]
    for peer in list(SYSTEMS)[1:]:
        ratios = {job: median(run[peer][job] / run["morphkit"][job] for run in runs) for job in runs[0][peer]}
        print(f"over {peer}:", *(f"{job}={ratio:.2f}x" for job, ratio in ratios.items()))


if __name__ == "__main__":
    main()

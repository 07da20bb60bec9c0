"""Russian speed beside the peers, as ratios from one run. Above 1, morphkit is ahead.

    python benchmarks/russian_speed.py A.conllu B.conllu --verbs verbs.jsonl

Every measurement is a fresh process, so no cache is warm. Memory is read from /proc, so this needs Linux.

    analyze    each distinct word of the treebanks once, unknown ones too, reading the first lemma
    lemmatize  the treebanks' words in order; whoever has no call for a list gets functools.cache
    tag        their first 1,500 sentences, read in context
    inflect    2,000 distinct forms of nouns into the dative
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
_PYMORPHY = {
    "analyze": "for w in words: m.parse(w)[0].normal_form",
    "lemmatize": "list(map(functools.cache(lambda w: m.parse(w)[0].normal_form), words))",
    "inflect": "for w in words: m.parse(w)[0].inflect({'datv'})",
    "paradigm": "for w in words: [f.word for f in m.parse(w)[0].lexeme]",
}
SYSTEMS = {
    "morphkit": {
        "setup": "import morphkit; m = morphkit.load('ru')",
        "analyze": _FIRST_LEMMAS,
        "lemmatize": "m.lemmatize(words)",
        "tag": "for s in words: [r.lemma for r in m.tag(s)]",
        "inflect": "for w in words:\n  try: m.inflect(w, 'Case=Dat')\n  except morphkit.NoSuchFormError: pass",
        "paradigm": "for w in words: [f.word for p in m.paradigm(w)[:1] for f in p.forms]",
    },
    "rumorph": {
        "setup": "import rumorph; m = rumorph.Analyzer()",
        "analyze": _FIRST_LEMMAS,
        "lemmatize": "m.lemmatize(words)",
        "tag": "for s in words: [r[0].lemma for r in m.analyze_sentence(s)]",
        "paradigm": "for w in words: [f.word for f in m.analyze(w)[0].forms()]",
    },
    "pymorphy3": {"setup": "import pymorphy3; m = pymorphy3.MorphAnalyzer()", **_PYMORPHY},
    "the drop-in": {"setup": "from morphkit_russian.pymorphy import MorphAnalyzer; m = MorphAnalyzer()", **_PYMORPHY},
}
PAIRS = [("morphkit", "rumorph"), ("morphkit", "pymorphy3"), ("the drop-in", "pymorphy3")]
_TIMED = """import functools, json, sys, time
words = json.load(sys.stdin)
{}
began = time.perf_counter()
{}
print(time.perf_counter() - began)"""
_STARTED = "{}\nwords = ['стали']\n{}\nprint(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"


def _run(program: str, words: Sequence[object] = ()) -> float:
    command = [sys.executable, "-I", "-c", program]
    return float(subprocess.run(command, input=json.dumps(words), stdout=subprocess.PIPE, text=True, check=True).stdout)


def costs(system: Mapping[str, str], work: Mapping[str, Sequence[object]]) -> dict[str, float]:
    cost = {job: _run(_TIMED.format(system["setup"], system[job]), work[job]) for job in work if job in system}
    began = time.perf_counter()
    memory = _run(_STARTED.format(system["setup"], system["analyze"]))
    return cost | {"start": time.perf_counter() - began, "memory": memory}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("treebanks", type=Path, nargs="+")
    parser.add_argument("--verbs", type=Path, required=True)
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    tokens = list(gold.words(arguments.treebanks))
    text = [token.form for token in tokens]
    nouns = dict.fromkeys(token.form for token in tokens if token.pos == "NOUN" and token.form.islower())
    work: dict[str, Sequence[object]] = {
        "analyze": list(dict.fromkeys(text)),
        "lemmatize": text,
        "tag": [[token.form for token in sentence] for sentence in gold.sentences(arguments.treebanks)][:1500],
        "inflect": list(nouns)[:2000],
        "paradigm": [entry["lemma"] for entry in gold.paradigms([arguments.verbs])][::2][:2000],
    }
    print(*(f"{job}: {len(items):,}" for job, items in work.items()), sep=", ")
    runs = [{name: costs(system, work) for name, system in SYSTEMS.items()} for _ in range(arguments.runs)]
    for own, peer in PAIRS:
        ratios = {job: median(run[peer][job] / run[own][job] for run in runs) for job in runs[0][peer]}
        print(f"{own} over {peer}:", *(f"{job}={ratio:.2f}x" for job, ratio in ratios.items()))


if __name__ == "__main__":
    main()

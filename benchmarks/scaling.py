"""Measure how `lemmatize` grows from 10 MB to 100 MB of text, and what --jobs 2 gains. Needs Linux.

    python benchmarks/scaling.py ru_gsd-ud-test.conllu ru_taiga-ud-test.conllu

The text is drawn from the sentences of the treebanks. So that its vocabulary keeps growing, as that
of a real corpus does, a share of its words are new ones, spliced from two real words.
Each run is a fresh process, timed by the wall clock with its start-up. The figures are medians.
"""

import argparse
import filecmp
import os
import random
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple


class Case(NamedTuple):
    megabytes: int
    line_end: str = "\n"
    jobs: int = 1


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def read_sentences(paths: Sequence[Path]) -> list[list[str]]:
    blocks = (block for path in paths for block in path.read_text(encoding="utf-8").split("\n\n"))
    sentences = ([line.split("\t")[1] for line in block.splitlines() if line[:1].isdigit()] for block in blocks)
    return [sentence for sentence in sentences if sentence]


def write_text(path: Path, case: Case, sentences: Sequence[list[str]], new_share: float) -> None:
    chance = random.Random(0)
    words = sorted({word for sentence in sentences for word in sentence if word.isalpha() and len(word) > 5})
    with path.open("wb") as file:
        while file.tell() < case.megabytes * 10**6:
            sentence = list(chance.choice(sentences))
            for _ in range(int(len(sentence) * new_share + chance.random())):
                sentence[chance.randrange(len(sentence))] = chance.choice(words)[:4] + chance.choice(words)[3:]
            file.write((" ".join(sentence) + case.line_end).encode())


def measure(*arguments: object) -> Cost:
    command = [sys.executable, "-m", "morphkit", *map(str, arguments)]
    began = time.perf_counter()
    silence = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    _, status, usage = os.wait4(os.posix_spawn(sys.executable, command, os.environ, file_actions=silence), 0)
    if status:
        raise SystemExit(f"failed: {' '.join(command)}")
    return Cost(time.perf_counter() - began, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("treebanks", nargs="+", type=Path, help="CoNLL-U files")
    parser.add_argument("--language", default="ru")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--new-words", type=float, default=0.02, metavar="SHARE")
    options = parser.parse_args()

    small, large, parallel = Case(10), Case(100), Case(100, jobs=2)
    small_line, large_line = Case(10, " "), Case(100, " ")
    runs: dict[Case, list[Cost]] = {case: [] for case in (small, large, parallel, small_line, large_line)}
    sentences = read_sentences(options.treebanks)
    with tempfile.TemporaryDirectory() as folder:
        outputs = {case: Path(folder, f"out-{number}.txt") for number, case in enumerate(runs)}
        for case in list(runs) * options.runs:
            source = Path(folder, f"in-{case.megabytes}-{ord(case.line_end)}.txt")
            if not source.exists():
                write_text(source, case, sentences, options.new_words)
            runs[case].append(
                measure(options.language, "lemmatize", "-i", source, "-o", outputs[case], "-j", case.jobs)
            )
        if not filecmp.cmp(outputs[large], outputs[parallel], shallow=False):
            raise SystemExit("--jobs 2 changed the output")

    cost = {case: Cost(*map(median, zip(*costs, strict=True))) for case, costs in runs.items()}
    for case, (seconds, cpu_seconds, megabytes) in cost.items():
        name = f"{case.megabytes} MB, {'many lines' if case.line_end != ' ' else 'one line'}, --jobs {case.jobs}"
        print(f"{name:>29}: {seconds:5.1f} s, {cpu_seconds:5.1f} s of CPU, largest process {megabytes:4.0f} MB")
    for name, before, after in (("many lines", small, large), ("one line", small_line, large_line)):
        longer, larger = cost[after].seconds / cost[before].seconds, cost[after].megabytes / cost[before].megabytes
        print(f"10 to 100 MB, {name}: time x{longer:.1f}, memory x{larger:.2f}")
    print(f"--jobs 2 on 100 MB: x{cost[large].seconds / cost[parallel].seconds:.2f} as fast, with the same output")


if __name__ == "__main__":
    main()

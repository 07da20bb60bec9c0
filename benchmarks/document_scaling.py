"""Measure how time and memory grow when a file of each format is ten times its usual size. Needs Linux.

    python benchmarks/document_scaling.py ru_gsd-ud-test.conllu ru_taiga-ud-test.conllu

A usual text is 1 MB of the treebanks' sentences, a book of about 300 pages, and goes through `lemmatize`.
A usual workbook has 6,000 rows, and goes through `inflect`. Each run is a fresh process. The cost of a run on one
line is taken off the CPU time, so that start-up hides no growth. The figures are medians.
"""

import argparse
import random
import tempfile
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from statistics import median

from sample_files import SHEETS, TEXTS
from scaling import Cost, measure, read_sentences

_USUAL_BYTES, _USUAL_ROWS = 1_000_000, 6_000  # XLS holds 65,536 rows.
_TERMS = ["кошка", "работа", "дерево", "окно", "город", "тетрадь"]


def write_sample(path: Path, suffix: str, scale: int, treebanks: Sequence[Path]) -> None:
    """Scale 0 is one line."""
    chance, sentences = random.Random(0), [" ".join(words) for words in read_sentences(treebanks)]
    if suffix in SHEETS:
        rows = [
            [chance.choice(_TERMS), f"{n} {chance.choice(sentences)[:40]}"] for n in range(scale * _USUAL_ROWS or 1)
        ]
        path.write_bytes(SHEETS[suffix]([["term", "note"], *rows]))
    else:
        count = scale * _USUAL_BYTES * len(sentences) // len("\n".join(sentences).encode())
        path.write_bytes(TEXTS[suffix](chance.choices(sentences, k=count or 1)))


def median_cost(run: Callable[[], Cost], runs: int) -> Cost:
    return Cost(*map(median, zip(*(run() for _ in range(runs)), strict=True)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("treebanks", nargs="+", type=Path, help="CoNLL-U files")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--only", nargs="+", default=[*TEXTS, *SHEETS], metavar="SUFFIX")
    options = parser.parse_args()

    print("format    CPU s: usual  tenfold  growth    MB: usual  tenfold  growth")
    # Another process writes the samples, since a child's peak memory starts from that of its parent.
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1) as writer:
        for suffix in options.only:
            path, costs = Path(folder, f"sample.{suffix}"), []
            command = ["inflect", "Case=Gen"] if suffix in SHEETS else ["lemmatize"]
            for scale in (0, 1, 10):
                writer.submit(write_sample, path, suffix, scale, options.treebanks).result()
                costs.append(median_cost(partial(measure, "ru", *command, "-i", path), options.runs))
            least, usual, large = costs
            before, after = usual.cpu_seconds - least.cpu_seconds, large.cpu_seconds - least.cpu_seconds
            times = f"{before:12.2f} {after:8.2f} {after / before:6.1f}x"
            sizes = f"{usual.megabytes:12.0f} {large.megabytes:8.0f} {large.megabytes / usual.megabytes:6.2f}x"
            print(f"{suffix:9} {times} {sizes}", flush=True)


if __name__ == "__main__":
    main()

"""The parser's speed beside natasha's, and its time per token in short and long sentences. Needs natasha.

python benchmarks/parser_speed.py TREEBANK.conllu...

Times are CPU time on one thread, after loading. Each of morphkit's runs beside natasha starts with empty caches.
natasha always gets its sentences in batches, which is its faster way, and is not asked for lemmas.

    tokens  the treebanks' tokens are given; morphkit takes one sentence a call
    text    the same sentences as one text, which each system splits itself
"""

import argparse
import os
import time
from collections.abc import Callable, Sequence
from importlib import import_module
from pathlib import Path
from statistics import median
from typing import cast

import morphkit
from morphkit.compiled import is_compiled
from morphkit.syntax.training.treebank import read_treebank
from morphkit_russian.syntax.lexicon import Words
from morphkit_russian.syntax.parser import RussianParser

Sentences = Sequence[Sequence[str]]
Work = Callable[[Sentences], object]

SHORT, LONG = 20, 2000


def as_text(sentences: Sentences) -> str:
    return "\n\n".join(map(" ".join, sentences))


def fresh_morphkit() -> dict[str, Work]:
    parser = RussianParser(cast(Words, morphkit.load("ru").backend))
    return {
        "tokens": lambda sentences: sum(len(parser.parse_tokens(tokens).tokens) for tokens in sentences),
        "text": lambda sentences: parser.parse(as_text(sentences)),
    }


def load_natasha() -> dict[str, Work]:
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1")
    natasha = import_module("natasha")
    embedding, segmenter = natasha.NewsEmbedding(), natasha.Segmenter()
    tagger, parser = models = natasha.NewsMorphTagger(embedding), natasha.NewsSyntaxParser(embedding)

    def parse_text(sentences: Sentences) -> None:
        document = natasha.Doc(as_text(sentences))
        document.segment(segmenter)
        document.tag_morph(tagger)
        document.parse_syntax(parser)

    return {
        "tokens": lambda sentences: sum(len(markup.tokens) for model in models for markup in model.map(sentences)),
        "text": parse_text,
    }


def speed(work: Work, sentences: Sentences) -> float:
    began = time.process_time()
    work(sentences)
    return sum(map(len, sentences)) / (time.process_time() - began)


def main() -> int:
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    options.add_argument("treebanks", nargs="+", type=Path)
    options.add_argument("--runs", type=int, default=3)
    given = options.parse_args()
    sentences = [[row.form for row in rows] for path in given.treebanks for rows in read_treebank(path)]
    stream = [token for tokens in sentences for token in tokens][: 5 * LONG]
    if len(stream) < LONG:
        options.error(f"the treebanks must have at least {LONG} tokens")

    leads = []
    print(f"morphkit is {'compiled' if is_compiled() else 'pure Python'}")
    for job, peer in load_natasha().items():
        runs = [(speed(fresh_morphkit()[job], sentences), speed(peer, sentences)) for _ in range(given.runs)]
        ours, theirs = map(median, zip(*runs, strict=True))
        leads.append(median(one / other for one, other in runs))
        print(f"{job}: {ours:,.0f} tokens/s against natasha's {theirs:,.0f}: {leads[-1]:.2f}x (needs 1.5)")

    # The same tokens at both lengths, with warm caches, so that only the length differs.
    short, long = ([stream[at : at + size] for at in range(0, len(stream), size)] for size in (SHORT, LONG))
    work = fresh_morphkit()["tokens"]
    work(short)
    growth = median(speed(work, short) / speed(work, long) for _ in range(given.runs))
    print(f"time per token at {LONG:,} tokens over that at {SHORT}: {growth:.2f}x (needs 1.5 at most)")
    return min(leads) < 1.5 or growth > 1.5


if __name__ == "__main__":
    raise SystemExit(main())

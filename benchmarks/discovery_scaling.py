"""Measure how `discover` grows from 10 MB to 100 MB of text, beside `lemmatize` on the same text. Needs Linux.

    python benchmarks/discovery_scaling.py ru_gsd-ud-test.conllu ru_taiga-ud-test.conllu

The text is that of scaling.py, whose vocabulary keeps growing. The last case has five times the share of new words,
far more than the tally holds, to show that memory stops growing. Each run is a fresh process, timed by its CPU.
"""

import argparse
import tempfile
from pathlib import Path

from scaling import Case, measure, read_sentences, write_text


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("treebanks", nargs="+", type=Path, help="CoNLL-U files")
    parser.add_argument("--language", default="ru")
    parser.add_argument("--new-words", type=float, default=0.02, metavar="SHARE")
    options = parser.parse_args()

    sentences = read_sentences(options.treebanks)
    with tempfile.TemporaryDirectory() as folder:
        text, sheet, lemmas = (Path(folder, name) for name in ("text.txt", "terms.tsv", "lemmas.txt"))
        for megabytes, share in ((10, options.new_words), (100, options.new_words), (100, 5 * options.new_words)):
            write_text(text, Case(megabytes), sentences, share)
            own = measure(options.language, "discover", "-i", text, "-o", sheet)
            peer = measure(options.language, "lemmatize", "-i", text, "-o", lemmas)
            with sheet.open(encoding="utf-8") as rows:
                terms = sum(1 for _ in rows) - 1
            print(
                f"{megabytes:3} MB, {share:.0%} new words: {terms:,} terms;"
                f" {own.cpu_seconds:.0f} s of CPU, x{own.cpu_seconds / peer.cpu_seconds:.1f} that of lemmatize;"
                f" {own.megabytes:.0f} MB, x{own.megabytes / peer.megabytes:.1f}"
            )


if __name__ == "__main__":
    main()

"""Count how often a short text in a code page is read rightly, refused as doubtful, or misread in silence.

    python benchmarks/encoding_accuracy.py ru_gsd-ud-test.conllu cp1251 koi8-r cp866
    python benchmarks/encoding_accuracy.py kk_ktb-ud-test.conllu kz1048

Each text is a run of words from a sentence of the treebank. The peer is charset-normalizer's own detector.
"""

import argparse
import random
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

from charset_normalizer import from_bytes
from scaling import read_sentences

from morphkit import InputError
from morphkit.cli.options import encoding_named
from morphkit.files.decoding import decode


def samples(sentences: Sequence[list[str]], length: int, encoding: str) -> Iterator[bytes]:
    chance = random.Random(length)
    runs = [[word for word in sentence if word.isalpha()] for sentence in sentences]
    runs = [words for words in runs if len(words) >= length]
    while True:
        words = chance.choice(runs)
        start = chance.randrange(len(words) - length + 1)
        if not (text := " ".join(words[start : start + length]) + "\n").isascii():
            with suppress(UnicodeEncodeError):
                yield text.encode(encoding)


def outcome(data: bytes, encoding: str) -> str:
    try:
        text = "".join(decode(iter([data]), encoding_named(None), "sample"))
    except InputError:
        return "refused"
    return "right" if text == data.decode(encoding) else "misread"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("treebank", type=Path, help="a CoNLL-U file")
    parser.add_argument("encodings", nargs="+")
    parser.add_argument("--samples", type=int, default=300)
    options = parser.parse_args()

    sentences = read_sentences([options.treebank])
    for encoding in options.encodings:
        for length in (1, 2, 8):
            texts = list(islice(samples(sentences, length, encoding), options.samples))
            counts = Counter(outcome(data, encoding) for data in texts)
            counts["peer right"] = sum(str(from_bytes(data).best()) == data.decode(encoding) for data in texts)
            shares = (
                f"{name} {counts[name] / len(texts):.1%}" for name in ("right", "refused", "misread", "peer right")
            )
            print(f"{encoding}, {length} words:", ", ".join(shares))


if __name__ == "__main__":
    main()

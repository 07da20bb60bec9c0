"""Induce stems.tsv from the Kazakh word list of Tesseract, and from running text.

apt-get install tesseract-ocr tesseract-ocr-kaz
combine_tessdata -u /usr/share/tesseract-ocr/5/tessdata/kaz.traineddata kaz.
dawg2wordlist kaz.lstm-unicharset kaz.lstm-word-dawg words.txt
python -m morphkit_kazakh.induction words.txt --entities news.txt.gz --text wikipedia.txt.gz

A line of stems.tsv that says who reviewed it is kept, and only weighed anew. The words of rejected.txt stay out.
"""

import argparse
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import chain
from pathlib import Path

from morphkit.plugin import read_entries, read_text
from morphkit_kazakh.induction.attestation import Attestation
from morphkit_kazakh.induction.doubts import Doubts
from morphkit_kazakh.induction.selection import Selection
from morphkit_kazakh.induction.sources import Sources, marked_tokens, plain_tokens
from morphkit_kazakh.induction.weights import weighed
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.index import parse_stem
from morphkit_kazakh.lexicon.wordlists import generated_lines, listed_names
from morphkit_kazakh.paths import DATA

HEADING = """\
# Induced by python -m morphkit_kazakh.induction from the sources in NOTICE.md. A line with a review survives that.
# lemma, part of speech, weight (about its count in ten million words), overrides, features, review
"""
_REVIEW = 5


def induce(sources: Sources, trusted: Sequence[Entry] = (), rejected: Collection[str] = ()) -> list[Entry]:
    words = Attestation(sources)
    known = [words.attested(entry) for entry in trusted]
    selection = Selection(words, known, rejected)
    proposed = selection.stems()
    doubts = Doubts(words, [*known, *proposed])
    kept = [*known, *(found for found in proposed if not doubts.about(found)), *selection.abbreviations()]
    return sorted(weighed(words, kept), key=lambda entry: (entry.lemma.lower(), entry.pos, entry.lemma))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("words", type=Path, help="the output of dawg2wordlist")
    parser.add_argument("--entities", type=Path, nargs="*", default=[], help="text with IOB2 labels, as in KazNERD")
    parser.add_argument("--text", type=Path, nargs="*", default=[], help="plain text")
    given = parser.parse_args()
    tokens = chain(*map(marked_tokens, given.entities), *map(plain_tokens, given.text))
    lines = {line: review for line in generated_lines("stems.tsv") for review in line.split("\t")[_REVIEW:]}
    reviews = {parse_stem(line).key: review for line, review in lines.items()}
    trusted = {entry.key: entry for entry in (*listed_names(), *map(parse_stem, lines))}
    rejected = {word for _, line in read_entries(Path(__file__).with_name("rejected.txt")) for word in line.split()}
    entries = induce(Sources(read_text(given.words).split(), tokens), list(trusted.values()), rejected)
    rows = ((one.lemma, one.pos, one.weight, one.overrides, one.feats, reviews.get(one.key, "")) for one in entries)
    text = "".join("\t".join(map(str, row)).rstrip() + "\n" for row in rows)
    Path(DATA, "stems.tsv").write_text(HEADING + text, encoding="utf-8")
    print(dict(Counter(entry.pos for entry in entries)))


if __name__ == "__main__":
    main()

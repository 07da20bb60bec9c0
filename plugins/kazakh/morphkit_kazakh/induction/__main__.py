"""Induce stems.tsv and finals.tsv from the Kazakh word list of Tesseract.

apt-get install tesseract-ocr tesseract-ocr-kaz
combine_tessdata -u /usr/share/tesseract-ocr/5/tessdata/kaz.traineddata kaz.
dawg2wordlist kaz.lstm-unicharset kaz.lstm-word-dawg words.txt
python -m morphkit_kazakh.induction words.txt
"""

import argparse
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from morphkit.plugin import read_text
from morphkit_kazakh.induction.attestation import Attestation
from morphkit_kazakh.induction.selection import Selection
from morphkit_kazakh.induction.weights import weighed
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.paths import DATA

CREDIT = """\
# Written by python -m morphkit_kazakh.induction; make corrections in words.toml or overrides.toml.
# Induced from the Kazakh word list of Tesseract (tessdata_fast 4.1.0), Apache-2.0; see NOTICE.md.
"""


def induce(words: Iterable[str]) -> list[Entry]:
    attestation = Attestation(words)
    selection = Selection(attestation)
    entries = [*weighed(attestation, selection.stems()), *selection.abbreviations()]
    return sorted(entries, key=lambda entry: (entry.lemma.lower(), entry.pos, entry.lemma))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("words", type=Path, help="the output of dawg2wordlist")
    entries = induce(read_text(parser.parse_args().words).split())
    stems = ((entry.lemma, entry.pos, entry.weight, entry.overrides) for entry in entries)
    _write("stems.tsv", "lemma, part of speech, weight, overrides", stems)
    finals = Counter(
        (entry.pos, entry.lemma.lower()[-length:])
        for entry in entries
        for length in (1, 2, 3)
        if len(entry.lemma) > 3 and entry.weight > 4
    )
    counts = ((*key, count) for key, count in sorted(finals.items()) if count > 1)
    _write("finals.tsv", "part of speech, last letters, stems that end in them", counts)
    print(dict(Counter(entry.pos for entry in entries)))


def _write(name: str, heading: str, rows: Iterable[Iterable[object]]) -> None:
    lines = ("\t".join(map(str, row)).rstrip() + "\n" for row in rows)
    (DATA / name).write_text(f"{CREDIT}# {heading}\n{''.join(lines)}", encoding="utf-8")


if __name__ == "__main__":
    main()

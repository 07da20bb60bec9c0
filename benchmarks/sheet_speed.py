"""Time `paradigm` on a list of terms, to CSV and to XLSX, and the XLSX writer beside openpyxl. Needs Linux.

    python benchmarks/sheet_speed.py ru_gsd-ud-test.conllu

The terms are the nouns of the treebank, taken round and round. Times are CPU seconds.
"""

import argparse
import io
import tempfile
import time
from itertools import cycle, islice
from pathlib import Path

from openpyxl import Workbook  # type: ignore[import-untyped]
from scaling import measure

from morphkit.cli.options import encoding_named
from morphkit.files.sheet_writing import write_workbook
from morphkit.files.sheets import read_records


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("treebank", type=Path, help="a CoNLL-U file")
    parser.add_argument("--terms", type=int, default=10_000)
    options = parser.parse_args()

    tokens = (line.split("\t") for line in options.treebank.read_text(encoding="utf-8").splitlines())
    nouns = dict.fromkeys(fields[2] for fields in tokens if fields[3:4] == ["NOUN"] and fields[2].isalpha())
    with tempfile.TemporaryDirectory() as folder:
        terms = Path(folder, "terms.txt")
        terms.write_text("\n".join(islice(cycle(nouns), options.terms)), encoding="utf-8")
        for suffix in ("csv", "xlsx"):
            cost = measure("ru", "paradigm", "-i", terms, "-o", Path(folder, f"forms.{suffix}"))
            print(f"{options.terms:,} terms to {suffix}: {cost.cpu_seconds:.1f} s, {cost.megabytes:.0f} MB")
        header, *rows = (cells for _, cells in read_records(Path(folder, "forms.csv"), encoding_named(None)))

    began = time.process_time()
    write_workbook(io.BytesIO(), header, rows)
    ours, began = time.process_time() - began, time.process_time()
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows:
        sheet.append([cell or None for cell in row])
    book.save(io.BytesIO())
    theirs = time.process_time() - began
    print(f"{len(rows):,} rows: {ours:.1f} s; openpyxl, with no styles: {theirs:.1f} s; x{theirs / ours:.1f}")


if __name__ == "__main__":
    main()

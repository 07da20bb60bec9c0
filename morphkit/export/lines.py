"""Write paradigms as JSON Lines or as UniMorph triples."""

import json
from collections.abc import Iterable
from typing import TextIO

from morphkit.export.term_lists import Entry
from morphkit.model.unimorph import unimorph_tag


def write_json(entries: Iterable[Entry], file: TextIO) -> None:
    for row, term, paradigm, review in entries:
        record = {"row": row, "term": term, "review": review or None, **paradigm.to_dict()}
        file.write(json.dumps(record, ensure_ascii=False) + "\n")


def write_unimorph(entries: Iterable[Entry], file: TextIO) -> None:
    """Write a lemma, a form and a tag on each line, and a blank line after each paradigm."""
    for entry in entries:
        triples = ((entry.paradigm.lemma, form.word, unimorph_tag(form)) for form in entry.paradigm.forms)
        lines = ("\t".join(" ".join(cell.split()) for cell in triple) + "\n" for triple in triples)
        file.writelines([*dict.fromkeys(lines), "\n"])

"""Write paradigms as JSON Lines or as UniMorph triples."""

import json
from collections.abc import Iterable
from typing import TextIO

from morphkit.api.language import Language
from morphkit.export.term_lists import Entry
from morphkit.model.analysis import Analysis
from morphkit.model.unimorph import unimorph_tag, unimorph_tags
from morphkit.protocols import Notator


def write_json(entries: Iterable[Entry], file: TextIO) -> None:
    for row, term, paradigm, review in entries:
        record = {"row": row, "term": term, "review": review or None, **paradigm.to_dict()}
        file.write(json.dumps(record, ensure_ascii=False) + "\n")


def write_unimorph(entries: Iterable[Entry], file: TextIO, language: Language | None = None) -> None:
    """Write a lemma, a form and a tag on each line, and a blank line after each paradigm.

    A language with a notation named unimorph has the say on tags, and a form that it gives none is left out.
    """
    notations = language.backend.notations() if language and isinstance(language.backend, Notator) else {}
    own = notations.get("unimorph", unimorph_tag)

    def tags_of(form: Analysis) -> Iterable[str]:
        return unimorph_tags(form) if own is unimorph_tag else filter(None, [own(form)])

    for entry in entries:
        triples = ((entry.paradigm.lemma, form.word, tag) for form in entry.paradigm.forms for tag in tags_of(form))
        lines = ("\t".join(" ".join(cell.split()) for cell in triple) + "\n" for triple in triples)
        file.writelines([*dict.fromkeys(lines), "\n"])

"""A paradigm in the API's terms."""

import io

from morphkit.api.language import Language
from morphkit.export.grids import lay_out
from morphkit.export.spreadsheets import write_csv
from morphkit.export.term_lists import TermList
from morphkit.model.analysis import Analysis
from morphkit.model.results import Paradigm
from morphkit.model.spelling import common_start
from morphkit.protocols import Hints
from morphkit.web.models import Candidate, Form, FormGrid


def summary(paradigm: Paradigm) -> Candidate:
    shared = set.intersection(*(set(form.feats.items()) for form in paradigm.forms))
    facts = paradigm._asdict() | {"feats": dict(sorted(shared)), "score": round(paradigm.score, 4)}
    return Candidate.model_validate(facts)


def grids(language: Language, paradigm: Paradigm) -> list[FormGrid]:
    shared_labels = frozenset.intersection(*(form.labels for form in paradigm.forms))
    return [
        FormGrid(
            title=grid.title,
            rows=grid.rows,
            columns=grid.columns,
            cells=[
                [[_form(form, shared_labels) for form in grid.cells.get((row, column), ())] for column in grid.columns]
                for row in grid.rows
            ],
        )
        for grid in lay_out(language, paradigm)
    ]


def _form(form: Analysis, shared_labels: frozenset[str]) -> Form:
    return Form(word=form.word, feats=form.feats, labels=sorted(form.labels - shared_labels), ending=_ending(form))


def _ending(form: Analysis) -> str:
    """The morphemes after the stem. A prefix may stand before that, so the stem is the one most like the lemma."""
    lemma, parts = form.lemma.lower(), form.morphemes
    if not parts or not form.word.endswith(parts[-1]):
        return ""
    likeness = [len(common_start([lemma, part.lower()])) for part in parts[:2]]
    ending = "".join(parts[2 if likeness[-1] > likeness[0] + 1 else 1 :])
    return ending if form.word.endswith(ending) else ""


def csv_file(language: Language, term: str, paradigm: Paradigm) -> bytes:
    text = io.StringIO()
    write_csv([TermList(language, Hints()).entry(1, term, paradigm)], text)
    return text.getvalue().encode("utf-8-sig")

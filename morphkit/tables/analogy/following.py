"""Inflect a lemma just as a model word does, or say why that cannot be done."""

from collections.abc import Callable, Iterable

from morphkit.errors import InputError
from morphkit.tables.analogy.alternations import Spelled
from morphkit.tables.analogy.exemplars import Exemplar, Pieces
from morphkit.tables.analogy.outcomes import Outcome


def follow(lemma: str, model: Exemplar, others: Iterable[Exemplar], spell: Callable[[str], Spelled]) -> Outcome:
    """If the model's stem changes in letters that the lemma lacks, borrow another's change in the same cells."""
    frame, row = model.frame, model.row
    first, core, last = frame.cut(lemma) or ("", "", "")
    refusal = f"{lemma} cannot inflect like {model.lemma}"
    if len(core) <= len(row.ending) or not core.endswith(row.ending):
        shape = f"{'… ' * frame.first_words}{frame.before}…{row.ending}{frame.after}{' …' * frame.last_words}"
        raise InputError(f"{refusal}: that takes a lemma of the shape {shape}")
    stem = spell(core[: len(core) - len(row.ending)])
    for lender in (model, *(other for other in others if other.masks is model.masks)):
        if (sites := lender.alternation.sites_in(stem)) is not None:
            stems = lender.alternation.stems(stem.text, sites)
            break
    else:
        theirs = " ~ ".join(model.alternation.own_stems)
        raise InputError(f"{refusal}: {stem.text} cannot change as {theirs} does; choose another model word")
    forms = {}
    for cell, (before, after) in frame.cells.items():
        pieces = Pieces(first + before, stems[model.masks.cells[cell]], row.cells[cell], after + last)
        forms[cell] = pieces.with_copies(stem.text)
    return Outcome(1.0, row.bits, forms, model)

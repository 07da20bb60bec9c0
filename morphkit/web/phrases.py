"""A phrase, name or number in the API's terms: in one form, or in all its cases."""

from collections.abc import Callable, Sequence

from morphkit.errors import InputError, NoSuchFormError
from morphkit.model.results import Inflection, is_doubtful
from morphkit.web.models import CaseRow, InflectAnswer, Inflected


def inflect_answer(found: Sequence[Inflection]) -> InflectAnswer:
    readings = [Inflected(form=one.text, score=round(one.score, 4), reading=one.reading) for one in found]
    return InflectAnswer(form=found[0].text, review=is_doubtful(found), readings=readings)


def case_rows(cases: Sequence[str], in_case: Callable[[str], Sequence[Inflection]]) -> list[CaseRow]:
    """A case with no form is a gap, unless there is no form at all."""
    rows = []
    lack: Exception = InputError("this language has no cases")
    for case in cases:
        try:
            found = in_case(case)
        except NoSuchFormError as error:
            lack = error
            rows.append(CaseRow(case=case, form=None))
        else:
            rows.append(CaseRow(case=case, form=found[0].text, rival=found[1].text if is_doubtful(found) else None))
    if not any(row.form for row in rows):
        raise lack
    return rows

"""The columns of a list, and the rows that are marked for review."""

import json

import pytest

import morphkit
from morphkit import Paradigm
from morphkit.export.term_lists import TermList
from morphkit.files.terms import Row
from morphkit.protocols import NO_HINTS


def records(cli, sheet, *options):
    outcome = cli("ru", "paradigm", "-f", "json", *options, stdin=sheet)
    return [json.loads(line) for line in outcome.out.splitlines()], outcome


def form(record, case):
    return next(one["word"] for one in record["forms"] if one["feats"].get("Case") == case)


def test_a_kind_column_says_what_each_row_names(cli):
    found, outcome = records(cli, "термин;тип имени\nКиров;фамилия\nКиров;place\nКиров;фрукт\n")
    assert [form(record, "Ins") for record in found] == ["Кировым", "Кировом"]
    assert (outcome.status, "row 4: unknown kind 'фрукт'" in outcome.err) == (2, True)


def test_the_kind_option_serves_rows_that_have_none(cli):
    found, _ = records(cli, "term,kind\nКиров,\nКиров,surname\n", "--kind", "place")
    assert [form(record, "Ins") for record in found] == ["Кировом", "Кировым"]


def test_a_name_of_two_kinds_is_marked_until_its_kind_is_given(cli):
    found, _ = records(cli, "term,kind\nКиров,\nКиров,place\n")
    assert [bool(record["review"]) for record in found] == [True, False]


def test_forms_choose_among_homonyms(cli):
    found, _ = records(cli, 'term,forms\nлист,"листья, листьями"\nлист,листы\n')
    spelled = [{one["word"] for one in record["forms"]} for record in found]
    assert ["листьями" in spelled[0], "листами" in spelled[1]] == [True, True]


@pytest.mark.parametrize(
    ("rival", "score", "review"),
    [("Anim", 0.25, "a close reading gives скрамбота"), ("Anim", 0.2, ""), ("Inan", 0.25, "")],
)
def test_a_close_reading_is_marked_if_it_spells_a_form_otherwise(rival, score, review):
    ru = morphkit.load("ru")

    def reading(animacy, share) -> Paradigm:
        return ru.paradigm("скрамбот", "NOUN", f"Animacy={animacy}")[0]._replace(score=share, source="dictionary")

    class TwoReadings:
        features = ru.features

        def paradigm(self, lemma, hints):
            return [reading("Inan", 1 - score), reading(rival, score)]

    language = morphkit.Language("ru", "Russian", TwoReadings(), ())
    assert TermList(language, NO_HINTS).entries(Row(1, {"term": "скрамбот"}))[0].review == review

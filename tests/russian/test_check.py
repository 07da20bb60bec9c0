"""Learners' errors, and errors between neighbours."""

import json

import pytest

import morphkit

ru = morphkit.load("ru")


def findings(cli, text, *options, code="ru"):
    outcome = cli(code, "check", "--format", "json", *options, stdin=text)
    return outcome.status, [json.loads(line) for line in outcome.out.splitlines()]


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("ребёнки", "дети"),
        ("искаю", "ищу"),
        ("словарьом", "словарём"),
        ("рисоваю", "рисую"),
        ("любю", "люблю"),
        ("другы", "друзья"),
        ("котёнки", "котята"),
        ("сестр", "сестёр"),
        ("хорошый", "хороший"),
    ],
)
def test_the_right_word_is_among_the_first_three(wrong, right):
    assert right in [word for found in ru.check(wrong) for word in found.suggestions][:3]


@pytest.mark.parametrize(
    ("text", "word", "kind", "right"),
    [
        ("красная стол", "красная", "agreement", "красный"),
        ("Красная стол", "Красная", "agreement", "Красный"),
        ("мама читал", "читал", "agreement", "читала"),
        ("иду к дома", "дома", "government", "дому"),
    ],
)
def test_broken_agreement_and_government(cli, text, word, kind, right):
    status, found = findings(cli, text)
    assert (status, [(one["word"], one["kind"], one["suggestions"][0]) for one in found]) == (1, [(word, kind, right)])
    assert findings(cli, text, "--no-neighbours") == (0, [])


@pytest.mark.parametrize(
    "text",
    ["иду к дому", "два красных стола", "красный и синий шары", "круглая сирота", "красная, стол", "врач пришла"],
)
def test_neighbours_that_some_reading_fits_are_right(cli, text):
    assert findings(cli, text) == (0, [])


def test_places_are_given_and_an_unknown_word_is_no_error(cli):
    status, found = findings(cli, "Всё верно.\nОни пишат про блокчейн.")
    places = [(one["line"], one["column"], one["kind"]) for one in found]
    assert (status, places) == (1, [(2, 5, "wrong-ending"), (2, 15, "unknown")])
    assert findings(cli, "блокчейн")[0] == 0


def test_kazakh_is_checked_by_the_same_command(cli):
    status, found = findings(cli, "кітаплар", code="kk")
    assert (status, found[0]["suggestions"][0]) == (1, "кітаптар")

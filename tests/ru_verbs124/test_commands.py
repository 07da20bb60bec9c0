import json

import pytest

CODE = "ru-verbs124"


def test_one_form_takes_a_line_for_each_verb(cli):
    outcome = cli(CODE, "conjugate", "молоть", "нарезать", "говорить", "--form", 2)
    assert outcome == (0, "мелю\nнарежу, нарезаю\nговорю\n", "")


def test_all_forms_are_the_default(cli):
    outcome = cli(CODE, "conjugate", "колоть")
    assert outcome == cli(CODE, "conjugate", "колоть", "--form", 0)
    forms = "колоть колю колешь колет колем колете колют колол колола кололо кололи коли колите"
    assert [line.split()[-1] for line in outcome.out.strip().splitlines()[2:]] == forms.split()


def test_a_word_that_is_not_a_verb_is_printed_back(cli):
    assert cli(CODE, "conjugate", "--form", 2, stdin="Локоть\n\nжечь\n") == (1, "Локоть: not a verb\nжгу\n", "")


def test_a_gap_is_reported(cli):
    assert cli(CODE, "conjugate", "победить", "--form", 2) == (1, "победить: no such form\n", "")
    status, out, _ = cli(CODE, "conjugate", "победи́ть")
    assert status == 0
    assert "1st singular         (no such form)" in out


def test_json_has_a_record_for_each_word(cli, tmp_path):
    path = tmp_path / "verbs.txt"
    path.write_text("молоть\nноготь\n", encoding="utf-8")
    out = cli(CODE, "conjugate", "-i", path, "--form", 3, "--format", "json").out
    grind = {"type": 81, "model": "молоть", "base": "м", "score": 1.0, "forms": {"3": "мелешь"}}
    assert [json.loads(line) for line in out.splitlines()] == [
        {"word": "молоть", "verb": True, "types": [grind]},
        {"word": "ноготь", "verb": False, "types": []},
    ]


def test_classify_shows_the_four_checks(cli):
    (found,) = json.loads(cli(CODE, "classify", "колОть", "-f", "json").out)["types"]
    assert (found["type"], found["base"]) == (82, "кол")
    assert [check["name"] for check in found["checks"]] == ["ending", "letters", "stress", "stem"]
    assert cli(CODE, "classify", "колоть").out.startswith("колоть: type 82 (колоть), base кол-\n  ending ")


def test_classify_shows_the_check_that_failed(cli):
    status, out, _ = cli(CODE, "classify", "ноготь")
    assert (status, out.splitlines()[0]) == (1, "ноготь: not a verb")
    assert "no -ол- or -ор-" in out


@pytest.mark.parametrize("form", ["14", "-1", "x"])
def test_a_wrong_form_number_is_bad_input(cli, form):
    assert cli(CODE, "conjugate", "жечь", "--form", form).status == 2


def test_a_bad_word_does_not_stop_the_others(cli):
    status, out, err = cli(CODE, "conjugate", "а" * 500, "жечь", "--form", 2)
    assert (status, out) == (2, "жгу\n")
    assert "the limit is" in err

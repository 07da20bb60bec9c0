import json

import pytest


@pytest.mark.parametrize(
    ("arguments", "shown"),
    [
        ("inflect кошка Gen|Plur", "кошек"),
        ("inflect кошка Gen Plur", "кошек"),
        ("inflect кошка род мн", "кошек"),
        ("inflect род тв", "родом"),
        ("inflect кошка род Case=Ins", "кошкой\nродом"),
        ("inflect Крым Loc --preposition в", "в Крыму"),
        ("inflect Роман Acc --kind given", "Романа"),
        ("agree 5 кошка дат", "5 кошкам"),
        ("agree 2 род", "2 рода"),
        ("spell 21 жен род", "двадцати одной"),
        ("spell 1 2 Ord", "первый\nвторой"),
        ("spell 12,50 --unit RUB Case=Gen", "двенадцати рублей пятидесяти копеек"),
        ("spell 12 --unit RUB --figures --minor-figures", "12 (двенадцать) рублей 00 копеек"),
        ("spell -- -3", "минус три"),
        ("spell 01.09.2024 Gen", "первого сентября две тысячи двадцать четвёртого года"),
    ],
)
def test_what_a_command_prints(cli, arguments, shown):
    assert cli("ru", *arguments.split())[:2] == (0, f"{shown}\n")


def test_a_bad_value_in_a_list_keeps_the_lines_in_step(cli):
    status, out, err = cli("ru", "spell", "Gen", stdin="1\nмного\n3\n")
    assert (status, out) == (2, "одного\n\nтрёх\n")
    assert "'много' is not a number" in err


@pytest.mark.parametrize(("feats", "advice"), [("Imp", "Mood=Imp or Aspect=Imp"), ("Genn", "did you mean 'Gen'")])
def test_a_short_name_must_be_clear(cli, feats, advice):
    status, _, err = cli("ru", "inflect", "читать", feats)
    assert (status, advice in err) == (2, True)


def test_person(cli):
    record = json.loads(cli("ru", "person", "Ершовой Вере Ильиничне", "--format", "json").out)
    assert [record[key] for key in ("surname", "given", "patronymic", "gender")] == [
        "Ершова",
        "Вера",
        "Ильинична",
        "Fem",
    ]


def test_every_reading_is_shown_with_its_score(cli):
    record = json.loads(cli("ru", "inflect", "Саша Ким", "Dat", "--format", "json").out)
    assert {"Саше Ким", "Саше Киму"} <= {reading["form"] for reading in record["readings"]}
    assert record["review"]
    assert "Саше Киму" in cli("ru", "inflect", "Саша Ким", "Dat", "--all").out
    assert "check Саша Ким" in cli("ru", "inflect", "Саша Ким", "Dat").err


def test_a_language_that_knows_no_kind_refuses_one(cli):
    status, _, err = cli("ru-verbs124", "inflect", "читать", "Past", "--kind", "place")
    assert (status, "takes no kind" in err) == (2, True)

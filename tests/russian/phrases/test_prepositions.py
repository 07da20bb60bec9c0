import pytest

import morphkit

ru = morphkit.load("ru")


@pytest.mark.parametrize(
    ("preposition", "text", "case", "expected"),
    [
        ("во", "Москва", "Loc", "в Москве"),
        ("В", "Франция", "Loc", "Во Франции"),
        ("в", "2-й корпус", "Loc", "во 2-м корпусе"),
        ("в", "2 случая", "Loc", "в 2 случаях"),
        ("в", "II квартал", "Loc", "во II квартале"),
        ("в", "ВТБ", "Loc", "в ВТБ"),
        ("в", "дом", "Loc", "в доме"),
        ("в", "первый ряд", "Loc", "в первом ряду"),
        ("в", "двадцать пятый год", "Loc", "в двадцать пятом году"),
        ("с", "2 января", "Gen", "со 2 января"),
        ("с", "2 этаж", "Gen", "со 2 этажа"),
        ("с", "2 часа", "Gen", "с 2 часов"),
        ("с", "2 кг", "Gen", "с 2 кг"),
        ("в", "2 часть", "Loc", "во 2 части"),
        ("о", "I квартал", "Loc", "о I квартале"),
        ("о", "HR-отдел", "Loc", "об HR-отделе"),
        ("о", "USB-порт", "Loc", "о USB-порте"),
        ("с", "100 рублей", "Ins", "со 100 рублями"),
        ("с", "«Стройка»", "Ins", "со «Стройкой»"),
        ("о", "1 сотрудник", "Loc", "об 1 сотруднике"),
        ("о", "1000 рублей", "Loc", "о 1000 рублей"),
        ("о", "НДС", "Loc", "об НДС"),
        ("о", "СМИ", "Loc", "о СМИ"),
        ("о", "я", "Loc", "обо мне"),
        ("о", "ёлка", "Loc", "о ёлке"),
        ("для", "они", "Gen", "для них"),
        ("вопреки", "он", "Dat", "вопреки ему"),
        ("к", "её отец", "Dat", "к её отцу"),
        ("к", "директор", "", "к директору"),
    ],
)
def test_form(preposition, text, case, expected):
    assert ru.inflect(text, case, preposition=preposition) == expected


@pytest.mark.parametrize(
    ("preposition", "case", "message"),
    [("к", "Gen", "к takes Dat, not Gen"), ("в", "", "name the case"), ("стол", "Gen", "not a preposition")],
)
def test_refusal(preposition, case, message):
    with pytest.raises(morphkit.InputError, match=message):
        ru.inflect("директор", case, preposition=preposition)

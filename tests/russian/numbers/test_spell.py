import random
import re
from datetime import date, datetime
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from num2words import num2words

from morphkit import InputError, NoSuchFormError
from morphkit_russian.cases import CASES
from morphkit_russian.numbers.reading import CARDINAL, DECIMAL, ORDINAL, Numeral, read_numerals
from morphkit_russian.numbers.tables import Agreement


@pytest.mark.parametrize(
    ("value", "feats", "unit", "expected"),
    [
        (0, "Ins", None, "нолём"),
        (-17, "Dat", None, "минус семнадцати"),
        (888, "Ins", None, "восемьюстами восемьюдесятью восемью"),
        (21, "Gen|Fem", None, "двадцати одной"),
        (2_002_002, "Fem", None, "два миллиона две тысячи две"),
        (10**36, "", None, "один ундециллион"),
        (4, "Sets|Dat", None, "четверым"),
        (1001, "Ord|Fem", None, "тысяча первая"),
        (140_000, "Ord", None, "стосорокатысячный"),
        (23, "Ord|Acc|Anim", None, "двадцать третьего"),
        (0.1, "", None, "ноль целых одна десятая"),
        (3.0, "", None, "три"),
        (Decimal("1.50"), "Acc", None, "одну целую пятьдесят сотых"),
        ("12,345", "Gen", None, "двенадцати целых трёхсот сорока пяти тысячных"),
        (2, "", "сутки", "двое суток"),
        (21, "", "сутки", "двадцать одни сутки"),
        (24, "Gen", "сутки", "двадцати четырёх суток"),
        (2, "Acc", "сотрудник", "двух сотрудников"),
        (22, "Acc", "сотрудник", "двадцать два сотрудника"),
        (21, "Acc", "сотрудник", "двадцать одного сотрудника"),
        (3, "", "учебная неделя", "три учебные недели"),
        (2000, "Dat", "житель", "двум тысячам жителей"),
        (3, "Sets", "ребёнок", "трое детей"),
        (9, "Ord|Loc", "этаж", "девятом этаже"),
        (90, "Ord|Gen|Plur", "год", "девяностых годов"),
        (0.5, "Dat", "литр", "нолю целых пяти десятым литра"),
        (Decimal("31.04"), "", "RUB", "тридцать один рубль четыре копейки"),
        (1000, "Ins", "RUB", "одной тысячей рублей"),
        (Decimal("2.00"), "", "usd", "два доллара ноль центов"),
        (-2.5, "", "CZK", "минус две чешские кроны пятьдесят геллеров"),
        (5, "Dat", "GBP", "пяти фунтам стерлингов"),
        (3, "", "PLN", "три злотых"),
        (21, "", "JPY", "двадцать одна иена"),
        (date(1999, 5, 3), "", None, "третье мая тысяча девятьсот девяносто девятого года"),
        (datetime(2030, 12, 31, 8), "Gen", None, "тридцать первого декабря две тысячи тридцатого года"),
    ],
)
def test_spell(ru, value, feats, unit, expected):
    assert ru.spell(value, feats, unit) == expected


def test_the_layouts_of_contracts(ru):
    def written(**layout):
        return ru.spell("1201.05", unit="RUB", **layout)

    assert written(minor_figures=True) == "одна тысяча двести один рубль 05 копеек"
    assert written(figures=True, minor_figures=True) == "1 201 (одна тысяча двести один) рубль 05 копеек"
    assert written(figures=True) == "1 201 (одна тысяча двести один) рубль 05 (пять) копеек"
    assert ru.spell(40, unit="RUB", minor_figures=True) == "сорок рублей 00 копеек"
    assert ru.spell(30, "Gen", "банковский день", figures=True) == "30 (тридцати) банковских дней"


@pytest.mark.parametrize(
    ("value", "arguments", "error", "message"),
    [
        (float("nan"), {}, InputError, "finite"),
        (Decimal("Infinity"), {}, InputError, "finite"),
        (10**36 + 1, {}, InputError, "limit"),
        (1e-40, {}, InputError, "round it"),
        (True, {}, InputError, "not bool"),
        ("1,234.5", {}, InputError, "not a number"),
        ("2025-02-30", {}, InputError, "no date"),
        (0.1 + 0.2, {"unit": "RUB"}, InputError, "round it"),
        (1.5, {"unit": "JPY"}, InputError, "round it"),
        (1, {"unit": "EUE"}, InputError, "did you mean 'EUR'"),
        (1, {"feats": "Tense=Past"}, InputError, "not Tense"),
        (1, {"minor_figures": True}, InputError, "give a currency"),
        (date(2025, 1, 1), {"unit": "день"}, InputError, "no unit"),
        (1.5, {"feats": "Ord"}, NoSuchFormError, "not whole"),
        (11, {"feats": "Sets"}, NoSuchFormError, "from 2 to 10"),
        (22, {"unit": "ножницы"}, NoSuchFormError, "no singular"),
    ],
)
def test_what_cannot_be_written_is_refused(ru, value, arguments, error, message):
    with pytest.raises(error, match=message):
        ru.spell(value, **arguments)


# What num2words writes, and what we write for it. Both are right.
VARIANTS = {"нулём": "нолём", "нулю": "нолю", "нуля": "ноля", "нуле": "ноле", "восьмью": "восемью"}
OPTIONAL_ONE = re.compile(r"(один|одна) (?=тысяча |\w+ллион |миллиард )")
THEIR_CASES = dict(zip(CASES, "ngdaip", strict=True))


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize(("kind", "to"), [("Card", "cardinal"), ("Ord", "ordinal")])
def test_a_seeded_sample_agrees_with_num2words(ru, case, kind, to):
    pick = random.Random(case)
    for number in [*range(130), *(pick.randrange(10 ** pick.randint(3, 30)) for _ in range(300))]:
        # num2words makes a million feminine too (одна миллион), and declines tens and teens inside an ordinal.
        gender = pick.choice(["Masc", "Fem", "Neut"]) if number < 10**6 or kind == "Ord" else "Masc"
        if kind == "Ord" and re.search(r"(0|1\d),", f"{number:,}"):
            continue
        theirs = num2words(number, lang="ru", to=to, case=THEIR_CASES[case], gender=gender[0].lower(), animate=False)
        for variant, ours in VARIANTS.items():
            theirs = theirs.replace(variant, ours) if kind == "Card" else theirs
        written = ru.spell(number, f"{kind}|{case}|{gender}")
        assert written == theirs or (kind == "Ord" and OPTIONAL_ONE.sub("", written) == OPTIONAL_ONE.sub("", theirs))


@given(
    st.sampled_from([CARDINAL, ORDINAL, DECIMAL]),
    st.one_of(st.integers(0, 3000), st.integers(0, 999).map(lambda n: n * 1000), st.integers(0, 10**15)),
    st.builds(
        Agreement, st.sampled_from(CASES), st.sampled_from(["Masc", "Fem", "Neut"]), st.booleans(), st.just(False)
    ),
)
def test_what_is_written_is_read_back(kind, number, agreement):
    value = Decimal(number).scaleb(-2) if kind == DECIMAL else number
    words = Numeral(kind, value).write(agreement).split()
    whole = [one for one in read_numerals(words) if one.length == len(words) and agreement in one.fits]
    assert (kind, value) in [(one.kind, one.value) for one in whole]

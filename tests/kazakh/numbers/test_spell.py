from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphkit import InputError, NoSuchFormError

VALUES = dict(zip(["нөл", "бір", "екі", "үш", "төрт", "бес", "алты", "жеті", "сегіз", "тоғыз"], range(10), strict=True))
VALUES |= dict(
    zip(
        ["он", "жиырма", "отыз", "қырық", "елу", "алпыс", "жетпіс", "сексен", "тоқсан"], range(10, 100, 10), strict=True
    )
)
POWERS = [
    "мың",
    "миллион",
    "миллиард",
    "триллион",
    "квадриллион",
    "квинтиллион",
    "секстиллион",
    "септиллион",
    "октиллион",
    "нониллион",
    "дециллион",
    "ундециллион",
]


def value_of(words):
    total = group = 0
    for word in words.split():
        if word in POWERS:
            total, group = total + (group or 1) * 1000 ** (POWERS.index(word) + 1), 0
        else:
            group = (group or 1) * 100 if word == "жүз" else group + VALUES[word]
    return total + group


@pytest.mark.parametrize(
    ("value", "feats", "words"),
    [
        (0, "", "нөл"),
        (100, "", "жүз"),
        (1000, "", "мың"),
        (1991, "", "мың тоғыз жүз тоқсан бір"),
        (101_000, "", "жүз бір мың"),
        (10**6, "", "бір миллион"),
        (10**36, "Dat", "бір ундециллионға"),
        (-7, "Abl", "минус жетіден"),
        (3 * 10**9, "Dat", "үш миллиардқа"),
        (40, "Ord", "қырқыншы"),
        (120, "Ord", "жүз жиырмасыншы"),
        (50, "реттік|жатыс", "елуіншіде"),
        (2000, "Ord", "екі мыңыншы"),
        (6, "Coll", "алтау"),
        (2, "Coll|Person[psor]=3|Dat", "екеуіне"),
        (0.25, "", "нөл бүтін жүзден жиырма бес"),
        (Decimal("3.0007"), "Dat", "үш бүтін он мыңнан жетіге"),
        (Decimal("-0.000001"), "", "минус нөл бүтін миллионнан бір"),
        (date(2018, 1, 1), "Abl", "екі мың он сегізінші жылғы бірінші қаңтардан"),
        (date(1991, 12, 16), "Loc", "мың тоғыз жүз тоқсан бірінші жылғы он алтыншы желтоқсанда"),
    ],
)
def test_a_value_alone(kk, value, feats, words):
    assert kk.spell(value, feats) == words


@pytest.mark.parametrize(
    ("value", "feats", "unit", "words"),
    [
        (5, "Dat", "кітаптар", "бес кітапқа"),
        (10, "Loc", "жұмыс күні", "он жұмыс күнінде"),
        (5, "Ord|Plur", "сынып", "бесінші сыныптар"),
        (2.5, "Abl", "км", "екі бүтін оннан бес км-ден"),
        (1000, "", "KZT", "бір мың теңге"),
        (Decimal("31.04"), "Dat", "KZT", "отыз бір теңге төрт тиынға"),
        (Decimal("-0.50"), "", "USD", "минус нөл доллар елу цент"),
        (7, "Abl", "TRY", "жеті түрік лирасынан"),
        (3, "Dat", "rub", "үш рубльге"),
    ],
)
def test_a_value_with_a_unit(kk, value, feats, unit, words):
    assert kk.spell(value, feats, unit) == words


def test_the_layouts_of_documents(kk):
    assert kk.spell(300_000, unit="KZT", figures=True) == "300 000 (үш жүз мың) теңге"
    assert kk.spell(20, unit="KZT", figures=True, minor_figures=True) == "20 (жиырма) теңге 00 тиын"
    assert kk.spell("2,05", "Dat", "KZT", figures=True) == "2 (екі) теңге 05 (бес) тиынға"
    assert kk.spell(10, unit="жұмыс күні", figures=True) == "10 (он) жұмыс күні"
    assert kk.spell("01.01.2018", "Abl", figures=True) == "2018 жылғы 1 қаңтардан"


@given(st.integers(0, 10**36) | st.builds(lambda a, b: a * 10**b, st.integers(0, 1200), st.integers(0, 32)))
def test_the_words_add_up_to_the_number_and_end_as_its_figures_do(kk, number):
    words = kk.spell(number)
    assert value_of(words) == number
    assert kk.spell(number, "Abl") == words + kk.inflect(str(number), "Abl").partition("-")[2]


@pytest.mark.parametrize(
    ("value", "feats", "unit"),
    [(2.5, "Ord", None), (9, "Coll", None), (2, "Coll", "кітап"), (5, "Plur", "кітап"), (5, "Past", None)],
)
def test_a_form_that_does_not_exist(kk, value, feats, unit):
    with pytest.raises(NoSuchFormError):
        kk.spell(value, feats, unit)


@pytest.mark.parametrize(
    ("value", "options", "complaint"),
    [
        (1.005, {"unit": "KZT"}, "round it first"),
        (1, {"unit": "KZX"}, "did you mean 'KZT'"),
        (1, {"minor_figures": True}, "only a sum of money"),
        (date(2020, 1, 1), {"unit": "күн"}, "takes no unit"),
    ],
)
def test_a_request_that_makes_no_sense(kk, value, options, complaint):
    with pytest.raises(InputError, match=complaint):
        kk.spell(value, **options)

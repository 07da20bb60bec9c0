from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import morphkit
from morphkit.datafiles.plain import read_entries
from morphkit_russian.numbers.tables import CASES

ru = morphkit.load("ru")
EXAMPLES = [line.split(" | ") for _, line in read_entries(Path(__file__).with_name("phrases.txt"))]


@pytest.mark.parametrize(("term", "request_", "expected"), EXAMPLES)
def test_example(term, request_, expected):
    asked = [f"Case={item}" if item in CASES else item for item in request_.split()]
    if "=" in asked[0]:
        assert ru.inflect(term, "|".join(asked)) == expected
    else:
        assert ru.agree(float(asked[0]), term, "|".join(asked[1:])) == expected


@pytest.mark.parametrize(
    ("term", "size", "datives"),
    [
        ("нейронная сеть", 12, ["нейронной сети", "нейронным сетям"]),
        ("заведующий складом", 12, ["заведующему складом", "заведующим складом"]),
        ("инженер-химик", 12, ["инженеру-химику", "инженерам-химикам"]),
        ("веб-сервер", 12, ["веб-серверу", "веб-серверам"]),
        ("Анна Петрова", 6, ["Анне Петровой"]),
        ("Камень-на-Оби", 6, ["Камню-на-Оби"]),
        ("три медведя", 6, ["трём медведям"]),
    ],
)
def test_paradigm(term, size, datives):
    paradigm = ru.paradigm(term)[0]
    assert paradigm.lemma == term
    assert len({form.feats for form in paradigm.forms}) == size
    assert [form.word for form in paradigm.forms if form.feats["Case"] == "Dat"] == datives


def test_hints_apply_to_the_head():
    forms = ru.paradigm("новый шмурдяк", feats="Animacy=Anim")[0].forms
    assert next(form.word for form in forms if form.feats["Case"] == "Acc") == "нового шмурдяка"


@pytest.mark.parametrize(("term", "feats"), [("очень", "Case=Gen"), ("новые ножницы", "Number=Sing")])
def test_missing_form(term, feats):
    with pytest.raises(morphkit.NoSuchFormError):
        ru.inflect(term, feats)


PIECES = ["Иван", "новая", "сеть", "и", "оглы", "два", "город", "на", "-", " ", " ", ".", ",", "«", "5", "X", "\u0301"]


@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=8).map("".join).filter(str.strip))
def test_any_text_gives_a_form_or_a_clear_error(text):
    assert all(paradigm.forms for paradigm in ru.paradigm(text))
    for ask in (lambda: ru.inflect(text, "Case=Dat"), lambda: ru.agree(2, text)):
        try:
            form = ask()
        except morphkit.NoSuchFormError:
            continue
        assert len(form.split()) == len(text.split())

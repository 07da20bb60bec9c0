from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import morphkit
from morphkit.datafiles.plain import read_entries

ru = morphkit.load("ru")
# Each line is a text | features and keywords | the form, or ! for none. A number among the features asks for `agree`.
# Where the language allows two forms, // parts them. All are model-labelled.
FILES = sorted(Path(__file__).with_name("examples").glob("*.txt"))
EXAMPLES = [line.split(" | ") for path in FILES for _, line in read_entries(path)]


def answer(term, request):
    items = [item.partition("=") for item in request.split()]
    keywords = {name: value.replace("_", " ") for name, _, value in items if name in ("kind", "preposition")}
    first, *feats = [*("".join(item) for item in items if item[0] not in keywords), ""]
    try:
        if first.lstrip("-")[:1].isdigit():
            return ru.agree(float(first), term, "|".join(feats))
        return ru.inflect(term, "|".join([first, *feats]), **keywords)
    except morphkit.NoSuchFormError:
        return "!"


@pytest.mark.parametrize(("term", "request_", "expected"), EXAMPLES)
def test_example(term, request_, expected):
    assert answer(term, request_) in expected.split(" // ")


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


def test_rival_readings_are_further_paradigms():
    first, second = ru.paradigm("Шмидт О. Ю.")
    assert [first.forms[2].word, second.forms[2].word] == ["Шмидту О. Ю.", "Шмидт О. Ю."]
    assert second.score > first.score / 3


@pytest.mark.parametrize(
    ("text", "kind", "instrumentals"),
    [
        ("Пушкин", "place", ["Пушкином"]),
        ("Пушкин", "surname", ["Пушкиным", "Пушкиной", "Пушкиными"]),
        ("Любовь", "given", ["Любовью", "Любовями"]),
        ("Кропоткин", "place", ["Кропоткином"]),
    ],
)
def test_paradigm_of_a_kind(text, kind, instrumentals):
    forms = ru.paradigm(text, kind=kind)[0].forms
    assert [form.word for form in forms if form.feats["Case"] == "Ins"][: len(instrumentals)] == instrumentals


@pytest.mark.parametrize(
    ("text", "forms"),
    [
        ("Лебедев-Полянский", {"Лебедевым-Полянским", "Лебедевом-Полянским"}),
        ("Тягнибока", {"Тягнибокой", "Тягнибоком"}),
        ("Сбер Здоровье", {"Сбер Здоровьем", "Сбером Здоровье"}),
    ],
)
def test_what_the_text_cannot_decide_is_doubtful(text, forms):
    first, second, *_ = ru.inflections(text, "Ins")
    assert {first.text, second.text} == forms
    assert second.score > first.score / 3


def test_spaces_are_kept_as_typed():
    assert ru.inflect("2.  директор\xa0Ершов\xa0Г.\xa0И.", "Dat") == "2.  директору\xa0Ершову\xa0Г.\xa0И."


def test_the_longest_term_is_read():
    assert ru.inflect(", ".join(["Ершов Глеб"] * 80), "Dat") == ", ".join(["Ершову Глебу"] * 80)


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

"""What holds for every input, on seeded samples of generated titles, names, places and numbers."""

import random
import re

import pytest

import morphkit
from morphkit.model.results import is_doubtful
from morphkit.plugin import common_start
from morphkit_russian.cases import CASES
from morphkit_russian.numbers import numerals
from morphkit_russian.numbers.tables import Agreement

ru = morphkit.load("ru")
SAMPLE = 20

ROOTS = "бар вол гор дуб жал зим кар лап мур нос пыж руд сом туг фил хол чиж шум щег"
MIDDLES = ["", "ак", "ын", "ел", "уш", "ат", "ич"]
MEN = [("Глеб", "Ильич"), ("Пётр", "Олегович"), ("Никита", "Львович"), ("Юрий", "Саввич"), ("Ержан", "Серикович")]
WOMEN = [("Вера", "Ильинична"), ("Любовь", "Петровна"), ("Мария", "Юрьевна"), ("Айгерим", "Маратовна")]
SURNAME_ENDINGS = [("ов", "ова"), ("ин", "ина"), ("ский", "ская"), ("енко", "енко"), ("ян", "ян"), ("ук", "ук")]
POSTS = ["инженер", "ведущий специалист", "врач-терапевт", "заместитель", "старший научный сотрудник", "секретарь"]
DEPENDENTS = ["", " отдела кадров", " по закупкам", " ООО «Вектор»", " первой категории", " кафедры физики и химии"]
PLACE_ENDINGS = ["ск", "овка", "ово", "град", "ша", "ча", "га", "ца", "поль", "ичи", "ай"]
UNITS = [("день", "Masc"), ("рабочая неделя", "Fem"), ("новое место", "Neut"), ("год", "Masc"), ("копейка", "Fem")]


def stem(draw):
    return (draw.choice(ROOTS.split()) + draw.choice(MIDDLES) + draw.choice(ROOTS.split())).title()


def name(draw):
    is_woman = draw.random() < 0.5
    surname = stem(draw) + draw.choice(SURNAME_ENDINGS)[is_woman]
    given, patronymic = draw.choice(WOMEN if is_woman else MEN)
    return draw.choice([f"{surname} {given} {patronymic}", f"{given} {patronymic} {surname}"])


def title(draw):
    return draw.choice(POSTS) + draw.choice(DEPENDENTS) + draw.choice(["", f" {name(draw)}"])


def place(draw):
    return stem(draw) + draw.choice(PLACE_ENDINGS)


def number(draw):
    value, (unit, gender) = draw.choice([draw.randrange(2, 100), draw.randrange(100, 999_999)]), draw.choice(UNITS)
    return f"{numerals.cardinal(value, Agreement(gender=gender))} {ru.agree(value, unit)}"


def sample(*makers):
    return [make(random.Random(seed)) for make in makers for seed in range(SAMPLE)]


def words(text):
    return re.findall(r"\w+", text.lower().replace("ё", "е"))


@pytest.mark.parametrize("text", sample(name, title, place, number))
def test_a_nominative_stays_when_it_is_asked_for(text):
    assert ru.inflect(text, "Nom") == text


@pytest.mark.parametrize("text", sample(name, title))
def test_a_case_alone_keeps_number_gender_and_lexeme(text):
    paradigm = ru.paradigm(text)[0]
    cited = next(form.feats for form in paradigm.forms if form.word == text)
    assert (paradigm.lemma, cited["Case"], cited["Number"]) == (text, "Nom", "Sing")
    for case in CASES:
        same = [form.word for form in paradigm.forms if form.feats == {**cited, "Case": case}]
        assert ru.inflect(text, case) in same


@pytest.mark.parametrize(
    ("word", "dative"),
    [("стали", "сталям"), ("банка", "банке"), ("Александра", "Александре"), ("Илон", "Илону"), ("Иванова", "Ивановой")],
)
def test_a_nominative_beats_a_commoner_oblique_reading(word, dative):
    assert ru.inflect(word, "Dat") == dative


@pytest.mark.parametrize("text", sample(name, title, number))
def test_a_form_that_shows_its_case_goes_back_to_the_nominative(text):
    for case in ("Dat", "Ins"):
        assert words(ru.inflect(ru.inflect(text, case), "Nom")) == words(text)


@pytest.mark.parametrize("text", sample(name, title, place))
def test_forms_keep_the_spelling_rules_and_their_stems(text):
    alternations = {"любовь": "любов", "петр": "петр"}
    for case in CASES:
        for typed, form in zip(words(text), words(ru.inflect(text, case)), strict=True):
            kept = len(common_start([typed, form]))
            assert not re.search("[гкхжшчщ]ы|[жшчщц][яю]", form[kept - 1 :])
            assert kept >= len(alternations.get(typed, typed[:-2]))


@pytest.mark.parametrize("text", [*sample(place), "Кропоткин", "Лермонтов", "Котельники", "Сокол", "Артём", "Энгельс"])
def test_a_place_hint_gives_an_inanimate_name(text):
    for ask in ({"feats": "Acc|Inan"}, {"feats": "Acc", "kind": "place"}):
        assert ru.inflect(text, **ask) == re.sub("а$", "у", text)


@pytest.mark.parametrize("text", ["стол", "директор", "кошка", "окно", "ножницы", "Москва", *sample(name, title)[::8]])
@pytest.mark.parametrize("hint", ["Anim", "Inan", "Masc", "Fem", "Neut"])
def test_a_hint_never_raises(text, hint):
    assert len(words(ru.inflect(text, f"Dat|{hint}"))) == len(words(text))


@pytest.mark.parametrize("text", sample(name, title, number))
def test_an_ordinary_input_is_not_doubtful(text):
    results = ru.inflections(text, "Dat")
    assert not is_doubtful(results)
    assert sum(result.score for result in results) == pytest.approx(1)


@pytest.mark.parametrize(
    ("text", "case", "rivals"),
    [
        ("Шмидт О. Ю.", "Dat", {"Шмидту О. Ю.", "Шмидт О. Ю."}),
        ("помощник Иванова", "Dat", {"помощнику Иванова", "помощнику Ивановой"}),
        ("Сидорову С. С.", "Nom", {"Сидоров С. С.", "Сидорова С. С."}),
        ("директора школы", "Nom", {"директора школы", "директор школы"}),
    ],
)
def test_close_readings_are_both_shown(text, case, rivals):
    results = ru.inflections(text, case)
    assert is_doubtful(results)
    assert {result.text for result in results[:2]} == rivals


@pytest.mark.parametrize("feats", ["Dat", "Gen|Plur", "Acc", "Plur", "Past|Fem", "Fut", "Ins|Fem", "Acc|Anim", "Nom"])
def test_the_short_way_gives_what_the_long_way_does(feats):
    lemmas = "стекло мыть белок ёж человек рабочий Кошка Москва добрый три он быть обязываться лист печь"
    forms = sorted({form.word for lemma in lemmas.split() for form in ru.paradigm(lemma)[0].forms})
    for word in random.Random(feats).sample(forms, 80):
        try:
            expected = ru.inflections(word, feats)[0].text
        except morphkit.NoSuchFormError:
            with pytest.raises(morphkit.NoSuchFormError):
                ru.inflect(word, feats)
        else:
            assert ru.inflect(word, feats) == expected

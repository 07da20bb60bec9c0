import pytest
from jinja2 import Environment

import morphkit.jinja
from morphkit import InputError, NoSuchFormError

# The surname, given name, patronymic, gender and short form.
PEOPLE = {
    "Сәтбаев Қаныш Имантайұлы": "Сәтбаев, Қаныш, Имантайұлы, Masc, Сәтбаев Қ. И.",
    "Мұхтар Омарханұлы Әуезовке": "Әуезов, Мұхтар, Омарханұлы, Masc, Әуезов М. О.",
    "Ахметова Айгүл Серікқызының": "Ахметова, Айгүл, Серікқызы, Fem, Ахметова А. С.",
    "Омаров Мұрат Ержан ұлынан": "Омаров, Мұрат, Ержан ұлы, Masc, Омаров М. Е.",
    "Қасым-Жомарт Тоқаевпен": "Тоқаев, Қасым-Жомарт, -, Masc, Тоқаев Қ.-Ж.",
    "Абай Құнанбайұлын": "-, Абай, Құнанбайұлы, Masc, Құнанбайұлы А.",
    "Серікқызы Әлияға": "-, Әлия, Серікқызы, Fem, Серікқызы Ә.",
    "А.Байтұрсынұлы": "Байтұрсынұлы, А., -, Masc, Байтұрсынұлы А.",
    "Н.Ә.Қасымовтың": "Қасымов, Н., Ә., Masc, Қасымов Н. Ә.",
    "Омароваға Г.С": "Омарова, Г., С., Fem, Омарова Г. С.",
    "Иванова Мария Петровнадан": "Иванова, Мария, Петровна, Fem, Иванова М. П.",
    "Нұрбек Айгерім": "Нұрбек, Айгерім, -, Fem, Нұрбек А.",
    "Айгерім Нұрбек": "Нұрбек, Айгерім, -, Fem, Нұрбек А.",
    "Дәдебай Айбек Арқабайұлы": "Дәдебай, Айбек, Арқабайұлы, Masc, Дәдебай А. А.",
    "Мәдина Мамина": "Мамина, Мәдина, -, Fem, Мамина М.",
    "Асқар Маминге": "Мамин, Асқар, -, Masc, Мамин А.",
    "Омаров Аманкелді": "Омаров, Аманкелді, -, Masc, Омаров А.",
    "Омаров Қуандықбекке": "Омаров, Қуандықбек, -, Masc, Омаров Қ.",
    "ОСПАНОВ ЕРЛАНҒА": "ОСПАНОВ, ЕРЛАН, -, Masc, ОСПАНОВ Е.",
    "Ким Виктор Сергеевич": "Ким, Виктор, Сергеевич, Masc, Ким В. С.",
    "Шевченко А. В.": "Шевченко, А., В., -, Шевченко А. В.",
    "Ахметова": "Ахметова, -, -, Fem, Ахметова",
    "Айгүлге": "-, Айгүл, -, Fem, Айгүл",
}


@pytest.mark.parametrize("name", PEOPLE)
def test_a_name_is_split_in_any_case_and_order(kk, name):
    assert ", ".join(part or "-" for part in kk.person(name)) == PEOPLE[name]


@pytest.mark.parametrize("name", ["Сәтбаев Қаныш Имантайұлы", "Әлия Серік қызы", "Е.Қарин", "Омарова Гүлжан"])
@pytest.mark.parametrize("case", ["Gen", "Dat", "Acc", "Loc", "Abl", "Ins"])
def test_every_case_leads_back_to_the_same_person(kk, name, case):
    form = kk.inflect(name, case)
    assert kk.person(form) == kk.person(name)
    assert kk.inflect(form, "Nom") == name


@pytest.mark.parametrize(
    "text", ["кітап оқыды", "Абай облысы", "директор Ахметов", "123", "А. Б.", "John Smith", "Ахметов Омаров", "..."]
)
def test_what_is_no_name(kk, text):
    with pytest.raises(InputError, match="is not a name"):
        kk.person(text)


@pytest.mark.parametrize(
    ("text", "kind", "dative"),
    [
        ("Сүйіндірді", "given", "Сүйіндірдіге"),
        ("Балалар", "surname", "Балаларға"),
        ("Көлі", "place", "Көліге"),
        ("Балқаш көлі", "place", "Балқаш көліне"),
        ("Біздің", "organisation", "Біздіңге"),
        ("ержанұлы", "patronymic", "ержанұлына"),
        ("Ержан ұлы", "patronymic", "Ержан ұлына"),
        ("Ахметовтің", "surname", "Ахметовке"),
    ],
)
def test_a_kind_says_that_the_text_is_a_name(kk, text, kind, dative):
    assert kk.inflect(text, "Dat", kind=kind) == dative
    assert dative in [form.word for form in kk.paradigm(text, kind=kind)[0].forms]


def test_a_surname_changes_its_gender_and_a_full_name_does_not(kk):
    assert kk.inflect("Ахметов", "Fem|Dat") == "Ахметоваға"
    assert kk.inflect("Серікқызына", "Masc") == "Серікұлына"
    with pytest.raises(NoSuchFormError):
        kk.inflect("Ерлан Ахметов", "Fem")


def test_the_jinja_filters(kk):
    environment = Environment(autoescape=True)
    environment.filters.update(morphkit.jinja.filters(kk))
    template = (
        '{{ who|inflect("барыс") }} ({{ (who|person).short }}) {{ sum|spell(unit="KZT") }}, 3 {{ 3|agree(what) }}'
    )
    text = environment.from_string(template).render(who="Омаров Ерлан", sum=1500, what="<b> күндер")
    assert text == "Омаров Ерланға (Омаров Е.) бір мың бес жүз теңге, 3 &lt;b&gt; күн"

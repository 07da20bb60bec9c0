from pathlib import Path

import pytest

from morphkit.datafiles.plain import read_entries

ROWS = [line.split() for _, line in read_entries(Path(__file__).with_name("paradigms.txt"))]
NOT_VERBS = "локоть ко́лоть мать кровать память двадцать нить треть путь прыть радость весть ночь почти стол ся ть go 12"


def words(paradigm):
    return [form.word for form in paradigm.forms]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row[0])
def test_a_verb_is_conjugated_and_its_forms_lead_back_to_it(verbs, row):
    verb, *expected = row
    paradigm = verbs.paradigm(verb)[0]
    assert [words(paradigm)[number - 1] for number in (2, 3, 7, 8, 9, 12)] == expected
    for form in paradigm.forms:
        assert (paradigm.lemma, form.feats) in [(found.lemma, found.feats) for found in verbs.analyze(form.word)]


def test_the_examples_use_every_type(verbs):
    assert {int(verbs.paradigm(row[0])[0].inflection_class) for row in ROWS} == set(range(1, 125))


@pytest.mark.parametrize(
    "forms",
    [
        "молоть мелю мелешь мелет мелем мелете мелют молол молола мололо мололи мели мелите",
        "дать дам дашь даст дадим дадите дадут дал дала дало дали дай дайте",
        "есть ем ешь ест едим едите едят ел ела ело ели ешь ешьте",
        "захотеть захочу захочешь захочет захотим захотите захотят захотел захотела захотело захотели захоти захотите",
        "мыться моюсь моешься моется моемся моетесь моются мылся мылась мылось мылись мойся мойтесь",
    ],
)
def test_all_13_forms_come_in_the_order_of_the_paper(verbs, forms):
    assert words(verbs.paradigm(forms.split()[0])[0]) == forms.split()


@pytest.mark.parametrize("word", NOT_VERBS.split())
def test_other_words_have_no_paradigm(verbs, word):
    assert verbs.paradigm(word) == ()


@pytest.mark.parametrize(
    ("typed", "forms"),
    [
        ("наре́зать", ["нарежет"]),
        ("нарЕзать", ["нарежет"]),
        ("нареза́ть", ["нарезает"]),
        ("нарезАть", ["нарезает"]),
        ("нарезáть", ["нарезает"]),
        ("нарезать", ["нарежет", "нарезает"]),
        ("НАРЕЗАТЬ", ["нарежет", "нарезает"]),
        ("вы́резать", ["вырежет"]),
        ("выреза́ть", ["вырезает"]),
        ("пахнУть", ["пахнёт"]),
        ("дёрнуть", ["дёрнет"]),
        ("Охнуть", ["охнет", "охнёт"]),
        ("читать", ["читает"]),
    ],
)
def test_stress_chooses_the_type(verbs, typed, forms):
    assert [words(paradigm)[3] for paradigm in verbs.paradigm(typed)] == forms


def test_without_stress_the_likelier_type_comes_first(verbs):
    first, second = verbs.paradigm("замьютить")
    assert (words(first)[11], words(second)[11]) == ("замьють", "замьюти")
    assert first.score > second.score
    assert first.score + second.score == pytest.approx(1)
    assert (first.source, second.source) == ("rule", "guess")


@pytest.mark.parametrize(("verb", "imperative"), [("Учить", "учи"), ("Удалить", "удали"), ("Искать", "ищи")])
def test_the_capital_that_opens_a_sentence_is_no_stress(verbs, verb, imperative):
    assert verbs.synthesize(verb, "Mood=Imp") == [imperative]


@pytest.mark.parametrize("verb", ["победить", "переубедить", "очутиться"])
def test_a_gap_is_left_empty(verbs, verb):
    assert verbs.synthesize(verb, "Person=1|Number=Sing") == []
    assert len(verbs.paradigm(verb)[0].forms) == 12

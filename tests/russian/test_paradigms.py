"""Synthesis. Whole paradigms are in the plugin's paradigms folder, which the conformance kit runs."""

import pytest

import morphkit

ru = morphkit.load("ru")


@pytest.mark.parametrize(
    ("lemma", "feats", "words"),
    [
        ("кошка", "Case=Gen", ["кошки"]),
        ("кошка", {"Case": "Gen", "Number": "Plur"}, ["кошек"]),
        ("лес", "Case=Loc", ["лесе", "лесу"]),
        ("красный", "Case=Gen|Number=Plur|Gender=Fem", ["красных"]),
        ("быстрый", "Degree=Cmp", ["быстрее", "быстрей", "побыстрее", "побыстрей"]),
        ("важный", "Variant=Short", ["важен"]),
        ("нести", "Tense=Past|Gender=Fem|Person=1", ["несла"]),
        ("сделать", "Mood=Imp|Number=Plur", ["сделайте"]),
        ("решить", "Voice=Pass|Variant=Short|Gender=Fem", ["решена"]),
        ("читать", "VerbForm=Part|Case=Dat", ["читающему"]),
        ("стать", "Case=Ins", ["статью"]),
        ("читать", "Case=Gen", []),
        ("стол", "Person=1", []),
        ("спать", "Voice=Pass", []),
    ],
)
def test_what_is_not_asked_for_takes_its_plainest_value(lemma, feats, words):
    assert ru.synthesize(lemma, feats) == words


def test_plain_forms_come_before_labelled_ones():
    forms = ru.paradigm("рука")[0].forms
    assert [form.word for form in forms[:6]] == ["рука", "руки", "руке", "руку", "рукой", "руке"]
    assert (forms[-1].word, forms[-1].labels) == ("рукою", {"long-ending"})


def test_homonyms_have_a_paradigm_each():
    assert {paradigm.pos for paradigm in ru.paradigm("печь")} == {"NOUN", "VERB"}
    assert [paradigm.pos for paradigm in ru.paradigm("печь", pos="NOUN")] == ["NOUN"]

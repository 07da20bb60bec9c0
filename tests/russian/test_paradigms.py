"""One runner checks paradigms.toml both ways."""

import tomllib
from pathlib import Path

import pytest

import morphkit

ru = morphkit.load("ru")
PARADIGMS = tomllib.loads(Path(__file__).with_name("paradigms.toml").read_text("utf-8"))["paradigms"]
CELLS = {
    "cases": [f"Case={case}" for case in ("Nom", "Gen", "Dat", "Acc", "Ins", "Loc")],
    "persons": [f"Number={number}|Person={person}" for number in ("Sing", "Plur") for person in "123"],
}


def cells(paradigm):
    for kind, names in CELLS.items():
        for feats, line in paradigm.get(kind, {}).items():
            for name, variants in zip(names, line.split(), strict=True):
                yield f"{feats}|{name}", [] if variants == "-" else variants.split(",")


@pytest.mark.parametrize("paradigm", PARADIGMS, ids=lambda paradigm: paradigm["shows"])
def test_paradigm(paradigm):
    lemma = paradigm["lemma"]
    for feats, words in cells(paradigm):
        assert ru.synthesize(lemma, feats, paradigm.get("pos")) == words, feats
        wanted = {name: value for name, value in ru.features.parse(feats).items() if name != "Animacy"}
        for word in words:
            assert any(r.lemma == lemma and r.feats.includes(wanted) for r in ru.analyze(word)), word
    for word in paradigm.get("rejects", ()):
        assert lemma not in {reading.lemma for reading in ru.analyze(word, guess=False)}, word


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

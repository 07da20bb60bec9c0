"""The table of the 14 classes, cell by cell."""

import json

import pytest

CELLS = ["Case=Abl", "Case=Loc", "Case=Dat", "Case=Gen", "Case=Acc", "Case=Ins", "Number=Plur"]
TABLE = {
    1: ("бала қора жылқы", "дан да ға ның ны мен лар"),
    2: ("клуб устав эколог завод", "тан та қа тың ты пен тар"),
    3: ("гараж қыз", "дан да ға дың ды бен дар"),
    4: ("ауыл", "дан да ға дың ды мен дар"),
    5: ("адам орман таң", "нан да ға ның ды мен дар"),
    6: ("қар тау сарай", "дан да ға дың ды мен лар"),
    7: ("ат кітап тас ағаш тарақ шкаф", "тан та қа тың ты пен тар"),
    8: ("көше кісі", "ден де ге нің ні мен лер"),
    9: ("веб архив митинг велосипед", "тен те ке тің ті пен тер"),
    10: ("колледж сөз", "ден де ге дің ді бен дер"),
    11: ("көл", "ден де ге дің ді мен дер"),
    12: ("әлем күн өлең", "нен де ге нің ді мен дер"),
    13: ("жер күйеу үй", "ден де ге дің ді мен лер"),
    14: ("ет мектеп іс кеш жүрек", "тен те ке тің ті пен тер"),
}
NOUNS = [(number, noun) for number, (nouns, _) in TABLE.items() for noun in nouns.split()]


@pytest.mark.parametrize(("number", "noun"), NOUNS)
def test_each_cell(kk, number, noun):
    assert kk.paradigm(noun, "NOUN")[0].inflection_class == str(number)
    assert [kk.synthesize(noun, cell, "NOUN")[0] for cell in CELLS] == [noun + end for end in TABLE[number][1].split()]


def test_a_paradigm_has_every_number_possessor_and_case(kk):
    categories = ("Number", "Person[psor]", "Number[psor]", "Polite", "Case")
    forms = kk.paradigm("кітап")[0].forms
    cells = {tuple(map(form.feats.get, categories)) for form in forms if form.feats["Case"] not in ("Equ", "Abe")}
    assert len(cells) == 2 * 8 * 7
    assert [form.word for form in forms[:3]] == ["кітап", "кітаптың", "кітапқа"]


def test_classify(cli):
    status, out, _ = cli("kk", "classify", "мұғалім", "ауыз")
    assert status == 0
    assert [line.split() for line in out.splitlines()[2:]] == [
        ["мұғалім", "мұ-ға-лім", "soft", "12"],
        ["ауыз", "а-уыз", "hard", "3"],
    ]


def test_classify_reports_a_bad_word_and_goes_on(cli):
    status, out, err = cli("kk", "classify", "--format", "json", stdin="laptop\nаю\n")
    assert status == 2
    assert "laptop is not a word in Kazakh Cyrillic" in err
    assert json.loads(out) == {"word": "аю", "syllables": ["а", "ю"], "harmony": "hard", "inflection_class": "6"}


@pytest.mark.parametrize("lemma", ["кітап", "бару", "жақсы", "бес", "мен"])
def test_the_grids_have_a_place_for_every_form(cli, lemma):
    assert "Other forms" not in cli("kk", "paradigm", lemma).out


def test_the_grid_shows_case_against_possessor(cli):
    rows = [line.split() for line in cli("kk", "paradigm", "үй").out.splitlines()]
    assert ["Dat", "үйге", "үйіме", "үйіңе", "үйіңізге", "үйіне"] in rows
    assert ["Dat", "үйлерге", "үйлеріме", "үйлеріңе", "үйлеріңізге", "үйлеріне"] in rows

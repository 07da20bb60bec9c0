import tomllib
from pathlib import Path

import pytest

CASES = tomllib.loads(Path(__file__).with_name("forms.toml").read_text("utf-8"))
NAMES = CASES.pop("names")
LEXEMES = [
    pytest.param(pos, lemma, cells, id=f"{shows}: {lemma}")
    for pos, groups in CASES.items()
    for shows, lexemes in groups.items()
    for lemma, cells in lexemes.items()
]


@pytest.mark.parametrize(("pos", "lemma", "cells"), LEXEMES)
def test_forms_are_generated_and_analysed(kk, pos, lemma, cells):
    for word in cells.get("rejects", "").split():
        assert lemma not in [reading.lemma for reading in kk.analyze(word, guess=False)]
    for key in cells.keys() - {"rejects"}:
        feats = kk.features.parse("|".join(NAMES.get(name, name) for name in key.split(".")))
        expected, found = cells[key].split(", "), kk.synthesize(lemma, feats, pos)
        assert found[: len(expected)] == expected
        for word in expected:
            assert any(one.lemma == lemma and one.feats.includes(feats) for one in kk.analyze(word)), word


@pytest.mark.parametrize(
    "pair",
    ["бару барды", "оқу оқыды", "табу тапты", "қою қойды", "кию киді", "жуу жуды", "тану таныды", "жазылу жазылды"],
)
def test_a_verb_may_be_given_in_its_dictionary_form(kk, pair):
    lemma, past = pair.split()
    assert kk.synthesize(lemma, "Tense=Past", "VERB") == [past]


def test_what_is_left_open_takes_its_plainest_value(kk):
    assert kk.synthesize("кітап") == ["кітап"]
    assert kk.synthesize("кітап", "Person[psor]=1") == ["кітабым"]
    assert kk.synthesize("кел", "Tense=Past") == ["келді"]
    assert kk.synthesize("гуглда", "Polarity=Neg") == ["гуглдамайды"]


def test_features_as_the_treebank_writes_them_are_accepted(kk):
    assert kk.synthesize("кітап", "Number[psor]=Plur|Person[psor]=3") == ["кітабы"]
    assert kk.synthesize("бар", "Aspect=Hab|Mood=Ind|Tense=Pres|VerbForm=Fin") == ["барады"]
    assert kk.synthesize("бар", "Mood=Imp|Person=3", "VERB") == ["барсын"]
    assert kk.synthesize("студент", "Person=1|Number=Plur") == ["студентпіз"]


@pytest.mark.parametrize(("lemma", "feats"), [("кітап", "Tense=Past"), ("және", "Case=Dat"), ("machine", "Case=Dat")])
def test_a_form_that_does_not_exist(kk, lemma, feats):
    assert kk.synthesize(lemma, feats) == []

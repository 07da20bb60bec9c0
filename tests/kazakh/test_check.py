import pytest


@pytest.mark.parametrize(
    ("word", "kind", "right"),
    [
        ("кітаплар", "wrong-ending", "кітаптар"),
        ("үйға", "wrong-ending", "үйге"),
        ("ҮЙҒА", "wrong-ending", "ҮЙГЕ"),
        ("баласыға", "wrong-ending", "баласына"),
        ("кітапдарымызге", "wrong-ending", "кітаптарымызға"),
        ("кітапка", "wrong-ending", "кітапқа"),
        ("жазмады", "wrong-ending", "жазбады"),
        ("100-ға", "wrong-ending", "100-ге"),
        ("АҚШ-ға", "wrong-ending", "АҚШ-қа"),
        ("олға", "wrong-stem", "оған"),
        ("менге", "wrong-stem", "маған"),
        ("кітапы", "wrong-stem", "кітабы"),
        ("қойады", "wrong-stem", "қояды"),
        ("ауызы", "nonstandard", "аузы"),
        ("келем", "nonstandard", "келемін"),
        ("кiтап", "mixed-script", "кітап"),
        ("блокчейнлар", "unknown", "блокчейндер"),
    ],
)
def test_a_wrong_word_is_corrected(kk, word, kind, right):
    diagnosis = kk.check(word)[0]
    assert (diagnosis.kind, diagnosis.suggestions[0]) == (kind, right)


def test_the_fault_is_explained(kk):
    assert kk.check("үйға")[0].message == "үй takes soft suffixes: -ге, not -ға"
    assert kk.check("кітаплар")[0].message == "after кітап the suffix is -тар, not -лар"
    assert kk.check("кітаплар")[0].meant.feats["Number"] == "Plur"


@pytest.mark.parametrize("word", ["кітаптар", "Үйге", "маған", "оқиды", "кіта́п", "100-ге", "ТМД-ның", "2024", ","])
def test_a_right_word_passes(kk, word):
    assert not kk.check(word)


@pytest.mark.parametrize("word", ["блокчейн", "хакатонға", "laptop"])
def test_an_unknown_word_is_no_error(kk, word):
    assert [(one.kind, one.suggestions) for one in kk.check(word)] == [("unknown", ())]

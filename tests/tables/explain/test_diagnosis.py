"""The diagnosis examples of the table model, on the small tables and on all of Russian."""

import pytest

import morphkit


@pytest.fixture(params=["small tables", "Russian"])
def language(request, examples):
    return morphkit.load("ru") if request.param == "Russian" else examples


@pytest.mark.parametrize(
    ("word", "kind", "lemma", "right"),
    [
        ("читаемыйся", "incompatible-forms", None, "читаемый"),
        ("человеки", "wrong-stem", "человек", "люди"),
        ("глубочий", "wrong-stem", "глубокий", "глубокий"),
        ("станока", "wrong-stem", "станок", "станка"),
        ("радый", "no-such-form", "рад", None),
        ("пьемая", "no-such-form", "пить", None),
        ("красний", "wrong-ending", "красный", "красный"),
        ("краснейшый", "wrong-ending", None, "краснейший"),
        ("пишат", "wrong-ending", "писать", "пишут"),
        ("Пишат", "wrong-ending", "писать", "Пишут"),
    ],
)
def test_one_relaxed_constraint_explains_the_word(language, word, kind, lemma, right):
    best = language.check(word)[0]
    assert (best.kind, next(iter(best.suggestions), None)) == (kind, right)
    assert lemma in (None, best.meant.lemma)


def test_the_meant_form_is_named(language):
    assert language.check("пьемая")[0].meant.feats.includes({"VerbForm": "Part", "Voice": "Pass", "Gender": "Fem"})


@pytest.mark.parametrize("word", ["люди", "ребенка", "пишут", "важен", "читающийся"])
def test_a_right_word_gets_no_diagnosis(language, word):
    assert not language.check(word)


def test_an_unknown_word_is_not_an_error(language):
    assert [(found.kind, found.suggestions) for found in language.check("блокчейн")] == [("unknown", ())]

import json
import pickle

import pytest

import morphkit


@pytest.fixture(scope="module")
def mixed():
    return morphkit.load("ru+kk")


@pytest.mark.parametrize(
    ("word", "lemma", "language"),
    [
        ("людьми", "человек", "ru"),
        ("кітаптарымызға", "кітап", "kk"),
        ("балалар", "бала", "kk"),  # No letter gives it away.
        ("университетке", "университет", "kk"),
        ("бутявками", "бутявка", "ru"),
        ("объёмчиками", "объёмчик", "ru"),
        ("цитокины", "цитокин", "ru"),
        ("әке-шешеге", "әке-шеше", "kk"),
        ("блокчейндерімізге", "блокчейн", "kk"),
    ],
)
def test_a_word_is_read_by_the_language_that_knows_it(mixed, word, lemma, language):
    best = mixed.analyze(word)[0]
    assert (best.lemma, best.language) == (lemma, language)
    assert mixed.lemmatize([word]) == [lemma]


@pytest.mark.parametrize("code", ["ru+kk", "kk+ru"])
def test_a_shared_word_has_readings_of_both(code):
    readings = morphkit.load(code).analyze("бар")
    scores = [reading.score for reading in readings]
    assert readings[0].language == code[:2]
    assert {reading.language for reading in readings} == {"ru", "kk"}
    assert scores == sorted(scores, reverse=True)
    assert sum(scores) == pytest.approx(1)


@pytest.mark.parametrize("code", ["ru+kk", "kk+ru"])
@pytest.mark.parametrize("word", ["кала", "кол", "казак", "сын", "туз", "магнит"])
def test_a_russian_word_is_not_respelled_as_kazakh(code, word):
    assert not any(reading.labels & {"russian-keyboard"} for reading in morphkit.load(code).analyze(word))


@pytest.mark.parametrize(("word", "lemma"), [("мугалимдерге", "мұғалім"), ("mektepterde", "мектеп"), ("qala", "қала")])
def test_respelled_kazakh_wins_over_a_guess(mixed, word, lemma):
    assert (mixed.analyze(word)[0].lemma, mixed.analyze(word)[0].language) == (lemma, "kk")


@pytest.mark.parametrize("word", ["men", "Sony", "internet"])
def test_a_latin_word_that_is_kazakh_only_by_chance_stays_foreign(mixed, word):
    assert mixed.analyze(word)[0].pos == "X"


def test_a_number_is_not_read_twice(mixed):
    assert mixed.analyze("2005") == morphkit.load("ru").analyze("2005")


def test_no_guess(mixed):
    assert not mixed.analyze("бутявками", guess=False)


def test_neighbours_settle_a_shared_word(cli):
    out = cli("ru", "lemmatize", "--also", "kk", "-f", "json", "Мы зашли в бар. Үйде кітап бар.").out
    assert [one["language"] for one in map(json.loads, out.splitlines()) if one["word"] == "бар"] == ["ru", "kk"]


def test_the_table_says_which_language(cli):
    shown = cli("ru", "analyze", "--also", "kk", "--best", "людьми", "кітаптар")
    assert [line.split()[-1] for line in shown.out.splitlines()] == ["language", "--------", "ru", "kk"]
    assert cli("ru+kk", "analyze", "--best", "людьми", "кітаптар") == shown


@pytest.mark.parametrize("code", ["ru", "kk", "ru+kk"])
def test_a_pickled_language_is_small(code):
    packed = pickle.dumps(morphkit.load(code))
    assert len(packed) < 300
    assert pickle.loads(packed).analyze("бар") == morphkit.load(code).analyze("бар")


def test_odd_codes(mixed):
    assert morphkit.load("ru+ru").code == "ru"
    with pytest.raises(morphkit.UnknownLanguageError):
        morphkit.load("ru+")
    with pytest.raises(morphkit.MissingAbilityError, match="it can: analyze, lemmatize"):
        mixed.paradigm("бар")

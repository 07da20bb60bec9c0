"""What the facade promises of every language."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest

import morphkit

WORDS = {"ru": "читать", "kk": "кітап", "ru-verbs124": "читать"}


@pytest.fixture(params=WORDS)
def language(request):
    return morphkit.load(request.param)


@pytest.mark.parametrize(
    ("word", "message"),
    [("", "empty"), (" \n", "empty"), ("а" * 10**6, "1,000,000 characters"), (None, "a string")],
    ids=["empty", "blank", "huge", "none"],
)
def test_a_bad_word_gets_a_short_clear_error(language, word, message):
    for ask in (language.analyze, language.paradigm, lambda w: language.lemmatize([w]), language.synthesize):
        with pytest.raises(morphkit.InputError, match=message) as caught:
            ask(word)
        assert len(str(caught.value)) < 200


@pytest.mark.parametrize(
    "word", ["\u0301", "-", "--", "а-", "-а", "\0", "\ud800", "İİ", "ß-ß", "а-" * 99, "1" * 199, "😀"]
)
def test_an_odd_word_gets_an_answer_or_our_own_error(language, word):
    for ask in (language.analyze, language.paradigm, language.synthesize, lambda w: [language.inflect(w, "")]):
        try:
            results = ask(word)
        except morphkit.MorphkitError:
            continue
        assert all(repr(result) for result in results)


def test_text_is_not_mistaken_for_a_list_of_words(language):
    with pytest.raises(morphkit.InputError, match="list of words"):
        language.lemmatize("два слова")


def test_an_unknown_feature_or_part_of_speech_lists_the_known_ones(language):
    with pytest.raises(morphkit.FeatureError, match=r"available: .*Number"):
        language.synthesize(WORDS[language.code], "Numbr=Plur")
    with pytest.raises(morphkit.FeatureError, match=r"available: .*VERB"):
        language.paradigm(WORDS[language.code], pos="verbum")


def test_a_missing_ability_lists_the_present_ones():
    with pytest.raises(morphkit.MissingAbilityError, match="kk cannot parse; it can: analyze"):
        morphkit.load("kk").parse("Сәлем.")


def test_languages_and_results_are_immutable(language):
    word = WORDS[language.code]
    for thing, attribute in (
        (language, "code"),
        (language.analyze(word)[0], "lemma"),
        (language.paradigm(word)[0], "pos"),
    ):
        with pytest.raises(AttributeError):
            setattr(thing, attribute, "other")


def test_a_pickled_language_is_small_and_gives_equal_results(language):
    word, data = WORDS[language.code], pickle.dumps(language)
    assert len(data) < 500
    assert list(pickle.loads(data).analyze(word)) == list(pickle.loads(pickle.dumps(language.analyze(word))))


def test_threads_get_the_same_results(language):
    words = [form.word for form in language.paradigm(WORDS[language.code])[0].forms[:100]] * 4
    shared = morphkit.Registry().load(language.code)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(shared.analyze, words)) == [language.analyze(word) for word in words]

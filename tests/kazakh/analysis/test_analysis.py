import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphkit import MorphkitError
from morphkit_kazakh.backend import Kazakh


def test_morphemes_and_features(kk):
    best = kk.analyze("Кітаптарымызға")[0]
    assert (best.word, best.lemma, best.pos, best.source) == ("Кітаптарымызға", "кітап", "NOUN", "dictionary")
    assert best.morphemes == ("кітап", "тар", "ымыз", "ға")
    assert str(best.feats) == "Case=Dat|Number=Plur|Number[psor]=Plur|Person[psor]=1"
    assert pickle.loads(pickle.dumps(best)) == best


@pytest.mark.parametrize(
    "pair",
    [
        "блокчейндеріміздің блокчейн",
        "инфлюенсерлерге инфлюенсер",
        "гуглдады гуглда",
        "Квасневскийге Квасневский",
        "чат-боттар чат-бот",
        "IT-маманға IT-маман",
        "Glovo-ға Glovo",
        "ЖҚПБ-ның ЖҚПБ",
    ],
)
def test_a_new_stem_is_guessed(kk, pair):
    word, lemma = pair.split()
    assert (kk.analyze(word)[0].lemma, kk.analyze(word)[0].source) == (lemma, "guess")
    assert not kk.analyze(word, guess=False)


@pytest.mark.parametrize(
    "pair",
    [
        "жастығы жастық",
        "Айгерімге Айгерім",
        "Нұрланның Нұрлан",
        "Талғарда Талғар",
        "Өтегенге Өтеген",
        "қолданамын қолдан",
        "кездесеміз кездес",
        "орналасқан орналас",
        "келді-ау кел",
        "екеуі-ақ екеу",
    ],
)
def test_a_word_is_not_cut_to_a_shorter_stem(kk, pair):
    word, lemma = pair.split()
    assert (kk.analyze(word)[0].lemma, kk.analyze(word)[0].source) == (lemma, "dictionary")


@pytest.mark.parametrize(("name", "gender"), [("Ерлан", "Masc"), ("Айгүл", "Fem"), ("Бақытжан", None)])
def test_a_given_name_has_its_gender(kk, name, gender):
    feats = kk.analyze(name)[0].feats
    assert (feats["NameType"], feats.get("Gender")) == ("Giv", gender)


def test_lemmas_of_a_sentence(kk):
    words = ["Балалар", "бүгін", "Алматыдан", "келіп", ",", "жаңа", "кітаптарын", "оқыды", "да", "ұйықтады"]
    assert kk.lemmatize(words) == ["бала", "бүгін", "Алматы", "кел", ",", "жаңа", "кітап", "оқы", "да", "ұйықта"]


@pytest.mark.parametrize("word", ["кiтап", "кітaп", "кіта́п", "кі\u00adтап", "KІТАП"])
def test_lookalikes_and_marks(kk, word):
    assert (kk.analyze(word)[0].word, kk.analyze(word)[0].lemma) == (word, "кітап")


@pytest.mark.parametrize(
    "pair", ["2024 NUM", "3,5 NUM", "XXI NUM", "… PUNCT", "% SYM", "т.б. NOUN", "laptop X", "IT X", "漢字 X"]
)
def test_other_tokens_keep_their_spelling(kk, pair):
    token, pos = pair.split()
    assert (kk.analyze(token)[0].lemma, kk.analyze(token)[0].pos) == (token, pos)


def test_a_nonstandard_spelling_is_read_but_not_generated(kk):
    assert (kk.analyze("орыны")[0].lemma, kk.analyze("орыны")[0].labels) == ("орын", {"nonstandard"})
    assert kk.synthesize("орын", "Person[psor]=3") == ["орны"]


@given(st.text("аеыіуиюяьъқпнлстАҚШ -.%(«1IXi\u0301\u00ad\n", max_size=9) | st.text(max_size=4))
def test_any_text_gets_an_answer_or_a_clear_error(kk, text):
    if text.strip():
        assert sum(reading.score for reading in kk.analyze(text)) == pytest.approx(1)
    for ask in (kk.check, kk.paradigm, kk.synthesize, lambda word: kk.inflect(word, "Case=Dat")):
        try:
            ask(text)
        except MorphkitError as error:
            message = str(error)
            assert message


def test_threads_and_order_do_not_change_the_readings(kk):
    words = [form.word for lemma in ("шалшық", "желпі", "қа", "ара") for form in kk.paradigm(lemma)[0].forms]
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(Kazakh.load().analyze, reversed(words)))
    assert found[::-1] == [kk.analyze(word) for word in words]


def test_analysis_imports_neither_pydantic_nor_typer():
    program = (
        "import morphkit, sys; morphkit.load('kk').analyze('үйге'); print({'pydantic', 'typer'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "set()\n"


@pytest.mark.parametrize(
    ("word", "lemma"), [("санасамыз", "санас"), ("ойланамын", "ойлан"), ("Өтеген", "Өтеген"), ("өтеген", "өте")]
)
def test_a_listed_word_is_not_cut_to_a_shorter_one(kk, word, lemma):
    assert kk.analyze(word)[0].lemma == lemma

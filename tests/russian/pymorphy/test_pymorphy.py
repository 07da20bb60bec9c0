import pickle
import random
import subprocess
import sys

import pytest

from morphkit_russian.importer.opencorpora import OpenCorpora
from morphkit_russian.pymorphy import MorphAnalyzer

pymorphy3 = pytest.importorskip("pymorphy3")

ours, theirs = MorphAnalyzer(), pymorphy3.MorphAnalyzer()
WORDS = [
    "кошками",
    "стали",
    "люди",
    "дети",
    "Ежик",
    "чаю",
    "красивее",
    "сделанную",
    "идти",
    "иванова",
    "георгьевича",
    "два",
    "ему",
    "пойдёмте",
    "США",
    "можно",
]
ATTRIBUTES = "POS animacy aspect case gender involvement mood number person tense transitivity voice grammemes cyr_repr"
# The starts of the forms that importer/corrections.toml mends.
CORRECTED = ("наихорош", "бактериод", "препровож", "ёлкинскиё", "мультипо", "недопобит", "околопогл")


def plain(parse):
    return parse and (parse.word, str(parse.tag), parse.normal_form)


def pairs(word):
    by_entry = {plain(parse): parse for parse in ours.parse(word)}
    return [(by_entry[plain(parse)], parse) for parse in theirs.parse(word)]


def test_a_sample_of_the_dictionary():
    chance, lexemes = random.Random(9), list(OpenCorpora().lexemes())
    sample = chance.choices(lexemes, [len(lexeme.forms) for lexeme in lexemes], k=20_000)
    words = [chance.choice(lexeme.forms).word(lexeme.base) for lexeme in sample]
    differing = [word for word in words if set(map(plain, ours.parse(word))) != set(map(plain, theirs.parse(word)))]
    assert [word for word in differing if not word.startswith(CORRECTED)] == []


@pytest.mark.parametrize("word", WORDS)
def test_a_parse_behaves_alike(word):
    for mine, real in pairs(word):
        assert set(map(plain, mine.lexeme)) == set(map(plain, real.lexeme))
        assert plain(mine.normalized) == plain(real.normalized)
        assert mine.is_known
        for name in ATTRIBUTES.split():
            assert getattr(mine.tag, name) == getattr(real.tag, name)
        for grammemes in [{"gent"}, {"plur", "nomn"}, {"loc2"}, {"femn", "past"}, {"1per"}, {"COMP"}]:
            assert plain(mine.inflect(grammemes)) == plain(real.inflect(grammemes))
        for number in [0, 1, 2, 5, 11, 21, 104, 1.5]:
            assert plain(mine.make_agree_with_number(number)) == plain(real.make_agree_with_number(number))


@pytest.mark.parametrize("token", ["123", "1,5", "Hello", "XIV", ",", "%", "+", "", " ", "А", "25-й", "a1"])
def test_tokens_that_are_not_words(token):
    assert set(map(plain, ours.parse(token))) == set(map(plain, theirs.parse(token)))
    assert ours.normal_forms(token) == theirs.normal_forms(token)


@pytest.mark.parametrize("word", ["кошка", "Ёжик", "ежик", "бутявка", "123", "", "я" * 500])
@pytest.mark.parametrize("strict", [False, True])
def test_word_is_known(word, strict):
    assert ours.word_is_known(word, strict) == theirs.word_is_known(word, strict)


def test_an_unknown_word_inflects():
    parse = ours.parse("бутявка")[0]
    assert not parse.is_known
    assert parse.inflect({"plur", "gent"}).word == "бутявок"


def test_a_parse_is_a_picklable_tuple():
    word, tag, normal_form, score, _ = parse = pickle.loads(pickle.dumps(ours.parse("столами")[0]))
    assert (word, tag, normal_form, score) == ("столами", ours.TagClass("NOUN,inan,masc plur,ablt"), "стол", 1)
    assert parse.inflect({"datv"}).word == "столам"
    assert ours.tag("столами") == [tag]
    assert {"NOUN", "plur"} in tag
    assert "VERB" not in tag


@pytest.mark.parametrize(
    "slip", [lambda p: "x" in p.tag, lambda p: {"x"} in p.tag, lambda p: p.inflect({"x"}), lambda p: p.tag.POS == "x"]
)
@pytest.mark.parametrize("analyzer", [ours, theirs])
def test_unknown_grammemes_are_refused(analyzer, slip):
    with pytest.raises(ValueError, match="x"):
        slip(analyzer.parse("кот")[0])


def test_it_needs_no_pymorphy():
    program = "from morphkit_russian.pymorphy import *; import sys; MorphAnalyzer().parse('кот'); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout
    assert {"pymorphy3", "pydantic", "typer"}.isdisjoint(modules.split())

"""Hyphenated, prefixed and invented words, generated from a seed and compared with pymorphy3."""

import pickle
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphkit_russian.pymorphy import MorphAnalyzer

pymorphy3 = pytest.importorskip("pymorphy3")

ours, theirs = MorphAnalyzer(), pymorphy3.MorphAnalyzer()
NOUNS = "кошка котёнок лев окно учитель тетрадь станция ребёнок платок музей дочь озеро художник ложка конец заяц"
OTHERS = "быстрый синий громкий большой читать писать бежать смеяться везти"


def plain(parse):
    return parse and (parse.word, str(parse.tag), parse.normal_form)


def lexeme_of(lemma):
    return next(p for p in theirs.parse(lemma) if p.normal_form == lemma and "Name" not in p.tag).lexeme


def generated(starts, lemmas, ends=("",), count=150):
    """Unknown words, each with the tag and the normal form that it was made from."""
    chance, lexemes = random.Random(7), [lexeme_of(lemma) for lemma in lemmas.split()]
    for _ in range(count):
        start, form, end = chance.choice(starts), chance.choice(chance.choice(lexemes)), chance.choice(ends)
        if not theirs.word_is_known(word := start + form.word + end):
            yield word, str(form.tag), start + form.normal_form + end


def both(entry):
    return [next(p for p in analyzer.parse(entry[0]) if plain(p) == entry) for analyzer in (ours, theirs)]


@pytest.mark.parametrize(
    ("starts", "ends"),
    [
        (["псевдо", "квази", "лже", "ультра", "мегасверх", "экс-", "мини-", "экс-лже"], [""]),
        (["интернет-", "pdf-", "сине-", "бизнес-"], [""]),
        ([""], ["-то", "-ка", "-таки", "-де", "-с"]),
    ],
    ids=["prefix", "fixed first part", "particle"],
)
def test_a_word_with_something_added_follows_it(starts, ends):
    for entry in generated(starts, f"{NOUNS} {OTHERS}", ends):
        mine = next(parse for parse in ours.parse(entry[0]) if plain(parse) == entry)
        real = [parse for parse in theirs.parse(entry[0]) if plain(parse) == entry]
        assert set(map(plain, mine.lexeme)) in [set(map(plain, parse.lexeme)) for parse in real], entry
        assert plain(mine.normalized) in [plain(parse.normalized) for parse in real]
        assert not mine.is_known


def test_a_noun_after_an_unlisted_first_part_follows_it():
    for entry in generated(["буро", "серо", "злато"], "пёс котёнок писатель станция художник платок ребёнок"):
        mine, real = both(entry)
        assert list(map(plain, mine.lexeme)) == list(map(plain, real.lexeme))


@pytest.mark.parametrize("word", ["буропёс", "буропса", "буропсу", "буропсами", "Буропсом"])
def test_a_mobile_vowel_is_not_guessed_away(word):
    assert ours.normal_forms(word) == ["буропёс"]
    assert ours.parse(word)[0].inflect({"sing", "gent"}).word == "буропса"


def test_both_parts_of_a_compound_decline():
    chance, lemmas = random.Random(3), NOUNS.split()
    for _ in range(100):
        first, second = chance.sample(lemmas, 2)
        cell = {chance.choice(["sing", "plur"]), chance.choice(["gent", "datv", "ablt", "loct"])}
        word = "-".join(lexeme_of(lemma)[0].inflect(cell).word for lemma in (first, second))
        mine, real = (
            [p for p in analyzer.parse(word) if p.normal_form == f"{first}-{second}" and cell in p.tag]
            for analyzer in (ours, theirs)
        )
        dative = "-".join(lexeme_of(lemma)[0].inflect({"datv"}).word for lemma in (first, second))
        assert mine, word
        # pymorphy3 misses the words that begin as one of its prefixes does: за-йца.
        for parse in [mine[0], *real[:1]]:
            assert (parse.normalized.word, parse.inflect({"sing", "datv"}).word) == (f"{first}-{second}", dative)


@pytest.mark.parametrize(
    ("word", "normal_form", "grammemes", "form"),
    [
        ("скажи-ка", "сказать-ка", "plur", "скажите-ка"),
        ("человека-горы", "человек-гора", "plur datv", "людям-горам"),
        ("экс-человека-паука", "экс-человек-паук", "datv", "экс-человеку-пауку"),
        ("Ивановой-Петровой", "иванов-петров", "accs", "иванову-петрову"),
        ("сидорову-петрову", "сидоров-петров", "masc ablt", "сидоровым-петровым"),
        ("часов-будильника", "часы-будильник", "ablt", "часами-будильником"),
        ("двух-трёх", "два-три", "femn nomn", "две-три"),
        ("бегает-прыгает", "бегать-прыгать", "past femn", "бегала-прыгала"),
        ("жёлто-лиловому", "жёлто-лиловый", "femn", "жёлто-лиловой"),
        ("дизайн-студия", "дизайн-студия", "gent", "дизайн-студии"),
        ("Ретро-FM", "ретро-fm", "LATN", "ретро-fm"),
        ("Союза-5", "союз-5", "datv", "союзу-5"),
        ("по-западному", "по-западному", "ADVB", "по-западному"),
        ("по-хакерски", "по-хакерски", "ADVB", "по-хакерски"),
        ("2005-го", "2005-й", "datv", "2005-му"),
        ("пол-лимона", "пол-лимона", "accs", "пол-лимона"),
        ("покринжовее", "кринжовый", "ADJF femn nomn", "кринжовая"),
        ("бутявка", "бутявка", "plur gent", "бутявок"),
        ("план работы", "план работа", "datv", "план работе"),
    ],
)
def test_every_part_is_kept(word, normal_form, grammemes, form):
    parse = ours.parse(word)[0]
    assert (parse.normal_form, parse.inflect(set(grammemes.split())).word) == (normal_form, form)


@pytest.mark.parametrize("word", ["оловяными", "искуственного", "агенство"])
def test_a_misspelling_is_not_corrected(word):
    assert {parse.word for parse in ours.parse(word)} == {word}
    assert_sound(word)


def invented(count):
    chance = random.Random(5)
    roots = ["".join(chance.choice(part) for part in ["бвгдзкмпх", "аиуюя", "лмрн", "бдзкт"]) for _ in range(count)]
    return [root + chance.choice(["ами", "ого", "ировать", "ость", "ками", "ует", "ческую", "ением"]) for root in roots]


def test_invented_words_mostly_get_the_same_normal_form():
    words = invented(200)
    alike = [word for word in words if ours.parse(word)[0].normal_form in theirs.normal_forms(word)]
    assert len(alike) > 0.9 * len(words)


def assert_sound(word):
    parses = ours.parse(word)
    scores = [parse.score for parse in parses]
    assert sum(scores) == pytest.approx(1)
    assert scores == sorted(scores, reverse=True)
    assert ours.tag(word) == [parse.tag for parse in parses]
    guesses = [plain(parse) for parse in parses if not parse.is_known]
    assert len(set(guesses)) == len(guesses)
    for parse in parses[:3]:
        lexeme = parse.lexeme
        assert plain(parse.normalized) == plain(lexeme[0])
        assert lexeme[-1].lexeme == lexeme
        assert (parse.inflect({"gent"}) or parse).lexeme == lexeme
        assert pickle.loads(pickle.dumps(parse)).lexeme == lexeme


def test_invented_words_are_sound():
    for word in invented(100):
        for spelling in (word, word.title(), f"не{word}-то", f"кот-{word}"):
            assert_sound(spelling)


@given(
    st.lists(st.sampled_from([*NOUNS.split(), *"--- .5İЯb\u0301\0", "по", "экс", "ка", "пол"]) | st.text(max_size=3))
)
def test_any_string_is_read(parts):
    assert_sound("".join(parts))


@pytest.mark.parametrize("word", ["ка-" * 66 + "ка", "экс-" * 49 + "мэр", "не" * 98 + "кот", "кот-" * 500])
def test_long_chains(word):
    assert ours.parse(word)[0].normalized.word.startswith(word[:150])


TOKENS = "123 -7 1,5 .5 1e3 12:30 Hello Maßstab a1 www.a.org XIV xiv I mix , ?! … - % + ₽ А Ы 25-й ьё вк кот-"


@pytest.mark.parametrize("token", [*TOKENS.split(), "", " "])
def test_tokens_that_are_not_words(token):
    assert set(map(plain, ours.parse(token))) == set(map(plain, theirs.parse(token)))
    assert ours.normal_forms(token) == theirs.normal_forms(token)


def test_initials_inflect():
    initials = [plain(parse) for parse in theirs.parse("Д") if "Init" in parse.tag]
    assert len(initials) == 24
    for entry in initials:
        mine, real = (next(p for p in analyzer.parse("Д") if plain(p) == entry) for analyzer in (ours, theirs))
        assert list(map(plain, mine.lexeme)) == list(map(plain, real.lexeme))
        assert plain(mine.inflect({"ablt"})) == plain(real.inflect({"ablt"}))
        assert plain(mine.normalized) == plain(real.normalized)


@pytest.mark.parametrize("word", ["ко́шка", "кoшка", " кошка\n", "КОШКА"])
def test_untidy_spelling_is_read(word):
    assert plain(ours.parse(word)[0]) == ("кошка", "NOUN,anim,femn sing,nomn", "кошка")

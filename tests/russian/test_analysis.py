"""Readings of words and other tokens, by phenomenon."""

import random

import pytest

import morphkit
from morphkit.tables.lookup.inventory import all_lexemes
from morphkit.tables.lookup.reading import model_forms

ru = morphkit.load("ru")


def lemmas(word, **options):
    return {reading.lemma for reading in ru.analyze(word, **options)}


@pytest.mark.parametrize(
    "split",
    ["чита-ющ-ий-ся", "чита-ем-ый", "программ-а", "важн-ейш-ий", "по-красн-ее", "наи-важн-ейш-ий", "учи-л-а-сь"],
)
def test_morphemes(split):
    assert ru.analyze(split.replace("-", ""))[0].morphemes == tuple(split.split("-"))


def test_analysis_is_exact():
    assert lemmas("полей") >= {"поле", "полить"}
    assert {reading.pos for reading in ru.analyze("кровать")} == {"NOUN"}
    assert not ru.analyze("читаемыйся", guess=False)


@pytest.mark.parametrize(
    ("word", "lemma", "pos"),
    [
        ("стали", "стать", "VERB"),
        ("людьми", "человек", "NOUN"),
        ("опору", "опора", "NOUN"),
        ("слесарь", "слесарь", "NOUN"),
        ("содержат", "содержать", "VERB"),
        ("счастья", "счастье", "NOUN"),
        ("ущелья", "ущелье", "NOUN"),
        ("деньгами", "деньги", "NOUN"),
        ("Александрович", "Александрович", "PROPN"),
        ("Юрьевича", "Юрьевич", "PROPN"),
        ("Петровне", "Петровна", "PROPN"),
        ("Ивановой", "Иванова", "PROPN"),
        ("супругой", "супруга", "NOUN"),
        ("супругом", "супруг", "NOUN"),
        ("телеведущую", "телеведущая", "NOUN"),
        ("подсудимыми", "подсудимый", "NOUN"),
        ("крупнейших", "крупнейший", "ADJ"),
        ("чаще", "часто", "ADV"),
        ("должна", "должен", "ADJ"),
        ("был", "быть", "AUX"),
        ("своего", "свой", "DET"),
        ("но", "но", "CCONJ"),
        ("если", "если", "SCONJ"),
        ("млн", "миллион", "NOUN"),
    ],
)
def test_the_first_reading_has_the_lemma_and_part_of_speech_of_the_treebanks(word, lemma, pos):
    best = ru.analyze(word)[0]
    assert (best.lemma, best.pos, best.source) == (lemma, pos, "dictionary")


def test_a_half_is_not_in_the_genitive_of_its_noun():
    readings = ru.analyze("пол-лимона")
    assert {(reading.lemma, reading.feats["Case"]) for reading in readings} == {
        ("пол-лимона", "Nom"),
        ("пол-лимона", "Acc"),
    }


def test_a_feminine_noun_has_a_paradigm_of_its_own():
    assert ru.synthesize("супруга", "Case=Ins|Number=Sing")[0] == "супругой"
    assert ru.synthesize("супруга", "Case=Gen|Number=Plur") == ["супруг"]
    assert ru.synthesize("подсудимая", "Case=Dat|Number=Plur") == ["подсудимым"]


@pytest.mark.parametrize("word", ["стали", "его", "кофе", "Ивановой", "г", "блокчейнов", "Сырбу", "жёлто-синей"])
def test_scores_fall_and_sum_to_one(word):
    scores = [reading.score for reading in ru.analyze(word)]
    assert scores == sorted(scores, reverse=True)
    assert sum(scores) == pytest.approx(1)


def test_lemmatize_gives_the_first_lemma_of_each_word():
    words = ["мы", "стали", "Стали", "ёлок", "елок", "США", "блокчейнами", "его", "веб-серверу", ",", "мы", " кошки "]
    assert ru.lemmatize(words) == [ru.analyze(word)[0].lemma for word in words]


@pytest.mark.parametrize(
    ("word", "lemma"),
    [("вере", "вера"), ("Любе", "Люба"), ("москве", "Москва"), ("сша", "США"), ("Нью-Йорком", "Нью-Йорк")],
)
def test_letter_case_ranks_readings_and_names_keep_their_capitals(word, lemma):
    assert ru.analyze(word)[0].lemma == lemma


def test_e_matches_yo_but_yo_does_not_match_e():
    assert lemmas("небо") >= {"небо", "нёбо"}
    assert lemmas("нёбо") == {"нёбо"}
    assert ru.analyze("елками")[0].morphemes == ("ёлк", "ами")


def test_a_stress_mark_is_accepted_and_rules_out_yo():
    assert ru.analyze("жену\u0301")[0].lemma == "жена"
    assert lemmas("берет") == {"берет", "брать"}
    assert lemmas("бере\u0301т") == {"берет"}


@pytest.mark.parametrize("word", ["мoлoкo", "мо\u00adло\u200bко", "МОЛОКО"])
def test_look_alikes_and_invisible_characters_are_read_through(word):
    best = ru.analyze(word, guess=False)[0]
    assert (best.word, best.lemma) == (word, "молоко")


@pytest.mark.parametrize(
    ("token", "lemma", "pos", "feats"),
    [
        ("42", "42", "NUM", "NumType=Card"),
        ("3,14", "3,14", "NUM", ""),
        ("?!", "?!", "PUNCT", ""),
        ("%", "%", "SYM", ""),
        ("XIX", "XIX", "ADJ", "NumForm=Roman"),
        ("iPhone", "iPhone", "X", "Foreign=Yes"),
        ("#море", "#море", "X", ""),
        ("2005-го", "2005-й", "ADJ", "Case=Gen"),
        ("125-ому", "125-й", "ADJ", "Case=Dat"),
        ("5-ти", "5", "NUM", "Case=Gen"),
        ("А.", "А", "PROPN", "Abbr=Yes"),
        ("ул.", "улица", "NOUN", "Abbr=Yes"),
        ("скажи-ка", "сказать", "VERB", "Mood=Imp"),
        ("по-хакерски", "по-хакерски", "ADV", ""),
        ("инженером-химиком", "инженер-химик", "NOUN", "Case=Ins"),
        ("вице-мэром", "вице-мэр", "NOUN", "Case=Ins"),
        ("жёлто-синюю", "жёлто-синий", "ADJ", "Case=Acc"),
        ("37-летнего", "37-летний", "ADJ", ""),
        ("USB-портами", "USB-порт", "NOUN", "Case=Ins"),
        ("Ту-154", "Ту-154", "PROPN", ""),
    ],
)
def test_readings_by_rule(token, lemma, pos, feats):
    best = ru.analyze(token, guess=False)[0]
    assert (best.lemma, best.pos) == (lemma, pos)
    assert best.feats.includes(ru.features.parse(feats))


@pytest.mark.parametrize(
    ("word", "lemma", "pos"),
    [
        ("гиалуроновой", "гиалуроновый", "ADJ"),
        ("стейкингом", "стейкинг", "NOUN"),
        ("загуглила", "загуглить", "VERB"),
        ("суперлюдьми", "суперчеловек", "NOUN"),
        ("Жумабековым", "Жумабеков", "PROPN"),
        ("НИУ", "НИУ", "PROPN"),
        ("оооочень", "очень", "ADV"),
    ],
)
def test_unknown_words_get_labelled_guesses(word, lemma, pos):
    best = ru.analyze(word)[0]
    assert (best.lemma, best.pos, best.source) == (lemma, pos, "guess")
    assert not ru.analyze(word, guess=False)


def test_a_guess_has_a_full_paradigm():
    words = [form.word for form in ru.paradigm("блокчейн")[0].forms]
    assert words[:6] == ["блокчейн", "блокчейна", "блокчейну", "блокчейн", "блокчейном", "блокчейне"]
    assert words[6:12] == ["блокчейны", "блокчейнов", "блокчейнам", "блокчейны", "блокчейнами", "блокчейнах"]


def test_the_short_cut_of_lemmatize_gives_the_lemma_of_the_first_reading():
    lexicon = ru.backend.lexicon
    short = sorted(lexeme for lexeme in all_lexemes(lexicon) if len(lexeme[1]) < 5)  # These have the most homonyms.
    sample = random.Random(1).sample(short, 500)
    forms = {form.word for model, base in sample for form in model_forms(lexicon.arrays, model, base, "")}
    words = [typed for form in sorted(forms) for typed in (form, form.title(), form.upper(), form.replace("ё", "е"))]
    assert ru.lemmatize(words) == [ru.analyze(word)[0].lemma for word in words]


def test_lemmatize_and_analyze_agree_on_unknown_words():
    stems = ["шмур", "бряк", "хрюндел", "Зырк", "Куздр", "робопс", "оловян", "перегуглив", "ё"]
    endings = ["", "а", "ы", "ов", "ой", "ами", "ый", "ает", "ался", "ее", "ёнок", "ски"]
    words = [stem + ending for stem in stems for ending in endings]
    assert ru.lemmatize(words) == [ru.analyze(word)[0].lemma for word in words]


@pytest.mark.parametrize("word", ["стали", "Москве", "блокчейнами", "веб-серверу", "42"])
def test_a_reading_gives_the_bits_of_its_tag(word):
    assert [reading.bits for reading in ru.analyze(word)] == [reading.tag.bits for reading in ru.analyze(word)]


def test_only_form_finds_a_form_by_the_bits_of_its_tag():
    reading, encode = ru.analyze("кошке")[0], ru.features.encode
    assert reading.only_form(encode("Animacy=Anim|Case=Ins|Gender=Fem|Number=Plur", "NOUN")).word == "кошками"
    assert reading.only_form(encode("Tense=Past", "VERB")) is None
    assert reading.only_form(1 << 1000) is None

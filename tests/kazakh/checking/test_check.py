import random

import pytest

from morphkit_kazakh.lexicon.wordlists import all_entries


@pytest.mark.parametrize(
    ("word", "kind", "right"),
    [
        ("кітаплар", "wrong-ending", "кітаптар"),
        ("үйға", "wrong-ending", "үйге"),
        ("ҮЙҒА", "wrong-ending", "ҮЙГЕ"),
        ("баласыға", "wrong-ending", "баласына"),
        ("кітапдарымызге", "wrong-ending", "кітаптарымызға"),
        ("адамдың", "wrong-ending", "адамның"),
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
        ("10 000-ге", "wrong-ending", "10 000-ға"),
        ("кітаб", "wrong-stem", "кітап"),
        ("керекпе", "joined-particle", "керек пе"),
        ("Келесізбе", "joined-particle", "Келесіз бе"),
        ("кітапма", "joined-particle", "кітап па"),
        ("жақсыма", "joined-particle", "жақсы ма"),
        ("оқима", "joined-particle", "оқи ма"),
        ("барсада", "joined-particle", "барса да"),
        ("олма", "joined-particle", "ол ма"),
        ("депте", "joined-particle", "деп те"),
        ("тағыда", "unknown", "тағы да"),
        ("барма", "unknown", "бар ма"),
        ("сенбе", "unknown", "сен бе"),
        ("жума", "unknown", "жұма"),
        ("болдығой", "joined-particle", "болды ғой"),
        ("сондыктан", "misspelling", "сондықтан"),
        ("окушылар", "misspelling", "оқушылар"),
        ("гана", "unknown", "ғана"),
        ("карым-катынас", "misspelling", "қарым-қатынас"),
        ("компютер", "misspelling", "компьютер"),
        ("тәжірбие", "misspelling", "тәжірибе"),
        ("програма", "misspelling", "программа"),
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


@pytest.mark.parametrize(
    "word",
    ["алма", "бармады", "менде", "10 000-ға", "10:00-да", "бір-ақ", "келіп-кетті", "қайтесің", "делінген", "айтсайшы"],
)
def test_a_right_word_that_looks_wrong_passes(kk, word):
    assert not kk.check(word)


@pytest.mark.parametrize(
    "word", ["шофёрлар", "отбасыға", "70%-ін", "Томскіде", "Троицкіге", "ЖШС-ге", "кестешіл", "жағатай", "қатершең"]
)
def test_without_evidence_a_word_is_at_most_unknown(kk, word):
    assert {one.kind for one in kk.check(word)} <= {"unknown"}


@pytest.mark.parametrize("word", ["ауырма", "көңілденбе", "қарайма", "тілме", "кеңеспе", "болма", "келме"])
def test_a_prohibition_is_no_error(kk, word):
    assert {one.kind for one in kk.check(word)} <= {"unknown"}


def test_a_number_with_spaces_is_checked_whole(cli):
    shown = cli("kk", "check", "Бағасы 10 000-ға, 2 000 000-ға және 30 000-ге өсті")
    assert shown.out.split() == ["1:37", "30", "000-ге", "wrong-ending", "30", "000-ға"]


@pytest.mark.parametrize(
    "word", ["блокчейн", "хакатонға", "laptop", "Тілеубергенова", "Қарымсақовқа", "Әбдірахманова", "Сыздыкова"]
)
def test_an_unknown_word_is_no_error(kk, word):
    assert [(one.kind, one.suggestions) for one in kk.check(word)] == [("unknown", ())]


def test_any_stem_with_any_ending_is_judged_and_its_correction_is_right(kk):
    chance = random.Random(0)
    stems = [entry.lemma for entry in all_entries()]
    endings = ["", "лар", "тер", "ға", "ке", "ы", "сі", "ның", "да", "нен", "ма", "пе", "ған", "еді", "-ға", "ова"]
    for _ in range(1500):
        word = chance.choice(stems) + chance.choice(endings) + chance.choice(endings)
        for found in kk.check(word):
            assert word not in found.suggestions
            if found.kind in ("wrong-ending", "wrong-stem"):
                assert kk.analyze(found.suggestions[0], guess=False), word

import random
from functools import cache
from itertools import islice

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


@cache
def all_lexemes():
    return list(OpenCorpora().lexemes())


def sample_words(count):
    chance, lexemes = random.Random(9), all_lexemes()
    sample = chance.choices(lexemes, [len(lexeme.forms) for lexeme in lexemes], k=count)
    return [chance.choice(lexeme.forms).word(lexeme.base) for lexeme in sample]


def test_a_sample_of_the_dictionary():
    words = sample_words(20_000)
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


@pytest.mark.parametrize(
    "word",
    [
        "кошка",
        "Ёжик",
        "ежик",
        "ёще",
        "трёхзвездочный",
        "трехзвёздочный",
        "трёхзвёздочный",
        "чаще",
        "кoшка",
        "бутявка",
        "123",
        "",
        "я" * 500,
    ],
)
@pytest.mark.parametrize("strict", [False, True])
def test_word_is_known(word, strict):
    assert ours.word_is_known(word, strict) == theirs.word_is_known(word, strict)


def test_lexemes_and_inflection_of_a_sample():
    chance, words = random.Random(4), sample_words(400)
    requests = [{"gent"}, {"plur"}, {"accs"}, {"loc2"}, {"femn"}, {"past"}, {"PRTF"}, {"impr"}, {"neut", "ablt"}]
    alike_in_order = []
    for word in (word for word in words if not word.startswith(CORRECTED)):
        for real in theirs.parse(word):
            wanted = sorted(map(plain, real.lexeme))
            mine = next(
                p for p in ours.parse(word) if plain(p) == plain(real) and sorted(map(plain, p.lexeme)) == wanted
            )
            grammemes = chance.choice(requests)
            assert plain(mine.inflect(grammemes)) == plain(real.inflect(grammemes))
            assert plain(mine.normalized) == plain(real.normalized)
            alike_in_order.append(list(map(plain, mine.lexeme)) == list(map(plain, real.lexeme)))
    assert sum(alike_in_order) > 0.97 * len(alike_in_order)


@pytest.mark.parametrize("prefix", ["приве", "ёж", "побыстр", "наилуч", "людь", "ростов-", "щъ"])
def test_known_words_by_prefix(prefix):
    mine, real = (list(map(plain, analyzer.iter_known_word_parses(prefix))) for analyzer in (ours, theirs))
    assert sorted(mine) == sorted(real)
    assert [word for word, *_ in mine] == [word for word, *_ in real]


def test_all_known_words_come_lazily():
    mine, real = ([p.word for p in islice(analyzer.iter_known_word_parses(), 500)] for analyzer in (ours, theirs))
    assert mine == real


def test_a_name_in_lower_case_may_come_first():
    assert ours.parse("киев")[0].inflect({"loct"}).word == "киеве"
    assert ours.parse("кошка")[0].tag.grammemes.isdisjoint({"Name", "Surn", "Geox"})


def test_the_usual_variant_comes_first():
    assert [ours.parse(word)[0].inflect({"plur"}).word for word in ("учитель", "лагерь")] == ["учителя", "лагеря"]


def test_our_additions_are_not_known():
    assert [parse.normal_form for parse in ours.parse("лучших")] == ["хороший"] * 3
    assert not ours.word_is_known("дипфейк")
    assert not ours.parse("дипфейками")[0].is_known

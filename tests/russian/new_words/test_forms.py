"""The lemmas of forms that the dictionary lacks."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import morphkit
from morphkit_russian.new_words.roots import read_derivations
from morphkit_russian.new_words.slips import read_slips

ru = morphkit.load("ru")


def plain(word):
    return word.lower().replace("ё", "е")


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("вайба", "вайб"),  # forms in the frequency list
        ("стейкингом", "стейкинг"),
        ("робопса", "робопёс"),  # a known last root
        ("буропса", "буропёс"),
        ("киберднями", "кибердень"),
        ("щиткоинами", "щиткоин"),  # an induced one
        ("быстромигающих", "быстромигающий"),  # a compound participle has no verb
        ("загуглились", "загуглиться"),
        ("токенизируемся", "токенизироваться"),
        ("курсорчиками", "курсорчик"),  # made from a known word
        ("сугробочки", "сугробочек"),
        ("Морриконе", "Морриконе"),  # foreign names
        ("Олбани", "Олбани"),
        ("Брамбергом", "Брамберг"),
    ],
)
def test_the_first_lemma(word, lemma):
    assert ru.analyze(word)[0].lemma == lemma


@pytest.mark.parametrize(
    ("word", "lemma"),
    [("оловяными", "оловянный"), ("зделаете", "сделать"), ("умывалася", "умываться"), ("подьезжали", "подъезжать")],
)
def test_a_slip_gets_the_known_lemma_and_is_not_accepted(word, lemma):
    reading = ru.analyze(word)[0]
    assert (reading.word, reading.lemma, reading.source) == (word, lemma, "guess")
    assert "distorted" in reading.labels
    assert ru.check(word)


def test_inflecting_a_slip_keeps_the_writers_root():
    assert ru.inflect("зделаете", "Person=1") == "зделаем"


@pytest.mark.parametrize("word", ["д-р", "гр-ка"])
def test_a_contraction_is_not_read_as_shortened_words(word):
    assert ru.analyze(word)[0].lemma == word


@pytest.mark.parametrize("word", ["вообщем", "извени", "агенство", "симпотичный", "будующий", "сдесь", "координально"])
def test_a_common_misspelling_is_not_in_the_dictionary(word):
    assert not ru.analyze(word, guess=False)
    assert ru.check(word)


def test_a_reviewed_word_is_in_the_dictionary_with_a_label():
    reading = ru.analyze("биткоинами", guess=False)[0]
    assert (reading.lemma, reading.source, "induced" in reading.labels) == ("биткоин", "dictionary", True)
    assert not ru.check("биткоинами")


@pytest.mark.parametrize(
    ("lemma", "cell", "word"),
    [
        ("взыскатель", "Case=Acc", "взыскателя"),
        ("стриптизёр", "Case=Acc", "стриптизёра"),
        ("сопродюсер", "Case=Acc", "сопродюсера"),
        ("буропёс", "Case=Gen", "буропса"),
        ("чпокать", "Tense=Past|Gender=Fem", "чпокала"),
        ("токенизироваться", "Mood=Imp|Number=Plur", "токенизируйтесь"),
    ],
)
def test_a_new_lemma_has_its_regular_form(lemma, cell, word):
    assert ru.synthesize(lemma, cell)[0] == word


syllables = st.builds(str.__add__, st.sampled_from(["бр", "шм", "кв", "л", "д", "зв", "п"]), st.sampled_from("аоуи"))
ends = st.sampled_from(["нд", "нка", "рами", "лей", "тил", "ковые", "нцу", "руешь", "сти", "нулась", "льем", "чках"])


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(syllables, min_size=2, max_size=3), ends)
def test_the_paradigm_of_a_guessed_lemma_has_the_form(start, end):
    word = "".join(start) + end
    reading = ru.analyze(word)[0]
    if "distorted" not in reading.labels:
        paradigms = ru.paradigm(reading.lemma, pos=reading.pos, form=word)
        assert word in {plain(form.word) for form in paradigms[0].forms}


@pytest.mark.parametrize("word", ["шмандами" * 12, "я" + "ъь" * 40, "ъъ"])
def test_any_letters_get_readings_whose_scores_sum_to_one(word):
    assert sum(reading.score for reading in ru.analyze(word)) == pytest.approx(1)


@pytest.mark.parametrize(("read", "line"), [(read_slips, "3 а-о"), (read_derivations, "-ик noun - thing")])
def test_a_bad_line_of_data_is_named(read, line, tmp_path):
    (path := tmp_path / "list.txt").write_text(f"# A comment\n{line}\n", "utf-8")
    with pytest.raises(morphkit.DataError, match=r"list\.txt:2: expected"):
        read(str(path))


@pytest.mark.parametrize(
    ("word", "cell", "form"),
    [("скажи-ка", "Number=Plur", "скажите-ка"), ("дом-то", "Case=Dat", "дому-то")],
)
def test_a_hyphenated_word_keeps_its_parts(word, cell, form):
    assert ru.inflect(word, cell) == form


@pytest.mark.parametrize(
    ("term", "dative"),
    [("книга-то", "книге-то"), ("стол-таки", "столу-таки"), ("наш дом-то", "нашему дому-то"), ("гр-ка", "гр-ке")],
)
def test_a_particle_stays_as_it_is_in_a_paradigm_and_in_a_phrase(term, dative):
    assert ru.synthesize(term, "Case=Dat|Number=Sing") == [dative] == [ru.inflect(term, "Case=Dat")]

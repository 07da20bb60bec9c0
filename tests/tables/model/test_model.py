"""The examples of Gelbukh's table model, one test to a claim."""

import pickle

import pytest


def lemmas(language, word):
    return {reading.lemma for reading in language.analyze(word, guess=False)}


def words(language, lemma):
    return [form.word for form in language.paradigm(lemma)[0].forms]


def test_analysis_gives_every_reading(examples):
    assert lemmas(examples, "полей") == {"поле", "полить"}


def test_analysis_gives_nothing_else(examples):
    assert {reading.pos for reading in examples.analyze("кровать")} == {"NOUN"}


def test_guessing_is_a_separate_labelled_step(examples):
    assert not examples.analyze("ледоходы", guess=False)
    best = examples.analyze("ледоходы")[0]
    assert (best.lemma, best.source) == ("ледоход", "guess")
    assert words(examples, "ледоход") == ["ледоход", "ледохода", "ледоходы", "ледоходов"]


@pytest.mark.parametrize(
    "split",
    ["программ-а", "важн-ейш-ий", "чита-ющ-ий-ся", "чита-ем-ый", "красн-ый", "син-ий", "голуб-ой", "уч-ащ-ий-ся"],
)
def test_a_word_is_a_stem_and_its_slots(examples, split):
    assert examples.analyze(split.replace("-", ""), guess=False)[0].morphemes == tuple(split.split("-"))


@pytest.mark.parametrize(("word", "lemma"), [("булочной", "булочная"), ("учащегося", "учащийся")])
def test_the_part_of_speech_is_a_dictionary_fact(examples, word, lemma):
    assert {(reading.lemma, reading.pos) for reading in examples.analyze(word)} == {(lemma, "NOUN")}


def test_a_bundle_that_clashes_with_the_stem_drops_out(examples):
    assert set(words(examples, "булочная")) == {"булочная", "булочной"}


def test_a_column_may_list_several_bundles(examples):
    assert sorted(reading.feats["Case"] for reading in examples.analyze("белой")) == ["Dat", "Gen", "Ins", "Loc"]


def test_a_column_may_add_no_features(examples):
    assert examples.analyze("читать")[0].feats == {"VerbForm": "Inf"}


def test_features_are_the_union_of_stem_and_columns(examples):
    assert str(examples.analyze("танков")[0].feats) == "Case=Gen|Gender=Masc|Number=Plur"
    assert str(examples.analyze("читающаяся")[0].feats) == "Case=Nom|Gender=Fem|Reflex=Yes|VerbForm=Part|Voice=Act"


@pytest.mark.parametrize(
    ("lemma", "forms"),
    [
        ("танк", "танк танка танки танков"),
        ("сеть", "сеть сети сети сетей"),
        ("ребёнок", "ребёнок ребёнка дети детей"),
        ("человек", "человек человека люди людей"),
        ("станок", "станок станка станки станков"),
        ("идти", "идти идут шёл"),
        ("рад", "рад рада"),
    ],
)
def test_stems_cover_suppletion_alternation_and_gaps(examples, lemma, forms):
    assert words(examples, lemma) == forms.split()
    assert all(lemma in lemmas(examples, word) for word in forms.split())


@pytest.mark.parametrize(
    ("word", "lemma"),
    [("пишут", "писать"), ("писал", "писать"), ("важен", "важный"), ("важна", "важный"), ("глубочайший", "глубокий")],
)
def test_a_form_of_any_stem_has_the_lexemes_lemma(examples, word, lemma):
    assert lemmas(examples, word) == {lemma}


def test_the_nearest_spelling_picks_the_row(examples):
    assert examples.synthesize("красный", "Degree=Sup") == ["краснейший"]
    assert examples.synthesize("голубой", "Degree=Sup|Case=Gen") == ["голубейшего"]


@pytest.mark.parametrize(
    "word",
    [
        *("красний", "синый", "краснейшый", "пишат"),  # another row
        *("глубочий", "глубокейший", "важн", "радый", "человеки", "ребёнки", "станока"),  # a stem's mask
        "читаемыйся",  # a column's mask
    ],
)
def test_what_the_tables_forbid_is_not_analysed(examples, word):
    assert not examples.analyze(word, guess=False)


def test_a_column_overrules_the_stem_and_marks_the_form_awkward(examples):
    assert [reading.labels for reading in examples.analyze("важнейш", guess=False)] == [{"awkward"}]
    assert examples.analyze("важнейша")[0].labels == set()
    assert words(examples, "важный")[-1] == "важнейш"


def test_a_form_that_does_not_exist_is_empty(examples):
    assert examples.synthesize("рад", "Case=Nom") == []


@pytest.mark.parametrize(
    ("word", "lemma"), [("г.", "г."), ("так как", "так как"), ("лётчика-космонавта", "лётчик-космонавт")]
)
def test_keys_hold_spaces_and_punctuation(examples, word, lemma):
    assert lemmas(examples, word) == {lemma}


def test_a_stem_is_found_past_the_keys_that_extend_it(examples):
    assert lemmas(examples, "пары") == {"пар"}


def test_an_optional_letter_may_be_left_out_and_is_put_back(examples):
    assert lemmas(examples, "РЕБЕНКА") == {"ребёнок"}
    assert examples.inflect("Ребенок", "Case=Gen") == "Ребёнка"


def test_readings_and_paradigms_survive_pickling(examples):
    results = (examples.analyze("полей"), examples.paradigm("ребёнок"))
    assert pickle.loads(pickle.dumps(results)) == results

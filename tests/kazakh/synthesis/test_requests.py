"""A request is met or refused, and a paradigm holds the word that was asked for."""

import random

import pytest

from morphkit import InputError, NoSuchFormError
from morphkit.model.unimorph import unimorph_tag, unimorph_tags

LEXEMES = [
    *[(lemma, "NOUN") for lemma in ("кітап", "үй", "ауыз", "отбасы", "км")],
    *[(lemma, "VERB") for lemma in ("оқы", "кел", "тап", "қой")],
    *[("жақсы", "ADJ"), ("алты", "NUM"), ("20", "NUM"), ("ТМД", "PROPN"), ("ол", "PRON")],
]
# No suffix shows these. They ask for a form without the category.
UNMARKED = {"Polarity=Pos", "Voice=Act", "Degree=Pos", "Polite=Infm", "Gender=Masc", "Gender=Fem"}
# The other names of a form, as docs/kazakh-features.md lists them, and the features that analysis reports.
SYNONYMS = {
    "Number[psor]=Sing": ["Person[psor]=3"],
    "Number[psor]=Plur": ["Person[psor]=3"],
    "Aspect=Hab": ["Mood=Ind|Tense=Pres", "Aspect=Imp|VerbForm=Part", "Aspect=Imp|VerbForm=Ger"],
    "Tense=Pres": ["Aspect=Imp|VerbForm=Part", "Aspect=Imp|VerbForm=Ger"],
    "Aspect=Perf": ["Tense=Past|VerbForm=Part", "Tense=Past|VerbForm=Ger"],
    "Aspect=Imp": ["Polarity=Neg|VerbForm=Conv"],
    "Evident=Fh": ["Evident=Nfh"],
    "Mood=Imp": ["Mood=Opt"],
    "VerbForm=Fin": ["Mood=Cnd"],
    "VerbForm=Inf": ["VerbForm=Ger", "VerbForm=Conv"],
    "Person=1": ["Person[subj]=1", "Mood=Des|Person[psor]=1"],
    "Person=2": ["Person[subj]=2", "Mood=Des|Person[psor]=2"],
    "Person=3": ["Mood=Des|Person[psor]=3"],
    "Number=Sing": ["Number[subj]=Sing", "Mood=Des|Number[psor]=Sing", "Mood=Des|Person[psor]=3"],
    "Number=Plur": ["Number[subj]=Plur", "Mood=Des|Number[psor]=Plur", "Mood=Des|Person[psor]=3"],
    "Polite=Form": ["Polite[subj]=Form"],
}
ON_REQUEST = {"Mood=Cnd", "Mood=Des", "Mood=Pot", "Polarity=Neg", "Emph=Yes", "Attr=Yes"}


def meets(reading, asked):
    has = set(str(reading.feats).split("|"))
    unmarked = UNMARKED | (set() if reading.pos == "VERB" else {"Person=3"})
    categories = {pair.partition("=")[0] for pair in asked & unmarked} - {"Gender"}
    is_plain = all(f"{name}={reading.feats[name]}" in asked for name in categories if name in reading.feats)
    is_named = (
        any(set(other.split("|")) <= has for other in SYNONYMS.get(pair, ())) for pair in asked - has - unmarked
    )
    return is_plain and all(is_named) and has & ON_REQUEST <= asked


@pytest.mark.parametrize(("lemma", "pos"), LEXEMES)
def test_every_form_analyses_back_to_all_that_was_asked(kk, lemma, pos):
    chance, met = random.Random(lemma), 0
    values = kk.features.categories
    shown = sorted({name for form in kk.paradigm(lemma, pos)[0].forms for name in form.feats})
    for _ in range(600):
        names = {*chance.sample(shown, chance.randint(1, 3)), *chance.sample(sorted(values), chance.random() < 0.3)}
        asked = {f"{name}={chance.choice(values[name])}" for name in sorted(names)}
        for word in kk.synthesize(lemma, "|".join(asked), pos):
            met += 1
            assert any(one.lemma == lemma and meets(one, asked) for one in kk.analyze(word)), (word, asked)
    assert met > 100


@pytest.mark.parametrize("feats", ["VerbForm=Fin|Person[psor]=1", "VerbForm=Conv|Person=1", "VerbForm=Conv|Case=Dat"])
def test_no_other_form_stands_in(kk, feats):
    assert kk.synthesize("бар", feats, "VERB") == []


@pytest.mark.parametrize("pair", ["бару бар", "келу кел", "оқу оқы", "табу тап", "қою қой", "алу ал", "жазу жаз"])
def test_a_dictionary_form_gives_its_verb(kk, pair):
    word, stem = pair.split()
    assert kk.paradigm(word)[0][:2] == (stem, "VERB")


@pytest.mark.parametrize(
    "word",
    [
        *[
            "бару",
            "келу",
            "ату",
            "жазылу",
            "гуглдау",
            "су",
            "тау",
            "Ақтау",
            "кітаптар",
            "кітабына",
            "барғанға",
            "келмедіңіздер",
            "аты-жөні",
            "маған",
        ],
        *["БАҚ", "ТМД-ға", "Telegram", "5 млн", "А.Сейітов", "Ержан ұлы", "оқу орнында", "қызмет көрсету"],
    ],
)
def test_every_paradigm_holds_the_word(kk, word):
    paradigms = kk.paradigm(word)
    assert paradigms
    assert all(word in [form.word for form in paradigm.forms] for paradigm in paradigms)


def test_a_form_gives_the_paradigm_of_its_lemma(kk):
    assert kk.paradigm("мектепте")[0].lemma == "мектеп"


@pytest.mark.parametrize(
    ("text", "word", "phrase"),
    [("мектеп", "дейін", "мектепке дейін"), ("ол", "бірге", "онымен бірге"), ("ҰБТ", "кейін", "ҰБТ-дан кейін")],
)
def test_a_postposition_chooses_the_case_and_follows(kk, text, word, phrase):
    assert kk.inflect(text, {}, preposition=word) == phrase


@pytest.mark.parametrize(("word", "complaint"), [("в", "no prepositions"), ("дейін", "takes Case=Dat")])
def test_a_preposition_or_the_wrong_case_is_refused(kk, word, complaint):
    with pytest.raises(InputError, match=complaint):
        kk.inflect("мектеп", "Loc", preposition=word)


def test_the_names_of_school_grammar(kk):
    assert kk.inflect("кітап", "көпше|біздің|барыс септігі") == "кітаптарымызға"
    assert kk.inflect("бару", "жедел өткен шақ|болымсыз|I жақ") == "бармадым"
    with pytest.raises(NoSuchFormError):
        kk.inflect("кітап", "бұйрық рай")


@pytest.mark.parametrize(
    ("word", "tag"),
    [
        ("барыпты", "V;IND;PST;NFH;3;SG"),
        ("баламын", "N;NOM;SG;ARGNO1S"),
        ("кітабыңыз", "N;NOM;SG;PSS2SF"),
        ("кітабы", "N;NOM;SG;PSS3S"),
    ],
)
def test_unimorph_tags(kk, word, tag):
    assert unimorph_tag(kk.analyze(word)[0]) == tag


@pytest.mark.parametrize(("lemma", "pos"), [("бала", "NOUN"), ("жақсы", "ADJ"), ("алты", "NUM"), ("кел", "VERB")])
def test_each_cell_has_a_unimorph_tag_of_its_own(kk, lemma, pos):
    cells = {}
    for form in kk.paradigm(lemma, pos)[0].forms:
        for tag in unimorph_tags(form):
            assert cells.setdefault(tag, form.feats) == form.feats, tag

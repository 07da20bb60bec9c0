import pytest

from morphkit import InputError
from morphkit.model.tags import Feats
from morphkit.protocols import Hints
from morphkit_kazakh.lexicon.entries import Entry


def form_of(paradigm, **feats):
    wanted = {name.replace("owner", "Person[psor]"): value for name, value in feats.items()}
    return next(form.word for form in paradigm.forms if form.feats.includes(wanted))


def test_paradigms_are_ranked_and_name_a_model(kk):
    paradigms = kk.paradigm("киберқауіп")
    assert (paradigms[0].source, paradigms[0].like) == ("guess", "қауіп")
    assert [form_of(one, owner="3") for one in paradigms[:2]] == ["киберқаупі", "киберқауібі"]
    assert paradigms[0].score > paradigms[1].score
    assert sum(one.score for one in paradigms) == pytest.approx(1)
    assert kk.paradigm("блокчейн")[0].like.endswith("ейн")


def test_hints(kk):
    assert kk.paradigm("жаз", feats="Tense=Past")[0].pos == "VERB"
    assert kk.paradigm("гуглдау", pos="VERB")[0].lemma == "гуглда"
    assert form_of(kk.paradigm("мокап", like="принцип")[0], owner="3") == "мокапі"
    assert form_of(kk.paradigm("хаб", form="хабке")[0], Number="Plur") == "хабтер"
    assert form_of(kk.paradigm("Google", like="гүл")[0], Case="Gen") == "Google-дің"
    assert form_of(kk.paradigm("базасы", feats="Person[psor]=3")[0], Case="Dat") == "базасына"


def test_hints_that_cannot_hold(kk):
    with pytest.raises(InputError, match="үйге cannot be a form of блог"):
        kk.paradigm("блог", form="үйге")
    with pytest.raises(InputError, match="model word"):
        kk.paradigm("блог", like="blog")


def test_the_users_stems_outrank_and_replace_built_in_ones(kk):
    learnt = kk.backend.stems_for("хаб", Hints(form="хабке"))[0]
    own = kk.backend.with_stems(
        [
            learnt,
            Entry("алмас", "NOUN"),
            Entry("кітап", "NOUN", "keeps-voiceless"),
            Entry("Zoom", "PROPN", "spoken=зум"),
        ]
    )
    for word, lemma in [("хабтерге", "хаб"), ("алмас", "алмас"), ("кітапы", "кітап"), ("Zoom-да", "Zoom")]:
        assert (own.analyze(word)[0].lemma, own.analyze(word)[0].source) == (lemma, "user")
    assert own.synthesize("кітап", Feats({"Person[psor]": "3"}), None) == ["кітапы"]
    assert own.paradigm("хаб", Hints())[0].source == "user"
    assert kk.synthesize("кітап", "Person[psor]=3") == ["кітабы"]


@pytest.mark.parametrize(
    ("entry", "complaint"),
    [
        (Entry("хаб", "NOUN", "frnt"), "did you mean 'front'"),
        (Entry("хаб", "NUON"), "part of speech"),
        (Entry("хаб", "NOUN", "drops-vowel"), "no ы or і"),
        (Entry("hub", "NOUN"), "spoken="),
        (Entry(" ", "NOUN"), "empty"),
    ],
)
def test_a_bad_stem_is_refused(kk, entry, complaint):
    with pytest.raises(InputError, match=complaint):
        kk.backend.with_stems([entry])


@pytest.mark.parametrize(
    ("word", "lemma", "feats"),
    [
        ("Тілеубергеноваға", "Тілеубергенова", {"NameType": "Sur", "Gender": "Fem", "Case": "Dat"}),
        ("Қарымсақовтың", "Қарымсақов", {"NameType": "Sur", "Gender": "Masc", "Case": "Gen"}),
        ("Ержанқызына", "Ержанқызы", {"NameType": "Pat", "Gender": "Fem", "Case": "Dat"}),
    ],
)
def test_an_ending_shows_a_surname_or_patronymic(kk, word, lemma, feats):
    best = kk.analyze(word)[0]
    assert (best.lemma, {name: best.feats[name] for name in feats}) == (lemma, feats)


def test_a_new_word_with_a_capital_is_rather_a_name_than_a_verb(kk):
    assert [kk.analyze(word)[0].pos for word in ("Жасылтуда", "жасылтуда")] == ["PROPN", "VERB"]


@pytest.mark.parametrize(("word", "lemma"), [("вайбқа", "вайб"), ("мерчке", "мерч"), ("кринжді", "кринж")])
def test_a_loan_may_end_as_no_known_stem_does(kk, word, lemma):
    assert kk.analyze(word)[0].lemma == lemma

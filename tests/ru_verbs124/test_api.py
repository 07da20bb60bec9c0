import pickle
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphkit import InputError, NoSuchFormError


@pytest.mark.parametrize(
    ("lemma", "feats", "forms"),
    [
        ("читать", None, ["читать"]),
        ("читать", "Tense=Pres", ["читает"]),
        ("читать", "Tense=Past|Person=1", ["читал"]),
        ("читать", "Gender=Fem", ["читала"]),
        ("читать", "Mood=Imp|Number=Plur", ["читайте"]),
        ("читать", "Mood=Imp|Person=3", []),
        ("читать", "VerbForm=Inf|Person=1", []),
        ("читать", "Voice=Mid", []),
        ("замьютить", "Tense=Fut|Person=1", ["замьючу"]),
        ("замьютить", "Aspect=Perf|Tense=Fut|Person=1", ["замьючу"]),
        ("замьютить", "Aspect=Perf|Tense=Pres", []),
        ("учиться", "Aspect=Imp|Tense=Fut|Person=1|Number=Plur", ["будем учиться"]),
        ("быть", "Aspect=Imp|Tense=Fut|Person=1", ["буду"]),
        ("быть", "Tense=Pres", ["есть"]),
        ("говорить", "Mood=Imp", ["говори"]),
        ("засыпать", "Person=3", ["засыплет", "засыпает"]),
        ("засыпать", "Aspect=Imp|Person=3", ["засыпает"]),
        ("засыпать", "Aspect=Perf|Person=3", ["засыплет"]),
        ("локоть", "Person=1", []),
    ],
)
def test_synthesize(verbs, lemma, feats, forms):
    assert verbs.synthesize(lemma, feats) == forms


@pytest.mark.parametrize(
    ("word", "feats", "form"),
    [
        ("Читала", "Number=Plur", "Читали"),
        ("читали", "Gender=Fem", "читала"),
        ("читаю", "Tense=Past", "читал"),
        ("читал", "Person=1|Tense=Pres", "читаю"),
        ("читают", "Mood=Imp", "читайте"),
        ("читайте", "Tense=Pres", "читаете"),
        ("читайте", "Person=1", "читаем"),
        ("читай", "Number=Plur", "читайте"),
        ("СОЖГУ", "VerbForm=Inf", "СЖЕЧЬ"),
        ("нарезАть", "Person=1", "нарезаю"),
        ("нарезаю", "Person=2", "нарезаешь"),
        ("нарезал", "Aspect=Imp|Tense=Pres", "нарезает"),
    ],
)
def test_inflect_keeps_what_it_is_not_told_to_change(verbs, word, feats, form):
    assert verbs.inflect(word, feats) == form


def test_inflect_reports_a_gap(verbs):
    with pytest.raises(NoSuchFormError):
        verbs.inflect("победит", "Person=1")


@pytest.mark.parametrize(
    ("verb", "aspect", "tense"),
    [("читать", "Imp", "Pres"), ("прочитать", "Perf", "Fut"), ("читать", None, None), ("быть", "Imp", "Fut")],
)
def test_the_aspect_gives_the_non_past_its_tense(verbs, verb, aspect, tense):
    first_person = verbs.paradigm(verb, feats=aspect and {"Aspect": aspect})[0].forms[1]
    assert first_person.feats.get("Tense") == tense


def test_a_model_verb_or_a_form_overrules_the_classifier(verbs):
    assert verbs.paradigm("квохтать", like="шептать")[0].forms[1].word == "квохчу"
    assert verbs.paradigm("квохтать", form="квохчет")[0].forms[1].word == "квохчу"
    assert verbs.paradigm("жать", form="жнет")[0].forms[1].word == "жну"
    assert verbs.paradigm("жать", form="стол") == ()


@pytest.mark.parametrize("like", ["стол", "писать"])
def test_a_model_that_does_not_fit_is_refused(verbs, like):
    with pytest.raises(InputError, match=like):
        verbs.paradigm("гуглить", like=like)


def test_a_form_gives_its_candidate_infinitives(verbs):
    readings = verbs.analyze("плачу")
    assert {"плакать", "платить"} <= {reading.lemma for reading in readings}
    assert sum(reading.score for reading in readings) == pytest.approx(1)
    assert verbs.analyze("Учи́лась")[0].morphemes == ("уч", "ила", "сь")


def test_the_likeliest_infinitive_comes_first(verbs):
    forms = "люблю рисуют идет сожгут разберу изгонит делаюсь кольцую образует дом"
    lemmas = "любить рисовать идти сжечь разобрать изгнать делаться кольцевать образовать дом"
    assert verbs.lemmatize(forms.split()) == lemmas.split()


def test_exact_readings_leave_out_the_unlikely_stress(verbs):
    assert "говорить" in [reading.lemma for reading in verbs.analyze("говорь")]
    assert "говорить" not in [reading.lemma for reading in verbs.analyze("говорь", guess=False)]


@given(
    st.text("абвгдежзиклмнопрстучъыьяёАЕ-\u0301", max_size=6),
    st.sampled_from(["ать", "ить", "еть", "нуть", "оть", "чь", "сть", "ти", "ться", "ю", "лась"]),
)
def test_any_word_gives_forms_that_lead_back_to_it(verbs, stem, ending):
    assert all(reading.lemma for reading in verbs.analyze(stem + ending))
    for paradigm in verbs.paradigm(stem + ending):
        assert paradigm.forms[0].word == paradigm.lemma
        assert 1 <= int(paradigm.inflection_class) <= 124


def test_results_and_the_language_are_picklable(verbs):
    paradigms = verbs.paradigm("сжечь")
    assert pickle.loads(pickle.dumps(paradigms)) == paradigms == pickle.loads(pickle.dumps(verbs)).paradigm("сжечь")


def test_the_library_needs_no_other_plugin_and_no_heavy_import():
    program = (
        "import sys, morphkit; verbs = morphkit.load('ru-verbs124'); verbs.analyze('мелю'); verbs.paradigm('жечь');"
        "print(*{'pydantic', 'typer', 'morphkit_russian'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, check=True).stdout.strip() == b""

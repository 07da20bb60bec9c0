"""A guessed name has one lemma throughout a text."""

import morphkit
from morphkit.model.analysis import Analysis
from morphkit.model.recurring_names import settle_names

features = morphkit.load("ru").features


def name(word, lemma, feats, score):
    return Analysis(word, lemma, features.tag("PROPN", feats), score=score, source="guess")


READINGS = {
    "Квельта": [
        name("Квельта", "Квельт", "Case=Gen|Gender=Masc", 0.7),
        name("Квельта", "Квельта", "Case=Nom|Gender=Fem", 0.3),
    ],
    "Квельтой": [name("Квельтой", "Квельта", "Case=Ins|Gender=Fem", 1.0)],
    "Шмурдой": [name("Шмурдой", "Шмурда", "Case=Ins|Gender=Fem", 1.0)],
}


def lemmas(*words):
    return [reading.lemma for reading in settle_names([READINGS[word][0] for word in words], READINGS.__getitem__)]


def test_a_plain_form_settles_a_doubtful_one():
    assert lemmas("Квельта", "Квельтой", "Квельта") == ["Квельта"] * 3


def test_another_name_changes_nothing():
    assert lemmas("Квельта", "Шмурдой") == ["Квельт", "Шмурда"]

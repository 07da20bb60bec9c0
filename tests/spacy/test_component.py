import pytest

import morphkit
import morphkit.spacy

spacy = pytest.importorskip("spacy", reason="spaCy is an optional extra")


@pytest.fixture(scope="module")
def russian():
    nlp = spacy.blank("ru")
    nlp.add_pipe("morphkit")
    return nlp


@pytest.fixture(scope="module")
def kazakh():
    return morphkit.spacy.blank("kk")


def test_russian_is_read_in_context(russian):
    doc = russian("Мы стали друзьями. Это мост из стали.")
    assert [(token.lemma_, token.pos_) for token in doc if token.text == "стали"] == [
        ("стать", "VERB"),
        ("сталь", "NOUN"),
    ]
    assert doc[-2].morph.get("Case") == ["Gen"]


def test_kazakh(kazakh):
    token = kazakh("кітаптарымызға")[0]
    assert (token.lemma_, token.pos_) == ("кітап", "NOUN")
    assert token.morph.get("Case") == ["Dat"]
    assert token.morph.get("Person[psor]") == ["1"]


@pytest.mark.parametrize("language", ["russian", "kazakh"])
def test_odd_tokens(request, language):
    nlp = request.getfixturevalue(language)
    assert [token.pos_ for token in nlp(f"\n\n{'а' * 5000} \t ,")] == ["SPACE", "X", "SPACE", "PUNCT"]
    assert not len(nlp(""))


def test_a_long_document_without_full_stops(kazakh):
    assert {token.lemma_ for token in kazakh("кітаптар " * 12_000)} == {"кітап"}


def test_sentence_boundaries_of_the_pipeline():
    nlp = morphkit.spacy.blank("kk")
    nlp.add_pipe("sentencizer", first=True)
    assert [token.lemma_ for token in nlp("кітаптар. кітаптар")] == ["кітап", ".", "кітап"]


def test_several_processes(kazakh):
    assert [doc[0].lemma_ for doc in kazakh.pipe(["кітаптар", "үйлер"] * 2, n_process=2)] == ["кітап", "үй"] * 2


def test_saving(kazakh, tmp_path):
    kazakh.to_disk(tmp_path)
    assert spacy.load(tmp_path)("кітаптар")[0].lemma_ == "кітап"


def test_unknown_language():
    with pytest.raises(morphkit.MorphkitError, match="kk"):
        spacy.blank("xx").add_pipe("morphkit")


def test_missing_spacy(monkeypatch):
    monkeypatch.setattr(morphkit.spacy, "find_spec", lambda name: None)
    with pytest.raises(morphkit.MorphkitError, match="spaCy is missing"):
        morphkit.spacy.blank("ru")

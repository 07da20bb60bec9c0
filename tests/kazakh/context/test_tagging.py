import pytest


@pytest.mark.parametrize(
    ("sentence", "word", "lemma", "pos"),
    [
        ("Ол 1991 жылы туды .", "жылы", "жыл", "NOUN"),
        ("Бүгін жылы күн болды .", "жылы", "жылы", "ADJ"),
        ("Үстелде қалам мен дәптер жатыр .", "мен", "мен", "CCONJ"),
        ("Мен мектепке барамын .", "Мен", "мен", "PRON"),
        ("Бұл кітап қызық .", "Бұл", "бұл", "DET"),
        ("Бұл — менің кітабым .", "Бұл", "бұл", "PRON"),
        ("Ол кітап оқып отыр .", "отыр", "отыр", "AUX"),
        ("Ол үйде отыр .", "отыр", "отыр", "VERB"),
        ("Биыл жаз ыстық болды .", "жаз", "жаз", "NOUN"),
        ("Кеше Арман келді .", "Арман", "Арман", "PROPN"),
        ("Ол bar деген сөзді айтты .", "bar", "bar", "X"),
        ("Üide kıtap bar .", "bar", "бар", "ADJ"),
    ],
)
def test_neighbours_choose_the_reading(kk, sentence, word, lemma, pos):
    tokens = sentence.split()
    chosen = kk.tag(tokens)[tokens.index(word)]
    assert (chosen.word, chosen.lemma, chosen.pos) == (word, lemma, pos)


def test_odd_tokens_get_a_reading(kk):
    tokens = ["ж" * 1000, "…", "2024", "漢字"]
    assert [reading.pos for reading in kk.tag(tokens)] == ["X", "PUNCT", "NUM", "X"]


def test_lemmatize_in_context(cli):
    assert cli("kk", "lemmatize", "--context", "1991 жылы жылы күн болды.").out == "1991 жыл жылы күн бол.\n"


def test_spacy_chooses_in_context():
    spacy = pytest.importorskip("spacy")
    nlp = spacy.blank("xx")
    nlp.add_pipe("morphkit", config={"language": "kk"})
    assert [token.lemma_ for token in nlp("1991 жылы жылы күн болды")] == ["1991", "жыл", "жылы", "күн", "бол"]

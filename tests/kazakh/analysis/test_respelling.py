import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphkit_kazakh import to_latin
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.wordlists import all_entries

NOUNS = [entry.lemma for entry in all_entries() if entry.pos == "NOUN" and entry.weight > 100 and entry.lemma.isalpha()]


@pytest.mark.parametrize(
    ("word", "lemma", "label"),
    [
        ("маган", "мен", "russian-keyboard"),
        ("китаптарымызга", "кітап", "russian-keyboard"),
        ("катар", "қатар", "russian-keyboard"),
        ("келдык", "кел", "russian-keyboard"),
        ("Казакстанда", "Қазақстан", "russian-keyboard"),
        ("окушыларға", "оқушы", "russian-keyboard"),
        ("oquşylarğa", "оқушы", "latin"),
        ("oqýshylarǵa", "оқушы", "latin"),
        ("aıý", "аю", "latin"),
        ("Işınde", "іш", "latin"),
        ("QAZAQSTAN", "Қазақстан", "latin"),
        ("zhaksy", "жақсы", "latin"),
        ("Aziada", "Азия", "latin"),
        ("rölder", "рөл", "latin"),
        ("fılmder", "фильм", "latin"),
    ],
)
def test_the_lemma_is_in_standard_cyrillic(kk, word, lemma, label):
    best = kk.analyze(word)[0]
    assert (best.word, best.lemma, best.labels) == (word, lemma, {label})


@pytest.mark.parametrize("word", ["сан", "тура", "он"])
def test_a_word_with_an_exact_reading_is_not_respelled(kk, word):
    assert not any(reading.labels for reading in kk.analyze(word))


@pytest.mark.parametrize("word", ["Sony", "IT", "Google", "XXI"])
def test_a_foreign_name_stays_as_it_is(kk, word):
    assert kk.analyze(word)[0].lemma == word


def test_the_users_stems_are_found_too(kk):
    own = kk.backend.with_stems([Entry("шмяпқыш", "NOUN")])
    assert own.analyze("шмяпкыштар")[0].lemma == "шмяпқыш"


@given(st.sampled_from(NOUNS), st.sampled_from(["Case=Dat", "Number=Plur|Case=Abl", "Person[psor]=3|Case=Gen"]))
def test_what_is_written_in_latin_reads_back(kk, lemma, feats):
    word = to_latin(kk.synthesize(lemma, feats, pos="NOUN")[0])
    assert lemma in [reading.lemma for reading in kk.analyze(word)]


def test_search_finds_every_spelling(cli, tmp_path):
    texts = {"a.txt": "Оқушыларға", "b.txt": "окушылардын", "c.txt": "oquşylar", "d.txt": "мұғалім"}
    (folder := tmp_path / "texts").mkdir()
    for name, text in texts.items():
        (folder / name).write_text(text, "utf-8")
    cli("kk", "index", str(folder), "--index", str(tmp_path / "index"))
    for query in ("оқушы", "окушы", "oqushy"):
        found = cli("kk", "search", query, "--index", str(tmp_path / "index")).out
        assert [name for name in texts if name in found] == ["a.txt", "b.txt", "c.txt"]

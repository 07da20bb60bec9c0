"""Lexemes from a small frequency list."""

import pytest

from morphkit import DataError
from morphkit.tables.authoring import all_lexemes, read_folder
from morphkit_russian.backend import Russian
from morphkit_russian.importer.induced import read_induced
from morphkit_russian.induction.grouping import Grouping
from morphkit_russian.induction.lexemes import Induced, is_likelier_an_infinitive, write_induced
from morphkit_russian.induction.misspellings import Misspellings
from morphkit_russian.induction.profiles import Profiles
from morphkit_russian.induction.sources import Spoken, read_stresses
from morphkit_russian.paths import TABLES

russian = Russian.open()
lexicon, arrays = russian.lexicon, russian.lexicon.arrays


def test_the_forms_that_occur_choose_the_lemma():
    counts = {"шмурд": 50, "шмурда": 30, "шмурдом": 12, "шмурды": 20, "шмурдов": 15}
    counts |= {"квельта": 50, "квельты": 40, "квельту": 25, "квельтой": 12}
    profiles = Profiles(lexicon, read_folder(TABLES)[0], russian.guesser.table, [], counts)
    found = Grouping(russian.guesser, profiles, counts, list(counts), lambda *_: 1.0).lexemes()
    lemmas = {one.base + arrays.strings[arrays.model_lemma[one.kind]]: len(one.words) for one in found}
    assert lemmas == {"шмурд": 5, "квельта": 4}


@pytest.mark.parametrize(
    ("word", "count", "is_misspelled"),
    [
        ("карова", 30, True),
        ("праграмма", 30, True),
        ("програма", 30, True),
        ("праграмма", 9000, False),
        ("вайб", 5, False),
    ],
)
def test_a_misspelling_has_a_far_commoner_neighbour(word, count, is_misspelled):
    assert Misspellings({"корова": 5000, "программа": 9000}).is_misspelled(word, count) == is_misspelled


def test_induced_lexemes_are_read_as_they_were_written(tmp_path):
    write_induced([Induced("квельта", "газета", 5, {})], path := tmp_path / "induced.tsv")
    (found,) = read_induced(lexicon, path)
    assert (found.base, found.odds) == ("квельт", 5)
    assert (found.model, "газет") in all_lexemes(lexicon)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("газета\t5", "expected 3 fields"),
        ("газета\t9\tквельта", "the odds must be"),
        ("шмурд\t5\tквельт", "cannot be a model"),
        ("газета\t5\tшмурд", "cannot follow газета"),
    ],
)
def test_a_bad_row_is_named(row, message, tmp_path):
    (path := tmp_path / "induced.tsv").write_text(row, "utf-8")
    with pytest.raises(DataError, match=f"induced.tsv:1: .*{message}"):
        read_induced(lexicon, path)


def test_a_word_with_two_stresses_is_left_out(tmp_path):
    (path := tmp_path / "dict.scm").write_text('("замок" n (1))\n("замок" n (2))\n("гладить" v (1))\n', "utf-8")
    assert read_stresses(path) == {"гладить": Spoken("v", 1)}


@pytest.mark.parametrize(("noun", "is_verb"), [("сёрфить", True), ("госсеть", False), ("токсичность", False)])
def test_a_word_that_ends_as_an_infinitive_is_no_noun_unless_its_root_is(noun, is_verb):
    assert is_likelier_an_infinitive(lexicon, noun) == is_verb

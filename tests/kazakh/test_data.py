import shutil

import pytest

from morphkit import DataError
from morphkit_kazakh.backend import load_suffixes
from morphkit_kazakh.induction.__main__ import induce
from morphkit_kazakh.lexicon.index import parse_stem
from morphkit_kazakh.lexicon.lexemes import Lexemes
from morphkit_kazakh.lexicon.wordlists import generated_lines
from morphkit_kazakh.paths import DATA
from morphkit_kazakh.schemas import check_data
from morphkit_kazakh.suffixes.endings import Automaton

WORDS = """
    дәптер дәптерге дәптердің дәптерлер дәптерлері дәптері дәптерінде
    микроскоп микроскопы микроскопын микроскоптар  штрих штрихқа штрихтар штрихы
    жаздырады жаздырмайды жаздырған жаздырып жаздыру жаздырса жаздырылған
"""


def test_the_data_files_are_sound():
    check_data(DATA)


def test_the_stems_are_sorted_for_bisection():
    lemmas = [line.lower().partition("\t")[0] for line in generated_lines("stems.tsv")]
    assert lemmas == sorted(lemmas)


@pytest.mark.parametrize(
    ("name", "old", "new", "complaint"),
    [
        ("suffixes.toml", 'then = "attribute",', 'then = "atribute",', r"slots\.case\.1: there is no slot"),
        ("suffixes.toml", "Case=Abe", "Case=Abx", r"slots\.case\.3: unknown value of Case"),
        ("suffixes.toml", 'shape = "сIз"', 'shap = "сIз"', r"slots\.case\.3\.shap"),
        ("words.toml", "маған мені", "маған", "мен needs 11 forms"),
        ("overrides.toml", "possessed =", "posessed =", "did you mean 'possessed'"),
    ],
)
def test_a_fault_is_named_with_its_file_and_entry(tmp_path, name, old, new, complaint):
    path = shutil.copytree(DATA, tmp_path / "data") / name
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(DataError, match=f"{name}.*{complaint}"):
        check_data(path.parent)


def test_stems_that_share_a_pattern_are_spelled_as_the_rules_spell_each():
    automaton = Automaton(load_suffixes())
    shared = Lexemes(automaton)
    for entry in map(parse_stem, generated_lines("stems.tsv")):
        alone, together = Lexemes(automaton).bases(entry), shared.bases(entry)
        assert [(base.text, base.start.state) for base in alone] == [(base.text, base.start.state) for base in together]


def test_induction_finds_stems_parts_of_speech_and_overrides():
    lower = WORDS.split()
    entries = induce([*lower, *map(str.upper, lower), "Тараз", "Таразға", "Таразда", "ЖШС-ке", "ЖШС-тің"])
    assert {entry[:3] for entry in entries} == {
        ("дәптер", "NOUN", ""),
        ("микроскоп", "NOUN", "keeps-voiceless"),
        ("штрих", "NOUN", "back"),
        ("жаздыр", "VERB", ""),
        ("Тараз", "PROPN", ""),
        ("ЖШС", "PROPN", "abbreviation"),
    }

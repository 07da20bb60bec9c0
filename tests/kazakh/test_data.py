import shutil

import pytest

from morphkit import DataError
from morphkit_kazakh import store
from morphkit_kazakh.backend import Kazakh
from morphkit_kazakh.lexicon.lexemes import Lexemes
from morphkit_kazakh.lexicon.wordlists import all_entries, generated_lines
from morphkit_kazakh.paths import DATA
from morphkit_kazakh.schemas import check_data
from morphkit_kazakh.suffixes.endings import Automaton


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(DATA, tmp_path / "data")


def test_the_commonest_stems_are_reviewed():
    rows = sorted((line.split("\t") for line in generated_lines("stems.tsv")), key=lambda row: -float(row[2]))
    assert {row[-1] for row in rows[:5000]} == {"model-labelled"}


@pytest.mark.parametrize(
    ("name", "old", "new", "complaint"),
    [
        ("suffixes.toml", 'then = "attribute",', 'then = "atribute",', r"slots\.case\.1: there is no slot"),
        ("suffixes.toml", "Case=Abe", "Case=Abx", r"slots\.case\.3: unknown value of Case"),
        ("suffixes.toml", 'shape = "сIз"', 'shap = "сIз"', r"slots\.case\.3\.shap"),
        ("words.toml", "маған мені", "маған", "мен needs 11 forms"),
        ("overrides.toml", "possessed =", "posessed =", "did you mean 'possessed'"),
        ("names.toml", "Мұхтар", "Mұхтар", "masculine.*not in Kazakh Cyrillic"),
        ("stems.tsv", "\nүй\tNOUN", "\nүй\tNUON", r"\d+: pos"),
    ],
)
def test_a_fault_is_named_with_its_file_and_entry(folder, name, old, new, complaint):
    path = folder / name
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(DataError, match=f"{name}.*{complaint}"):
        check_data(folder)


def test_an_unchanged_folder_loads_from_the_compiled_file(folder, monkeypatch):
    store.save_data(folder)
    monkeypatch.setattr(store, "read_toml", None)
    assert Kazakh(store.load_data(folder)).analyze("үйге")[0].lemma == "үй"


def test_an_edit_takes_effect_at_the_next_load(folder):
    with (folder / "stems.tsv").open("a", encoding="utf-8") as stems:
        stems.write("шмяпқыш\tNOUN\t10\n")
    assert Kazakh(store.load_data(folder)).analyze("шмяпқышқа")[0].source == "dictionary"


def test_a_damaged_compiled_file_is_not_used(folder):
    path = folder / "kazakh.compiled"
    path.write_bytes(path.read_bytes()[:-1000])
    assert Kazakh(store.load_data(folder)).analyze("үйге")[0].lemma == "үй"


def test_stems_that_share_a_pattern_are_spelled_as_the_rules_spell_each():
    automaton = Automaton(store.load_suffixes(DATA))
    shared = Lexemes(automaton)
    for entry in all_entries():
        alone, together = Lexemes(automaton).bases(entry), shared.bases(entry)
        assert [(base.text, base.start.state) for base in alone] == [(base.text, base.start.state) for base in together]

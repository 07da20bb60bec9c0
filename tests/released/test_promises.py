"""What a release wrote, and the names that it offered, keep working."""

import os
import shutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import morphkit

NAMES = {
    "morphkit": "Analysis DataError Diagnosis FeatureError FeatureSystem InputError Language LanguageSpec Link "
    "MissingAbilityError MorphkitError NoSuchFormError Paradigm PluginError Registry Sentence Token "
    "UnknownLanguageError hookimpl languages load",
    "morphkit.conformance": "assert_conforms check_plugin",
    "morphkit.errors": "InputError",
    "morphkit.limits": "MAX_WORD_LENGTH MAX_TERM_LENGTH MAX_SENTENCE_TOKENS MAX_LINE_LENGTH MAX_SHEET_ROWS "
    "MAX_SHEET_COLUMNS MAX_WORKBOOK_BYTES",
    "morphkit.protocols": "Analyzer Backend Checker Counter EntryReader Extensible Hints Inflector Lemmatizer Linker "
    "Notator Parser StemKeeper Synthesizer Tabulator Tagger",
    "morphkit.spelling": "copy_case fold_lookalikes tidy unstressed",
    "morphkit.syntax": "to_conllu to_dict to_svg to_tree to_xml",
    "morphkit.tables": "table_language",
    "morphkit.tags": "Feats Tag",
    "morphkit_russian.notations": "NOTATIONS layout",
    "morphkit_russian.pymorphy": "MorphAnalyzer",
}


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(Path(__file__).with_name("66cf84f"), tmp_path / "stored")


@pytest.mark.parametrize("module", NAMES)
def test_names(module):
    assert set(NAMES[module].split()) <= set(dir(import_module(module)))


@pytest.mark.parametrize(("code", "word", "lemma"), [("ru", "вебхуками", "вебхук"), ("kk", "подкасттар", "подкаст")])
def test_a_user_lexicon(stored, code, word, lemma):
    best = morphkit.load(code, lexicons=[stored / "words.txt"]).analyze(word)[0]
    assert (best.lemma, best.source) == (lemma, "user")


def test_a_search_index(stored, cli, monkeypatch):
    monkeypatch.chdir(stored)
    found = cli("ru", "search", "книгами", "--index", "notes.index").out
    assert "Дети читали" in found
    assert "лежит на столе" in found


def test_tables(stored):
    assert morphkit.load(str(stored / "tables")).inflect("китап", "Number=Plur|Case=Dat") == "китапларга"


@pytest.mark.parametrize("code", ["oldrules", "oldtables"])
def test_a_scaffolded_plugin_passes_its_own_tests(stored, code):
    plugin = stored / f"morphkit-{code}"
    metadata = plugin / f"{code}-0.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text(f"Name: {code}\nVersion: 0\n")
    (metadata / "entry_points.txt").write_text(f"[morphkit]\n{code} = morphkit_{code}\n")
    environment = os.environ | {"PYTHONPATH": str(plugin)}
    done = subprocess.run([sys.executable, "-m", "pytest", "-q"], cwd=plugin, env=environment, capture_output=True)
    assert done.returncode == 0, done.stdout.decode()


@pytest.mark.parametrize(
    "module",
    ["morphkit_kazakh.induction", "morphkit_russian.importer.verify", "morphkit_russian.syntax.train"],
)
def test_the_commands_of_the_manual(module):
    done = subprocess.run([sys.executable, "-m", module, "--help"], capture_output=True)
    assert (done.returncode, done.stdout[:6]) == (0, b"usage:")

"""The conformance kit passes our plugins, and catches broken ones."""

import shutil
from pathlib import Path

import pytest

import morphkit
from morphkit.conformance import assert_conforms, check_plugin
from morphkit.tables.backend import TableBackend

TATAR = Path(__file__).parents[2] / "examples/morphkit-tatar/morphkit_tatar/tables"


@pytest.mark.parametrize("code", ["ru", "kk", "ru-verbs124"])
def test_our_plugins_conform(code):
    assert_conforms(code)


@pytest.fixture
def tables(tmp_path):
    return Path(shutil.copytree(TATAR, tmp_path / "tables"))


def edit(path, old, new):
    assert old in path.read_text("utf-8")
    path.write_text(path.read_text("utf-8").replace(old, new, 1), "utf-8")


@pytest.mark.parametrize(
    ("file", "old", "new", "fault"),
    [
        ("grammar.toml", '"ка", "ны"', '"га", "ны"', "Case=Dat|Number=Sing gives китапга, not китапка"),
        ("grammar.toml", '"ка", "ны"', '"га", "ны"', "китапга is accepted"),
        ("grammar.toml", "back_nasal  =", 'spare = ["", "х"]\nback_nasal  =', "slots.number.rows.spare spells no form"),
        ("stems.toml", "stems = [", 'stems = [{ text = "бал", mask = [] }, ', "the stem бал of бала has no form"),
        ("grammar.toml", '"нән" }', '"нәh" }', "slots.case.rows.front_nasal: нәh has a Latin h in it"),
        (
            "stems.toml",
            '"кала" = { pos = "NOUN", class = "noun", stems = [{ text = "кала"',
            '"кaла" = { pos = "NOUN", class = "noun", stems = [{ text = "кaла"',
            "lexemes.кaла: кaла has a Latin a",
        ),
        ("stems.toml", '"кала" =', '"калага" =', "the lemma калага is only its form Case=Dat|Number=Sing"),
        ("paradigms/nouns.toml", "көн көндә", "көндә", "names 6 forms, but 5 are given"),
    ],
)
def test_broken_tables_are_caught(cli, tables, file, old, new, fault):
    assert cli("plugin", "check", tables).status == 0
    edit(tables / file, old, new)
    outcome = cli("plugin", "check", tables)
    assert (outcome.status, fault in outcome.out) == (1, True)


def test_missing_paradigm_files_are_not_called_ok(cli, tables):
    shutil.rmtree(tables / "paradigms")
    outcome = cli("plugin", "check", tables)
    assert (outcome.status, outcome.out.count("paradigm files")) == (0, 1)
    assert "skipped paradigm files: there are none" in outcome.out


class Wrapper:
    def __init__(self):
        self.tables = TableBackend.from_folder(TATAR)

    def __getattr__(self, name):
        return getattr(self.tables, name)


class Forgetful(Wrapper):
    def analyze(self, word, guess=True):
        return [reading for reading in self.tables.analyze(word, guess) if reading.feats["Case"] != "Loc"]


class Careless(Wrapper):
    def analyze(self, word, guess=True):
        second_letter = word[1]
        return [reading.replace(score=7, source=second_letter) for reading in self.tables.analyze(word, guess)]


class Unpicklable(Wrapper):
    def paradigm(self, lemma, hints):
        return [paradigm._replace(like=lambda: None) for paradigm in self.tables.paradigm(lemma, hints)]


class Plugin:
    def __init__(self, backend):
        self.backend = backend

    @morphkit.hookimpl
    def morphkit_languages(self):
        return [morphkit.LanguageSpec("broken", "Broken", self.backend)]


@pytest.mark.parametrize(
    ("backend", "check", "fault"),
    [
        (Forgetful, "round trips", "does not analyse back"),
        (Careless, "protocols", "scores must lie between 0 and 1"),
        (Careless, "protocols", "IndexError"),
        (Unpicklable, "pickling", "local object"),
    ],
)
def test_broken_code_is_caught(backend, check, fault):
    language = morphkit.Registry(Plugin(backend)).load("broken")
    assert fault in "\n".join(check_plugin(language)[check])
    with pytest.raises(AssertionError, match=check):
        assert_conforms(language)


def test_a_folder_is_a_language_and_an_edit_shows_at_once(cli, tables):
    assert cli(tables, "inflect", "күл", "Case=Dat").out == "күлгә\n"
    edit(tables / "grammar.toml", '"гә"', '"ге"')
    assert cli(tables, "inflect", "күл", "Case=Dat").out == "күлге\n"


def test_a_missing_folder_is_named(cli, tmp_path):
    outcome = cli(tmp_path / "none", "analyze", "күл")
    assert (outcome.status, "features.toml" in outcome.err) == (2, True)


def test_explain_names_who_chose_each_row_and_sign(cli):
    lines = cli(Path(__file__).parents[1] / "tables/model_examples", "explain", "важнейш").out.splitlines()
    assert lines[0] == "важнейш: stem важн of важный, class adjective"
    assert [" ".join(line.split()) for line in lines[-4:-1]] == [
        "agreement ∅ short_masc sibilant % after_superlative",
        "The row of agreement is set by spelling ейш of degree.",
        "The sign of agreement is set by column superlative of degree.",
    ]


def test_explain_shows_the_stem_of_a_word_that_the_tables_do_not_make(cli):
    outcome = cli(TATAR, "explain", "китапга")
    assert (outcome.status, "back_voiceless" in outcome.out, "no such ending" in outcome.err) == (1, True, True)

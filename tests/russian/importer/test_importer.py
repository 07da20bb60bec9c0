"""The import of OpenCorpora."""

from pathlib import Path

import pytest

import morphkit
from morphkit.tables.authoring import Form, Template
from morphkit.tables.build.source import read_folder
from morphkit.tables.model.expansion import forms
from morphkit_russian.importer import verify
from morphkit_russian.importer.corrections import corrected
from morphkit_russian.importer.entries import Entry, translate
from morphkit_russian.importer.fitting import Fitter
from morphkit_russian.importer.opencorpora import OpenCorpora, SourceForm, SourceLexeme
from morphkit_russian.importer.tagset import Tagset
from morphkit_russian.paths import LEXICON, TABLES

ru = morphkit.load("ru")


def singular_noun(*words):
    cases = ("Nom", "Gen", "Dat", "Acc", "Ins", "Loc")
    tags = [ru.features.encode(f"Animacy=Inan|Gender=Masc|Number=Sing|Case={case}", "NOUN") for case in cases]
    return Entry("", Template(words[0], tuple(Form("", *pair) for pair in zip(words, tags, strict=True))), 0)


def test_a_seeded_sample_of_the_dictionary_makes_the_round_trip(capsys):
    assert verify.main(["--sample", "3000"]) == 0
    report = capsys.readouterr().out
    assert "185,239 lexemes and 5,140,211 forms" in report
    assert "Checked 3,000 lexemes" in report


def test_lemmas_with_hyphens_or_dots_keep_their_paradigms():
    lemmas = {"что-то", "так-то", "бери-бери", "вояджер-2", "лента.ру", "ростов-на-дону", "флаг-офицер"}
    lexemes = [lexeme for lexeme in OpenCorpora().lexemes() if lexeme.lemma in lemmas]
    assert {lexeme.lemma for lexeme in lexemes} == lemmas
    assert list(verify.round_trip_faults(ru, translate(lexemes, Tagset(ru.features)))) == []


def test_the_round_trip_notices_a_form_that_the_lexicon_lacks():
    entry = singular_noun("стол", "стола", "столу", "стол", "столем", "столе")
    assert list(verify.round_trip_faults(ru, [entry])) == [
        "столем is not analysed as a form of стол",
        "no paradigm of стол has exactly the source's forms",
    ]


def test_the_compiled_lexicon_keeps_within_its_size():
    assert Path(LEXICON).stat().st_size <= 10_000_000


@pytest.mark.parametrize(
    ("words", "stems"),
    [
        ("стол стола столу стол столом столе", [("стол", "noun")]),
        ("огонь огня огню огонь огнём огне", [("огн", "noun"), ("огон", "noun")]),
        ("стол стола столу стол столыш столе", [("стол", "noun"), ("столыш", "invariable")]),
    ],
)
def test_the_fitter_finds_few_stems_that_make_exactly_the_forms(words, stems):
    grammar, _ = read_folder(TABLES)
    entry = singular_noun(*words.split())
    lexeme = Fitter(grammar).fit(entry)
    assert sorted((stem.text(lexeme.base), stem.word_class) for stem in lexeme.model.stems) == stems
    assert sorted(forms(grammar, lexeme)) == sorted(entry.words())


def test_corrections_reach_the_lexicon():
    assert "бактериоды" not in [form.word for paradigm in ru.paradigm("бактероид") for form in paradigm.forms]
    assert not ru.analyze("наихороший", guess=False)


def test_a_correction_that_changes_nothing_is_an_error(tmp_path):
    path = tmp_path / "corrections.toml"
    path.write_text('[[corrections]]\nlemma = "да"\ntag = "PRCL"\nwhy = ""\ndrop = ["нет"]\n', "utf-8")
    with pytest.raises(morphkit.DataError, match=r"corrections\.0: it changes no form of да"):
        list(corrected([SourceLexeme("да", (SourceForm("", "", "PRCL"),))], path))

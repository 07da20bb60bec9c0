import shutil
import tomllib
from pathlib import Path

import pytest

from morphkit import DataError
from morphkit.model.results import is_doubtful
from morphkit_kazakh.form_schemas import check_form_data
from morphkit_kazakh.paths import DATA

KINDS = tomllib.loads(Path(__file__).with_name("official_writing.toml").read_text("utf-8"))
TEXTS = [pytest.param(text, forms, id=f"{kind}: {text}") for kind in KINDS for text, forms in KINDS[kind].items()]


@pytest.mark.parametrize(("text", "forms"), TEXTS)
def test_forms(kk, text, forms):
    assert {feats: kk.inflect(text, feats) for feats in forms} == forms


@pytest.mark.parametrize(
    ("word", "lemma", "case"),
    [
        ("км-ге", "км", "Dat"),
        ("кг-нан", "кг", "Abl"),
        ("га-дан", "га", "Abl"),
        ("м²-ге", "м²", "Dat"),
        ("млрд-қа", "млрд", "Dat"),
        ("БАҚ", "БАҚ", "Nom"),
        ("БАҚ-та", "БАҚ", "Loc"),
        ("ТМД-нің", "ТМД", "Gen"),
        ("COVID-19-ға", "COVID-19", "Dat"),
        ("Astana-ның", "Astana", "Gen"),
        ("ХІХ-да", "ХІХ", "Loc"),
        ("аты-жөнін", "аты-жөн", "Acc"),
    ],
)
def test_analysis(kk, word, lemma, case):
    best = kk.analyze(word)[0]
    assert (best.lemma, best.feats["Case"]) == (lemma, case)


@pytest.mark.parametrize(
    ("text", "is_open"),
    [("Smile", True), ("САҚ", True), ("Пыжиков", True), ("Telegram", False), ("БАҚ", False), ("Көлеков", False)],
)
def test_a_sound_that_the_letters_leave_open_is_marked(kk, text, is_open):
    assert is_doubtful(kk.inflections(text, "Dat")) == is_open


@pytest.mark.parametrize(
    ("name", "old", "new", "complaint"),
    [
        ("spoken.toml", '"ды" = "ТМД"', '"ды" = "ТМД БАҚ"', "abbreviations: listed twice: БАҚ"),
        ("spoken.toml", '"гугл"', '"gugl"', "brands.*Kazakh letters"),
        ("name_endings.toml", '"ов ова"', '"ов ова овы"', r"surnames\.0"),
        ("numbers.toml", "KZT", "KZ", r"currencies\.KZ"),
        ("postpositions.toml", "Dat =", "Dative =", "Dat"),
    ],
)
def test_a_fault_in_the_data_is_named(tmp_path, name, old, new, complaint):
    path = shutil.copytree(DATA, tmp_path / "data") / name
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(DataError, match=f"{name}.*{complaint}"):
        check_form_data(path.parent)

"""A mistake in the tables is reported with its file and entry."""

import pytest

from morphkit import DataError


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("tables.toml", '["", "а", "и", "ов"]', '["", "а"]', "slots.declension.rows.velar: 2 spellings for 4 columns"),
        ("tables.toml", 'like = "velar"', 'like = "vellar"', "rows.hard: unknown earlier row 'vellar' (did you mean"),
        ("tables.toml", 'nom_pl = "ы"', 'nompl = "ы"', "rows.hard: unknown column 'nompl'"),
        ("tables.toml", '["nom", "gen"]', '["nom", "acc"]', "masks.singular: unknown column or mask 'acc'"),
        ("tables.toml", "Case=Nom|Number=Sing", "Case=Nim", "columns.nom: unknown value of Case 'Nim'"),
        ("tables.toml", 'agreement = "after_superlative"', 'agreement = "x"', "superlative.masks: unknown mask 'x'"),
        ("tables.toml", 'agreement = "after_superlative"', 'form = "x"', "unknown later slot 'form'"),
        ("tables.toml", 'agreement.sibilant = ["ейш"', 'agreement.hushing = ["ейш"', "unknown row 'hushing'"),
        ("tables.toml", '["ейш", "айш"]', '["ейш", "ойш"]', "no row of this slot has the spelling 'ойш'"),
        ("tables.toml", '["declension"]', '["decl"]', "classes.noun: unknown slot 'decl'"),
        ("tables.toml", "default_mask", "defaults", "slots.agreement.defaults: Extra inputs"),
        ("tables.toml", "[classes]", "[classes", "line 1"),
        ("stems.toml", 'row = "soft"', 'row = "mild"', "lexemes.сеть: unknown row 'mild'"),
        ("stems.toml", 'pos = "NOUN"', 'pos = "NAME"', "lexemes.танк: unknown part of speech 'NAME'"),
        ("stems.toml", 'text = "танк"', 'text = "танг"', "lexemes.танк: the lemma is not among the forms"),
        ("stems.toml", 'text = "г."', 'text = "г.", row = "hard"', "has no slots"),
        ("stems.toml", '[lexemes."танк"]', '[classes]\nnoun = []\n[lexemes."танк"]', "classes.noun: already defined"),
        ("features.toml", 'language = "model"', "", "language: Field required"),
    ],
)
def test_the_error_names_the_file_and_the_entry(examples_with, name, old, new, message):
    with pytest.raises(DataError) as caught:
        examples_with(name, old, new)
    assert name in str(caught.value)
    assert message in str(caught.value)

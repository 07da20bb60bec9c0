"""A table language follows every hint, or refuses it."""

from pathlib import Path

import pytest

import morphkit

TATAR = str(Path(__file__).parents[3] / "examples/morphkit-tatar/morphkit_tatar/tables")
UKRAINIAN = """lemma,nom sg,dat sg,nom pl
рука,рука,руці,руки
нога,нога,нозі,ноги
вода,вода,воді,води
стіл,стіл,столу,столи
дуб,дуб,дубу,дуби
"""

pytestmark = pytest.mark.skipif(not Path(TATAR).exists(), reason="the examples are not beside these tests")


def words(paradigms):
    return [form.word for form in paradigms[0].forms]


@pytest.mark.parametrize(("like", "plural"), [("эш", "мәктәпләр"), ("китап", "мәктәплар")])
def test_like_is_followed(like, plural):
    [paradigm] = morphkit.load(TATAR).paradigm("мәктәп", like=like)
    assert (paradigm.like, plural in words([paradigm])) == (like, True)


def test_an_unknown_model_is_refused_and_nothing_is_stored(cli, tmp_path):
    outcome = cli(TATAR, "add", "мәктәп", "--like", "zzz", "--lexicon", tmp_path / "words.txt")
    assert (outcome.status, "zzz is not a known" in outcome.err) == (2, True)
    assert not (tmp_path / "words.txt").exists()


def test_add_stores_the_models_forms_and_the_word_is_a_model_in_turn(cli, tmp_path):
    assert cli(TATAR, "add", "мәктәп", "--like", "эш", "--lexicon", tmp_path / "words.txt").status == 0
    language = morphkit.load(TATAR, [tmp_path / "words.txt"])
    assert language.synthesize("мәктәп", "Case=Dat") == ["мәктәпкә"]
    assert "ишектән" in words(language.paradigm("ишек", like="мәктәп"))


def test_a_form_and_features_choose_or_leave_nothing():
    tatar = morphkit.load(TATAR)
    assert "сәгатьтә" in words(tatar.paradigm("сәгать", form="сәгатькә"))
    assert not tatar.paradigm("сәгать", form="сәгатьzz")
    assert not tatar.paradigm("сәгать", like="бала", form="сәгатькә")


def test_a_models_alternation_is_made_in_the_new_stem(learned):
    language = learned(UKRAINIAN, name="uk.csv").language
    assert words(language.paradigm("віл", like="стіл")) == ["віл", "волу", "воли"]
    assert words(language.paradigm("ліс", like="дуб")) == ["ліс", "лісу", "ліси"]
    assert words(language.paradigm("книга", like="рука")) == ["книга", "книзі", "книги"]
    with pytest.raises(morphkit.InputError, match="сад cannot change as стіл ~ стол does"):
        language.paradigm("сад", like="стіл")
    with pytest.raises(morphkit.InputError, match="a lemma of the shape …а"):
        language.paradigm("сад", like="вода")


def test_an_unknown_form_is_read_and_inflected_through_its_alternation(learned):
    language = learned(UKRAINIAN, name="uk.csv").language
    assert language.analyze("щуці")[0].lemma == "щука"
    assert language.inflect("Щуці", "Case=Nom|Number=Plur") == "Щуки"


def test_a_word_in_another_script_is_not_guessed():
    tatar = morphkit.load(TATAR)
    assert not tatar.analyze("table")
    assert not tatar.paradigm("table")

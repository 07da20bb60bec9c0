import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphkit import DataError, FeatureError, FeatureSystem

CATEGORIES = {"Number": ["Sing", "Plur"], "Case": ["Nom", "Gen", "Dat", "Acc"], "Person[psor]": ["1", "2", "3"]}
SYSTEM = FeatureSystem("xx", ["NOUN", "VERB"], CATEGORIES, {"rare": ""})

feature_sets = st.fixed_dictionaries({}, optional={name: st.sampled_from(v) for name, v in CATEGORIES.items()})


@given(feature_sets, st.sampled_from(["NOUN", "VERB"]), st.sets(st.sampled_from(["rare", "awkward"])))
def test_bits_decode_to_what_was_encoded(feats, pos, labels):
    assert SYSTEM.decode(SYSTEM.encode(feats, pos, labels))[:3] == (pos, feats, labels)


@given(feature_sets, feature_sets)
def test_agreement_is_a_comparison_under_a_mask(one, other):
    agree = SYSTEM.agree(SYSTEM.encode(one), SYSTEM.encode(other), SYSTEM.mask("Case", "Number"))
    assert agree == all(one.get(name) == other.get(name) for name in ("Case", "Number"))


def test_bits_sort_in_the_declared_order():
    ordered = ["Case=Nom|Number=Sing", "Case=Acc|Number=Sing", "Case=Nom|Number=Plur"]
    first, second, third = map(SYSTEM.encode, ordered)
    assert first < second < third


@pytest.mark.parametrize(
    ("feats", "message"),
    [
        ("case=Gen", "unknown feature 'case' (did you mean 'Case'?); available: Number, Case, Person[psor]"),
        ("Case=Genitive", "available: Nom, Gen, Dat, Acc"),
        ("Genitive", "write Name=Value"),
        ("Case=Gen|Case=Dat", "Case is given twice"),
        (["Case=Gen"], "a UD string or a mapping"),
    ],
)
def test_bad_features_say_what_is_available(feats, message):
    with pytest.raises(FeatureError) as caught:
        SYSTEM.parse(feats)
    assert message in str(caught.value)


def test_features_are_read_only_and_picklable():
    feats = SYSTEM.parse("Case=Gen")
    with pytest.raises(TypeError):
        feats["Case"] = "Nom"
    with pytest.raises(TypeError):
        feats.update(Case="Nom")
    assert pickle.loads(pickle.dumps(feats)) == {"Case": "Gen"}


def test_a_faulty_features_file_names_the_entry(tmp_path):
    path = tmp_path / "features.toml"
    path.write_text('language = "xx"\nparts_of_speech = []\n[features]\nCase = 7\n')
    with pytest.raises(DataError, match=r"features\.toml: features\.Case"):
        FeatureSystem.from_file(path)

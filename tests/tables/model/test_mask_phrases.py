import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphkit.tables.model.mask_phrases import phrase

COLUMNS = {f"c{place}": 1 << place for place in range(8)}


@given(st.integers(0, 255), st.integers(0, 255), st.lists(st.integers(1, 255), max_size=5))
def test_a_phrase_allows_just_what_is_wanted(allowed, in_use, named):
    groups = {"all": 255, **COLUMNS, **{f"m{group}": group for group in named}}
    allow, forbid = phrase(allowed & in_use, ~allowed & in_use, groups)
    for bit in filter(in_use.__and__, COLUMNS.values()):
        passes = any(groups[name] & bit for name in allow) and not any(groups[name] & bit for name in forbid)
        assert passes == bool(allowed & bit)


@pytest.mark.parametrize(("word", "mask"), [("кошками", "all_but_genitive_plural"), ("ножницами", "plural")])
def test_explain_speaks_of_named_masks(ru, word, mask):
    assert {way.slots[0].mask for way in ru.backend.explain(word)} == {mask}

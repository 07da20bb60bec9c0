import pytest

from morphkit.model.spelling import tidy
from morphkit.model.words import WORD


@pytest.mark.parametrize("word", ["می\u200cکنم", "क्\u200dष"])
def test_a_joiner_that_is_spelling_stays_in_its_word(word):
    assert WORD.findall(tidy(word)) == [word]


def test_a_stray_joiner_goes():
    assert tidy("ко\u200cш\u200dка") == "кошка"

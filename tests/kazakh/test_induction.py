import pytest

from morphkit_kazakh.induction.__main__ import induce
from morphkit_kazakh.induction.sources import Sources, Token, marked_tokens
from morphkit_kazakh.lexicon.entries import Entry

WORDS = """
    дәптер дәптерге дәптердің дәптерлер дәптерлері дәптері дәптерінде
    микроскоп микроскопы микроскопын микроскоптар  штрих штрихқа штрихтар штрихы
    жаздырады жаздырмайды жаздырған жаздырып жаздыру жаздырса жаздырылған
"""
ISLAND = "аралдық аралдыққа аралдықтар аралдықтың аралдығы аралдығын аралдығына аралдығында"


def listed(text):
    return [*text.split(), *text.upper().split()]


def lemmas(text, *arguments):
    return {entry.lemma for entry in induce(Sources(listed(text)), *arguments)}


def test_stems_parts_of_speech_and_overrides_are_found():
    names = ["Тараз", "Таразға", "Таразда", "Тараздан", "ЖШС-ке", "ЖШС-тің", "ЖШС-те"]
    assert {entry[:3] for entry in induce(Sources([*listed(WORDS), *names]))} == {
        ("дәптер", "NOUN", ""),
        ("микроскоп", "NOUN", "keeps-voiceless"),
        ("штрих", "NOUN", "back"),
        ("жаздыр", "VERB", ""),
        ("Тараз", "PROPN", ""),
        ("ЖШС", "PROPN", "abbreviation"),
    }


@pytest.mark.parametrize(
    ("words", "junk"),
    [
        pytest.param(f"{ISLAND} аралдығ", "аралдығ", id="explained by another"),
        pytest.param(f"{ISLAND} аралдык аралдыктар", "аралдык", id="typed without Kazakh letters"),
        pytest.param("страна стран страны страну", "стран", id="Russian"),
    ],
)
def test_junk_stays_out(words, junk):
    assert junk not in lemmas(words)


def test_a_review_is_obeyed():
    found = lemmas(WORDS, [Entry("шмяп", "NOUN")], {"дәптер"})
    assert "шмяп" in found
    assert not any(lemma.startswith("дәптер") for lemma in found)


def test_running_text_weighs_the_stems():
    tokens = [Token("дәптерге", False)] * 5 + [Token("штрих", False)]
    weights = {entry.lemma: entry.weight for entry in induce(Sources(listed(WORDS), tokens))}
    assert weights["дәптер"] / weights["штрих"] == pytest.approx(5, rel=0.01)


def test_a_capital_counts_only_where_it_shows_a_name(tmp_path):
    path = tmp_path / "news.txt"
    path.write_text("Кеше O\nТаразда B-GPE\nҰлттық B-ORGANISATION\nбанк I-ORGANISATION\nАсан B-PERSON\n", "utf-8")
    assert [token.word for token in marked_tokens(path) if not token.is_free] == ["Таразда", "Асан"]

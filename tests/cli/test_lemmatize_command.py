import json
import unicodedata

import pytest

from morphkit.text import running_text
from morphkit.text.running_text import WordCache

TEXT = "Ёжики шли домой,\n\n  а кошки — за ними (в 2005 году)!\n"
LEMMAS = "ёжик идти домой,\n\n  а кошка — за они (в 2005 год)!\n"


@pytest.mark.parametrize(
    "saved",
    [
        TEXT.encode(),
        TEXT.upper().encode(),
        TEXT.replace("\n", "\r\n").encode("cp1251"),
        unicodedata.normalize("NFD", TEXT).encode("utf-16"),
        TEXT.replace("кошки", "кo\xadшки").replace("году", "году\u0301").rstrip().encode(),
    ],
)
def test_lemmas_keep_the_layout_however_the_text_was_saved(cli, saved):
    assert cli("ru", "lemmatize", stdin=saved) == (0, LEMMAS, "")


def test_arguments_are_one_line(cli):
    assert cli("ru", "lemmatize", "люди", "шли, шли").out == "человек идти, идти\n"


def test_context_chooses_among_homonyms_in_mixed_text_too(cli):
    out = cli("ru", "lemmatize", "--context", "--also", "kk", "Мост из стали. Балалар келді.").out
    assert out == "мост из сталь. бала кел.\n"


def test_json_gives_a_line_to_each_word(cli):
    first, _ = map(json.loads, cli("ru", "lemmatize", "-f", "json", stdin="\n Люди шли.").out.splitlines())
    assert first == {"word": "Люди", "lemma": "человек", "pos": "NOUN", "language": "ru", "line": 2, "column": 2}


def test_an_overlong_token_is_passed_through(cli):
    token = "Я" * 10**6
    assert cli("ru", "lemmatize", stdin=f"люди {token} шли").out == f"человек {token} идти\n"


def test_many_files_and_folders(cli, tmp_path):
    (tmp_path / "more").mkdir()
    for name, text in {"a": "люди", "more/c": "кошки", "more/b": "дети", "more/.hidden": "тайны"}.items():
        (tmp_path / name).write_text(text, encoding="utf-16")
    expected = "человек\nребёнок\nкошка\n"
    assert cli("ru", "lemmatize", "-i", tmp_path / "a", "-i", tmp_path / "more").out == expected
    assert cli("ru", "lemmatize", "-i", tmp_path / "a", tmp_path / "more").out == expected


def test_a_file_name_given_as_text_gets_a_hint(cli):
    assert f"write -i {__file__}" in cli("ru", "lemmatize", __file__).err


def test_output_appears_whole_or_not_at_all(cli, tmp_path):
    output = tmp_path / "out.txt"
    assert cli("ru", "lemmatize", "-o", output, stdin=TEXT) == (0, "", "")
    assert cli("ru", "lemmatize", "-o", output, stdin=TEXT.encode() * 9000 + b"\xff").status == 2
    assert "also an input" in cli("ru", "lemmatize", "-i", output, "-o", output).err
    assert output.read_text(encoding="utf-8") == LEMMAS
    assert list(tmp_path.iterdir()) == [output]


def test_the_word_cache_is_bounded(monkeypatch):
    monkeypatch.setattr(running_text, "_CACHED_WORDS", 10)
    cache = WordCache(len)
    assert [cache["a" * length] for length in range(300)] == list(range(300))
    assert len(cache) <= 10
    assert max(cache.values()) <= 200

"""Short files, files joined from two encodings, and texts that only look like either."""

import codecs

import pytest

from morphkit import InputError

FIRST = "Люди шли домой после работы, кошки спали на печке.\n"
SECOND = "Кошки спали дома.\nСобака ждала у двери.\n"
PAGES = ["utf-8", "cp1251", "koi8-r", "cp866"]


@pytest.mark.parametrize(("one", "other"), [(one, other) for one in PAGES for other in PAGES if one != other])
@pytest.mark.parametrize("repeats", [1, 3000])
def test_joined_files_are_read(text_of, one, other, repeats):
    data = FIRST.encode(one) * repeats + SECOND.encode(other) + FIRST.encode(one)
    assert text_of(data) == FIRST * repeats + SECOND + FIRST


@pytest.mark.parametrize("word", ["Кошки", "да", "Ёж"])
@pytest.mark.parametrize("named", [None, "cp1251"])
def test_one_word_of_utf8_after_a_code_page(text_of, word, named):
    assert text_of(FIRST.encode("cp1251") + word.encode(), named) == FIRST + word


def test_a_code_page_after_utf8_with_its_mark(text_of):
    assert text_of(codecs.BOM_UTF8 + FIRST.encode() + SECOND.encode("cp1251")) == FIRST + SECOND


def test_a_list_that_changes_at_every_line(text_of):
    words = ["кошка", "собака", "дерево", "работа"] * 3
    data = b"".join(f"{word}\n".encode(["cp1251", "utf-8"][number % 2]) for number, word in enumerate(words))
    assert text_of(data).split() == words


@pytest.mark.parametrize(
    ("one", "other"), [("cp1251", "utf-8"), ("utf-8", "cp1251"), ("cp1251", "koi8-r"), ("cp866", "cp1251")]
)
def test_a_change_within_a_line_stops_there(text_of, one, other):
    with pytest.raises(InputError, match=r"line 2: .*changes"):
        text_of((FIRST + FIRST.strip() + " ").encode(one) + SECOND.encode(other))


@pytest.mark.parametrize(("one", "other"), [("utf-16", "utf-8"), ("utf-16", "cp1251"), ("utf-8", "utf-16")])
def test_a_join_with_utf16_stops_there(text_of, one, other):
    with pytest.raises(InputError, match=r"line 41: .*change"):
        text_of((FIRST * 40).encode(one) + SECOND.encode(other))


def test_ideographs_in_utf16_are_no_join(text_of):
    text = FIRST + "今天天气很好，我们去公园。\nこんにちは\n안녕하세요\n"
    assert text_of(text.encode("utf-16")) == text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((word, "cp866") for word in ["только", "чем", "сейчас", "такие люди"]),  # Some are valid UTF-8 too.
        *((words, "kz1048") for words in ["Қожа Сен", "кітаптар", "Қазақстан", "үлкен әлем"]),
        *((sign, "utf-8") for sign in ["я", "ң", "№", "—", "Dvořák", "ѣ", "今天", "👍"]),
        ("Доза 5 µг ± 2 °С, § 5, пере¬нос™", "cp1251"),
        ("He said “hello” — it’s fine.", "cp1252"),
        ("╔═══════╗\n║ Отчёт за год ║", "cp866"),
    ],
)
def test_a_word_or_two(text_of, text, encoding):
    assert text_of(f"{text}\r\n".encode(encoding)) == f"{text}\n"


@pytest.mark.parametrize("encoding", PAGES[1:])
@pytest.mark.parametrize("odd", ["мРНК", "ЖКХиТ", "пРИВЕТ всем", "ГЛАВА ПЕРВАЯ", "ЪЫЬ", "директор ГАЗПРОМа", "ЦНИИЭП"])
def test_an_odd_line_changes_no_encoding(text_of, odd, encoding):
    text = f"{FIRST}{odd}\n{SECOND}"
    assert text_of(text.encode(encoding)) == text


def test_ukrainian_does_not_pass_for_kazakh(text_of):
    with pytest.raises(InputError, match=r"in doubt \(perhaps cp1251"):
        text_of("Україна є незалежною державою. Її столиця Київ.\nВін має своє життя.\n".encode("cp1251"))


def test_a_doubt_about_one_word_is_told_and_the_text_goes_on(text_of):
    text = f"{FIRST}Там была надпись Україна.\n{SECOND}"
    with pytest.warns(UserWarning, match="Україна. is read in cp1251, and would be Украүна. in kz1048"):
        assert text_of(text.encode("cp1251")) == text


def test_a_lexicon_in_a_code_page(cli, saved):
    assert cli("ru", "add", "скрамбот", "--like", "кот", "--lexicon", "words.txt").status == 0
    with open("words.txt", encoding="utf-8") as file:
        saved("old.txt", file.read().encode("cp1251"))
    assert "user" in cli("ru", "analyze", "скрамботами", "--lexicon", "old.txt").out.split()


def test_a_lexicon_in_doubt_gets_advice_that_applies(cli, saved):
    saved("words.txt", "morphkit-lexicon\t1\n# Příliš žluťoučký kůň\n".encode("cp1250"))
    status, _, err = cli("ru", "analyze", "кот", "--lexicon", "words.txt")
    assert status == 2
    assert "save it as UTF-8" in err
    assert "--encoding" not in err

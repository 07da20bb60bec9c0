import io
import sys
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphkit import InputError
from morphkit.cli.options import encoding_named
from morphkit.files import sources
from morphkit.files.text import clean, read_lines
from morphkit.model.spelling import tidy

RUSSIAN = "Ёжик шёл домой через тёмный лес.\nМай был тёплый, и люди гуляли.\n"
KAZAKH = "Біздің үйде көп кітап бар.\nӘкем қалаға жұмысқа барды.\n"
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


@pytest.fixture(params=[1, 3, 1 << 17], ids="blocks of {}".format)
def _any_block_size(request, monkeypatch):
    monkeypatch.setattr(sources, "_BLOCK_BYTES", request.param)


@pytest.mark.usefixtures("_any_block_size")
@pytest.mark.parametrize(
    ("content", "encoding"),
    [
        *((RUSSIAN, encoding) for encoding in [*UNICODE, "cp1251", "koi8-r", "cp866"]),
        *((KAZAKH, encoding) for encoding in [*UNICODE, "kz1048"]),
    ],
)
def test_encodings_are_detected(text_of, content, encoding):
    assert text_of(content.encode(encoding)) == content


@pytest.mark.parametrize("encoding", [*UNICODE, "cp1251", "koi8-r", "cp866"])
@pytest.mark.parametrize("content", ["кошка", "МОСКВА\n", "Яблоко\n", "Светка пришла", "блокчейн\nвебка\nкаршеринг\n"])
def test_a_word_or_three_are_enough(text_of, content, encoding):
    assert text_of(content.encode(encoding)) == content


@pytest.mark.parametrize(
    ("start", "end", "encoding"),
    [
        ("Plain English. ", RUSSIAN, "utf-8"),
        ("Plain English. ", RUSSIAN, "koi8-r"),
        (RUSSIAN, KAZAKH, "kz1048"),
        (RUSSIAN, "Пришёл Қайрат.", "kz1048"),
        (RUSSIAN.lower().replace("ё", "е").replace("я", "а"), "«Дом» № 5 — вот… Я", "cp1251"),
    ],
)
def test_telling_letters_may_come_late(text_of, start, end, encoding):
    content = start * (300_000 // len(start)) + end
    assert text_of(content.encode(encoding))[-100:] == content[-100:]


@pytest.mark.usefixtures("_any_block_size")
@pytest.mark.parametrize(
    "content",
    [
        RUSSIAN.replace("\n", "\r\n"),
        RUSSIAN.replace("\n", "\r"),
        RUSSIAN.replace("\n", "\r\r\n"),
        RUSSIAN.replace("\n", "\u2028"),
        RUSSIAN + "\x1a",
        RUSSIAN.replace("лю", "\x1b[01;31m\x1b[Kлю\x1b[m"),
        unicodedata.normalize("NFD", RUSSIAN),
        RUSSIAN.replace("до", "до\xad").replace("лю", "лю\u200b").replace(" и ", "\xa0и\u202f"),
    ],
)
def test_clean_up(text_of, content):
    assert text_of(content.encode()) == RUSSIAN


@pytest.mark.usefixtures("_any_block_size")
def test_a_joiner_stays_only_in_an_emoji(text_of):
    emoji = "👩\u200d💻 🤷\u200d♀\ufe0f"
    assert text_of(f"лю\u200dди {emoji}\u200d".encode()) == f"люди {emoji}"


@given(st.text("еиa💻 \xa0\xad\u200d\u200b\u2011\u0301\u0306\u0308\ufeff"))
def test_long_text_is_cleaned_as_words_are(content):
    assert clean(content) == tidy(content)


def test_the_only_letters_beyond_ascii_may_straddle_blocks(text_of):
    content = "a" * (sources._BLOCK_BYTES - 1) + "я" + "a" * (sources._BLOCK_BYTES - 2) + "я"
    assert text_of(content.encode()).count("я") == 2


def test_a_named_encoding_is_used(text_of):
    assert text_of("ъх".encode("cp866"), "cp866") == "ъх"


@pytest.mark.parametrize("actual", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_named_code_page_does_not_garble_unicode(text_of, actual):
    assert text_of(RUSSIAN.encode(actual), "cp1251") == RUSSIAN


@pytest.mark.parametrize(
    ("data", "encoding", "message"),
    [
        ("Так пишуть: Україна, Ґанок.".encode("cp1251"), None, "in doubt.*--encoding"),
        ("Un café très fort".encode("cp1252"), None, "in doubt"),
        (RUSSIAN.encode() + b"\xff", None, "line 3: byte 0xFF is not valid utf-8"),
        (RUSSIAN.encode()[:-3], None, "line 2: .*damaged"),
        (RUSSIAN.encode("utf-16")[:-1], None, "damaged"),
        (RUSSIAN.encode("cp1251"), "utf-8", "not valid utf-8"),
        (RUSSIAN.encode() + b"\0", None, "line 3: binary"),
        (bytes(range(256)) * 4, None, "binary file"),
        (bytes(1000), None, "binary file"),
        (b"%PDF-1.7\n", None, "PDF"),
        (b"PK\x03\x04", "cp1251", "ZIP"),
        (b"text", "klingon", "unknown encoding"),
        (b"text", "hex", "unknown encoding"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_surely_is_refused(text_of, data, encoding, message):
    with pytest.raises(InputError, match=message):
        text_of(data, encoding)


def test_standard_input_is_detected_too(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(RUSSIAN.encode("cp866"))))
    assert list(read_lines(None, encoding_named(None))) == RUSSIAN.splitlines()


def test_a_list_has_a_limit_on_its_lines(tmp_path):
    (tmp_path / "list.txt").write_text("a\n" + "a" * 6_000_000)
    with pytest.raises(InputError, match=r"line 2: .* limit of 5,000,000"):
        list(read_lines(tmp_path / "list.txt", encoding_named(None)))

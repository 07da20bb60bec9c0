import io

import pypdf
import pytest

from morphkit import InputError
from morphkit.files.encodings import NotTextError


@pytest.mark.parametrize(
    ("page", "text"),
    [
        ("Люди и кош-\nки, спали", "Люди и кошки,\nспали"),
        ("Пришёл кто-\nто чужой", "Пришёл кто-то\nчужой"),
        ("наш интернет-\nмагазин", "наш интернет-магазин"),
        ("новый скрам-\nбот", "новый скрамбот"),
        ("после ра -\nботы", "после работы"),
        ("кот -\nзверь", "кот -\nзверь"),
        ("5-\nэтажный", "5-\nэтажный"),
    ],
)
def test_words_broken_at_a_line_end(text_of, samples, page, text):
    assert text_of(samples.pdf([page])) == text + "\n"


def test_an_old_font_in_a_code_page(text_of, samples):
    assert text_of(samples.pdf(["Люди шли домой."], maps_letters=False)) == "Люди шли домой.\n"


def test_a_file_with_no_text(text_of, samples):
    with pytest.raises(NotTextError, match="a scan needs OCR"):
        text_of(samples.pdf(["", ""]))


def test_a_page_that_is_lost_is_named(text_of, samples):
    data = samples.pdf(["Раз", "", "Три"])
    start = data.rindex(b"stream\nx") + len(b"stream\n")
    with pytest.warns(UserWarning, match="cannot be read: 3$"):
        assert text_of(data[:start] + b"\xff" * 20 + data[start + 20 :]) == "Раз\n"


def test_a_password(text_of, samples):
    def encrypted(password):
        writer, file = pypdf.PdfWriter(clone_from=io.BytesIO(samples.pdf(["Кот"]))), io.BytesIO()
        writer.encrypt(password, "owner", algorithm="RC4-128")
        writer.write(file)
        return file.getvalue()

    assert text_of(encrypted("")) == "Кот\n"
    with pytest.raises(InputError, match="has a password"):
        text_of(encrypted("user"))

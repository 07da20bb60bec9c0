import gzip
import random

import pytest

from morphkit import InputError
from morphkit.files import sources

PICTURE = b"\xff\xd8\xff\xe0\x00\x10JFIF\x00\x01" + bytes(range(32, 256)) * 40


@pytest.mark.parametrize("suffix", ["txt.gz", "docx", "odt", "fb2.zip", "pdf", "xlsx", "xls", "ods"])
def test_the_limit_on_unpacked_size(text_of, samples, monkeypatch, suffix):
    monkeypatch.setattr(sources, "MAX_UNPACKED_BYTES", 10_000)
    texts = ["кот " * 5000] * 20
    data = samples.TEXTS[suffix](texts) if suffix in samples.TEXTS else samples.SHEETS[suffix]([texts])
    with pytest.raises(InputError, match="the limit is 10,000"):
        text_of(data)


def test_real_text_in_gzip_has_no_limit(text_of, monkeypatch):
    monkeypatch.setattr(sources, "MAX_UNPACKED_BYTES", 10_000)
    text = " ".join(random.Random(0).choices(["кот", "пёс", "дом", "лес"], k=50_000))
    assert text_of(gzip.compress(text.encode())) == text


def test_gzip_files_joined_by_cat(text_of):
    assert text_of(gzip.compress("кошка\n".encode()) + gzip.compress("собака\n".encode("cp1251"))) == "кошка\nсобака\n"


@pytest.mark.parametrize(
    "content", [b"{\\rtf1 a}", PICTURE, {"a.txt": "кот", "b.txt": "пёс"}], ids=["rtf", "jpeg", "zip"]
)
def test_what_holds_no_text_is_refused(text_of, samples, content):
    with pytest.raises(InputError, match=r"in\.txt: .*(save it as|binary|unpack it)"):
        text_of(samples.archive(content) if isinstance(content, dict) else content)


@pytest.mark.parametrize("command", ["lemmatize", "analyze", "parse", "check"])
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_folder_goes_on_past_what_cannot_be_read(cli, saved, tmp_path, command, jobs):
    saved("texts/a.txt", "Кошки с огонями.")
    saved("texts/b.jpg", PICTURE)
    saved("texts/d.txt", "Люди с огонями.")
    status, out, err = cli("ru", command, "-i", "texts", "-j", jobs)
    assert (status, err) == (command == "check", "morphkit: skipped: texts/b.jpg: this is a binary file, not text\n")
    assert out.count("огон") >= 2

    saved("texts/c.docx", b"PK\x03\x04 cut short")
    status, _, err = cli("ru", command, "-i", "texts", "-o", "out.txt")
    assert status == 2
    assert "skipped: texts/c.docx is damaged" in err
    assert (tmp_path / "out.txt").read_text("utf-8") == out


def test_a_file_that_is_named_is_not_skipped(cli, saved, tmp_path):
    assert cli("ru", "lemmatize", "-i", saved("a.jpg", PICTURE), "-o", "out.txt").status == 2
    assert not (tmp_path / "out.txt").exists()

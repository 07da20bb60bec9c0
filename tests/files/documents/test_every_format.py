"""Each format gives every command what plain text gives it."""

import gzip
import json

import pytest

from morphkit.cli.options import encoding_named
from morphkit.files.sheets import read_records
from morphkit.files.sources import Upload

TEXTS = ["txt.gz", "docx", "odt", "html", "fb2", "fb2.zip", "pdf"]
SHEETS = ["xlsx", "xls", "ods"]
PARAGRAPHS = ["Глава первая", "Люди шли домой.", "Кошки & собаки <спали>."]
ROWS = [["№", "Термин", "Часть речи"], ["1", "нейронная сеть", "сущ."], ["", "", ""], ["2", "печь", "глагол"]]


def records(outcome):
    return [json.loads(line) for line in outcome.out.splitlines()]


@pytest.mark.parametrize("suffix", TEXTS)
def test_a_text_by_any_name_and_from_a_pipe(cli, samples, saved, suffix):
    data = samples.TEXTS[suffix](PARAGRAPHS)
    expected = cli("ru", "lemmatize", stdin="\n".join(PARAGRAPHS))
    assert "человек идти домой." in expected.out
    assert cli("ru", "lemmatize", "-i", saved(f"a.{suffix}", data)) == expected
    assert cli("ru", "lemmatize", "-i", saved("renamed.txt", data)) == expected
    assert cli("ru", "lemmatize", stdin=data) == expected
    if suffix != "txt.gz":
        assert cli("ru", "lemmatize", stdin=gzip.compress(data)) == expected


@pytest.mark.parametrize("suffix", TEXTS)
def test_a_document_is_a_list_too(cli, samples, saved, suffix):
    path = saved(f"a.{suffix}", samples.TEXTS[suffix](["Кошка", "Слово"]))
    assert cli("ru", "inflect", "-i", path, "Gen").out == "Кошки\nСлова\n"
    assert [one["term"] for one in records(cli("ru", "paradigm", "-i", path, "-f", "json"))] == ["Кошка", "Слово"]


@pytest.mark.parametrize("suffix", SHEETS)
def test_a_workbook(cli, samples, saved, suffix):
    data = samples.SHEETS[suffix](ROWS)
    path = saved(f"a.{suffix}", data)
    for outcome in cli("ru", "paradigm", "-i", path, "-f", "json"), cli("ru", "paradigm", "-f", "json", stdin=data):
        found = [(one["row"], one["term"], one["pos"]) for one in records(outcome)]
        assert found == [(2, "нейронная сеть", "NOUN"), (4, "печь", "VERB")]
    assert cli("ru", "inflect", "-i", path, "Case=Dat").out == "нейронной сети\nпечи\n"
    assert [number for number, _ in read_records(Upload("a", data), encoding_named(None))] == [1, 2, 4]


@pytest.mark.parametrize(
    ("suffix", "place"),
    [
        ("txt.gz", {"line": 42}),
        *((suffix, {"paragraph": 42}) for suffix in ["docx", "odt", "html", "fb2"]),
        ("pdf", {"page": 2}),
        *((suffix, {"sheet": "Terms", "row": 42}) for suffix in SHEETS),
    ],
)
def test_a_hit_and_a_finding_give_their_place(cli, samples, saved, suffix, place):
    texts = ["тут пусто"] * 41 + ["кошки с огонями"]
    data = samples.TEXTS[suffix](texts) if suffix in TEXTS else samples.SHEETS[suffix]([[text] for text in texts])
    path = saved(f"texts/a.{suffix}", data)
    label = ", ".join(f"{name} {value}" for name, value in place.items()).removeprefix("line ")
    assert cli("ru", "index", "texts").status == 0
    assert cli("ru", "search", "кошка").out.startswith(f"{path}:{label}: ")
    assert cli("ru", "check", "-i", path).out.startswith(f"{path}:{label}:9  огонями")
    for arguments in ["search", "кошка"], ["check", "-i", path], ["analyze", "-i", path]:
        assert records(cli("ru", *arguments, "-f", "json"))[-1].items() >= place.items()
    path.touch()
    assert "0 indexed, 1 unchanged" in cli("ru", "index", "texts").out


def test_a_heading_does_not_run_into_the_next_sentence(cli, samples, saved):
    path = saved("a.docx", samples.TEXTS["docx"](["Письмо к", "другу пришло вчера."]))
    sentences = records(cli("ru", "parse", "-i", path, "-f", "json"))
    assert [sentence["text"] for sentence in sentences] == ["Письмо к", "другу пришло вчера."]


@pytest.mark.parametrize("suffix", ["txt.gz", "docx", "odt", "fb2.zip", "pdf", *SHEETS])
def test_a_file_cut_short_is_called_damaged(cli, samples, saved, suffix):
    data = samples.TEXTS[suffix](PARAGRAPHS) if suffix in TEXTS else samples.SHEETS[suffix](ROWS)
    status, _, err = cli("ru", "lemmatize", "-i", saved(f"a.{suffix}", data[: len(data) // 3]))
    assert status == 2
    assert f"a.{suffix} is damaged" in err

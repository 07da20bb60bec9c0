"""What is written goes by the suffix, and stays text."""

import csv
import gzip
import io
import json
import sys
from pathlib import Path

import openpyxl
import pytest

from morphkit.cli.main import main
from morphkit.cli.options import encoding_named
from morphkit.files.sheet_writing import write_rows
from morphkit.files.sheets import read_records

COMMANDS = ["analyze", "lemmatize", "check", "paradigm", "discover"]
WORDS = {"check": "огонями", "discover": "скрамботами"}
LEMMAS = {"check": "огнями", "discover": "скрамбот"}


def cells_of(path):
    if path.suffix == ".xlsx":
        return [cell.value for row in openpyxl.load_workbook(path).active for cell in row]
    text = path.read_text("utf-8")
    if path.suffix == ".jsonl":
        values = [value for line in text.splitlines() for value in json.loads(line).values()]
        return [part for value in values for part in (value if isinstance(value, list) else [value])]
    assert text.startswith("\ufeff") == (path.suffix == ".csv")
    return [cell for row in csv.reader(text.splitlines(), delimiter=",\t"[path.suffix == ".tsv"]) for cell in row]


@pytest.mark.parametrize("suffix", ["csv", "tsv", "xlsx", "jsonl"])
@pytest.mark.parametrize("command", COMMANDS)
def test_the_suffix_decides(cli, tmp_path, command, suffix):
    path = tmp_path / f"out.{suffix}"
    assert cli("ru", command, WORDS.get(command, "кошками"), "-o", path).status < 2
    assert LEMMAS.get(command, "кошка") in cells_of(path)


@pytest.mark.parametrize(
    ("command", "options"),
    [
        *(
            (command, ["-o", name])
            for command in [*COMMANDS, "parse"]
            for name in ["x.docx", "x.PDF", "x.ods", "x.html"]
        ),
        ("parse", ["-o", "x.xlsx"]),
        ("analyze", ["-o", "x.xlsx", "-f", "json"]),
        ("analyze", ["-o", "x.csv", "-f", "xlsx"]),
        ("analyze", ["-f", "xlsx"]),
    ],
)
def test_or_is_refused(cli, tmp_path, monkeypatch, command, options):
    monkeypatch.chdir(tmp_path)
    status, out, err = cli("ru", command, "кошками", *options)
    assert (status, out, [*tmp_path.iterdir()]) == (2, "", [])
    assert "cannot write x." in err or "XLSX needs a file" in err


@pytest.mark.parametrize(("name", "options"), [("out.lemmas", []), ("out.json", ["-f", "text"])])
def test_a_text_may_have_any_name(cli, tmp_path, name, options):
    cli("ru", "lemmatize", "кошки", "-o", tmp_path / name, *options)
    assert (tmp_path / name).read_text("utf-8") == "кошка\n"


def test_gzip(cli, tmp_path):
    cli("ru", "analyze", "--best", "кошки", "-o", tmp_path / "out.jsonl.gz")
    assert json.loads(gzip.decompress((tmp_path / "out.jsonl.gz").read_bytes()))["lemma"] == "кошка"


@pytest.mark.parametrize("suffix", ["csv", "tsv", "xlsx", "jsonl", "csv.gz"])
def test_text_stays_text_and_reads_back(tmp_path, suffix):
    texts = ["=1+1", "-ка", "@имя", "007", "<r>&</r>", "_x0041_", "http://example.org", "a, b; c"]
    path = tmp_path / f"out.{suffix}"
    write_rows(path, ["text", "count"], [[text, 5] for text in texts])
    assert [cells for _, cells in read_records(path, encoding_named(None))][1:] == [[text, "5"] for text in texts]
    if suffix == "xlsx":
        assert {row[0].data_type for row in openpyxl.load_workbook(path).active} == {"s"}
    elif suffix != "csv.gz":
        assert ("=1+1" in cells_of(path)) == (suffix == "jsonl")


def test_rows_to_review_are_shaded(tmp_path):
    write_rows(tmp_path / "out.xlsx", ["term", "review"], [["кот", ""], ["пёс", "homonyms"]])
    _, sure, doubtful = openpyxl.load_workbook(tmp_path / "out.xlsx").active["A"]
    assert (sure.fill.fill_type, doubtful.fill.fill_type) == (None, "solid")


@pytest.mark.parametrize("command", ["paradigm", "analyze"])
def test_csv_on_the_standard_output_of_windows(monkeypatch, command):
    screen = io.BytesIO()
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(screen, newline="\r\n"))
    assert main(["ru", command, "кошка", "-f", "csv"]) == 0
    assert screen.getvalue().count(b"\r") == screen.getvalue().count(b"\r\n") == screen.getvalue().count(b"\n") > 1


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("suffix", ["txt", "csv", "xlsx", "txt.gz"])
def test_a_full_disk_is_reported_with_the_name(cli, tmp_path, suffix):
    (path := tmp_path / f"out.{suffix}").symlink_to("/dev/full")
    assert cli("ru", "paradigm", "кошка", "-o", path)[::2] == (
        2,
        f"morphkit: cannot write {path}: No space left on device\n",
    )

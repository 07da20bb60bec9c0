import csv
import json

import openpyxl
import pytest

import morphkit
from morphkit.model.unimorph import unimorph_tag


@pytest.fixture
def terms(tmp_path):
    path = tmp_path / "terms.csv"
    rows = [
        "Термин;Род;Одушевлённость",
        "шмурдяк;м;одуш.",
        "кошка;розовый;",
        "нейронная сеть;;",
        "=сумма;;",
        "@кошка;;",
    ]
    path.write_text("\n".join(rows), encoding="cp1251")
    return path


def test_csv_follows_hints_and_goes_on_after_a_bad_row(cli, terms):
    output = terms.with_name("forms.csv")
    status, _, err = cli("ru", "paradigm", "-i", terms, "-o", output)
    assert status == 2
    assert "row 3: unknown gender 'розовый'" in err
    assert output.read_bytes().startswith(b"\xef\xbb\xbf")
    rows = list(csv.DictReader(output.read_text("utf-8-sig").splitlines()))
    accusatives = {row["inflected"] for row in rows if "Case=Acc" in row["features"]}
    assert {"шмурдяка", "нейронную сеть", "'=сумму", "'@кошку"} <= accusatives
    assert not any(cell.startswith(("=", "@")) for row in rows for cell in row.values())


def test_xlsx_keeps_text_and_reads_back(cli, terms):
    output = terms.with_name("forms.xlsx")
    cli("ru", "paradigm", "-i", terms, "-o", output)
    cells = [cell for row in openpyxl.load_workbook(output).active for cell in row]
    assert {cell.data_type for cell in cells if cell.value == "=сумма"} == {"s"}
    assert "нейронных сетей" in cli("ru", "paradigm", "-i", output, "-f", "unimorph").out


def test_doubtful_rows_are_marked(cli):
    out = cli("ru", "paradigm", "-f", "json", stdin="кошка\nкошками\nUSB\n").out
    records = [json.loads(line) for line in out.splitlines()]
    assert [record["review"] for record in records[1:]] == ["read as a form of кошка", "not inflected"]
    assert [record["row"] for record in records] == [1, 2, 3]


def test_solr_gives_each_token_one_stem(cli):
    lines = cli(
        "ru", "paradigm", "-f", "solr", "белок", "белка", "ёж", "нейронная сеть", "база данных"
    ).out.splitlines()
    rules = [line.split("\t") for line in lines if not line.startswith("#")]
    stems = dict(rules)
    assert len(stems) == len(rules)
    assert [stems[form] for form in ("белка", "белок", "белки")] == ["белка", "белок", "белок"]
    assert (stems["еж"], stems["нейронных"], stems["сетей"]) == ("ёж", "нейронный", "сеть")
    assert "данных" not in stems
    assert "# белки is a form of белок and белка; it goes to белок" in lines


def test_elasticsearch_rules_hold_no_stray_separator(cli):
    out = cli("ru", "paradigm", "-f", "elasticsearch", "окно, => #1").out
    assert [line for line in out.splitlines() if not line.startswith("#")] == [
        "окно, окна, окну, окном, окне, окон, окнам, окнами, окнах => окно"
    ]


@pytest.mark.parametrize(
    ("code", "word", "tag"),
    [
        ("ru", "книгами", "N;INS;INAN;FEM;PL"),
        ("ru", "читаю", "V;IND;ACT;PRS;IPFV;1;SG"),
        ("kk", "кітаптарымызға", "N;DAT;PL;PSS1P"),
    ],
)
def test_unimorph_tag(code, word, tag):
    assert unimorph_tag(morphkit.load(code).analyze(word)[0]) == tag


def test_kazakh_header(cli):
    assert (
        "кітап\tкітапқа\tN;DAT;SG" in cli("kk", "paradigm", "-f", "unimorph", stdin="сөз,сөз табы\nкітап,зат есім").out
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["-f", "xlsx"], "give --output"), (["-o", "forms.xls"], "does not write XLS"), (["--pos", "N"], "unknown")],
)
def test_bad_options(cli, arguments, message):
    status, _, err = cli("ru", "paradigm", "кошка", *arguments)
    assert status == 2
    assert message in err


def test_the_input_is_never_overwritten(cli, terms):
    before = terms.read_bytes()
    assert cli("ru", "paradigm", "-i", terms, "-o", terms).status == 2
    assert terms.read_bytes() == before


def test_an_empty_list_leaves_the_old_output(cli, terms):
    before = terms.read_bytes()
    status, _, err = cli("ru", "paradigm", "-o", terms, stdin="\n")
    assert (status, terms.read_bytes()) == (2, before)
    assert "no terms" in err

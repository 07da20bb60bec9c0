"""The rules for Solr and Elasticsearch, alone and in Lucene (Debian's liblucene8-java)."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

JARS = [jar for name in ("core", "analyzers-common") for jar in Path("/usr/share/java").glob(f"lucene-{name}-8*.jar")]
TERMS = ["нейронная сеть", "молодой человек", "заёмные средства", "инженер-химик", "вайбовая вебка", "окно, => #1"]
# The texts of a group must match each other, and those of no other group.
GROUPS = [
    ["нейронная", "нейронной", "нейронного", "Нейронному", "нейронное", "нейронный", "нейронными"],
    ["нейронная сеть", "нейронных сетей", "НЕЙРОННЫМИ СЕТЯМИ"],
    ["нейрон", "нейрона", "нейронами"],
    ["человек", "людей", "людьми"],
    ["молодой", "молодая", "молодую", "моложе"],
    ["заёмные", "заемного", "заёмная"],
    ["средство", "средством", "средств"],
    ["инженер-химик", "инженерами-химиками", "инженера химика"],
    ["вайбовая", "вайбового", "вайбовый"],
    ["вебка", "вебок"],
    ["окно", "окон"],
]


def stems(cli, code, *terms):
    lines = cli(code, "paradigm", "-f", "solr", *terms).out.splitlines()
    return dict(line.split("\t") for line in lines if not line.startswith("#"))


def test_a_word_of_a_term_is_listed_with_its_whole_lexeme(cli, ru):
    listed = stems(cli, "ru", "нейронная сеть")
    assert {listed[form.word] for form in ru.paradigm("нейронный")[0].forms} == {"нейронный"}
    assert {listed[word] for word in ("нейронного", "нейронному", "нейронное")} == {"нейронный"}


def test_a_kazakh_head_is_listed_with_and_without_its_possessive(cli):
    listed = stems(cli, "kk", "деректер қоры")
    assert {listed[word] for word in ("қоры", "қорына", "қор", "қорға", "қорлар")} == {"қор"}


def test_a_lexeme_within_another_splits_neither(cli):
    listed = stems(cli, "ru", "столовая", "столовый прибор")
    assert {listed[word] for word in ("столовая", "столовой", "столовых", "столового")} == {"столовый"}


@pytest.mark.skipif(not shutil.which("java") or len(JARS) < 2, reason="needs Java and Lucene 8")
def test_the_forms_of_a_word_match_in_lucene(cli, tmp_path):
    for syntax in ("solr", "elasticsearch"):
        assert cli("ru", "paradigm", "-f", syntax, "-o", tmp_path / f"{syntax}.txt", *TERMS).status == 0
    texts = [text for group in GROUPS for text in group]
    (tmp_path / "texts.txt").write_text("\n".join(texts), "utf-8")
    program = Path(__file__).with_suffix(".java")
    subprocess.run(["java", "-cp", os.pathsep.join(map(str, JARS)), program, tmp_path], check=True, timeout=300)
    lines = (tmp_path / "tokens.tsv").read_text("utf-8").splitlines()
    columns = zip(*(line.split("\t") for line in lines), strict=True)
    stemmer_alone, *with_rules = (dict(zip(texts, column, strict=True)) for column in columns)
    assert stemmer_alone["человек"] != stemmer_alone["людей"]
    assert stemmer_alone["нейронного"] == stemmer_alone["нейрона"]
    for tokens in with_rules:
        assert [group for group in GROUPS if len({tokens[text] for text in group}) > 1] == []
        assert len(set(tokens.values())) == len(GROUPS)

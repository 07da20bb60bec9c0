import json
from xml.etree import ElementTree

import conllu
import pytest

from morphkit.files.pieces import PIECE_LENGTH
from morphkit.syntax import to_svg

TEXT = "Я живу на море. Несмотря ни\nна что, мама мыла раму."
MARKUP = 'Он написал <script>alert("&")</script> и \x1b ]]> тут'
SVG = "{http://www.w3.org/2000/svg}"


def test_the_tree_shows_each_word_under_its_head(cli):
    lines = cli("ru", "parse", "Я живу на море.").out.splitlines()
    assert [line[:17].split() for line in lines[1:]] == [
        ["живу", "Корень"],
        ["├─", "Я", "Им"],
        ["├─", "море", "Где"],
        ["│", "└─", "на", "Предлог"],
        ["└─", ".", "Знак"],
    ]


def test_conllu_is_read_by_the_conllu_package(cli):
    first, second = conllu.parse(cli("ru", "parse", "-f", "conllu", "--trace", stdin=TEXT).out)
    assert (first.metadata["text"], second.metadata["sent_id"]) == ("Я живу на море.", "2")
    assert first[3]["misc"] == {"Link": "Где", "SpaceAfter": "No", "TokenRange": "10:14"}
    assert [word["form"] for word in second.filter(head=1, deprel="fixed")] == ["ни", "на", "что"]
    assert second.to_tree().token["lemma"] == "мыть"


def test_text_stays_text(cli, ru):
    shown = MARKUP.replace("\x1b", "\ufffd")
    assert ElementTree.fromstring(cli("ru", "parse", "-f", "xml", MARKUP).out).findtext(".//text") == shown
    for picture in (cli("ru", "parse", "-f", "svg", MARKUP).out, to_svg(ru.parse(MARKUP)[0])):
        root = ElementTree.fromstring(picture)
        assert {each.tag.removeprefix(SVG) for each in root.iter()} == {"svg", "g", "title", "path", "text"}
        assert root.findtext(f".//{SVG}title") == shown
    assert "\x1b" not in cli("ru", "parse", "--trace", MARKUP).out


def test_the_trace_explains_every_link(cli):
    record = json.loads(cli("ru", "parse", "-f", "json", "--trace", "Мост из стали рухнул.").out)
    assert len([step for step in record["trace"] if step["action"] == "link"]) == len(record["tokens"])
    dropped = next(step for step in record["trace"] if step["action"] == "drop" and "стать VERB" in step["detail"])
    assert dropped["rule"] == "weights:tagger"
    linked = next(step for step in record["trace"] if step["detail"].endswith("case → из[2]"))
    assert (linked["rule"], linked["place"].partition(":")[0]) == ("noun-of-preposition", "5-prepositions.rules")
    assert cli("ru", "parse", "-f", "svg", "--trace", "Мост").status == 2


def test_offsets_run_through_a_long_file(cli, tmp_path):
    text = TEXT + " " * PIECE_LENGTH + "\n\n" + TEXT
    (tmp_path / "long.txt").write_text(text, encoding="cp1251")
    cli("ru", "parse", "-i", tmp_path / "long.txt", "--encoding", "cp1251", "-o", tmp_path / "out.jsonl")
    records = [json.loads(line) for line in (tmp_path / "out.jsonl").read_text("utf-8").splitlines()]
    assert len(records) == 4
    assert all(text[each["start"] : each["end"]] == each["text"] for record in records for each in record["tokens"])


@pytest.fixture
def folder(tmp_path):
    for number in range(6):
        (tmp_path / f"{number}.txt").write_text(f"{TEXT} Их было {number}.", encoding="utf-8")
    return tmp_path


@pytest.mark.parametrize("output_format", ["tree", "conllu", "xml", "json", "svg"])
def test_local_workers_give_the_output_of_one_process(cli, folder, output_format):
    alone = cli("ru", "parse", "-i", folder, "-f", output_format)
    assert alone.out.count("Их было") == 6
    assert cli("ru", "parse", "-i", folder, "-f", output_format, "--jobs", 2) == alone


def test_a_cluster_gives_the_output_of_one_process(cli, folder):
    distributed = pytest.importorskip("distributed")
    alone = cli("ru", "parse", "-i", folder, "-f", "conllu")
    options = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster:
        spread = cli("ru", "parse", "-i", folder, "-f", "conllu", "--scheduler", cluster.scheduler_address)
    assert (spread.status, spread.out) == (0, alone.out)

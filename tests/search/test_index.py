import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from morphkit.search import indexing, store

INDEX = Path(".morphkit-ru.index")

# Stops for good in the middle of the file b, once it has said so.
STALLED_RUN = """
import sys, time
from morphkit.cli.main import main
from morphkit.search import indexing

def stalling(path, *arguments, read=indexing.read_pieces):
    for number, piece in enumerate(read(path, *arguments)):
        if number == 12:
            print("stalled", flush=True)
            time.sleep(60)
        yield piece

indexing.read_pieces, indexing._COMMIT_SECONDS = stalling, 0
main(["ru", "index", "texts"])
"""


def test_only_changed_files_are_read_again(cli, texts, found, monkeypatch):
    texts(same="кошка", touched="кошка", edited="кошка", deleted="кошка")
    cli("ru", "index", "texts")
    before = os.stat("texts/edited")
    texts(touched="кошка", edited="мышка", added="кошка")
    os.utime("texts/edited", ns=(before.st_atime_ns, before.st_mtime_ns))
    os.remove("texts/deleted")
    read, original = [], indexing.read_pieces
    monkeypatch.setattr(indexing, "read_pieces", lambda path, *rest: read.append(path.name) or original(path, *rest))
    assert "2 indexed, 2 unchanged, 1 removed" in cli("ru", "index", "texts").out
    assert read == ["added", "edited"]
    assert (found("кошки"), found("мышки")) == (["added", "same", "touched"], ["edited"])


def test_other_languages_make_every_file_stale(cli, texts):
    texts(a="кошка")
    cli("ru", "index", "texts")
    assert "1 indexed" in cli("ru", "index", "texts", "--also", "kk").out


def test_folders_add_up_and_move_with_the_index(cli, texts, found, monkeypatch):
    texts(a="кошка")
    shutil.copytree("texts", "more")
    cli("ru", "index", "texts")
    cli("ru", "index", "more", "--jobs", "2")
    os.mkdir("moved")
    for name in ("texts", "more", INDEX):
        shutil.move(name, "moved")
    monkeypatch.chdir("moved")
    assert found("кошки") == ["more/a", "a"]
    assert "0 indexed, 2 unchanged" in cli("ru", "index", ".").out


def test_the_index_does_not_index_itself(cli, texts):
    texts(a="кошка")
    assert "1 indexed, 0 unchanged, 0 removed, 0 skipped" in cli("ru", "index", "texts", "--index", "texts/a b?.db").out


def test_files_that_cannot_be_read_are_named_and_the_rest_go_on(cli, texts, found):
    texts("koi8-r", a="Кошка спит на окне.", picture="GIF89a\1\0\1\0\0\0\0;")
    assert cli("ru", "index", "texts")[::2] == (
        0,
        "morphkit: skipped: texts/picture: this is a binary file, not text\n",
    )
    Path("texts/broken").write_bytes("кошка ".encode() * 50_000 + b"\xff")
    assert cli("ru", "index", "texts").status == 2
    assert found("кошки") == ["a"]


def test_a_kill_leaves_the_index_usable(cli, texts, found):
    texts(a="кошка", b="кошка")
    cli("ru", "index", "texts")
    texts(a="мышка", b="Тут бежала мышка, а за ней никто не бежал. " * 50_000)
    with subprocess.Popen([sys.executable, "-c", STALLED_RUN], stdout=subprocess.PIPE) as run:
        try:
            assert run.stdout.readline() == b"stalled\n"
            assert found("кошки") == ["b"]
        finally:
            run.kill()
    assert (found("мышки"), found("кошки")) == (["a"], ["b"])
    assert "1 indexed, 1 unchanged" in cli("ru", "index", "texts").out
    assert found("кошки") == []


def test_a_second_writer_is_told_to_wait(cli, texts, monkeypatch):
    monkeypatch.setattr(store, "_WAIT_SECONDS", 0)
    with store.open_to_write(INDEX):
        assert "in use by another run" in cli("ru", "index", "texts").err


def test_a_search_that_waits_on_a_pipe_does_not_block_an_update(cli, texts, found):
    texts(a="Кошка спит на окне, и никто ей не мешает.\n" * 3000)
    cli("ru", "index", "texts")
    command = [sys.executable, "-m", "morphkit", "ru", "search", "кошка", "-n", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as search:
        search.stdout.readline()
        texts(b="мышка")
        assert cli("ru", "index", "texts")[::2] == (0, "")
        assert len(search.stdout.readlines()) == 2999
    assert found("мышки") == ["b"]


def test_sqlite_gets_a_plain_name_and_keywords(cli, texts, monkeypatch):
    """It refuses the URI of a UNC path, file://server/share, and Python 3.15 refuses a timeout by position."""
    names, connect = [], sqlite3.connect

    def strict(name, /, *, timeout, isolation_level):
        names.append(Path(name))
        return connect(name, timeout=timeout, isolation_level=isolation_level)

    monkeypatch.setattr(sqlite3, "connect", strict)
    texts(a="кошка")
    assert cli("ru", "index", "texts", "--index", "file:a#?.db").status == 0
    assert "[кошка]" in cli("ru", "search", "кошки", "--index", "file:a#?.db").out
    assert names == [Path("file:a#?.db").absolute()] * 2


def test_format_1_is_searched_as_it_is_and_upgraded_by_the_next_run(cli, texts, found):
    texts(plain="кошка", page="<html><p>кошка")
    cli("ru", "index", "texts")
    run_sql("UPDATE passages SET text = '<html><p>кошка' WHERE layout IS NOT NULL")
    run_sql("ALTER TABLE passages DROP COLUMN layout")
    run_sql("PRAGMA user_version = 1")
    before = INDEX.read_bytes()
    assert (found("кошки"), INDEX.read_bytes()) == (["page", "plain"], before)
    assert "1 indexed, 1 unchanged" in cli("ru", "index", "texts").out
    assert cli("ru", "search", "кошки").out == "texts/page:paragraph 1: [кошка]\ntexts/plain:1: [кошка]\n"


def run_sql(statement):
    with closing(sqlite3.connect(INDEX, isolation_level=None)) as connection:
        connection.execute(statement)


@pytest.mark.parametrize("command", [["index", "texts"], ["search", "кошка"]])
@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda: run_sql("PRAGMA user_version = 99"), "has index format 99"),
        (lambda: run_sql("PRAGMA application_id = 0"), "not a morphkit index"),
        (lambda: INDEX.write_text("my notes, which are no database"), "not a morphkit index"),
        (lambda: os.truncate(INDEX, 5000), "delete it and build it again"),
    ],
)
def test_a_foreign_or_damaged_file_is_refused_and_left_alone(cli, texts, command, spoil, message):
    texts(a="кошка")
    cli("ru", "index", "texts")
    spoil()
    before = INDEX.read_bytes()
    outcome = cli("ru", *command)
    assert outcome.status == 2
    assert message in outcome.err
    assert INDEX.read_bytes() == before


def test_a_missing_folder_creates_no_index(cli, texts):
    assert cli("ru", "index", "missing").status == 2
    assert not INDEX.exists()

import os
import signal
import socket
import sys
from pathlib import Path

import pytest

import morphkit
from morphkit.cli import runner
from morphkit.files.pieces import read_pieces

distributed = pytest.importorskip("distributed")


@pytest.fixture(scope="module")
def client():
    settings = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, **settings) as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        yield client


@pytest.fixture
def folder(tmp_path):
    for number in range(40):
        text = f"Глава {number}. Люди шли домой. Балалар кітап оқыды.\n" * 20
        (tmp_path / f"{number}.txt").write_text(text, encoding=["utf-8", "utf-16", "kz1048"][number % 3])
    return tmp_path


@pytest.mark.parametrize("command", [["lemmatize"], ["lemmatize", "--also", "kk", "-f", "json"]], ids=" ".join)
def test_the_output_equals_that_of_one_process(cli, client, folder, command):
    alone = cli("ru", *command, "-i", folder)
    assert alone.out.count("человек") == 800
    assert cli("ru", *command, "-i", folder, "--scheduler", client.scheduler.address)[:2] == alone[:2]


def test_a_killed_worker_changes_nothing(cli, client, folder, monkeypatch):
    alone = cli("ru", "lemmatize", "-i", folder)
    workers = list(client.run(os.getpid).values())

    def read_and_kill(path, *arguments):
        if path.name == "25.txt":  # By now, results are out and tasks are under way.
            os.kill(workers.pop(), signal.SIGKILL)
        return read_pieces(path, *arguments)

    monkeypatch.setattr(runner, "read_pieces", read_and_kill)
    assert cli("ru", "lemmatize", "-i", folder, "--scheduler", client.scheduler.address)[:2] == alone[:2]
    assert len(workers) == 1


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_workers_share_the_mapped_lexicon(client):
    import morphkit_russian

    client.wait_for_workers(2)
    client.run(morphkit.load("ru").lemmatize, ["люди"])
    plugin = str(Path(morphkit_russian.__file__).parent)
    for pid in client.run(os.getpid).values():
        mappings = [line.split() for line in Path(f"/proc/{pid}/maps").read_text().splitlines()]
        assert any(fields[1] == "r--s" and fields[-1].startswith(plugin) for fields in mappings)


def test_a_scheduler_that_is_not_there(cli, monkeypatch):
    monkeypatch.setattr("morphkit.text.jobs._CONNECT_SECONDS", 0.2)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        outcome = cli("ru", "lemmatize", "люди", "--scheduler", f"127.0.0.1:{reserved.getsockname()[1]}")
    assert outcome.status == 2
    assert "cannot reach a Dask scheduler" in outcome.err


def test_without_the_extra(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "[dask]" in cli("ru", "lemmatize", "люди", "--scheduler", "unused").err

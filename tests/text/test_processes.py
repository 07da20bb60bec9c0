"""What only a real process shows: pipes, consoles, signals and workers."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress

import pytest

from morphkit.text.jobs import JobError, map_in_order

pty = pytest.importorskip("pty")

LEMMATIZE = [sys.executable, "-m", "morphkit", "ru", "lemmatize"]
TEXT = "".join(f"{number}: люди шли домой.\n" for number in range(40_000))


@pytest.fixture
def book(tmp_path):
    (tmp_path / "book.txt").write_text(TEXT, encoding="utf-8")
    return tmp_path / "book.txt"


@pytest.mark.parametrize("jobs", ["2", "0"])
def test_jobs_keep_the_order(book, jobs):
    done = subprocess.run([*LEMMATIZE, "-i", book, "-j", jobs], capture_output=True, encoding="utf-8", check=True)
    assert done.stdout.splitlines() == TEXT.replace("люди шли", "человек идти").splitlines()


def test_jobs_read_only_a_little_ahead():
    items = iter(range(1000))
    results = map_in_order(abs, items, jobs=2)
    assert next(results) == 0
    results.close()
    assert next(items) < 20


def test_a_lost_worker_is_reported():
    with pytest.raises(JobError, match="worker process was killed"):
        list(map_in_order(os._exit, [1], jobs=2))


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_closed_pipe_ends_quietly(book, jobs):
    with subprocess.Popen([*LEMMATIZE, "-i", book, "-j", jobs], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
        run.stdout.readline()
        run.stdout.close()
        assert (run.stderr.read(), run.wait()) == (b"", 0)


@pytest.mark.parametrize("console", ["ascii", "cp866", "cp1252"])
def test_a_console_that_is_not_utf8(console):
    environment = {**os.environ, "PYTHONIOENCODING": console}
    done = subprocess.run([*LEMMATIZE, "-f", "json", "люди café"], capture_output=True, env=environment, check=True)
    assert [json.loads(line)["lemma"] for line in done.stdout.decode(console).splitlines()] == ["человек", "café"]


@pytest.mark.parametrize("stop", ["terminate", "kill"])
def test_a_stopped_run_leaves_no_output_and_no_workers(tmp_path, stop):
    command = [*LEMMATIZE, "-j", "2", "-o", tmp_path / "out.txt"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.PIPE) as run:
        run.stdin.write(TEXT.encode())
        getattr(run, stop)()
        assert b"Traceback" not in run.stderr.read()  # The pipe closes when the last worker has gone.
    assert not list(tmp_path.glob("*" if stop == "terminate" else "out.txt"))


def test_long_work_shows_progress_on_a_terminal(tmp_path):
    screen, terminal = pty.openpty()
    command, environment = [*LEMMATIZE, "-o", tmp_path / "out.txt"], {**os.environ, "TERM": "xterm"}
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=terminal, env=environment) as run:
        os.close(terminal)
        run.stdin.write(TEXT.encode())
        time.sleep(0.6)
        run.stdin.write(TEXT.encode())
    shown = b""
    with open(screen, "rb", buffering=0) as file, suppress(OSError):
        while more := file.read(1000):
            shown += more
    assert b" MB" in shown

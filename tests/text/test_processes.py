"""What only a real process shows: pipes, consoles, signals and workers."""

import json
import os
import signal
import subprocess
import sys
import time
from concurrent import futures
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace

import pytest

from morphkit.text import jobs
from morphkit.text.jobs import JobError, map_in_order

pty = pytest.importorskip("pty")

LEMMATIZE = [sys.executable, "-m", "morphkit", "ru", "lemmatize"]
TEXT = "".join(f"{number}: люди шли домой.\n" for number in range(40_000))


@pytest.fixture
def book(tmp_path):
    (tmp_path / "book.txt").write_text(TEXT, encoding="utf-8")
    return tmp_path / "book.txt"


@pytest.mark.parametrize("count", ["2", "0"])
def test_jobs_keep_the_order(book, count):
    done = subprocess.run([*LEMMATIZE, "-i", book, "-j", count], capture_output=True, encoding="utf-8", check=True)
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


@pytest.mark.parametrize("count", ["1", "2"])
def test_a_closed_pipe_ends_quietly(book, count):
    with subprocess.Popen([*LEMMATIZE, "-i", book, "-j", count], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
        run.stdout.readline()
        run.stdout.close()
        assert (run.stderr.read(), run.wait()) == (b"", 0)


@pytest.mark.parametrize("console", ["ascii", "cp866", "cp1252"])
def test_a_console_that_is_not_utf8(console):
    environment = {**os.environ, "PYTHONIOENCODING": console}
    done = subprocess.run([*LEMMATIZE, "-f", "json", "люди café"], capture_output=True, env=environment, check=True)
    assert [json.loads(line)["lemma"] for line in done.stdout.decode(console).splitlines()] == ["человек", "café"]


@pytest.mark.parametrize("stop", ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"])
def test_a_stopped_run_leaves_no_output_and_no_workers(cli, tmp_path, stop):
    command, number = [*LEMMATIZE, "-j", "2", "-o", tmp_path / "out.txt"], getattr(signal, stop)
    heeding = None if stop == "SIGKILL" else lambda: signal.signal(number, signal.SIG_DFL)  # The tests may not.
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.PIPE, preexec_fn=heeding) as run:
        run.stdin.write(TEXT.encode())
        run.send_signal(number)
        assert b"Traceback" not in run.stderr.read()  # The pipe closes when the last worker has gone.
    assert [path.suffix for path in tmp_path.iterdir()] == [".part"] * (stop == "SIGKILL")
    cli("ru", "lemmatize", "кот", "-o", tmp_path / "next.txt")
    assert os.listdir(tmp_path) == ["next.txt"]


def test_a_run_under_nohup_outlives_its_terminal(tmp_path):
    with subprocess.Popen(
        ["nohup", *LEMMATIZE, "-o", tmp_path / "out.txt"], stdin=subprocess.PIPE, cwd=tmp_path
    ) as run:
        run.stdin.write(TEXT.encode())
        run.send_signal(signal.SIGHUP)
    assert (run.returncode, (tmp_path / "out.txt").read_text("utf-8").count("человек")) == (0, 40_000)


def test_a_stop_does_not_wait_for_the_tasks_that_have_begun(tmp_path):
    """Each task would leave a file after a minute of work."""
    task = f"import time\nfor _ in range(6000): time.sleep(0.01)\nopen({str(tmp_path / 'done')!r}, 'w')"
    results = map_in_order(exec, ["import time; time.sleep(0.2)", task, task, task], jobs=2)
    next(results)
    results.close()
    assert not os.listdir(tmp_path)


def test_a_stop_that_lands_in_a_finaliser_is_quiet_and_repeated(tmp_path, capfd):
    wait = "for _ in range(3000): __import__('time').sleep(0.01)"
    task = f"class Slow:\n def __del__(self):\n  {wait}\nSlow()\n{wait}\nopen({str(tmp_path / 'done')!r}, 'w')"
    results = map_in_order(exec, ["import time; time.sleep(0.2)", task], jobs=2)
    next(results)
    results.close()
    assert (os.listdir(tmp_path), capfd.readouterr().err) == ([], "")


def test_windows_gets_no_more_workers_than_it_allows(monkeypatch):
    asked, real = [], futures.ProcessPoolExecutor
    monkeypatch.setattr(jobs, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(futures, "ProcessPoolExecutor", lambda count, **more: asked.append(count) or real(1, **more))
    assert (list(map_in_order(abs, [-1], jobs=128)), asked) == ([1], [61])


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("size", [1, 100_000])
def test_a_full_disk_behind_standard_output(size):
    with open("/dev/full", "w") as full:
        done = subprocess.run(LEMMATIZE, input="кот ".encode() * size, stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (2, b"morphkit: cannot write standard output: No space left on device\n")


@pytest.mark.parametrize(("name", "blamed"), [("out.txt", "out.txt"), ("out.xlsx", "a temporary file in")])
def test_a_disk_that_fills_up_leaves_nothing(book, name, blamed):
    import resource

    done = subprocess.run(
        [*LEMMATIZE[:-1], "analyze", "-i", book.name, "-o", name],
        cwd=book.parent,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000)),
    )
    assert (done.returncode, os.listdir(book.parent), done.stderr.count("\n")) == (2, [book.name], 1)
    assert done.stderr.startswith(f"morphkit: cannot write {blamed}")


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

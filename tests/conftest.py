import io
import sys
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

import morphkit
from morphkit.cli.main import main

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MORPHKIT_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session")
def ru():
    return morphkit.load("ru")


@pytest.fixture
def cli(capsys, monkeypatch):
    """Run the command line in this process: cli("ru", "analyze", "стали", stdin="...")."""
    monkeypatch.setenv("MORPHKIT_DEBUG", "1")
    monkeypatch.delenv("MORPHKIT_LEXICON", raising=False)

    def run(*arguments, stdin="", registry=None):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(data)), encoding="utf-8"))
        status = main([str(argument) for argument in arguments], registry)
        return Outcome(status, *capsys.readouterr())

    return run

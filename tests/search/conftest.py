import json

import pytest


@pytest.fixture
def texts(tmp_path, monkeypatch):
    """Write files into ./texts, in a new current folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("MORPHKIT_INDEX", raising=False)
    (tmp_path / "texts").mkdir()

    def write(encoding="utf-8", **files):
        for name, text in files.items():
            (tmp_path / "texts" / name).write_text(text, encoding=encoding)

    return write


@pytest.fixture
def found(cli):
    """The names of the files that a query finds, in order."""

    def search(query, *options):
        status, out, _ = cli("ru", "search", "-f", "json", *options, "--", query)
        assert status == 0
        return [json.loads(line)["file"].removeprefix("texts/") for line in out.splitlines()]

    return search

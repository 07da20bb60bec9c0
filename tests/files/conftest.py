import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest

from morphkit.cli.options import encoding_named
from morphkit.files.text import read_parts


@pytest.fixture(scope="session")
def samples():
    """The writers of documents and workbooks."""
    return SimpleNamespace(**runpy.run_path(str(Path(__file__).parents[2] / "benchmarks/sample_files.py")))


@pytest.fixture
def saved(tmp_path, monkeypatch):
    """Save bytes or text in a new current folder, and give the name."""
    monkeypatch.chdir(tmp_path)

    def save(name, content):
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
        return Path(name)

    return save


@pytest.fixture
def text_of(saved):
    def read(content, encoding=None, name="in.txt"):
        parts = read_parts(saved(name, content), encoding_named(encoding))
        return "".join(text for part in parts for text in part.texts)

    return read

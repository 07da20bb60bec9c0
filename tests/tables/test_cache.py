"""The cache of compiled folders saves time, and never changes a result."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import morphkit
from morphkit.tables import cache
from morphkit.tables.build import compiler

TATAR = Path(__file__).parents[2] / "examples/morphkit-tatar/morphkit_tatar/tables"

pytestmark = pytest.mark.skipif(not TATAR.exists(), reason="the examples are not beside these tests")


@pytest.fixture(autouse=True)
def store(tmp_path, monkeypatch):
    monkeypatch.setenv("MORPHKIT_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def dative(folder=TATAR):
    return morphkit.load(str(folder)).synthesize("күл", "Case=Dat")


def test_the_same_content_is_compiled_once_wherever_it_lies(monkeypatch, tmp_path):
    dative()
    monkeypatch.delattr(compiler, "compile_lexicon")
    assert dative(shutil.copytree(TATAR, tmp_path / "copy")) == ["күлгә"]


def test_another_version_of_the_code_compiles_anew(monkeypatch, store):
    dative()
    monkeypatch.setattr(cache, "_CODE", ())
    dative()
    assert len(list(store.iterdir())) == 2


def test_a_damaged_file_is_replaced(store):
    dative()
    [path] = store.iterdir()
    whole = path.read_bytes()
    path.unlink()
    path.write_bytes(whole[:-9] + b"x" * 9)
    assert dative() == ["күлгә"]
    assert path.read_bytes() == whole


def test_a_cache_that_cannot_be_written_is_done_without(store):
    store.write_text("not a folder")
    assert dative() == ["күлгә"]


def test_old_files_go(monkeypatch, store):
    monkeypatch.setattr(cache, "_MOST_FILES", 2)
    for number in range(4):
        cache.cached(lambda: [bytes([number])], lambda: {"data": b"x"})  # noqa: B023
    assert len(list(store.iterdir())) == 2


def test_two_processes_share_it_and_a_third_needs_no_pydantic(store):
    code = f"import morphkit, sys; morphkit.load({str(TATAR)!r}).analyze('алмага')[0]; print('pydantic' in sys.modules)"
    both = [subprocess.Popen([sys.executable, "-c", code], stdout=subprocess.DEVNULL) for _ in range(2)]
    assert [process.wait() for process in both] == [0, 0]
    assert {path.suffix for path in store.iterdir()} == {".cached"}
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"

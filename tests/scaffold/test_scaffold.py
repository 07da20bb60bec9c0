"""`morphkit plugin new`. .ci/install-check also installs the result with pip."""

import os
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

SHEET = Path(__file__).parents[2] / "examples/morphkit-tatar/nouns.csv"


@pytest.fixture(autouse=True)
def _in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("options", "tests"), [(["--kind", "tables"], 3), (["--kind", "rules"], 3), (["--from", SHEET], 1)]
)
def test_a_new_plugin_passes_its_own_tests(cli, tmp_path, options, tests):
    assert cli("plugin", "new", "my-lang", *options).status == 0
    folder = tmp_path / "morphkit-my-lang"
    project = tomllib.loads((folder / "pyproject.toml").read_text())["project"]
    assert project["entry-points"] == {"morphkit": {"my-lang": "morphkit_my_lang"}}
    info = folder / "morphkit_my_lang-0.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: morphkit-my-lang\nVersion: 0\n")
    (info / "entry_points.txt").write_text("[morphkit]\nmy-lang = morphkit_my_lang\n")
    environment = os.environ | {"PYTHONPATH": str(folder)}
    done = subprocess.run([sys.executable, "-m", "pytest"], cwd=folder, env=environment, capture_output=True, text=True)
    assert f"{tests} passed" in done.stdout, done.stdout


@pytest.mark.parametrize("name", ["ru", "serve", "russian", "inflect", "My Lang", "../x", "1st", "x" * 99])
def test_a_bad_or_taken_name_writes_nothing(cli, tmp_path, name):
    assert cli("plugin", "new", name).status == 2
    assert not list(tmp_path.iterdir())


def test_an_existing_folder_is_left_alone(cli, tmp_path):
    (tmp_path / "morphkit-uk").mkdir()
    outcome = cli("plugin", "new", "uk")
    assert (outcome.status, "already exists" in outcome.err) == (2, True)
    assert not list((tmp_path / "morphkit-uk").iterdir())


@pytest.mark.parametrize("options", [["--from", "none.csv"], ["--from", SHEET, "--kind", "rules"], ["--pos", "ADJ"]])
def test_a_sheet_that_cannot_be_learned_writes_nothing(cli, tmp_path, options):
    assert cli("plugin", "new", "uk", *options).status == 2
    assert not list(tmp_path.iterdir())

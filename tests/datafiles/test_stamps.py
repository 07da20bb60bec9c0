import shutil

import pytest

from morphkit import DataError
from morphkit.plugin import check_if_changed, read_toml, recording_checks
from morphkit_kazakh import backend as kazakh
from morphkit_russian.syntax.parser import FOLDER, RussianParser


def test_a_check_runs_unless_the_files_are_those_that_the_build_checked(tmp_path):
    paths, runs = [tmp_path / "a.toml", tmp_path / "b.toml"], []
    for path in paths:
        path.write_text("x = 1")
    check_if_changed(paths, lambda: runs.append("unstamped"))
    with recording_checks():
        check_if_changed(paths, lambda: runs.append("build"))
    check_if_changed(paths, lambda: runs.append("unchanged"))
    paths[1].write_text("x = 2")
    check_if_changed(paths, lambda: runs.append("edited"))
    assert runs == ["unstamped", "build", "edited"]


def test_toml_that_the_build_parsed_is_read_again_once_it_is_edited(tmp_path):
    (path := tmp_path / "a.toml").write_text('x = ["ё", 1.5]', "utf-8")
    with recording_checks():
        read_toml(path)
    assert (tmp_path / "a.toml.compiled").exists()
    assert read_toml(path) == {"x": ["ё", 1.5]}
    path.write_text("x = 2")
    assert read_toml(path) == {"x": 2}


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [("overrides.toml", "possessed =", "posessed ="), ("words.toml", "overrides =", "overides =")],
)
def test_a_slip_in_kazakh_data_stops_the_load(tmp_path, monkeypatch, name, old, new):
    path = shutil.copytree(kazakh.DATA, tmp_path / "data") / name
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    monkeypatch.setattr(kazakh, "DATA", path.parent)
    with pytest.raises(DataError, match=f"{name}.*{new.split()[0]}"):
        kazakh.Kazakh.load()


def test_a_slip_in_a_grammar_stops_the_load(ru, tmp_path):
    path = shutil.copytree(FOLDER, tmp_path / "syntax") / "grammar.toml"
    path.write_text(path.read_text("utf-8").replace("phrase_agreement", "phrase_agrement"), "utf-8")
    with pytest.raises(DataError, match=r"grammar\.toml: phrase_agrement"):
        RussianParser(ru.backend, path.parent)

import sys
import zipfile
from importlib import metadata
from importlib.machinery import PathFinder

import pytest

from morphkit.api.entry_points import EntryPoint, entry_points

DECLARED = "[other]\nx = y\n\n[toys]\n# old = gone\nplain = json\r\n inner=os : path.join [extra]\n"
EXPECTED = [EntryPoint("plain", "json", "toy-box"), EntryPoint("inner", "os : path.join [extra]", "toy-box")]


@pytest.fixture
def _no_finders_of_other_libraries(monkeypatch):
    plain = [finder for finder in sys.meta_path if finder is PathFinder or not hasattr(finder, "find_distributions")]
    monkeypatch.setattr(sys, "meta_path", plain)


def install(site, folder, declared=DECLARED):
    (site / folder).mkdir(parents=True)
    (site / folder / "entry_points.txt").write_text(declared)
    return site


@pytest.mark.parametrize("group", ["morphkit", "console_scripts"])
def test_it_finds_what_the_standard_library_does(group, request):
    expected = sorted((point.name, point.value) for point in metadata.entry_points(group=group))
    request.getfixturevalue("_no_finders_of_other_libraries")
    assert sorted(point[:2] for point in entry_points(group)) == expected


@pytest.mark.usefixtures("_no_finders_of_other_libraries")
@pytest.mark.parametrize("folder", ["Toy_Box-1.0.dist-info", "toy.box.egg-info"])
def test_an_installed_folder(tmp_path, monkeypatch, folder):
    monkeypatch.syspath_prepend(install(tmp_path, folder))
    assert entry_points("toys") == EXPECTED
    assert [point.load().__name__ for point in entry_points("toys")] == ["json", "join"]


@pytest.mark.usefixtures("_no_finders_of_other_libraries")
def test_the_first_on_the_path_hides_the_others(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(install(tmp_path / "old", "toy_box-1.dist-info", "[toys]\nold = json\n"))
    monkeypatch.syspath_prepend(install(tmp_path / "new", "toy_box-2.dist-info"))
    assert entry_points("toys") == EXPECTED


def test_a_zip_on_the_path(tmp_path, monkeypatch):
    with zipfile.ZipFile(tmp_path / "toys.zip", "w") as archive:
        archive.writestr("toy_box-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: toy-box\nVersion: 1\n")
        archive.writestr("toy_box-1.dist-info/entry_points.txt", DECLARED)
    monkeypatch.syspath_prepend(tmp_path / "toys.zip")
    assert entry_points("toys") == EXPECTED

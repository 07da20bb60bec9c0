import os
from pathlib import Path

import pytest

from morphkit import InputError
from morphkit.files.atomic import write_text


def test_the_file_appears_only_when_whole(tmp_path):
    path = tmp_path / "out.txt"
    with write_text(path) as file:
        file.write("кот\n")
        file.flush()
        assert not path.exists()
    assert path.read_bytes() == "кот\n".encode()
    assert list(tmp_path.iterdir()) == [path]


def test_a_failure_keeps_the_old_file(tmp_path):
    path = tmp_path / "out.txt"
    path.write_text("old")

    def fail():
        with write_text(path) as file:
            file.write("new")
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        fail()
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]


def test_links_and_permissions_are_kept(tmp_path):
    real, link = tmp_path / "real.txt", tmp_path / "link.txt"
    real.touch(0o600)
    link.symlink_to(real)
    with write_text(link) as file:
        file.write("new")
    assert link.is_symlink()
    assert (real.read_text(), real.stat().st_mode & 0o777) == ("new", 0o600)


def test_a_pipe_is_written_in_place(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)) as reader:
        with write_text(pipe) as file:
            file.write("text")
        assert reader.read() == "text"


def test_an_open_file_named_by_its_descriptor_keeps_its_content(tmp_path):
    (tmp_path / "log").write_text("old ")
    with (tmp_path / "log").open("a") as log, write_text(Path(f"/dev/fd/{log.fileno()}")) as file:
        file.write("new")
    assert (tmp_path / "log").read_text() == "old new"


@pytest.mark.parametrize("name", ["missing/out.txt", "."])
def test_a_place_that_cannot_be_written(tmp_path, name):
    with pytest.raises(InputError, match="cannot write"), write_text(tmp_path / name):
        pass


def test_a_later_run_removes_the_drafts_that_no_one_is_writing(tmp_path):
    left = [".out.txt.0123456789ab.part", ".other.txt.0123456789ab.morphkit.part"]
    foreign = [".film.avi.0123456789ab.part", "out.txt.part"]
    for name in left + foreign:
        (tmp_path / name).write_text("half")
    with write_text(tmp_path / "slow.txt") as slow:
        with write_text(tmp_path / "out.txt") as file:
            file.write("new")
        slow.write("whole")
    assert {path.name for path in tmp_path.iterdir()} == {*foreign, "out.txt", "slow.txt"}
    assert (tmp_path / "slow.txt").read_text() == "whole"

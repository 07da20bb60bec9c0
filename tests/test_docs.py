"""Run the examples of the README and the manual: pycon blocks as doctests, console blocks in a shell."""

import doctest
import os
import re
import subprocess
import sysconfig
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
BLOCK = re.compile(r"^```(pycon|console)\n(.*?)^```", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
NEEDS = {"spacy.md": "spacy"}


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def run_console(block):
    environment = os.environ | {"PATH": sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]}
    for command, expected in COMMAND.findall(block):
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        shown = subprocess.run(command, shell=True, env=environment, encoding="utf-8", **streams).stdout
        assert doctest.OutputChecker().check_output(expected, shown, FLAGS), f"$ {command}\n{shown}"


@pytest.mark.parametrize("page", [page for page in PAGES if BLOCK.search(page.read_text("utf-8"))], ids=name_of)
def test_examples(page, tmp_path, monkeypatch):
    if page.name in NEEDS:
        pytest.importorskip(NEEDS[page.name])
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("MORPHKIT_LEXICON", raising=False)
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    names = {}
    for kind, block in BLOCK.findall(page.read_text("utf-8")):
        if kind == "console":
            run_console(block)
        else:
            test = doctest.DocTestParser().get_doctest(block, names, page.name, str(page), 0)
            assert not doctest.DocTestRunner(optionflags=FLAGS).run(test, clear_globs=False).failed
            names = test.globs


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


@pytest.mark.parametrize("group", ["", "plugin", "ru", "kk", "ru-verbs124"])
def test_every_command_is_listed(cli, group):
    rows = re.findall(r"^\| (`.*?) \|", (ROOT / "docs/cli.md").read_text("utf-8"), re.MULTILINE)
    listed = {word for row in rows for word in re.findall(r"[\w-]+", row)}
    commands = re.findall(r"^│ ([a-z][\w-]+) ", cli(*group.split(), "--help").out, re.MULTILINE)
    assert commands
    assert set(commands) <= listed


def test_the_architecture_maps_every_package():
    mapped = set(re.findall(r"(\w+)/", (ROOT / "docs/architecture.md").read_text("utf-8")))
    sources = [*ROOT.glob("morphkit/**/__init__.py"), *ROOT.glob("plugins/**/__init__.py")]
    assert {path.parent.name for path in sources if "scaffold" not in path.parent.parts[:-1]} <= mapped

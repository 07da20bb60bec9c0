"""Our plugins and scaffolds use only what any third party may, and the manual lists all of that."""

import ast
import re
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
FACES = [
    "morphkit.plugin",
    "morphkit.plugin.schemas",
    "morphkit.plugin.commands",
    "morphkit.conformance",
    "morphkit.tables",
    "morphkit.tables.engine",
    "morphkit.tables.authoring",
    "morphkit.syntax.engine",
    "morphkit.syntax.training",
]
SOURCES = [*ROOT.glob("plugins/**/*.py"), *ROOT.glob("examples/morphkit-*/**/*.py")]
TEMPLATES = [*ROOT.glob("morphkit/scaffold/**/*.py.template")]


def imports_from_core(text):
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.ImportFrom) and node.module.split(".")[0] == "morphkit":
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names if alias.name.split(".")[0] == "morphkit")


def test_plugins_and_scaffolds_import_only_the_faces():
    allowed = {*FACES, *(f"{face}.{name}" for face in FACES for name in import_module(face).__all__)}
    texts = {path: path.read_text("utf-8") for path in SOURCES}
    texts |= {path: re.sub(r"\$\{?(\w+)\}?", r"\1", path.read_text("utf-8")) for path in TEMPLATES}
    assert len(texts) > 100
    assert {
        (path.name, name) for path in texts for name in imports_from_core(texts[path]) if name not in allowed
    } == set()


@pytest.mark.parametrize("face", FACES)
def test_the_manual_names_all_that_a_face_offers(face):
    section = (ROOT / "docs/plugin-api.md").read_text("utf-8").partition(f"## `{face}`\n")[2].partition("\n## ")[0]
    assert set(import_module(face).__all__) - set(re.findall(r"`(\w+)", section)) == set()

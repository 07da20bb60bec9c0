from pathlib import Path
from typing import NamedTuple

import pytest

import morphkit
from morphkit.tables.backend import TableBackend

EXAMPLES = Path(__file__).with_name("model_examples")


class Learned(NamedTuple):
    language: morphkit.Language | None
    folder: Path
    outcome: tuple


def language_from(folder):
    class Plugin:
        @morphkit.hookimpl
        def morphkit_languages(self):
            return [morphkit.LanguageSpec("model", "Model", lambda: TableBackend.from_folder(folder))]

    return morphkit.Registry(Plugin()).load("model")


@pytest.fixture(scope="session")
def examples():
    """The examples of the table model, on small tables made for them."""
    return language_from(EXAMPLES)


@pytest.fixture
def examples_with(tmp_path):
    """Load the examples after replacing a piece of text in one file."""

    def load(name, old, new):
        for path in EXAMPLES.iterdir():
            text = path.read_text("utf-8")
            if path.name == name:
                assert old in text
                text = text.replace(old, new, 1)
            (tmp_path / path.name).write_text(text, "utf-8")
        return language_from(tmp_path)

    return load


@pytest.fixture
def learned(cli, tmp_path):
    """Learn from the text of a sheet. Gives the language, with the folder and the command's outcome."""

    def learn(text, *options, name="sheet.tsv"):
        sheet, folder = tmp_path / name, tmp_path / f"tables-{len(list(tmp_path.iterdir()))}"
        if text is not None:
            sheet.write_text(text, "utf-8")
        outcome = cli("plugin", "learn", sheet, "-o", folder, *options)
        return Learned(morphkit.load(str(folder)) if folder.exists() else None, folder, outcome)

    return learn

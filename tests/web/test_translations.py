"""All that the page can show for the bundled languages has words in each language of the page."""

import json
import re
import tomllib
from pathlib import Path

import pytest

import morphkit
import morphkit.web
from morphkit.api.plugin_files import plugin_folder
from morphkit.protocols import KINDS

STATIC = Path(morphkit.web.__file__).with_name("static")
LANGUAGES = [morphkit.load(code) for code in ("ru", "kk", "ru-verbs124")]
CODES = {
    code
    for system in (language.features for language in LANGUAGES)
    for code in (*system.parts_of_speech, *(f"{n}={v}" for n, values in system.categories.items() for v in values))
}


def translation(code):
    return tomllib.loads((plugin_folder(morphkit.load(code)) / "web.toml").read_text("utf-8"))["translation"]


def english_texts():
    for path in [*STATIC.glob("*.js"), STATIC / "index.html"]:
        yield from re.findall(
            r'(?:\b(?:say|select|input)\(|data-(?:label|aria|placeholder)=)"([^"]+)"', path.read_text("utf-8")
        )
    for language in LANGUAGES:
        yield from (language.name, *language.features.labels)
        for layout in language.backend.grid_layouts():
            yield from (text for text in (layout.title, *layout.rows, *layout.columns) if text and text.isascii())


def test_codes_have_english_words():
    assert CODES - json.loads((STATIC / "english.json").read_text("utf-8")).keys() == set()


@pytest.mark.parametrize("code", ["ru", "kk"])
def test_nothing_stays_english(code):
    labels = translation(code)["labels"]
    wanted = {*CODES, *KINDS, *english_texts()}
    assert {text for text in wanted if text not in labels and text[0].upper() + text[1:] not in labels} == set()


def test_both_translations_have_the_same_messages():
    assert list(translation("ru")["messages"]) == list(translation("kk")["messages"])

"""The model of abbreviations.toml."""

from pathlib import Path

from morphkit.plugin.schemas import Schema, read_checked


class Abbreviations(Schema):
    acronyms: str
    nouns: dict[str, list[str]]


def read_abbreviations() -> Abbreviations:
    return read_checked(Path(__file__).with_suffix(".toml"), Abbreviations)

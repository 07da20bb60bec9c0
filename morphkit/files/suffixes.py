"""Choose the format of an output by its name, so that no file is called what it is not."""

from collections.abc import Iterable, Mapping
from pathlib import Path, PurePath
from typing import TypeVar

from morphkit.errors import InputError

Format = TypeVar("Format", bound=str)

SHEET_SUFFIXES = (".csv", ".tsv", ".jsonl", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_TEXT_FORMATS = {
    ".csv": "csv", ".tsv": "tsv", ".tab": "tsv", ".json": "json", ".jsonl": "json", ".ndjson": "json", ".xml": "xml",
    ".svg": "svg", ".conllu": "conllu", ".conll": "conllu", ".html": "html", ".htm": "html", ".yaml": "yaml",
    ".yml": "yaml", ".toml": "toml", ".sql": "sql",
}  # fmt: skip
_OTHER_FORMATS = {
    "xlsx", "xlsm", "xlsb", "xls", "ods", "docx", "doc", "odt", "rtf", "pdf", "fb2", "epub", "pptx", "png", "jpg",
    "jpeg", "gif", "zip", "bz2", "xz", "zst", "7z", "rar", "tar", "tgz", "parquet", "feather", "sqlite", "db", "pkl",
}  # fmt: skip


def suffix_of(name: str | PurePath) -> str:
    """The suffix that says what a file holds, packed or not."""
    return PurePath(str(name).lower().removesuffix(".gz")).suffix


def choose_format(
    output: Path | None,
    given: Format | None,
    offered: Iterable[Format],
    default: Format,
    aliases: Mapping[str, Format] | None = None,
) -> Format:
    """Take the given format, or else the suffix's. A suffix that names no format, such as .txt, gets the default.

    `aliases` maps the format of a suffix to an offered one that is a kind of it.

    >>> choose_format(Path("words.jsonl.gz"), None, ["table", "json"], "table")
    'json'
    """
    formats = {str(name): name for name in offered} | dict(aliases or {})
    is_printed = output is None or str(output) == "-"
    suffix = suffix_of(output) if output else ""
    is_binary = suffix[1:] in _OTHER_FORMATS
    named = suffix[1:] if is_binary else _TEXT_FORMATS.get(suffix)
    if given == "xlsx" and is_printed:
        raise InputError("XLSX needs a file: give --output")
    if given and not is_binary and (given != "xlsx" or not named):  # The user may call a text what they like.
        return given
    if named is None:
        return default
    if named not in formats:
        suffixes = [f".{name}".replace(".json", ".jsonl") for name in formats if _is_suffix(name)]
        choice = f"end its name in {', '.join([*suffixes, '.txt'])}" + ("" if is_binary else ", or give --format")
        raise InputError(f"cannot write {output}: this command does not write {named.upper()}; {choice}")
    if given and given != formats[named]:
        raise InputError(f"cannot write {output} as {given}; change its suffix or --format")
    return formats[named]


def _is_suffix(name: str) -> bool:
    return name in _OTHER_FORMATS or f".{name}" in _TEXT_FORMATS

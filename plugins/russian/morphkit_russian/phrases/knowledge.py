"""The word lists and declensions in names.toml and terms.toml."""

from functools import cache
from pathlib import Path
from typing import Any

from morphkit.plugin import check_if_changed, read_toml

FOLDER = Path(__file__).parent
CASES = ("Nom", "Gen", "Dat", "Acc", "Ins", "Loc")


@cache
def facts(name: str) -> dict[str, Any]:
    check_if_changed([FOLDER / "names.toml", FOLDER / "terms.toml"], _check_files)
    return read_toml(FOLDER / f"{name}.toml")


def _check_files() -> None:
    from morphkit_russian.phrases.schemas import check_files

    check_files(FOLDER)

"""The word lists and declensions in names.toml and terms.toml."""

from functools import cache
from pathlib import Path
from typing import Any

from morphkit.datafiles import read_toml

FOLDER = Path(__file__).parent
CASES = ("Nom", "Gen", "Dat", "Acc", "Ins", "Loc")


@cache
def facts(name: str) -> dict[str, Any]:
    """Read a file without pydantic; the tests hold it to `schemas`."""
    return read_toml(FOLDER / f"{name}.toml")

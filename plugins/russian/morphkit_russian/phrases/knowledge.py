"""The word lists and declensions in names.toml and terms.toml."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from morphkit.datafiles import read_toml

FOLDER = Path(__file__).parent
CASES = ("Nom", "Gen", "Dat", "Acc", "Ins", "Loc")


@cache
def facts(name: str) -> dict[str, Any]:
    return read_toml(FOLDER / f"{name}.toml")


@contextmanager
def naming_faulty_data() -> Iterator[None]:
    """Only a faulty file pays for importing pydantic, which names the entry."""
    try:
        yield
    except (KeyError, IndexError, TypeError, AttributeError, re.error):
        from morphkit_russian.phrases.schemas import check_files

        check_files(FOLDER)
        raise

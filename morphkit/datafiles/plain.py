"""Read a plugin's text files. `morphkit.datafiles.schemas` checks them, at the cost of importing pydantic."""

from os import PathLike
from typing import Any

from morphkit.datafiles.stamps import parsed_if_changed
from morphkit.errors import DataError


def read_text(path: str | PathLike[str]) -> str:
    try:
        with open(path, encoding="utf-8") as file:
            return file.read().removeprefix("\N{ZERO WIDTH NO-BREAK SPACE}")
    except OSError as error:
        raise DataError(f"{path}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise DataError(f"{path}: not UTF-8 text; save it as UTF-8") from None


def read_toml(path: str | PathLike[str]) -> dict[str, Any]:
    return parsed_if_changed(path, lambda: _parse_toml(path))


def _parse_toml(path: str | PathLike[str]) -> dict[str, Any]:
    import tomllib

    try:
        return tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise DataError(f"{path}: {error}") from None


def read_entries(path: str | PathLike[str]) -> list[tuple[int, str]]:
    """Number the lines of a list, leaving out blank ones and # comments."""
    lines = (line.partition("#")[0].strip() for line in read_text(path).splitlines())
    return [(number, line) for number, line in enumerate(lines, 1) if line]

"""Read the user's text files."""

import sys
from collections.abc import Iterator
from pathlib import Path

from morphkit.errors import InputError


def read_lines(path: Path | None, encoding: str | None = None) -> Iterator[str]:
    """Yield the lines of a file, or of standard input for None or -, without their ends."""
    if path is None or str(path) == "-":
        yield from (line.rstrip("\r\n") for line in sys.stdin)
        return
    try:
        with path.open(encoding=encoding or "utf-8-sig") as file:
            yield from (line.rstrip("\n") for line in file)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    except (UnicodeError, LookupError) as error:
        raise InputError(f"cannot read {path}: {error}") from None

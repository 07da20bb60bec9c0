"""List the files that the user means by a folder."""

from collections.abc import Iterator
from pathlib import Path

from morphkit.errors import InputError


def files_under(folder: Path) -> Iterator[Path]:
    """Yield the regular files at any depth, in name order, except hidden ones and those in linked folders."""
    try:
        entries = sorted(folder.iterdir())
    except OSError as error:
        raise InputError(f"cannot read {folder}: {error.strerror}") from None
    for entry in entries:
        if entry.name.startswith("."):
            continue
        if entry.is_file():
            yield entry
        elif entry.is_dir() and not entry.is_symlink():
            yield from files_under(entry)


def short_path(path: Path) -> Path:
    """Name a file from the current folder, if it is inside."""
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path

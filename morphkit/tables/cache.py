"""Keep what is made from a folder of tables in the user's cache folder, under a key of its content.

A file appears whole or not at all and carries a checksum, so processes need no lock. The cache only
saves time: whatever goes wrong with it, the work is done afresh.
"""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from platformdirs import user_cache_path

from morphkit.errors import DataError
from morphkit.tables.store.container import Sections, map_sections, write_sections

_MOST_FILES = 64
_SUFFIX = ".cached"
_PACKAGE = Path(__file__).parents[1]
# The version is in the first, and the others decide what tables compile to.
_CODE = ("__init__.py", "model/features.py", "tables/*/*.py")


def cached(content: Callable[[], Iterable[bytes | memoryview]], make: Callable[[], Sections]) -> Sections:
    """Give what `make` once gave for this content, or else call it."""
    try:
        path = _path(content())
    except (OSError, RuntimeError):  # A file cannot be read, which `make` will report, or there is no home.
        return make()
    with suppress(DataError):
        found = map_sections(path)
        with suppress(OSError):
            os.utime(path)
        return found
    sections = make()
    with suppress(OSError):
        if path == _path(content()):  # Else a file was saved meanwhile.
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            write_sections(path, sections)
            _drop_oldest(path.parent)
    return sections


def folder_content(folder: str | os.PathLike[str]) -> Iterator[bytes]:
    for path in sorted(Path(folder).glob("*.toml")):
        yield os.fsencode(path.name)
        yield path.read_bytes()


def _path(content: Iterable[bytes | memoryview]) -> Path:
    code = (path.read_bytes() for pattern in _CODE for path in sorted(_PACKAGE.glob(pattern)))
    key = sha256(f"{sys.byteorder} {sys.version_info[:2]}".encode())  # Python's version fixes that of Unicode.
    for parts in (code, content):
        for part in parts:
            key.update(sha256(part).digest())
    folder = os.environ.get("MORPHKIT_CACHE") or user_cache_path("morphkit", appauthor=False)
    return Path(folder, key.hexdigest()[:32] + _SUFFIX)


def _drop_oldest(folder: Path) -> None:
    """Every edit of the tables leaves a file behind, and a killed process its draft."""
    for path in sorted(folder.glob(f"*{_SUFFIX}*"), key=os.path.getmtime)[:-_MOST_FILES]:
        path.unlink(missing_ok=True)

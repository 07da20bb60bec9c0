"""Check data files at every load, and yet import pydantic only if they differ from those that the build checked."""

import os
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar

_is_recording = ContextVar("is_recording", default=False)


def check_if_changed(paths: Sequence[str | os.PathLike[str]], check: Callable[[], object]) -> None:
    """Call `check`, which raises a `DataError`, unless a stamp beside the first file vouches for all."""
    stamp = f"{os.fspath(paths[0])}.checked"
    with suppress(OSError), open(stamp, "rb") as file:
        if not _is_recording.get() and file.read() == _digest(paths):
            return
    check()
    if _is_recording.get():
        with open(stamp, "wb") as file:
            file.write(_digest(paths))


@contextmanager
def recording_checks() -> Iterator[None]:
    """For a package's build: inside the block every check runs, and leaves a stamp if it passes."""
    token = _is_recording.set(True)
    try:
        yield
    finally:
        _is_recording.reset(token)


def _digest(paths: Sequence[str | os.PathLike[str]]) -> bytes:
    sums = []
    for path in paths:
        with open(path, "rb") as file:
            sums.append(b"%08x\n" % zlib.crc32(file.read()))
    return b"".join(sums)

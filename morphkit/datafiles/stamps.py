"""Check data files at every load, and yet import pydantic only if they differ from those that the build checked."""

import os
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Any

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


def parsed_if_changed(path: str | os.PathLike[str], parse: Callable[[], dict[str, Any]]) -> dict[str, Any]:
    """Call `parse`, unless the build left its result for this very file as JSON, which is far quicker to read."""
    import json  # A language of tables starts without it.

    kept = f"{os.fspath(path)}.compiled"
    with suppress(OSError, ValueError), open(kept, "rb") as file:
        if not _is_recording.get() and file.readline() == _digest([path]):
            return dict(json.load(file))
    parsed = parse()
    if _is_recording.get():
        with suppress(TypeError):  # JSON has no dates.
            content = _digest([path]) + json.dumps(parsed, ensure_ascii=False).encode()
            with open(kept, "wb") as file:
                file.write(content)
    return parsed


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

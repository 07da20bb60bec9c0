"""Write a file so that it appears whole or not at all."""

import io
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, TextIO

from morphkit.errors import InputError


@contextmanager
def write_bytes(path: Path) -> Iterator[BinaryIO]:
    """Open a hidden file beside `path`, which takes its place only if the block ends without an error."""
    # A device or a pipe must not be replaced, nor the open file behind a name such as /dev/stdout.
    if path.exists() and (not path.is_file() or path.parent.as_posix() in ("/dev", "/dev/fd")):
        with _opened(path, path) as file:
            yield file
        return
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:40]}.{os.urandom(6).hex()}.part")
    try:
        with _opened(draft, path) as file:
            if target.exists():
                shutil.copymode(target, draft)
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    except BaseException:
        if draft.exists():
            draft.unlink()
        raise


@contextmanager
def write_text(path: Path, encoding: str = "utf-8") -> Iterator[TextIO]:
    """Like `write_bytes`, for text. Line ends are written as given."""
    with write_bytes(path) as file:
        text = io.TextIOWrapper(file, encoding, "backslashreplace", newline="", write_through=True)
        try:
            yield text
        finally:
            text.detach()


def _opened(path: Path, shown: Path) -> BinaryIO:
    try:
        return path.open("ab")
    except OSError as error:
        raise InputError(f"cannot write {shown}: {error.strerror}") from None

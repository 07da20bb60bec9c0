"""Write a file so that it appears whole or not at all."""

import io
import os
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from pathlib import Path
from typing import IO, Any, BinaryIO, TextIO, cast

from morphkit.errors import InputError, MorphkitError
from morphkit.files.drafts import new_draft

_SCRATCH_IN_MEMORY = 1 << 20


class FullDiskError(MorphkitError):
    """A temporary file cannot be written. It is no fault of the input, which must not be skipped for it."""


@contextmanager
def write_bytes(path: Path) -> Iterator[BinaryIO]:
    """Open a hidden file beside `path`, which takes its place only if the block ends without an error.

    A name that ends in .gz gets its content packed.
    """
    with _whole(path) as file, _packed(file) if path.suffix.lower() == ".gz" else nullcontext(file) as stream:
        yield stream


@contextmanager
def write_text(path: Path, encoding: str = "utf-8") -> Iterator[TextIO]:
    """Like `write_bytes`, for text. Line ends are written as given."""
    with write_bytes(path) as file:
        text = io.TextIOWrapper(file, encoding, "backslashreplace", newline="", write_through=True)
        try:
            yield text
        finally:
            text.detach()


@contextmanager
def scratch_file() -> Iterator[IO[bytes]]:
    """A temporary file, which stays in memory while it is small."""
    import tempfile

    class Scratch(tempfile.SpooledTemporaryFile[bytes]):
        def write(self, data: Any) -> int:
            try:
                size = super().write(data)
                self.flush()
            except OSError as error:
                place = f"a temporary file in {tempfile.gettempdir()}"
                raise FullDiskError(f"cannot write {place}: {error.strerror}; TMPDIR names another folder") from None
            return size

    file = Scratch(_SCRATCH_IN_MEMORY)
    try:
        yield file
    finally:
        with suppress(OSError):  # It would try once more to write what did not fit.
            file.close()


@contextmanager
def _whole(path: Path) -> Iterator[BinaryIO]:
    # A device or a pipe must not be replaced, nor the open file behind a name such as /dev/stdout.
    if path.exists() and (not path.is_file() or path.parent.as_posix() in ("/dev", "/dev/fd")):
        with io.BufferedWriter(_NamedFile(path, path)) as file:
            yield file
        return
    target = Path(os.path.realpath(path))
    with ExitStack() as stack:
        with _writing(path):
            draft = stack.enter_context(new_draft(target))
        with io.BufferedWriter(_NamedFile(draft, path)) as file:
            if target.exists():
                shutil.copymode(target, draft)
            yield file
            file.flush()
            with _writing(path):
                os.fsync(file.fileno())
        with _writing(path):
            draft.replace(target)


def _packed(file: BinaryIO) -> BinaryIO:
    import gzip

    return cast(BinaryIO, gzip.GzipFile("", "wb", 6, file, mtime=0))


class _NamedFile(io.FileIO):
    """Says which file a failure is about, since the system does not."""

    def __init__(self, path: Path, shown: Path) -> None:
        self._shown = shown
        with _writing(shown):
            super().__init__(path, "ab")

    def write(self, data: Any) -> int:
        with _writing(self._shown):
            return super().write(data)


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None

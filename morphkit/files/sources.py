"""Open what the user gives as input: a file, standard input or an upload, packed with gzip or not."""

import io
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property, partial
from pathlib import Path
from typing import IO, Any, NamedTuple, cast

from morphkit.errors import InputError, MorphkitError
from morphkit.files.atomic import scratch_file
from morphkit.files.suffixes import suffix_of
from morphkit.limits import MAX_PACKING_RATIO, MAX_UNPACKED_BYTES

_BLOCK_BYTES = 1 << 17
_GZIP = b"\x1f\x8b"


class Upload(NamedTuple):
    """A file that is given as bytes."""

    name: str
    data: bytes


Source = Path | Upload | None
OnRead = Callable[[bytes], object]


def is_standard_input(source: Source) -> bool:
    return not isinstance(source, Upload) and (source is None or str(source) == "-")


def source_name(source: Source) -> str:
    if isinstance(source, Upload):
        return source.name
    return "standard input" if is_standard_input(source) else str(source)


class Stream:
    """The bytes of a source, to be read once: by `blocks`, or else through `file`.

    `head` is how they start, and `suffix` is that of the name without .gz. `size` counts the bytes read so far.
    """

    def __init__(self, name: str, read: Callable[[int], bytes], stack: ExitStack, path: Path | None = None) -> None:
        self.name = name
        self.suffix = suffix_of(name)
        self.stack = stack
        self._read, self._path = read, path
        self.head = b""
        # A pipe may deliver too little to judge by, and must not be waited for at the end of a line.
        while len(self.head) < 8 and not self.head.endswith(b"\n") and (more := read(_BLOCK_BYTES)):
            self.head += more
        self._unread = self.head
        self.size = len(self.head)

    def read(self, size: int) -> bytes:
        if self._unread:
            block, self._unread = self._unread[:size], self._unread[size:]
            return block
        block = self._read(size)
        self.size += len(block)
        return block

    def blocks(self) -> Iterator[bytes]:
        return iter(partial(self.read, _BLOCK_BYTES), b"")

    @cached_property
    def file(self) -> IO[bytes]:
        """The bytes for a reader that seeks. Those of a pipe or an archive go through a temporary file."""
        if self._path:
            return self.stack.enter_context(self._path.open("rb"))

        copy = self.stack.enter_context(scratch_file())
        for block in self.blocks():
            check_unpacked(self.name, self.size)
            copy.write(block)
        copy.seek(0)
        return copy


@contextmanager
def open_source(source: Source, on_read: OnRead | None = None) -> Iterator[Stream]:
    """None and - are standard input. `on_read` is given every block of the source as it is stored."""
    name = source_name(source)
    with ExitStack() as stack:
        path = None
        with _reading(name):
            if isinstance(source, Upload):
                file: Any = io.BytesIO(source.data)
            elif source is None or is_standard_input(source):
                file = sys.stdin.buffer
            else:
                file, path = stack.enter_context(source.open("rb")), source if source.is_file() else None

        def read(size: int) -> bytes:
            with _reading(name):
                block: bytes = file.read1(size)
            if block and on_read:
                on_read(block)
            return block

        stored = Stream(name, read, stack, path)
        yield _unpacked(stored) if stored.head.startswith(_GZIP) else stored
        if path and on_read:  # A reader that seeks has gone past `read`.
            for _ in stored.blocks():
                pass


def check_unpacked(name: str, size: int, advice: str = "Split it, or save it as plain text") -> None:
    if size > MAX_UNPACKED_BYTES:
        raise InputError(f"{name} unpacks to {size:,} bytes or more; the limit is {MAX_UNPACKED_BYTES:,}. {advice}")


@contextmanager
def reading_as(kind: str, name: str) -> Iterator[None]:
    """The libraries let through whatever a damaged file causes, down to a panic in Rust."""
    try:
        yield
    except (MorphkitError, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except BaseException as error:
        raise InputError(f"{name} is damaged, or is not {kind}") from error


def _unpacked(packed: Stream) -> Stream:
    """Text of any size is streamed, unless it is packed more tightly than real text can be."""
    import gzip

    file = gzip.GzipFile(fileobj=cast(IO[bytes], packed), mode="rb")

    def read(size: int) -> bytes:
        with reading_as("a gzip archive", packed.name):
            block = file.read(size)
        if file.tell() > MAX_PACKING_RATIO * packed.size:
            check_unpacked(packed.name, file.tell(), "Unpack it first")
        return block

    return Stream(packed.name, read, packed.stack)


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot read {name}: {error.strerror}") from None

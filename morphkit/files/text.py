"""Read the user's text files as a stream of clean text, however they were saved."""

import re
import sys
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from io import BufferedReader
from pathlib import Path
from typing import cast

from morphkit.errors import InputError
from morphkit.files.decoding import decode
from morphkit.files.encodings import Encoding, UndecodableError
from morphkit.limits import MAX_LINE_LENGTH
from morphkit.model.spelling import JOINER, drop_joiners, tidy
from morphkit.model.words import MARKS

OnRead = Callable[[bytes], object]

_BLOCK_BYTES = 1 << 17
_LINE_ENDS = ("\r\r\n", "\r\n", "\r", "\x85", "\N{LINE SEPARATOR}", "\N{PARAGRAPH SEPARATOR}")
_DIRECTION_MARKS = "\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
_DOS_END_OF_FILE = "\x1a"
_REPLACEMENTS = {
    **dict.fromkeys(_LINE_ENDS, "\n"),
    **dict.fromkeys(_DIRECTION_MARKS + _DOS_END_OF_FILE, ""),
    **{char: tidy(char) for char in "\xa0\xad\u200b\u200c\u2010\u2011\u202f\u2060\ufeff"},
}
_MARKS = re.compile(f"([{MARKS}][{MARKS}]*)")  # Faster to search for than with +.
_LONGEST_CLUSTER = 32


def is_standard_input(path: Path | None) -> bool:
    return path is None or str(path) == "-"


def source_name(path: Path | None) -> str:
    return "standard input" if is_standard_input(path) else str(path)


def clean(text: str) -> str:
    """Do what `tidy` does for a word, quickly on long text, and end every line with a line feed.

    >>> clean("soft\\xadware\\r\\ncafe\\u0301")
    'software\\ncafé'
    """
    for old, new in _REPLACEMENTS.items():
        if old[0] in text:
            text = text.replace(old, new)
    # Composing is slow, so only the letters that have marks go through it.
    parts = _MARKS.split(drop_joiners(text))
    for index in range(1, len(parts), 2):
        before = parts[index - 1]
        parts[index - 1], parts[index] = before[:-1], unicodedata.normalize("NFC", before[-1:] + parts[index])
    return "".join(parts)


def read_text(path: Path | None, encoding: Encoding, on_read: OnRead | None = None) -> Iterator[str]:
    """Yield a file, or standard input for None or -, as clean text in bounded parts that may end anywhere.

    `on_read` is given each block of bytes as it is read.
    """
    held, lines = "", 0
    try:
        for text in decode(_read_blocks(path, on_read), encoding):
            text = held + text
            end = _settled_end(text)
            text, held = clean(text[:end]), text[end:]
            lines += text.count("\n")
            yield text
    except UndecodableError as error:
        place = f", line {lines + 1}" if lines else ""
        raise type(error)(f"{source_name(path)}{place}: {error}") from None
    yield clean(held)


def read_lines(path: Path | None, encoding: Encoding) -> Iterator[str]:
    """Yield the clean lines of a list, without their ends. Read running text with `read_pieces`."""
    unfinished, count = "", 0
    for text in read_text(path, encoding):
        *lines, unfinished = (unfinished + text).split("\n")
        yield from lines
        count += len(lines)
        if len(unfinished) > MAX_LINE_LENGTH:
            problem = f"the line is longer than the limit of {MAX_LINE_LENGTH:,} characters"
            raise InputError(f"{source_name(path)}, line {count + 1}: {problem}")
    if unfinished:
        yield unfinished


def _read_blocks(path: Path | None, on_read: OnRead | None) -> Iterator[bytes]:
    try:
        with nullcontext(sys.stdin.buffer) if is_standard_input(path) else open(str(path), "rb") as file:
            while block := cast(BufferedReader, file).read1(_BLOCK_BYTES):
                if on_read:
                    on_read(block)
                yield block
    except OSError as error:
        raise InputError(f"cannot read {source_name(path)}: {error.strerror}") from None


def _settled_end(text: str) -> int:
    """Stop before the last letter or carriage return: a mark or a line feed may follow in the next block."""
    if text.endswith("\n"):
        return len(text)
    tail = text[-_LONGEST_CLUSTER:]
    settled = tail.rstrip(MARKS + "\r")[:-1].rstrip(JOINER)  # A joiner is judged by what follows it.
    return len(text) - len(tail) + len(settled)

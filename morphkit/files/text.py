"""Read the user's files as a stream of clean text, however they were saved."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from morphkit.errors import InputError
from morphkit.files.documents.kinds import Document, identify
from morphkit.files.documents.parts import Part, parts_of
from morphkit.files.encodings import Encoding
from morphkit.files.sources import OnRead, Source, open_source
from morphkit.limits import MAX_LINE_LENGTH
from morphkit.model.spelling import JOINER, NON_JOINER, drop_joiners, tidy
from morphkit.model.words import MARKS

_LINE_ENDS = ("\r\r\n", "\r\n", "\r", "\x85", "\N{LINE SEPARATOR}", "\N{PARAGRAPH SEPARATOR}")
_DIRECTION_MARKS = "\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
_DOS_END_OF_FILE = "\x1a"
_REPLACEMENTS = {
    **dict.fromkeys(_LINE_ENDS, "\n"),
    **dict.fromkeys(_DIRECTION_MARKS + _DOS_END_OF_FILE, ""),
    **{char: tidy(char) for char in "\xa0\xad\u200b\u2010\u2011\u202f\u2060\ufeff"},
}
_MARKS = re.compile(f"([{MARKS}][{MARKS}]*)")  # Faster to search for than with +.
_LONGEST_CLUSTER = 32
# Terminal colours, which come along with saved output.
_COLOUR, _UNFINISHED_COLOUR = re.compile(r"\x1b\[[\d;]{0,24}[mK]"), re.compile(r"\x1b(?:\[[\d;]*)?\Z")


def clean(text: str) -> str:
    """Do what `tidy` does for a word, quickly on long text, and end every line with a line feed.

    >>> clean("soft\\xadware\\r\\ncafe\\u0301")
    'software\\ncafé'
    """
    text = _COLOUR.sub("", text)
    for old, new in _REPLACEMENTS.items():
        if old[0] in text:
            text = text.replace(old, new)
    # Composing is slow, so only the letters that have marks go through it.
    parts = _MARKS.split(drop_joiners(text))
    for index in range(1, len(parts), 2):
        before = parts[index - 1]
        parts[index - 1], parts[index] = before[:-1], unicodedata.normalize("NFC", before[-1:] + parts[index])
    return "".join(parts)


def read_parts(source: Source, encoding: Encoding, on_read: OnRead | None = None) -> Iterator[Part]:
    """Yield the pages or sheets of a file, or else the whole of it, as clean text. Read each before the next.

    None or - is standard input. `on_read` is given each block of bytes as it is read.
    """
    with open_source(source, on_read) as stream:
        for layout, texts in parts_of(identify(stream), encoding):
            yield Part(layout, _cleaned(texts))


def read_lines(source: Source, encoding: Encoding) -> Iterator[str]:
    """Yield the clean lines of a list, without their ends. Read running text with `read_pieces`."""
    with open_source(source) as stream:
        yield from lines_of(identify(stream), encoding)


def lines_of(document: Document, encoding: Encoding) -> Iterator[str]:
    unfinished, count = "", 0
    for text in _cleaned(text for part in parts_of(document, encoding) for text in part.texts):
        *lines, unfinished = (unfinished + text).split("\n")
        yield from lines
        count += len(lines)
        if len(unfinished) > MAX_LINE_LENGTH:
            problem = f"the line is longer than the limit of {MAX_LINE_LENGTH:,} characters"
            raise InputError(f"{document.stream.name}, line {count + 1}: {problem}")
    if unfinished:
        yield unfinished


def _cleaned(texts: Iterable[str]) -> Iterator[str]:
    held = ""
    for text in texts:
        text = held + text
        end = _settled_end(text)
        held = text[end:]
        yield clean(text[:end])
    yield clean(held)


def _settled_end(text: str) -> int:
    """Stop before the last letter or carriage return: a mark or a line feed may follow in the next block."""
    if text.endswith("\n"):
        return len(text)
    tail = text[-_LONGEST_CLUSTER:]
    joiners = JOINER + NON_JOINER
    settled = tail.rstrip(MARKS + joiners + "\r")[:-1]
    while settled.endswith(tuple(joiners)):  # A joiner is judged by what stands on both sides of it.
        settled = settled.rstrip(MARKS + joiners)[:-1]
    colour = _UNFINISHED_COLOUR.search(settled)
    return len(text) - len(tail) + (colour.start() if colour else len(settled))

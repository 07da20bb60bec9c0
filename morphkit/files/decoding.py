"""Turn a stream of bytes into text, settling its encoding as the evidence comes."""

import codecs
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain

from morphkit.files.eight_bit import EightBitDecoder
from morphkit.files.encodings import (
    UTF8,
    Encoding,
    NotTextError,
    UndecodableError,
    check_encoding,
    invalid_byte,
    is_code_page,
)

_WIDE_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",  # Before UTF-16, whose mark it starts with.
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_CONTROLS = bytes(set(range(32)) - set(b"\t\n\v\f\r\x1a\x1b"))
_DECLARATION = re.compile(rb"""<(?:\?xml[^>]*?encoding|meta[^>]*?charset)\s*=\s*["']?\s*([-\w]+)""", re.IGNORECASE)
_DECLARATION_BYTES = 4096
# Two bytes of 8-bit text, taken for one letter of UTF-16, fall past the alphabets.
_PAST_ALPHABETS = re.compile("(?:^|(?<=\n))[\u0900-\ufefe\uff00-\uffff]{3}[^\n]{0,40}")
_PRIVATE_USE = re.compile("[\ue000-\uf8ff]")


def decode(blocks: Iterator[bytes], given: Encoding, source: str) -> Iterator[str]:
    """Decode strictly. Text that is plainly Unicode outranks the given name, so one name serves a mixed folder."""
    if given.name:
        check_encoding(given.name)
    head = _extended(b"", blocks, 2)
    if head.lstrip().startswith(b"<"):
        head = _extended(head, blocks, _DECLARATION_BYTES)
    elif not head.endswith(b"\n") or _has_controls(head):
        head = _extended(head, blocks, 64)
    for text in _decoder(head, chain([head], blocks), given, source):
        if "\0" in text:
            yield text.partition("\0")[0]
            raise UndecodableError("binary data (a zero byte) in the text, or a change to UTF-16")
        yield text


def _decoder(head: bytes, blocks: Iterator[bytes], given: Encoding, source: str) -> Iterable[str]:
    name = given.name and codecs.lookup(given.name).name
    if marked := next((wide for mark, wide in _WIDE_MARKS.items() if head.startswith(mark)), None):
        return _decode_as(marked, blocks, given)
    if head.startswith(codecs.BOM_UTF8):
        page = name if name and is_code_page(name) else None
        return EightBitDecoder(blocks, given._replace(name=page), source, UTF8)
    if name in ("utf-16", "utf-32"):  # Python's decoders insist on a mark.
        return _decode_as(_unmarked_utf16(head) or f"{name}-le", blocks, given)
    if name and name != UTF8 and not is_code_page(name):
        return _decode_as(name, blocks, given)
    if wide := _unmarked_utf16(head):
        return _decode_as(wide, blocks, given)
    if _has_controls(head):
        raise NotTextError("this is a binary file, not text")
    if name == UTF8:
        return _decode_as(UTF8, blocks, given)
    return EightBitDecoder(blocks, given, source, _declared(head))


def _extended(block: bytes, blocks: Iterator[bytes], size: int) -> bytes:
    """Add blocks up to a size, since a pipe may deliver too little to judge by."""
    while len(block) < size and (more := next(blocks, b"")):
        block += more
    return block


def _has_controls(head: bytes) -> bool:
    """Packed pictures and sound have few control bytes, but they start with a header that has zeros."""
    controls = len(head) - len(head.translate(None, _CONTROLS))
    return controls > 1 + len(head) // 20 or (b"\0" in head[:16] and controls > 1)


def _unmarked_utf16(head: bytes) -> str | None:
    """In UTF-16 every other byte names a script, and a text in an alphabet has few of those."""
    for encoding, high in (("utf-16-le", head[1:4096:2]), ("utf-16-be", head[:4096:2])):
        in_scripts = sum(count for byte, count in Counter(high).most_common(3) if byte < 9)
        if in_scripts > 0.8 * len(high) and not _has_controls(head.decode(encoding, "ignore").encode()):
            return encoding
    return None


def _declared(head: bytes) -> str | None:
    """The code page that a web page or an XML file names."""
    if head.lstrip().startswith(b"<") and (match := _DECLARATION.search(head, 0, _DECLARATION_BYTES)):
        with suppress(LookupError, ValueError):
            "a".encode(name := codecs.lookup(match[1].decode()).name)
            # Browsers read these two as Windows does.
            return "cp1252" if name in ("ascii", "iso8859-1") else name if is_code_page(name) else None
    return None


def _decode_as(encoding: str, blocks: Iterator[bytes], given: Encoding) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        for text in map(decoder.decode, blocks):
            yield from _until_eight_bit(text, encoding) if encoding.startswith("utf-16") else [text]
        yield decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        yield error.object[: error.start].decode(encoding, "ignore")
        raise invalid_byte(error, encoding, given.remedy) from None


def _until_eight_bit(text: str, encoding: str) -> Iterator[str]:
    """Stop at a line that was appended to UTF-16 in UTF-8 or a code page, which would pass for ideographs."""
    for match in _PAST_ALPHABETS.finditer(text):
        as_utf8 = match[0].encode(encoding).decode(UTF8, "replace")[:-1]
        is_utf8 = "\N{REPLACEMENT CHARACTER}" not in as_utf8 and (len(as_utf8) > 20 or not as_utf8.isascii())
        if is_utf8 or len(_PRIVATE_USE.findall(match[0])) > 1:
            yield text[: match.start()]
            raise UndecodableError(f"the encoding changes from {encoding}; split the file there")
    yield text

"""Turn a stream of bytes into text, settling its encoding as the evidence comes."""

import codecs
from collections import Counter
from collections.abc import Iterator
from itertools import chain

from morphkit.files.encodings import Encoding, NotTextError, UndecodableError, WordJudge, check_encoding, is_code_page

_SAMPLE_BYTES = 1 << 16
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # Before UTF-16, whose mark it starts with.
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_SIGNATURES = {
    b"PK\x03\x04": "a ZIP archive, such as a .docx or .xlsx file",
    b"\xd0\xcf\x11\xe0": "a .doc or .xls file, or an encrypted Office file",
    b"%PDF-": "a PDF file",
    b"{\\rtf": "an RTF file",
    b"\x1f\x8b": "a gzip archive",
}
_CONTROLS = bytes(set(range(32)) - set(b"\t\n\v\f\r\x1a\x1b"))
# The continuation and lead bytes of two-byte letters. No code page makes them alternate for long.
_UTF8_ROLES = b" " * 128 + b"C" * 64 + b"L" * 32 + b" " * 32


def decode(blocks: Iterator[bytes], given: Encoding) -> Iterator[str]:
    """Decode strictly. Text that is plainly Unicode outranks the given name, so one name serves a mixed folder."""
    encoding, judge = given
    if encoding:
        check_encoding(encoding)
    head = _extended(b"", blocks, 2)
    if not head.endswith(b"\n") or _has_controls(head):
        head = _extended(head, blocks, 64)
    for signature, kind in _SIGNATURES.items():
        if head.startswith(signature):
            raise NotTextError(f"this is {kind}, not text; save it as plain text")
    marked = next((name for mark, name in _BYTE_ORDER_MARKS.items() if head.startswith(mark)), None)
    if marked:
        encoding = marked
    elif encoding and codecs.lookup(encoding).name in ("utf-16", "utf-32"):  # Python's decoders insist on a mark.
        encoding = _unmarked_utf16(head) or f"{codecs.lookup(encoding).name}-le"
    elif not encoding or is_code_page(encoding) or codecs.lookup(encoding).name == "utf-8":
        encoding = (wide := _unmarked_utf16(head)) or encoding
        if not wide and _has_controls(head):
            raise NotTextError("this is a binary file, not text")
    blocks = chain([head], blocks)
    if encoding and not is_code_page(encoding):
        texts = _decode_as(encoding, blocks)
    else:
        texts = _decode_8bit(blocks, encoding, judge)
    for text in texts:
        if "\0" in text:
            yield text.partition("\0")[0]
            raise UndecodableError("binary data (a zero byte) in the text")
        yield text


def _extended(block: bytes, blocks: Iterator[bytes], size: int) -> bytes:
    """Add blocks up to a size, since a pipe may deliver too little to judge by."""
    while len(block) < size and (more := next(blocks, b"")):
        block += more
    return block


def _has_controls(head: bytes) -> bool:
    controls = len(head) - len(head.translate(None, _CONTROLS))
    return controls > 1 + len(head) // 20


def _unmarked_utf16(head: bytes) -> str | None:
    """In UTF-16 every other byte names a script, and a text in an alphabet has few of those."""
    for encoding, high in (("utf-16-le", head[1:4096:2]), ("utf-16-be", head[:4096:2])):
        in_scripts = sum(count for byte, count in Counter(high).most_common(3) if byte < 9)
        if in_scripts > 0.8 * len(high) and not _has_controls(head.decode(encoding, "ignore").encode()):
            return encoding
    return None


def _decode_as(encoding: str, blocks: Iterator[bytes]) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        yield from map(decoder.decode, blocks)
        yield decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        yield error.object[: error.start].decode(error.encoding.replace("charmap", encoding), "ignore")
        raise UndecodableError(
            f"byte 0x{error.object[error.start]:02X} is not valid {encoding}; the text is damaged, "
            "mixes encodings, or needs another --encoding"
        ) from None


def _decode_8bit(blocks: Iterator[bytes], code_page: str | None, judge: WordJudge) -> Iterator[str]:
    for block in blocks:
        if block.isascii():  # The same in every candidate, so the choice can wait.
            yield block.decode("ascii")
            continue
        if not (block.endswith(b"\n") and _is_utf8(block)):
            block = _extended(block, blocks, len(block) + _SAMPLE_BYTES)
        rest = chain([block], blocks)
        # A short word in a code page can be valid UTF-8 by chance.
        if _is_utf8(block) and not (code_page and len(block) - len(block.decode("utf-8", "replace")) < 4):
            yield from _decode_as("utf-8", rest)
        else:
            yield from _decode_as(code_page, rest) if code_page else _decode_code_page(rest, judge)


def _is_utf8(sample: bytes) -> bool:
    """Damaged UTF-8 counts too: read as a code page, it would come out garbled with no error."""
    text, length = codecs.utf_8_decode(sample, "surrogateescape", False)  # The last letter may be cut in two.
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    invalid = length - len(text.encode("utf-8", "ignore"))
    return invalid * 4 < beyond_ascii


def _decode_code_page(blocks: Iterator[bytes], judge: WordJudge) -> Iterator[str]:
    """Related code pages differ in a few letters, so keep all that fit until the text tells them apart."""
    from morphkit.files.code_pages import choose_code_pages  # chardet is slow to import.

    candidates: list[str] = []
    for block in blocks:
        is_open = len({block.decode(name, "replace") for name in candidates}) != 1
        if is_open:
            block = _extended(block, blocks, _SAMPLE_BYTES)
        if b"LC" * 6 in block.translate(_UTF8_ROLES):
            raise UndecodableError("the text is partly UTF-8, and partly damaged or in another encoding")
        if is_open:
            candidates = choose_code_pages(block, judge, candidates)
        yield from _decode_as(candidates[0], iter([block]))

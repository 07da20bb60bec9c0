"""Read the text of a PDF file, page by page."""

import logging
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any

from pypdf import PdfReader
from pypdf.errors import DependencyError

from morphkit.errors import InputError
from morphkit.files.decoding import decode
from morphkit.files.encodings import Encoding, NotTextError, WordJudge
from morphkit.files.sources import Stream, check_unpacked, reading_as

_BROKEN_WORD = re.compile(r"(?<![\w-])([\w-]*[^\W\d_])( ?[-\xad\u2010]) ?\n *([^\W\d_][\w-]*+)([^\s\w]*) *\n?")
_LIGATURES = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl"})
_NO_LETTER = re.compile("[\x00-\x08\x0e-\x1f\ue000-\uf8ff\ufffd]")
_ACCENTED = re.compile("[À-ÿ]")


def read_pages(stream: Stream, encoding: Encoding) -> Iterator[tuple[int, str]]:
    """Yield the pages that have text, with their numbers. Those whose text is lost are named in a warning."""
    lost, has_text, size = [], False, 0
    with reading_as("a PDF file", stream.name):
        for number, page in enumerate(_pages(stream), 1):
            with _damage_log() as damage:
                contents = page.get_contents()
                size += len(contents.get_data()) if contents is not None else 0
                check_unpacked(stream.name, size)
                text = _legible(page.extract_text(), encoding, stream.name)
            if damage or text is None or (not text and "/XObject" in page.get("/Resources", ()) and len(page.images)):
                lost.append(number)
            if text:
                has_text = True
                yield number, _BROKEN_WORD.sub(partial(_rejoined, encoding.judge), text).rstrip() + "\n"
    if not has_text:
        raise NotTextError(f"{stream.name}: this PDF file has no text that can be read; a scan needs OCR first")
    if lost:
        pages = ", ".join(map(str, lost[:10])) + (f" and {len(lost) - 10:,} more" if lost[10:] else "")
        warnings.warn(f"{stream.name}: pages that are pictures or cannot be read: {pages}", stacklevel=1)


def _pages(stream: Stream) -> list[Any]:
    try:
        with _damage_log():
            reader = PdfReader(stream.file)
            if reader.is_encrypted and not reader.decrypt(""):
                raise InputError(f"{stream.name} has a password; save it without one")
            return list(reader.pages)
    except DependencyError:
        raise InputError(f"{stream.name} is encrypted; to read it, run: pip install cryptography") from None


def _legible(text: str, encoding: Encoding, name: str) -> str | None:
    """A font may not say which letters it draws. Old ones draw those of a code page, and pass for Latin-1."""
    if len(_NO_LETTER.findall(text)) * 4 > len(text):
        return None
    text = _NO_LETTER.sub(" ", text).translate(_LIGATURES).strip()
    if len(_ACCENTED.findall(text)) * 2 > sum(map(str.isalpha, text)):
        with suppress(InputError):
            return "".join(decode(iter([text.encode("cp1252", "replace")]), encoding, name))
        return None
    return text


def _rejoined(judge: WordJudge, match: re.Match[str]) -> str:
    """Move the rest of a word up to its line. The hyphen stays if it is the word's own."""
    start, hyphen, rest, punctuation = match.groups()
    is_word = "\xad" in hyphen or judge.knows(start + rest)
    if hyphen.startswith(" ") and not is_word:  # A dash, unless the hyphen is only drawn a little apart.
        return match[0]
    is_own = not is_word and _is_compound(start, rest, judge)
    return f"{start}{'-' * is_own}{rest}{punctuation}\n"


def _is_compound(start: str, rest: str, judge: WordJudge) -> bool:
    if judge.knows(f"{start}-{rest}") or (start[-1].islower() and rest[0].isupper()):
        return True
    return all(len(part) > 2 and judge.knows(part) for part in (start, rest))


@contextmanager
def _damage_log() -> Iterator[list[logging.LogRecord]]:
    """pypdf logs each flaw that it works round. Only a stream that does not unpack costs text."""
    damage: list[logging.LogRecord] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            if record.name == "pypdf.filters":
                damage.append(record)

    logger, collector = logging.getLogger("pypdf"), Collector(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield damage
    finally:
        logger.removeHandler(collector)

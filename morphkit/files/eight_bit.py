"""Decode UTF-8 and code pages line by line, since a file may have been joined from several."""

import codecs
import re
from collections import deque
from collections.abc import Iterator, Mapping
from itertools import islice

from morphkit.files.code_pages import RARITY, SURE_LEAD, choose, intrusion, pages_of_languages
from morphkit.files.encodings import UTF8, Encoding, UndecodableError, invalid_byte

_LONGEST_LINE = 1 << 16  # A longer one is judged in parts.
_LINES_AHEAD = 2_000
# A word in a code page can pass for a few letters of UTF-8.
_SURELY_UTF8 = re.compile(r"\A(?:[\0-\x7f]*+[^\0-\x7f]){6}|[\x80-\u07ff]{3}")
# In bits: the surprise at a change of encoding, and what another must save to be tried, or to prove a line mixed.
_CHANGE, _WORTH_A_TRIAL, _MIXED = 12.0, 8.0, 24.0
_TOLL = 6.0  # Any word in capitals saves about this much as small letters of another code page.


class EightBitDecoder:
    """Related code pages differ in a few letters, so all that fit are kept until the text tells them apart.

    A code page that the user names is the only one tried beside UTF-8. One that the file declares is tried first.
    """

    def __init__(self, blocks: Iterator[bytes], encoding: Encoding, declared: str | None = None) -> None:
        self._chunks = _whole_lines(blocks)
        self._named = encoding.name and codecs.lookup(encoding.name).name
        self._judge, self._remedy = encoding.judge, encoding.remedy
        self._pages = [page] if (page := self._named or declared) else []
        self._has_begun = False
        self._lines: deque[bytes] = deque()

    def __iter__(self) -> Iterator[str]:
        for chunk in self._chunks:
            if (text := self._as_utf8(chunk)) is not None:
                yield text
                continue
            self._lines += chunk.splitlines(keepends=True)
            done: list[str] = []
            try:
                while self._lines:
                    done.append(self._decode(self._lines.popleft()))
                    if len(done) >= _LINES_AHEAD:
                        yield "".join(done)
                        done = []
            except UndecodableError:
                yield "".join(done)
                raise
            yield "".join(done)

    def _as_utf8(self, data: bytes) -> str | None:
        """Take the quick way, which asks nothing of the languages."""
        if data.isascii():
            return data.decode("ascii")
        if self._has_begun and self._pages != [UTF8]:
            return None
        try:
            text = data.decode()
        except UnicodeDecodeError:
            return None
        if self._pages != [UTF8] and not _SURELY_UTF8.search(text):
            return None
        self._pages, self._has_begun = [UTF8], True
        return text

    def _decode(self, line: bytes) -> str:
        if (text := self._as_utf8(line)) is not None:
            return text
        self._has_begun = True
        if not self._is_settled_for(line):
            self._choose(line)
        try:
            return line.decode(self._pages[0])
        except UnicodeDecodeError as error:
            raise invalid_byte(error, self._pages[0], self._remedy) from None

    def _is_settled_for(self, line: bytes) -> bool:
        if self._pages in ([], [UTF8]):
            return False
        are_alike = not self._pages[1:] or len({line.decode(page, "replace") for page in self._pages}) == 1
        return are_alike and self._intrusion(line) <= _WORTH_A_TRIAL

    def _choose(self, line: bytes) -> None:
        following = (more for more in self._following() if _is_utf8(more) == _is_utf8(line))
        choice = choose(line, following, self._priors(), self._judge)
        best = choice.pages[0]
        is_expected = best in (UTF8, self._named, *self._pages)
        is_sure = choice.lead >= SURE_LEAD and (is_expected or choice.is_installed_language)
        if is_sure or (is_expected and choice.rival not in self._pages):
            self._pages = choice.pages
        elif self._named and self._pages != [UTF8]:
            self._pages = [self._named]
        elif self._pages != [UTF8] or choice.is_text:
            likely = [best, *([choice.rival] if choice.rival and choice.lead < SURE_LEAD else [])]
            perhaps = f" (perhaps {' or '.join(likely)})" if choice.is_text else ""
            problem = "is in doubt" if best in self._pages or not self._pages else "changes, and is in doubt"
            raise UndecodableError(f"the encoding {problem}{perhaps}; {self._remedy}")
        if self._pages != [UTF8] and self._intrusion(line, _TOLL) > _MIXED:
            raise UndecodableError("the encoding changes within the line; split the file there")

    def _priors(self) -> Mapping[str, float]:
        rarity = {UTF8: RARITY[UTF8], self._named: 0.0} if self._named else dict.fromkeys(self._pages, 0.0) | {**RARITY}
        return {page: bits + _CHANGE * (page not in self._pages) for page, bits in rarity.items()}

    def _intrusion(self, line: bytes, toll: float = 0) -> float:
        rivals = (
            [UTF8] if self._named else [page for page in pages_of_languages(self._judge) if page not in self._pages]
        )
        return intrusion(line, self._pages[0], rivals, self._judge, toll)

    def _following(self) -> Iterator[bytes]:
        """Look ahead, and read on only if asked to."""
        seen = 0
        while seen < _LINES_AHEAD:
            if seen == len(self._lines):
                if sum(map(len, self._lines)) > 4 * _LONGEST_LINE or not (chunk := next(self._chunks, b"")):
                    return
                self._lines += chunk.splitlines(keepends=True)
            for line in islice(self._lines, seen, _LINES_AHEAD):
                seen += 1
                yield line


def _is_utf8(line: bytes) -> bool:
    return line.decode(UTF8, "ignore").encode() == line


def _whole_lines(blocks: Iterator[bytes]) -> Iterator[bytes]:
    held = b""
    for block in blocks:
        held += block
        end = held.rfind(b"\n") + 1
        if not end and len(held) > _LONGEST_LINE:
            end = max(held.rfind(b" "), held.rfind(b"\r")) + 1 or _start_of_last_letter(held)
        if end:
            yield held[:end]
            held = held[end:]
    if held:
        yield held


def _start_of_last_letter(data: bytes) -> int:
    """In UTF-8, a letter goes on with up to three bytes of the form 10xxxxxx."""
    return next((place for place in range(len(data) - 1, len(data) - 5, -1) if data[place] >> 6 != 2), len(data))

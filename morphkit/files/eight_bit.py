"""Decode UTF-8 and code pages line by line, since a file may have been joined from several."""

import codecs
import re
import warnings
from collections import deque
from collections.abc import Iterator, Mapping
from itertools import islice

from morphkit.files.code_pages import RARITY, SURE_LEAD, Choice, choose, intrusion, pages_of_languages
from morphkit.files.encodings import UTF8, Encoding, UndecodableError, invalid_byte

_LONGEST_LINE = 1 << 16  # A longer one is judged in parts.
_LINES_AHEAD = 2_000
# A word in a code page can pass for a few letters of UTF-8.
_SURELY_UTF8 = re.compile(r"\A(?:[\0-\x7f]*+[^\0-\x7f]){6}|[\x80-\u07ff]{3}")
# In bits: the surprise at a change of encoding, and what another must save to be tried, or to prove a line mixed.
_CHANGE, _WORTH_A_TRIAL, _MIXED = 22.0, 8.0, 40.0


class EightBitDecoder:
    """Related code pages differ in a few letters, so all that fit are kept until the text tells them apart.

    A code page that the user names is the only one tried beside UTF-8. One that the file declares is tried first.
    """

    def __init__(self, blocks: Iterator[bytes], encoding: Encoding, source: str, declared: str | None = None) -> None:
        self._chunks = _whole_lines(blocks)
        self._named = encoding.name and codecs.lookup(encoding.name).name
        self._judge, self._remedy = encoding.judge, encoding.remedy
        self._pages = [page] if (page := self._named or declared) else []
        self._source, self._has_begun, self._has_warned = source, False, False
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
        self._pages = self._decide(line, choice)
        if self._pages != [UTF8] and self._intrusion(line, as_proof=True) > _MIXED:
            raise UndecodableError("the encoding changes within the line; split the file there")

    def _decide(self, line: bytes, choice: Choice) -> list[str]:
        best, is_sure = choice.pages[0], choice.lead >= SURE_LEAD
        if _is_utf8(line) and not choice.has_known_word:
            return [UTF8]
        if self._pages == [UTF8] and not (choice.has_known_word or (choice.is_text and _has_word(line))):
            return [UTF8]  # Which fails at the damaged byte.
        if best in (UTF8, self._named, *self._pages):
            if choice.rival and not is_sure and self._pages and not self._named:
                self._warn_of(line, best, choice.rival)
                return [best, *(page for page in self._pages if page != best)]
            return choice.pages
        if is_sure and choice.is_installed_language:
            return choice.pages
        if self._named:
            return [self._named]
        likely = f"{best} or {choice.rival}" if choice.rival and not is_sure else best
        problem = "changes, and is in doubt" if self._pages else "is in doubt"
        raise UndecodableError(f"the encoding {problem}{f' (perhaps {likely})' * choice.is_text}; {self._remedy}")

    def _warn_of(self, line: bytes, page: str, rival: str) -> None:
        """A doubt about one rare word is no reason to refuse a book."""
        if not self._has_warned:
            self._has_warned = True
            readings = ((word.decode(page, "replace"), word.decode(rival, "replace")) for word in line.split())
            ours, theirs = next(pair for pair in readings if pair[0] != pair[1])
            doubt = f"{ours[:40]} is read in {page}, and would be {theirs[:40]} in {rival}"
            warnings.warn(f"{self._source}: {doubt}; if that is the encoding, {self._remedy}", stacklevel=1)

    def _priors(self) -> Mapping[str, float]:
        rarity = {UTF8: RARITY[UTF8], self._named: 0.0} if self._named else dict.fromkeys(self._pages, 0.0) | {**RARITY}
        kept = [*self._pages, UTF8] if self._pages not in ([], [UTF8]) else rarity
        return {page: bits + _CHANGE * (page not in kept) for page, bits in rarity.items()}

    def _intrusion(self, line: bytes, as_proof: bool = False) -> float:
        pages = [UTF8] if self._named else pages_of_languages(self._judge)
        rivals = [page for page in pages if page not in self._pages]
        return intrusion(line, self._pages[0], rivals, self._judge, as_proof)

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


def _has_word(line: bytes) -> bool:
    return bool(re.search(rb"[\x80-\xff]{3}", line))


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

"""Choose among UTF-8 and the legacy code pages by the words that each makes of some lines."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import chain
from typing import NamedTuple

from morphkit.files.encodings import UTF8, WordJudge
from morphkit.files.plausibility import letter_bits, surprise

# How surprising it is, in bits, to meet a file in each encoding. Few other texts are valid UTF-8 by chance.
RARITY: Mapping[str, float] = {
    UTF8: -6, "cp1251": 0, "cp1252": 1, "kz1048": 2, "koi8-r": 3, "cp866": 3, "cp1250": 4, "koi8-u": 7,
    "cp1253": 7, "cp1254": 7, "cp1255": 7, "cp1256": 7, "cp1257": 7, "iso8859-2": 7,
    "iso8859-5": 9, "mac-cyrillic": 9, "mac-roman": 9, "cp850": 9, "ptcp154": 10,
}  # fmt: skip
SURE_LEAD = 6.0
_DECISIVE_LEAD, _HOPELESS = 8.0, 50.0
_FIRST_ODDITY = 6.0  # A text in a language that is not installed is a surprise only once.
_USUAL_BITS_PER_LETTER = 5
_ASCII = bytes(range(128))
_MOST_BITS_PER_BYTE = 7.5  # Of text in some language, rather than noise.
_WORD = re.compile(rb"(?<![A-Za-z])([A-Za-z]*+)([\x80-\xff][A-Za-z\x80-\xff]*+)")
_LONGEST_WORD = 48
_WORDS_JUDGED = 200


class Choice(NamedTuple):
    """`pages` give one and the same text for the line, and `lead` is how far the next text, `rival`'s, is behind."""

    pages: list[str]
    lead: float
    rival: str | None
    is_text: bool
    is_installed_language: bool
    has_known_word: bool


def choose(line: bytes, following: Iterable[bytes], priors: Mapping[str, float], judge: WordJudge) -> Choice:
    """Judge a line, and as many of the following ones as it takes."""
    texts = {page: line.decode(page, "replace") for page in priors}
    tally = _Tally(priors, judge)
    for more in chain([line], following):
        if tally.add(more) and (tally.narrow(texts) or tally.words > _WORDS_JUDGED):
            break
    return tally.choice(texts)


def intrusion(line: bytes, page: str, rivals: Sequence[str], judge: WordJudge, as_proof: bool = False) -> float:
    """Say how many bits some rival would save on a stretch of the line. An ordinary line costs little time.

    As proof, a word counts only if the rival makes a known word of it, or if it is UTF-8, as few are by chance.
    """
    if not _odd_spelling(page).search(line) and not _has_rare_letters(line, page):
        return 0
    most, saved = 0.0, dict.fromkeys(rivals, 0.0)
    for word in _words(line):
        own = surprise(word.decode(page, "replace"), judge)
        for rival in rivals:
            if (own.is_known and len(word) > 3) or _odd_spelling(rival).search(word):
                saved[rival] = 0
            else:
                other = surprise(word.decode(rival, "replace"), judge)
                gain = own.bits - other.bits + _FIRST_ODDITY * (bool(own.odd) - bool(other.odd))
                counts = not as_proof or other.is_known or (rival == UTF8 and not other.odd)
                saved[rival] = max(0, saved[rival] + (gain if counts else min(0, gain)))
                most = max(most, saved[rival] - max(0, RARITY.get(rival, 0) - SURE_LEAD))
    return most


@cache
def pages_of_languages(judge: WordJudge) -> list[str]:
    """The encodings in which most of the letters are those of an installed language."""

    def suits(page: str) -> bool:
        letters = [*filter(str.isalpha, _characters(page).values())]
        return 2 * sum(map(judge.can_spell, letters)) > len(letters)

    return [page for page in RARITY if page == UTF8 or suits(page)]


class _Tally:
    def __init__(self, priors: Mapping[str, float], judge: WordJudge) -> None:
        self._bits, self._odd, self._judge = dict(priors), dict.fromkeys(priors, 0), judge
        self._priors, self._known = priors, dict.fromkeys(priors, False)
        self._seen: set[bytes] = set()
        self.words = self._length = self._beyond_ascii = 0

    def add(self, line: bytes) -> bool:
        """Tell whether the line has new evidence. Past the first words, only those that tell rivals apart count."""
        before = self.words
        for word in _words(line):
            if word in self._seen:
                continue
            self._seen.add(word)
            texts = {page: word.decode(page, "replace") for page in self._bits}
            if self.words > _WORDS_JUDGED // 10 and len(set(texts.values())) == 1:
                continue
            for page, text in texts.items():
                bits, odd, is_known = surprise(text, self._judge)
                self._known[page] |= is_known
                self._bits[page] += bits + _FIRST_ODDITY * (odd > 0 and not self._odd[page])
                self._odd[page] += odd
            best = min(self._bits.values())
            self._bits = {page: bits for page, bits in self._bits.items() if bits < best + _HOPELESS}
            self.words += 1
            self._length += len(word) + 1
            self._beyond_ascii += sum(byte > 127 for byte in word)
        return self.words > before

    def narrow(self, texts: Mapping[str, str]) -> bool:
        """Drop the pages that the words speak against, whatever their rarity. Tell whether one text is left.

        So a later line in another encoding cannot win back a page that an earlier one has ruled out.
        """
        choice = self.choice(texts)
        if not choice.is_installed_language:
            return False
        best = choice.pages[0]
        self._bits = {
            page: bits
            for page, bits in self._bits.items()
            if bits - self._bits[best] - max(0, self._priors[page] - self._priors[best]) < _DECISIVE_LEAD
        }
        return self._bits.keys() <= set(choice.pages)

    def choice(self, texts: Mapping[str, str]) -> Choice:
        best, *others = ranked = sorted(self._bits, key=self._bits.__getitem__)
        rival = next((page for page in others if texts[page] != texts[best]), None)
        return Choice(
            pages=[page for page in ranked if texts[page] == texts[best]],
            lead=self._bits[rival] - self._bits[best] if rival else _HOPELESS,
            rival=rival,
            is_text=self._bits[best] - self._priors[best] <= _MOST_BITS_PER_BYTE * self._length,
            is_installed_language=3 * self._odd[best] <= self._beyond_ascii,
            has_known_word=self._known[best],
        )


def _words(line: bytes) -> Iterator[bytes]:
    return (word[-_LONGEST_WORD:] + rest[:_LONGEST_WORD] for word, rest in _WORD.findall(line))


def _characters(page: str) -> dict[bytes, str]:
    return {bytes([byte]): bytes([byte]).decode(page, "replace") for byte in range(128, 256)}


def _has_rare_letters(line: bytes, page: str) -> bool:
    bits = line.translate(_bits_by_byte(page), _ASCII)
    return sum(bits) > _USUAL_BITS_PER_LETTER * len(bits)


@cache
def _bits_by_byte(page: str) -> bytes:
    return bytes(128) + bytes(round(letter_bits(char.lower())) for char in _characters(page).values())


@cache
def _odd_spelling(page: str) -> re.Pattern[bytes]:
    """Match what is rare in right text and common in misread text: a capital after a letter, or a stray sign."""
    if page == UTF8:
        return re.compile(rb"(?<![\x80-\xf4])[\x80-\xbf]|[\xc0-\xff](?![\x80-\xbf])")
    characters = _characters(page)
    letters = b"".join(byte for byte, char in characters.items() if char.isalpha())
    capitals = b"".join(byte for byte, char in characters.items() if char.isupper())
    signs = b"".join(byte for byte, char in characters.items() if not char.isalpha() and char not in "«»“”„–—…№\xa0")
    # An empty class is an error, and a zero byte is never in the text.
    return re.compile(rb"[\0%b]|[\0%b][\0%b]" % (signs, letters, capitals))

"""Choose among legacy code pages: chardet proposes, and a judge of words decides."""

import codecs
import re
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

import chardet

from morphkit.files.encodings import UndecodableError, WordJudge, is_code_page

_WORDS_JUDGED = 40
_CLEAR_LEAD = 1.3
_CHANCE_LENGTH = 2  # Any decoding makes known words this short.
_BETWEEN_WORDS = re.compile(rb"[^-A-Za-z\x80-\xff]+")
_PUNCTUATION = "«»„“”‘’•–—…\xa0"
_SEPARATORS = re.compile(rf" |(?<=\w)[{_PUNCTUATION}]+")
_LONE_SIGNS = frozenset("№°©®™€£±§·")


class _Rival(NamedTuple):
    """The code pages that give one and the same text. `is_common` is true if the web still uses one of them."""

    names: list[str]
    confidence: float
    is_common: bool


class _Sense(NamedTuple):
    """How many characters of a text are in known words, and how many no language would write."""

    known: int
    odd: int


def choose_code_pages(sample: bytes, judge: WordJudge, among: Sequence[str] = ()) -> list[str]:
    """Name the code pages that give the one right text for the sample, or say that it is in doubt."""
    words = [word for word in dict.fromkeys(_BETWEEN_WORDS.split(sample)) if not word.isascii()]
    evidence, rivals = _evidence(words), _rivals(sample, among)
    tolerated = len(evidence) if among else sum(byte > 127 for byte in evidence) // 3
    readable = (rival for rival in rivals if _sense(evidence.decode(rival.names[0]), judge).odd <= tolerated)
    doubted = []
    for rival in readable:
        if all(_beats(rival, other, words, judge) for other in rivals if other is not rival):
            return rival.names
        doubted.append(rival.names[0])
    perhaps = f" (perhaps {' or '.join(doubted[:3])})" if doubted else ""
    raise UndecodableError(f"the encoding is in doubt{perhaps}; name it with --encoding")


def _rivals(sample: bytes, among: Sequence[str]) -> list[_Rival]:
    confidence = _proposals(sample, among, chardet.EncodingEra.ALL)
    common = _proposals(sample, (), chardet.EncodingEra.MODERN_WEB)
    by_text: dict[str, list[str]] = {}
    for name in dict.fromkeys([*confidence, *among]):
        with suppress(UnicodeDecodeError):
            by_text.setdefault(sample.decode(name), []).append(name)
    return [
        _Rival(names, confidence.get(names[0], 0.0), not common.keys().isdisjoint(names)) for names in by_text.values()
    ]


def _proposals(sample: bytes, among: Sequence[str], era: chardet.EncodingEra) -> dict[str, float]:
    """chardet's confidence in each one-byte code page, the likeliest first."""
    found = chardet.detect_all(sample, True, encoding_era=era, compat_names=False, include_encodings=among or None)
    confidence = {codecs.lookup(one["encoding"]).name: one["confidence"] for one in found if one["encoding"]}
    return {name: value for name, value in confidence.items() if is_code_page(name)}


def _beats(one: _Rival, other: _Rival, words: Sequence[bytes], judge: WordJudge) -> bool:
    """Known words decide. Without them, spelling and chardet must not contradict each other."""
    mine, theirs = one.names[0], other.names[0]
    evidence = _evidence([word for word in words if word.decode(mine) != word.decode(theirs)])
    ours, rivals = _sense(evidence.decode(mine), judge), _sense(evidence.decode(theirs), judge)
    if abs(ours.known - rivals.known) > max(1, len(evidence) // 12):
        return ours.known > rivals.known
    if ours.odd != rivals.odd:
        is_backed = ours.known > rivals.known or one.confidence * _CLEAR_LEAD >= other.confidence
        return ours.odd < rivals.odd and is_backed
    return one.confidence * (1 + one.is_common) > _CLEAR_LEAD * other.confidence * (1 + other.is_common)


def _evidence(words: Sequence[bytes]) -> bytes:
    return b" ".join(word[:40] for word in words[:_WORDS_JUDGED])


def _sense(text: str, judge: WordJudge) -> _Sense:
    senses = [_sense_of_word(word, judge) for word in _SEPARATORS.split(text.replace("\N{SOFT HYPHEN}", ""))]
    return _Sense(sum(sense.known for sense in senses), sum(sense.odd for sense in senses))


@lru_cache(maxsize=4096)
def _sense_of_word(word: str, judge: WordJudge) -> _Sense:
    if word.isascii() or word in _LONE_SIGNS:
        return _Sense(0, 0)
    if word[0] in _PUNCTUATION:  # It may be a capital, misread, and the rest a known word by chance.
        return _Sense(0, _sense_of_word(word[1:], judge).odd)
    nonsense = _Sense(0, sum(not letter.isascii() for letter in word))
    parts = word.split("-")
    if not all(part.isalpha() and (part[1:] == part[1:].lower() or part.isupper()) for part in parts if part):
        return nonsense
    if judge.knows(word):
        return _Sense(max(0, len(word) - _CHANCE_LENGTH), 0)
    letters = "".join(part for part in parts if not part.isascii())
    return _Sense(0, 0) if judge.can_spell(letters) else nonsense

"""Explain a word as a known one with a slip of the pen."""

from collections.abc import Iterator

from morphkit_kazakh.checking.suspicions import Suspicion
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.lazy_analysis import ranked
from morphkit_kazakh.phonology.sounds import ALPHABET

# Each pair is often written for the other, as it sounds or looks alike.
_ALIKE = "ұ:ү ұ:у ү:у ы:і і:и ы:и и:й и:ый и:ій у:ұу у:үу а:ә ә:е ә:э о:ө қ:к қ:х ғ:г ң:н һ:х б:п д:т н:д ш:щ ш:ч я:йа"
_CONFUSED = [way for pair in _ALIKE.split() for way in (pair.split(":"), pair.split(":")[::-1])]

# How likely one such slip is, beside the right spelling.
_CONFUSION, _DOUBLING, _WEAK_VOWEL, _TYPO = 0.0015, 0.002, 0.001, 0.00005
# Short words are often one letter apart by chance: тершең, терең.
_MIN_LENGTH, _MIN_FOR_TYPOS, _MIN_FOR_SURE_TYPOS = 4, 6, 8


def slips(lexicon: Lexicon, word: str) -> Iterator[Suspicion]:
    text = word.lower()
    for chance, right, message in _edits(text) if len(text) >= _MIN_LENGTH and text.isalpha() else ():
        for meant in ranked(lexicon.read(right, word[0].isupper()))[:1]:
            if "nonstandard" not in meant.labels:
                is_sure = chance > _TYPO or len(text) >= _MIN_FOR_SURE_TYPOS
                yield Suspicion(meant.score * chance, "misspelling", right, meant.replace(score=1.0), message, is_sure)


def _edits(text: str) -> Iterator[tuple[float, str, str]]:
    """Each word that is one slip away, with the chance of the slip and its description."""
    for at, letter in enumerate(text):
        start, rest = text[:at], text[at + 1 :]
        for written, right in _CONFUSED:
            if text.startswith(written, at):
                yield _CONFUSION, start + right + text[at + len(written) :], f"{written} stands for {right}"
        if rest.startswith(letter):
            yield _DOUBLING, start + rest, f"{letter} is doubled"
        yield _DOUBLING, start + letter * 2 + rest, f"{letter} should be doubled"
        # At the end of a word, one letter more or less makes another suffix, or another stem.
        if start and rest:
            yield from _inner_edits(start, letter, rest)


def _inner_edits(start: str, letter: str, rest: str) -> Iterator[tuple[float, str, str]]:
    if len(start) + len(rest) + 1 >= _MIN_FOR_TYPOS:
        yield _WEAK_VOWEL if letter in "ыіь" else _TYPO, start + rest, f"{letter} is a letter too many"
        yield _TYPO, start + rest[0] + letter + rest[1:], f"{letter} and {rest[0]} have changed places"
        for lost in ALPHABET:
            yield _WEAK_VOWEL if lost in "ыіь" else _TYPO, start + lost + letter + rest, f"{lost} is missing"

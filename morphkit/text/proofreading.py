"""Check running text: each word alone, and its neighbours where the language can."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from morphkit.api.language import Language
from morphkit.files.pieces import Piece
from morphkit.limits import MAX_WORD_LENGTH
from morphkit.model.results import Diagnosis
from morphkit.model.words import JOINERS, MARKS, WORD, Word
from morphkit.protocols import NeighbourChecker
from morphkit.text.running_text import WordCache

UNKNOWN = "unknown"

# A suffix after a number depends on all of it: 10 000-th, 2.5%-th.
_SUFFIXED_NUMBER = re.compile(
    r"(?<!\w)(?:\d{1,3}(?:[ \xa0\u202f]\d{3}){1,9}|\d{1,30})(?:[.,:]\d{1,30}){0,2}[%°]?-[^\W\d_]+\b"
)
WORD_OR_NUMBER = re.compile(f"{_SUFFIXED_NUMBER.pattern}(?![{JOINERS}{MARKS}])|{WORD.pattern}")


class Finding(NamedTuple):
    """A word with its diagnoses, likeliest first."""

    word: Word
    diagnoses: Sequence[Diagnosis]

    @property
    def kind(self) -> str:
        return self.diagnoses[0].kind

    @property
    def suggestions(self) -> list[str]:
        return list(dict.fromkeys(right for diagnosis in self.diagnoses for right in diagnosis.suggestions))


class Proofreader:
    """Picklable, and quicker the longer it is used."""

    def __init__(self, language: Language, neighbours: bool = True) -> None:
        self._language, self._neighbours = language, neighbours
        self._diagnoses = WordCache(partial(_check, language))

    def read(self, piece: Piece) -> Iterator[Finding]:
        """Yield the wrong and the unknown words, in text order."""
        backend = self._language.backend
        checker = backend if self._neighbours and isinstance(backend, NeighbourChecker) else None
        for phrase in _phrases(piece):
            misfits = dict(checker.check_neighbours([word.text for word in phrase])) if checker and phrase[1:] else {}
            for index, word in enumerate(phrase):
                if diagnoses := self._diagnoses[word.text] or ([misfits[index]] if index in misfits else ()):
                    yield Finding(word, diagnoses)


def _check(language: Language, word: str) -> Sequence[Diagnosis]:
    return language.check(word) if len(word) <= MAX_WORD_LENGTH else [Diagnosis(UNKNOWN, message="too long for a word")]


def _phrases(piece: Piece) -> Iterator[list[Word]]:
    """Group the words that only spaces part. Lines and tabs part them, as they do the items of a list."""
    phrase: list[Word] = []
    for word, gap in _words_and_gaps(piece):
        if len(word.text) > MAX_WORD_LENGTH:
            yield from (phrase, [word])
            phrase = []
            continue
        phrase.append(word)
        if gap.strip(" \N{NO-BREAK SPACE}"):
            yield phrase
            phrase = []
    yield phrase


def _words_and_gaps(piece: Piece) -> Iterator[tuple[Word, str]]:
    """Each word with what stands between it and the next."""
    for line, text in enumerate(piece.text.split("\n"), piece.line):
        column = piece.column if line == piece.line else 1
        for match, following in pairwise([*WORD_OR_NUMBER.finditer(text), None]):
            if match:
                gap = text[match.end() : following.start()] if following else "\n"
                yield Word(match[0], line, column + match.start()), gap

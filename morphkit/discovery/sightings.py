"""Count the new forms of a corpus, in bounded memory."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from morphkit.api.language import Language
from morphkit.files.pieces import Piece
from morphkit.lexicons.overlap import listed
from morphkit.limits import MAX_WORD_LENGTH
from morphkit.model.analysis import Analysis
from morphkit.model.spelling import unstressed
from morphkit.model.words import WORD
from morphkit.text.running_text import WordCache

_OPEN_CLASSES = frozenset({"NOUN", "PROPN", "ADJ", "VERB", "ADV"})
MOST_FORMS = 100_000

_LONGEST_ABBREVIATION = 5
_CONTEXT_WORDS, _CONTEXT_LENGTH = 7, 50  # On each side.
_MAY_START_SENTENCE = re.compile(r"[.!?…:\n\t|•*—–]")
# Parts of addresses, file names and tags are not words: #ялюблюлето, пример.рф.
_GLUED_BEFORE, _GLUED_AFTER = re.compile(r"[#@_\\]\Z"), re.compile(r"[@_\\]")


@dataclass(slots=True)
class Sighting:
    """All occurrences of one form. `named` counts those with a capital that no sentence start accounts for.

    `capitalised` is how the form was spelled with capitals, if it ever was.
    """

    context: str
    count: int = 0
    lower: int = 0
    named: int = 0
    capitalised: str = ""

    @property
    def is_abbreviation(self) -> bool:
        """A longer word in capitals is likelier to stand in a heading."""
        return not self.lower and self.capitalised.isupper() and len(self.capitalised) <= _LONGEST_ABBREVIATION

    @property
    def is_common(self) -> bool:
        """It is written with a small letter more often than with a telling capital."""
        return self.lower > self.named

    def absorb(self, other: "Sighting") -> None:
        self.count, self.lower, self.named = (
            self.count + other.count,
            self.lower + other.lower,
            self.named + other.named,
        )
        if not self.capitalised or (self.capitalised.isupper() and other.capitalised):
            self.capitalised = other.capitalised


class Scanner:
    """Gives the new forms of a piece, in lower case. The words of `others` are not new. Picklable."""

    def __init__(self, language: Language, others: Sequence[Language] = ()) -> None:
        self._is_new = WordCache(partial(_is_new, language, others))

    def __call__(self, piece: Piece) -> dict[str, Sighting]:
        parts, is_new = WORD.split(piece.text), self._is_new
        found: dict[str, Sighting] = {}
        for place in [place for place in range(1, len(parts), 2) if is_new[parts[place]]]:
            if _GLUED_BEFORE.search(parts[place - 1]) or _GLUED_AFTER.match(parts[place + 1]):
                continue
            word = unstressed(parts[place])
            form = word.lower()
            sighting = found.get(form) or found.setdefault(form, Sighting(_context(parts, place)))
            is_lower = word == form
            is_named = (
                not is_lower and place > 1 and not word.isupper() and not _MAY_START_SENTENCE.search(parts[place - 1])
            )
            sighting.absorb(Sighting("", 1, is_lower, is_named, "" if is_lower else word))
        return found


def _is_new(language: Language, others: Sequence[Language], word: str) -> bool:
    if not 1 < len(word) <= MAX_WORD_LENGTH or any(map(str.isdigit, word)):
        return False
    readings = language.analyze(word, False)
    if listed(readings) or any(listed(other.analyze(word, False)) for other in others):
        return False
    if readings:  # A rule made it of known parts. That is a term only if its lemma is a new content word.
        return is_content_word(readings[0]) and not listed(language.analyze(readings[0].lemma, False))
    return True


def is_content_word(reading: Analysis) -> bool:
    """Foreign words and numbers in figures are not terms of the language."""
    return reading.pos in _OPEN_CLASSES and "Foreign" not in reading.feats and "NumForm" not in reading.feats


def _context(parts: Sequence[str], place: int) -> str:
    """Give the word with some whole words of its line on each side."""
    reach = 2 * _CONTEXT_WORDS + 1
    before = "".join(parts[max(place - reach, 0) : place]).rpartition("\n")[2]
    after = "".join(parts[place + 1 : place + reach + 1]).partition("\n")[0]
    if len(before) > _CONTEXT_LENGTH:
        before = before[-_CONTEXT_LENGTH:].partition(" ")[2]
    if len(after) > _CONTEXT_LENGTH:
        after = after[:_CONTEXT_LENGTH].rpartition(" ")[0]
    return " ".join("".join(char if char.isprintable() else " " for char in before + parts[place] + after).split())


class Tally:
    """Holds about `most_forms` forms. When there are more it forgets the rarest, which are mostly slips.

    A form that comes back is counted afresh, so a count may be short by `shortfall` at most.
    """

    def __init__(self, most_forms: int = MOST_FORMS) -> None:
        self.forms: dict[str, Sighting] = {}
        self.shortfall = 0
        self._most_forms = most_forms

    def add(self, pieces: Iterable[dict[str, Sighting]]) -> None:
        for found in pieces:
            for form, sighting in found.items():
                if (known := self.forms.setdefault(form, sighting)) is not sighting:
                    known.absorb(sighting)
            if len(self.forms) > self._most_forms:
                self._forget_rarest()

    def _forget_rarest(self) -> None:
        limit = sorted(sighting.count for sighting in self.forms.values())[len(self.forms) - self._most_forms // 2 - 1]
        self.forms = {form: sighting for form, sighting in self.forms.items() if sighting.count > limit}
        self.shortfall += limit

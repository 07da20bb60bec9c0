"""Gather the readings of a token from all sources, and remember them: the words of a list repeat."""

from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from morphkit.plugin import MAX_WORD_LENGTH, NO_HINTS, Hints
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.letters import ALPHABET, KAZAKH_LETTERS
from morphkit_russian.phrases.knowledge import ending, plain
from morphkit_russian.phrases.words.compounds import PATTERNS, Compound, half, has_a_particle, join
from morphkit_russian.phrases.words.ordinary import guessed_words, known_words
from morphkit_russian.phrases.words.shortened import clipped_name, clipped_word, contracted_word, shortened_word
from morphkit_russian.phrases.words.word import REMEMBERED, Word
from morphkit_russian.unlisted.hyphens import HALF

if TYPE_CHECKING:
    from morphkit_russian.phrases.words.name_book import NameBook

_MOST_PARTS = 6
_SHORTEST_HALF = 7
_LONGEST_ACRONYM = 5
_LETTERS = frozenset(ALPHABET + KAZAKH_LETTERS)
_COMMON_WORD_WITH_A_CAPITAL = -3.0


class Vocabulary:
    def __init__(self, russian: WordInflector) -> None:
        self.russian = russian
        self.words = lru_cache(REMEMBERED)(self._words)

    @cached_property
    def name_book(self) -> "NameBook":
        """A word in small letters is inflected without it."""
        from morphkit_russian.phrases.words.name_book import NameBook

        return NameBook(self.russian)

    def _words(
        self, typed: str, hints: Hints = NO_HINTS, is_proper: bool = False, is_alone: bool = False
    ) -> list[Word]:
        """Read a token as anything but a person's name. A figure, an acronym or a foreign word may have no reading."""
        russian, text = self.russian, plain(self.russian.clean(typed))
        if shortened := shortened_word(russian, typed) or contracted_word(russian, typed):
            return shortened
        if len(typed) > MAX_WORD_LENGTH or "/" in text or not _has_a_russian_ending(text):
            return []
        parts = typed.split("-")
        if 1 < len(parts) <= _MOST_PARTS and all(parts) and not (parts[0].isdigit() and len(parts[1]) < 4):
            return self._compounds(typed, hints, is_proper)
        words = known_words(russian, typed)
        if not words and typed.isupper() and len(typed) <= _LONGEST_ACRONYM:
            return []
        if not words and (clipped := clipped_word(russian, typed) or clipped_name(russian, typed)):
            return clipped
        if not words and typed.islower() and text.startswith(HALF) and len(text) > _SHORTEST_HALF:
            words = list(half(russian, typed, known_words(russian, typed[len(HALF) :])))
        if not words:
            is_name = is_proper and not ending("terms.people.title_endings").search(text)
            words = guessed_words(russian, typed, hints, is_alone)
            words = [word.weighed(_COMMON_WORD_WITH_A_CAPITAL) for word in words] if is_name else words
        if is_proper or typed[0].isupper():
            names = self.name_book.names(typed)
            words += [word for role in ("Geo", "Adj") for found in names.get(role, {}).values() for word in found]
        return [word for word in words if word.start.pos != "X"]

    def _compounds(self, typed: str, hints: Hints, is_proper: bool) -> list[Word]:
        parts, russian = typed.split("-"), self.russian
        is_listed = bool(russian.lookup(russian.clean(typed)))
        known = known_words(russian, typed) if is_listed else []
        if known and not any(word.is_noun for word in known):
            return known
        if not known and has_a_particle(russian, typed):
            words = self.words(typed.rpartition("-")[0], hints, is_proper)
            return [join([word, parts[-1]], word, word.weight) for word in words]
        readings = [self.words(part, hints, is_proper and part[0].isupper()) for part in parts]
        compound = Compound(russian, parts, readings, known)
        found = [*known, *(word for pattern in PATTERNS for word in pattern(compound))]
        return found if any(word.case for word in found) else known or known_words(russian, typed) or found


def _has_a_russian_ending(text: str) -> bool:
    """A number may follow it: Союз-5."""
    word, hyphen, last = text.rpartition("-")
    return (word if hyphen and last.isdigit() else text)[-1:] in _LETTERS

"""Read a word that is typed without Kazakh letters, by finding the known words that may be typed so."""

from collections.abc import Iterator
from unicodedata import normalize

from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.lazy_analysis import Reading
from morphkit_kazakh.phonology.typed import RUSSIAN_KEYBOARD, Typing, latin_alphabets

# Whoever has some of the Kazakh letters seldom lacks the others.
_PARTLY_TYPED = 0.1
# Short words meet words of other languages by chance. Each letter of a common word makes that less likely.
_SURE_LENGTH, _SURE_WEIGHT, _PER_LETTER = 5, 300.0, 0.1

# A Latin word with capitals is more often a foreign name or abbreviation than any but the commonest words: Sony, IT.
_CAPITALISED, _IN_CAPITALS = 0.00004, 1e-8

_FIRST_CYRILLIC = "Ѐ"
_KAZAKH_LETTERS = frozenset("әғқңөұүһіǵğıñńūýşŋ")


class Respeller:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def read(self, word: str) -> list[Reading]:
        """Give labelled readings. Their source is "rule" if no other language is likely to have the word."""
        readings, spellings = [], _in_lower_case(word)
        is_marked = _has_kazakh_letter(spellings[0])
        for text in spellings:
            for typing in latin_alphabets() if max(text) < _FIRST_CYRILLIC else (RUSSIAN_KEYBOARD,):
                share = typing.share * (_PARTLY_TYPED if is_marked and typing is RUSSIAN_KEYBOARD else 1.0)
                for reading in self._read(text, typing, word[0].isupper()):
                    if is_marked or _is_beyond_chance(reading):
                        readings.append(reading.respelled(typing.label, share, "rule"))
                    else:
                        doubt = _beside_foreign(word, reading)
                        readings.append(reading.respelled(typing.label, share * doubt, "guess"))
        return readings

    def _read(self, text: str, typing: Typing, is_capitalised: bool) -> Iterator[Reading]:
        for standard in sorted(self._lexicon.words_meant(typing.letters_meant(text)) - {text}):
            yield from self._lexicon.read(standard, is_capitalised)


def _has_kazakh_letter(text: str) -> bool:
    """Other languages have q only before u."""
    return not _KAZAKH_LETTERS.isdisjoint(text) or "q" in text.replace("qu", "")


def _in_lower_case(word: str) -> list[str]:
    """A capital I stands for both i and ı."""
    word = normalize("NFC", word).replace("İ", "i")
    return [word.lower(), word.replace("I", "ı").lower()] if "I" in word else [word.lower()]


def _is_beyond_chance(reading: Reading) -> bool:
    """A stem with no Kazakh letter may be a word of any language, alone or with a letter more: internet, цитокины."""
    stem, standard = reading.morphemes[0], "".join(reading.morphemes)
    if len(standard) < _SURE_LENGTH or not (len(standard) > len(stem) + 1 or _has_kazakh_letter(stem)):
        return False
    return reading.score > _SURE_WEIGHT * _PER_LETTER ** (len(standard) - _SURE_LENGTH)


def _beside_foreign(word: str, reading: Reading) -> float:
    if word.islower() or not word.isascii():
        return 1.0
    return _IN_CAPITALS if word.isupper() else 1.0 if reading.pos == "PROPN" else _CAPITALISED

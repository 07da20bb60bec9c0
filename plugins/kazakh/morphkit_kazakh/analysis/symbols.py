"""Tokens that are not plain words: numbers, abbreviations, punctuation, and words in other scripts."""

import re
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING
from unicodedata import category

from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.lazy_analysis import Reading, new_reading
from morphkit_kazakh.lexicon.lexemes import Lexemes
from morphkit_kazakh.phonology.letters import is_kazakh
from morphkit_kazakh.phonology.pronunciations import sounds_by_token
from morphkit_kazakh.phonology.sounds import ALPHABET, has_vowel
from morphkit_kazakh.phonology.spoken import is_number, is_roman, spoken_ends

if TYPE_CHECKING:
    from morphkit_kazakh.suffixes.chains import Chains

_MAX_INITIALS = 5
_LISTED_WEIGHT = 1000.0
_LISTS = {  # The tables of spoken.toml.
    "numerals": ("NUM", "Abbr=Yes"),
    "units": ("NOUN", "Abbr=Yes"),
    "signs": ("NOUN", "Abbr=Yes"),
    "abbreviations": ("PROPN", "Abbr=Yes"),
    "brands": ("PROPN", "Foreign=Yes"),
}
# The patterns are compiled on first use, to keep the start short.
_SUFFIXED = f"(?i)(.+)-[{ALPHABET}]+(?: [мбп][ае])?|(.+) [мбп][ае]"
_MEASURE = "[0-9]+(?:[-–.,][0-9]+)*(.+)"
# A capital or a domain tells a name from a word of English, or of Kazakh in Latin letters.
_FOREIGN_NAME = r"(?=.*[A-Z.])(?:[-\w&+.'’/]*[-&.\d/])?[A-Za-zÀ-ǿ][A-Za-zÀ-ǿ'’]*"
_NUMBERED_NAME = r"[^\W\d_][-\w./]*[0-9]"  # Ту-154, COVID-19
_SHORTENED = r"(?:[а-яёәғқңөұүһі]{1,5}\.)+(?:[а-яёәғқңөұүһі]{1,5})?"


def looks_abbreviated(word: str) -> bool:
    """Judge a word that the lexicon lacks.

    >>> [looks_abbreviated(word) for word in ("БҰҰ", "ҚазҰУ", "кг", "БЛОКЧЕЙН", "Асан")]
    [True, True, True, False, False]
    """
    last = word.rpartition("-")[2]
    if not is_kazakh(last.lower()):
        return False
    if not has_vowel(last.lower()):
        return True
    return last[-1].isupper() and (len(last) <= _MAX_INITIALS or not last.isupper())


def symbol_entry(token: str) -> Entry | None:
    """Make an entry for a token that takes its suffixes after a hyphen."""
    if token.isalpha() and token.islower() and has_vowel(token):  # As most words are.
        return _listed_entry(token)
    if is_roman(token):
        return Entry(token, "NUM", "abbreviation", source="rule", feats="NumType=Ord")
    if is_kazakh(token.lower()):
        return _listed_entry(token) or _new_abbreviation(token)
    if is_number(token.lower()):
        return Entry(token, "NUM", source="rule")
    if listed := _listed_entry(token):
        return listed
    if (measure := re.fullmatch(_MEASURE, token)) and _listed_entry(measure[1]):  # 10км
        return Entry(token, "NOUN", "abbreviation", source="rule", feats="Abbr=Yes")
    if re.fullmatch(_FOREIGN_NAME, token) and spoken_ends(token):
        return Entry(token, "PROPN", "abbreviation", source="guess", feats="Foreign=Yes")
    if re.fullmatch(_NUMBERED_NAME, token):
        return Entry(token, "PROPN", "abbreviation", source="rule")
    return _new_abbreviation(token)


def _new_abbreviation(token: str) -> Entry | None:
    if not looks_abbreviated(token):
        return None
    return Entry(token, "NOUN" if token.islower() else "PROPN", "abbreviation", source="guess", feats="Abbr=Yes")


def is_listed(word: str) -> bool:
    """Tell whether spoken.toml has the word, or its stem before a hyphen. A name in Latin letters needs a suffix.

    >>> [is_listed(word) for word in ("БАҚ", "бақ", "км-ге", "Google-ға", "Google")]
    [True, False, True, True, False]
    """
    bare = _listed_entry(word)
    return not _needs_suffix(bare) if bare else _listed_entry(_before_suffixes(word)) is not None


def _before_suffixes(token: str) -> str:
    """Give the stem of ТМД-ға or ТМД ма, and nothing for a token with no such ending."""
    match = None if token.isalpha() else re.fullmatch(_SUFFIXED, token)
    return match[1] or match[2] if match else ""


def _listed_entry(token: str) -> Entry | None:
    table = _table_by_token().get(token)
    if table is None:
        return None
    pos, feats = _LISTS[table]
    return Entry(token, pos, "abbreviation", _LISTED_WEIGHT, feats=feats)


@cache
def _table_by_token() -> dict[str, str]:
    """Of two tables that have a token, the earlier wins."""
    return {token: table for table in reversed(_LISTS) for token in sounds_by_token(table)}


def _needs_suffix(entry: Entry) -> bool:
    """Only a suffix shows that a token in Latin letters, or a sign, stands in a Kazakh text as a noun."""
    return entry.pos != "NUM" and set(ALPHABET).isdisjoint(entry.lemma.lower())


class Symbols:
    """`chains` is called only for a suffix that is spelled against the rules."""

    def __init__(self, lexemes: Lexemes, chains: Callable[[], "Chains"]) -> None:
        self._lexemes = lexemes
        self._chains = chains

    def read(self, token: str) -> list[Reading]:
        """Read digits, a unit or an abbreviation, with any suffixes after a hyphen."""
        stem = _before_suffixes(token)
        suffixed = symbol_entry(stem) if stem else None
        readings = self._lexemes.read(suffixed, token.lower()) if suffixed else []
        if not readings and (bare := symbol_entry(token)) and not _needs_suffix(bare):
            readings = self._lexemes.read(bare, token.lower())
        return readings or self._read_loosely(token, suffixed)

    def _read_loosely(self, token: str, entry: Entry | None) -> list[Reading]:
        """Read suffixes in any shape, since people differ in how they speak the stem: ТМД-нің, Google-ге."""
        lemma, _, ending = token.rpartition("-")
        if not lemma or not ending or (entry is None and is_kazakh(lemma.lower())):
            return []
        entry = entry or Entry(lemma, "PROPN", feats="Foreign=Yes")
        features, stem = self._lexemes.features, f"{lemma.lower()}-"
        bits, slot = features.encode(entry.feats, entry.pos), "digits" if is_number(lemma.lower()) else "noun"
        return [
            new_reading(features, token, lemma, bits | match.bits, stem, match.suffixes, match.weight, "guess")
            for match in self._chains().resembling(slot, ending.lower())
        ]

    def classify(self, token: str) -> Reading:
        """Give the one reading of a token that has no Kazakh suffixes."""
        if re.fullmatch(_SHORTENED, token.lower()):
            pos, feats = "NOUN", "Abbr=Yes"
        elif any(map(str.isalpha, token)):
            pos, feats = "X", "Foreign=Yes"
        elif any(map(str.isnumeric, token)):
            pos, feats = "NUM", "NumType=Card"
        else:
            is_punctuation = all(category(sign)[0] == "P" and sign not in "%&@#§" for sign in token)
            pos, feats = "PUNCT" if is_punctuation else "SYM", ""
        features = self._lexemes.features
        return new_reading(features, token, token, features.encode(feats, pos), token, (), 1.0, "rule")

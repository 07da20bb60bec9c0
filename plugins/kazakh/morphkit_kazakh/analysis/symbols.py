"""Tokens that are not plain words: numbers, abbreviations, punctuation, and words in other scripts."""

import re
from unicodedata import category

from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.lazy_analysis import Reading, new_reading
from morphkit_kazakh.lexicon.lexemes import Lexemes
from morphkit_kazakh.phonology.letters import is_kazakh
from morphkit_kazakh.phonology.sounds import has_vowel
from morphkit_kazakh.phonology.spoken import is_number, is_roman
from morphkit_kazakh.suffixes.chains import Chains

_MAX_INITIALS = 5
_is_shortened = re.compile(r"(?:[а-яёәғқңөұүһі]{1,5}\.)+(?:[а-яёәғқңөұүһі]{1,5})?").fullmatch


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
    return len(last) > 1 and last[-1].isupper() and (len(last) <= _MAX_INITIALS or not last.isupper())


def symbol_entry(token: str) -> Entry | None:
    """Make an entry for digits or an abbreviation."""
    if is_number(token.lower()):
        return Entry(token, "NUM", source="rule")
    if is_roman(token):
        return Entry(token, "NUM", "abbreviation", source="rule", feats="NumType=Ord")
    if looks_abbreviated(token):
        return Entry(token, "NOUN" if token.islower() else "PROPN", "abbreviation", source="guess", feats="Abbr=Yes")
    return None


class Symbols:
    def __init__(self, lexemes: Lexemes, chains: Chains) -> None:
        self._lexemes = lexemes
        self._chains = chains

    def read(self, token: str) -> list[Reading]:
        """Read digits or an abbreviation, with any suffixes after a hyphen."""
        entries = filter(None, map(symbol_entry, (token, token.rpartition("-")[0]) if "-" in token else (token,)))
        readings = [reading for entry in entries for reading in self._lexemes.read(entry, token.lower())]
        return readings or self._read_loosely(token)

    def _read_loosely(self, token: str) -> list[Reading]:
        """Read suffixes in any shape, where it is open how the stem is spoken: ТМД-ның, Google-ға."""
        lemma, _, ending = token.rpartition("-")
        if not lemma or not ending:
            return []
        entry = symbol_entry(lemma) or Entry(lemma, "PROPN", feats="Foreign=Yes")
        if "Foreign" in entry.feats and is_kazakh(lemma.lower()):
            return []
        features, stem = self._lexemes.features, f"{lemma.lower()}-"
        bits, slot = features.encode(entry.feats, entry.pos), "digits" if is_number(lemma.lower()) else "noun"
        return [
            new_reading(features, token, lemma, bits | match.bits, stem, match.suffixes, match.weight, "guess")
            for match in self._chains.resembling(slot, ending.lower())
        ]

    def classify(self, token: str) -> Reading:
        """Give the one reading of a token that has no Kazakh suffixes."""
        if _is_shortened(token.lower()):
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

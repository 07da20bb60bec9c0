"""Tokens that are not plain words: numbers, abbreviations, punctuation, and words in other scripts."""

import re
from unicodedata import category

from morphkit_kazakh.chains import Chains
from morphkit_kazakh.letters import is_kazakh
from morphkit_kazakh.lexemes import Entry, Lexemes
from morphkit_kazakh.lexicon import Reading
from morphkit_kazakh.sounds import has_vowel
from morphkit_kazakh.spoken import is_number, is_roman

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
        readings: list[Reading] = []
        text = token.lower()
        for lemma in (token, token.rpartition("-")[0]):
            if entry := symbol_entry(lemma):
                for base in self._lexemes.bases(entry):
                    if text.startswith(base.text):
                        for weight, bits, suffixes in base.state.read(text[len(base.text) :]):
                            readings.append((weight, lemma, base.bits | bits, entry.source, (base.text, *suffixes)))
        return readings

    def read_loosely(self, token: str) -> list[Reading]:
        """Read suffixes in any shape, where it is open how the stem is spoken: ТМД-ның, Google-ға."""
        lemma, _, ending = token.rpartition("-")
        entry = symbol_entry(lemma)
        if entry is None and lemma and not is_kazakh(lemma.lower()):
            entry = Entry(lemma, "PROPN", feats="Foreign=Yes")
        if entry is None or not ending:
            return []
        bits = self._lexemes.features.encode(entry.feats, entry.pos)
        return [
            (match.weight, lemma, bits | match.bits, "guess", (f"{lemma.lower()}-", *match.suffixes))
            for match in self._chains.resembling("digits" if entry.pos == "NUM" else "noun", ending.lower())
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
        return 1.0, token, self._lexemes.features.encode(feats, pos), "rule", (token,)

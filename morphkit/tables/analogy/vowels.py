"""Find out which letters are vowels."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import pairwise

from morphkit.tables.analogy.sounds import sound_of

# Unicode's names tell the vowels of the Latin, Cyrillic and Indic scripts, and of pointed Arabic and Hebrew.
_VOWEL_NAME = re.compile(
    r"VOWEL|(LATIN|CYRILLIC) (?!.*SHORT).*LETTER (\S+ )*?([AEIOUY]+|SCHWA|YERU)($| WITH)"
    r"|ARABIC (FATHA|DAMMA|KASRA)|HEBREW POINT (HATAF|HIRIQ|TSERE|SEGOL|PATAH|QAMATS|HOLAM|QUBUTS)"
)
_LEAST_SHARE_OF_VOWELS = 0.1
_GLIDES = "y"
_SHARE_BESIDE_VOWELS = 0.6


def find_vowels(words: Iterable[str]) -> str:
    """Take those that are known as such. In other scripts, vowels are the letters that seldom stand beside each other.

    >>> find_vowels(["kota", "sűrű"]), find_vowels(["ⲕⲁⲗⲁ", "ⲗⲟⲅⲟ", "ⲅⲁⲗⲁ", "ⲕⲟⲗⲟ"])
    ('aoű', 'ⲁⲟ')
    """
    words = [word.lower() for word in words]
    counts = Counter("".join(words))
    named = {letter for letter in counts if _is_vowel(letter)}
    named -= {letter for letter in named & set(_GLIDES) if _is_glide(letter, named, words)}
    is_enough = sum(counts[letter] for letter in named) >= counts.total() * _LEAST_SHARE_OF_VOWELS
    return "".join(sorted(named if is_enough else _alternating(words)))


def _is_vowel(letter: str) -> bool:
    sound = sound_of(letter)
    return bool((sound.height and not sound.manner) or _VOWEL_NAME.search(unicodedata.name(letter, "")))


def _is_glide(letter: str, vowels: set[str], words: Iterable[str]) -> bool:
    """A letter that is a vowel in some languages is a consonant in those where it mostly stands beside one."""
    others = vowels - {letter}
    beside = [
        not others.isdisjoint(word[max(place - 1, 0) : place + 2])
        for word in words
        for place, own in enumerate(word)
        if own == letter
    ]
    return sum(beside) > len(beside) * _SHARE_BESIDE_VOWELS


def _alternating(words: Iterable[str]) -> set[str]:
    """Sukhotin's algorithm: take the letter with most neighbours among the consonants, while it has more there."""
    neighbours: dict[str, Counter[str]] = defaultdict(Counter)
    for (one, other), count in Counter(pair for word in words for pair in pairwise(word)).items():
        if one != other and all(unicodedata.category(letter)[0] in "LM" for letter in (one, other)):
            neighbours[one][other] += count
            neighbours[other][one] += count
    surplus = {letter: found.total() for letter, found in neighbours.items()}
    vowels = set()
    while surplus and surplus[vowel := max(surplus, key=surplus.__getitem__)] > 0:
        vowels.add(vowel)
        surplus = {letter: rest - 2 * neighbours[vowel][letter] for letter, rest in surplus.items() if letter != vowel}
    return min(vowels, set(surplus), key=len)  # If it began with a consonant, it has found those, which are more.

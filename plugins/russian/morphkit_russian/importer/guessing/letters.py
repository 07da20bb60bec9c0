"""Words as the codes of `new_words.table`, and how their letters follow one another."""

from array import array
from collections import Counter
from collections.abc import Sequence

from morphkit_russian.new_words.table import ALPHABET, ENCODING

_SYMBOLS = len(ALPHABET) + 1
_CODES = bytes(
    ALPHABET.find(letter) + 1 for letter in bytes(range(256)).decode(ENCODING, "replace").lower().replace("ё", "е")
)
_SMOOTHING = 500.0  # What one letter of context says counts as this many words.


def coded(word: str) -> bytes:
    return word.encode(ENCODING, "replace").translate(_CODES)


def trigrams(backwards: Sequence[bytes]) -> "array[float]":
    """Give the chance of each letter, or of the word's start, after each two letters of a reversed word."""
    text = b"\0\0" + b"\0\0".join(backwards) + b"\0"
    triples = Counter(zip(text, text[1:], text[2:], strict=False))
    pairs = [[0.05] * _SYMBOLS for _ in range(_SYMBOLS)]
    for (far, near, letter), count in triples.items():
        if near or not far:
            pairs[near][letter] += count
    shorter = [[_SMOOTHING * count / total for count in row] for row in pairs for total in [sum(row)]]
    chances = array("f")
    for far in range(_SYMBOLS):
        for near in range(_SYMBOLS):
            row = [triples.get((far, near, letter), 0) + share for letter, share in enumerate(shorter[near])]
            total = sum(row)
            chances.extend([count / total for count in row])
    return chances

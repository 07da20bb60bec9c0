"""The ways in which a new word may resemble a known one, and how much each counts before any training.

The weights began as a fit to paradigms of our Russian and Kazakh, of Icelandic nouns, and of made-up grammars, and
are rounded and adjusted by judgement. docs/data.md has the credits.
"""

import re
from collections.abc import Callable, Hashable
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from morphkit.tables.analogy.alternations import CONSONANT, VOWEL, Spelled, syllables
from morphkit.tables.analogy.sounds import sound_of

_LAST_SYLLABLE = re.compile(f"({VOWEL}*)([^{VOWEL}]*)$")
_LAST_CLUSTER = re.compile(f"({CONSONANT}*){VOWEL}*$")
_REMEMBERED = 50_000


class _Word(NamedTuple):
    """A word in lower case, with what several traits need of it."""

    text: str
    shape: str
    vowels: str
    syllables: int
    nucleus: str
    coda: str
    cluster: str
    sides: tuple[bool, bool]
    has_capital: bool


class Weight(NamedTuple):
    """The logarithm of the factor that a piece of evidence gives a vote for a frame, a row and an alternation."""

    frame: float
    row: float
    alternation: float


def _doubling(cluster: str) -> str | None:
    """Give the manner of a run's last consonant, if it is doubled."""
    return sound_of(cluster[-1]).manner if len(cluster) > 1 and cluster[-1] == cluster[-2] else None


# A trait is evidence when two words have the same value of it.
_TRAITS: dict[str, tuple[Callable[[_Word], Hashable], Weight]] = {
    "last letter": (lambda word: word.text[-1:], Weight(1, 1.5, 0.5)),
    "last 2 letters": (lambda word: word.text[-2:], Weight(0.5, 0.5, 0.3)),
    "last 3 letters": (lambda word: word.text[-3:], Weight(0.5, 1, 0.3)),
    "last 4 letters": (lambda word: word.text[-4:], Weight(0.4, 0.9, 0.9)),
    "last 5 letters": (lambda word: word.text[-5:], Weight(0.3, 1.3, 0.7)),
    "last 6 letters": (lambda word: word.text[-6:], Weight(0.3, 0.4, 0.6)),
    "last letter but one": (lambda word: word.text[-2:-1], Weight(0.2, 0, 0)),
    "last letter but two": (lambda word: word.text[-3:-2], Weight(0.2, 0.2, 0.1)),
    "last vowel": (lambda word: word.vowels[-1:], Weight(0.2, 0.5, 0.1)),
    "last vowel but one": (lambda word: word.vowels[-2:-1], Weight(0.2, 0.2, 0.3)),
    "last 2 vowels": (lambda word: word.vowels[-2:], Weight(0.1, 0.5, 0.7)),
    "last run of vowels": (lambda word: word.nucleus, Weight(0.2, 0.4, 0.4)),
    "rhyme": (lambda word: word.nucleus + word.coda, Weight(0.2, 0.7, 0.5)),
    "last consonant": (lambda word: word.cluster[-1:], Weight(0.4, 0.5, 0.3)),
    "last run of consonants": (lambda word: word.cluster, Weight(0.3, 0, 0)),
    "manner of the last letter": (lambda word: sound_of(word.text[-1:]).manner, Weight(0, 0.5, 0)),
    "voice of the last letter": (lambda word: sound_of(word.text[-1:]).voice, Weight(0.1, 0.7, 0.1)),
    "manner of the last consonant": (lambda word: sound_of(word.cluster[-1:]).manner, Weight(0.5, 0, 0)),
    "place of the last consonant": (lambda word: sound_of(word.cluster[-1:]).place, Weight(0.5, 0.4, 0.2)),
    "height of the last vowel": (lambda word: sound_of(word.vowels[-1:]).height, Weight(0.2, 0.4, 0.4)),
    "backness of the last vowel": (lambda word: sound_of(word.vowels[-1:]).backness, Weight(0, 0.5, 0.2)),
    "rounding of the last vowel": (lambda word: sound_of(word.vowels[-1:]).rounding, Weight(0.3, 0.7, 0.2)),
    "accent of the last vowel": (lambda word: sound_of(word.vowels[-1:]).marks, Weight(0.3, 0, 0)),
    "doubled consonant": (lambda word: _doubling(word.cluster), Weight(0.1, 0.5, 0)),
    "harmony": (lambda word: word.sides[0], Weight(0.3, 1.5, 0)),
    "second harmony": (lambda word: word.sides, Weight(0, 2, 0.3)),
    "shape of the last letter": (lambda word: word.shape[-1:], Weight(0.2, 0.7, 0.7)),
    "shape of the last 2": (lambda word: word.shape[-2:], Weight(0.1, 0, 0.4)),
    "shape of the last 3": (lambda word: word.shape[-3:], Weight(0.1, 0.3, 0)),
    "shape of the last 4": (lambda word: word.shape[-4:], Weight(0.2, 0.7, 0.6)),
    "shape": (lambda word: word.shape, Weight(0.2, 0.6, 0.3)),
    "vowels in their places": (lambda word: (word.shape, word.vowels), Weight(0.3, 0.5, 0.3)),
    "length": (lambda word: len(word.text), Weight(0.3, 0.5, 0.3)),
    "syllables": (lambda word: min(word.syllables, 4), Weight(0.6, 0, 0.1)),
    "short or long": (lambda word: word.syllables > 2, Weight(1, 0.5, 0.4)),
    "first letter": (lambda word: word.text[:1], Weight(1, 0, 0.3)),
    "first 2 letters": (lambda word: word.text[:2], Weight(1.5, 0, 0.4)),
    "first 3 letters": (lambda word: word.text[:3], Weight(0.9, 0.4, 0.4)),
    "shape of the first letter": (lambda word: word.shape[:1], Weight(1.2, 0, 0.3)),
    "capital": (lambda word: word.has_capital, Weight(0.3, 0.5, 0.3)),
    "words": (lambda word: word.text.count(" "), Weight(1, 0.5, 0.5)),
}
# Evidence from how the known word's own parts suit the new one, in the order in which `votes` gives it.
_FITS = {
    "it is mirrored across the harmony": Weight(-1, -2, 0),
    "no voter ends more alike": Weight(0, 0.7, 0.3),
    "one is the other's last part": Weight(0.5, 0.5, 0.5),
    "the lemma loses a letter": Weight(0.7, 1.3, 0),
    "the lemma loses 2 letters": Weight(0.7, 0.6, 0),
    "only some of its endings apply": Weight(0, -0.5, 0),
    "no other voter has it": Weight(-0.5, 0, -0.5),
    "same frame": Weight(0, 2, 1),
    "same row": Weight(0, 0, 1.5),
    "much the same row": Weight(0, 0, 1.3),
    "its alternation applies": Weight(0, 0.1, 0.4),
    "its alternation does not apply": Weight(0, -1.5, 0),
    "its other stems are other words": Weight(0, -2, 0),
    "its alternation only inserts": Weight(0, -0.1, -0.7),
    "same letter before the alternation": Weight(0, 0, 0.7),
    "same letter after the alternation": Weight(0, 0, 0.3),
    "same letter before its first change": Weight(0, 0, 0.5),
}
# These traits are also compared for the stems alone.
_OF_STEM = {
    "last letter": Weight(0, 0.6, 0.6),
    "last 2 letters": Weight(0, 0, 0.6),
    "last vowel": Weight(0, 0, 0.4),
    "last run of consonants": Weight(0, 0.4, 0.7),
    "manner of the last letter": Weight(0, 0, 0),
    "place of the last consonant": Weight(0, 0.7, 0),
    "accent of the last vowel": Weight(0, 0.3, 0),
    "rounding of the last vowel": Weight(0, 0.7, 0.2),
    "voice of the last letter": Weight(0, 0.7, 0),
    "shape of the last letter": Weight(0, 0.8, 0.2),
    "last letter but one": Weight(0, 0, 0.4),
    "doubled consonant": Weight(0, 0.5, 0.3),
    "shape of the last 2": Weight(0, 0, 0.7),
    "syllables": Weight(0, 0, 0.4),
}
PRIOR = {name: weight for name, (_, weight) in _TRAITS.items()} | _FITS
PRIOR |= {f"{name} of the stem": weight for name, weight in _OF_STEM.items()}
of_stem = itemgetter(*map(list(_TRAITS).index, _OF_STEM))


class Speller:
    """Sees words through a language's vowels."""

    def __init__(self, vowels: str) -> None:
        self.vowels = vowels

    def spell(self, text: str) -> Spelled:
        shape = (VOWEL if letter.lower() in self.vowels else " " if letter == " " else CONSONANT for letter in text)
        return Spelled(text, "".join(shape))


def trait_reader(
    speller: Speller, sides_of: Callable[[str], tuple[bool, bool]]
) -> Callable[[str], tuple[Hashable, ...]]:
    @lru_cache(_REMEMBERED)
    def traits(word: str) -> tuple[Hashable, ...]:
        text, shape = speller.spell(word.lower())
        syllable, cluster = _LAST_SYLLABLE.search(shape), _LAST_CLUSTER.search(shape)
        assert syllable
        assert cluster
        facts = _Word(
            text,
            shape,
            vowels="".join(filter(speller.vowels.__contains__, text)),
            syllables=syllables(shape),
            nucleus=text[slice(*syllable.span(1))],
            coda=text[slice(*syllable.span(2))],
            cluster=text[slice(*cluster.span(1))],
            sides=sides_of(text),
            has_capital=word[:1].isupper(),
        )
        return tuple(trait(facts) for trait, _ in _TRAITS.values())

    return traits

"""Turn words into the keys that the index holds. Texts and queries go the same way."""

import re
from functools import partial
from typing import NamedTuple
from unicodedata import normalize

from morphkit.api.language import Language
from morphkit.api.mixed import Readings
from morphkit.files.pieces import Piece
from morphkit.limits import MAX_WORD_LENGTH
from morphkit.model.spelling import SECONDARY_STRESS, STRESS
from morphkit.model.words import WORD
from morphkit.text.running_text import TextReader, WordCache, readings_of

# Writers put these marks or leave them out at will.
_OPTIONAL_MARKS = re.compile(f"[{STRESS}{SECONDARY_STRESS}\N{COMBINING DIAERESIS}]")
# What the tokenizer of the index would split a key at. So a key can hold no query syntax, either.
_SEPARATORS = re.compile(r"[^0-9a-z\x80-\U0010ffff]|’")


class Keys(NamedTuple):
    """`others` holds the lemmas of a word's homonyms, and those of the parts of a hyphenated word."""

    best: str
    others: tuple[str, ...]


class KeyFinder:
    """Picklable, and quicker the longer it is used. With `in_context`, a word loses the keys of its homonyms."""

    def __init__(self, language: Language, in_context: bool) -> None:
        self._reader = TextReader(language, in_context=True) if in_context else None
        self._keys = WordCache(partial(_text_keys, language))
        self._lemma_keys = WordCache(_key)

    def find(self, text: str) -> list[Keys]:
        """Give the keys of each word of a passage."""
        if not self._reader:
            return [*map(self._keys.__getitem__, WORD.findall(text))]
        return [self._chosen(word.text, readings) for word, readings in self._reader.read(Piece(text))]

    def _chosen(self, word: str, readings: Readings) -> Keys:
        """A query is read without context, so a lemma that only the tagger sees, or guesses, must not stand alone."""
        keys = self._keys[word]
        if len(readings) != 1:
            return keys
        chosen, homonyms = self._lemma_keys[readings[0].lemma], (keys.best, *keys.others)
        is_enough = chosen in homonyms and readings[0].source != "guess" and "-" not in word
        return Keys(chosen, () if is_enough else tuple(key for key in homonyms if key != chosen))


def lemma_keys(language: Language, word: str) -> list[str]:
    """The keys of all the word's lemmas, best first. An unknown word is also found as it is written."""
    readings = readings_of(language, True, word)
    lemmas = [reading.lemma for reading in readings]
    if not readings or readings[0].source == "guess":
        lemmas.append(word[:MAX_WORD_LENGTH])
    return list(dict.fromkeys(map(_key, dict.fromkeys(lemmas))))


def _text_keys(language: Language, word: str) -> Keys:
    keys = lemma_keys(language, word)
    if "-" in word and len(word) <= MAX_WORD_LENGTH:
        keys += [key for part in word.split("-") for key in lemma_keys(language, part)]
    best, *others = dict.fromkeys(keys)
    return Keys(best, tuple(others))


def _key(lemma: str) -> str:
    plain = _OPTIONAL_MARKS.sub("", normalize("NFD", lemma.casefold()))
    return _SEPARATORS.sub("_", normalize("NFC", plain))

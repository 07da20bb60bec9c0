"""Turn words into the keys that the index holds. Texts and queries go the same way."""

import re
from functools import partial
from typing import NamedTuple
from unicodedata import normalize

from morphkit.api.language import Language
from morphkit.limits import MAX_WORD_LENGTH
from morphkit.model.spelling import SECONDARY_STRESS, STRESS
from morphkit.text.running_text import WordCache, readings_of

# Writers put these marks or leave them out at will.
_OPTIONAL_MARKS = re.compile(f"[{STRESS}{SECONDARY_STRESS}\N{COMBINING DIAERESIS}]")
# What the tokenizer of the index would split a key at. So a key can hold no query syntax, either.
_SEPARATORS = re.compile(r"[^0-9a-z\x80-\U0010ffff]|’")


class Keys(NamedTuple):
    """`others` holds the lemmas of a word's homonyms, and those of the parts of a hyphenated word."""

    best: str
    others: tuple[str, ...]


def key_cache(language: Language) -> WordCache[Keys]:
    return WordCache(partial(_text_keys, language))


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

"""The weights of word-building clues, as text and as the hash table that `new_words.word_building` reads."""

import re
from array import array
from collections.abc import Iterator
from pathlib import Path

from morphkit.plugin import DataError, read_entries
from morphkit_russian.new_words.table import ALPHABET
from morphkit_russian.new_words.word_building import (
    ANIMACY,
    ASPECT,
    EDGE,
    FIRST_SORT,
    GENDER,
    GENDER_OF_NAME,
    NO_WEIGHT,
    SYMBOL_BITS,
    WEIGHT_BITS,
    WEIGHT_MASK,
    WEIGHT_STEPS,
    place_of,
)

_NAMES = {ANIMACY: "animacy", ASPECT: "aspect", GENDER: "gender", GENDER_OF_NAME: "gender_of_names"}
FILES = {question: Path(__file__).with_name(f"{name}.tsv") for question, name in _NAMES.items()}

_SORTS = ("other", "thing", "creature", "imperfective", "perfective", "adjective", "adverb", "place", "person")
_SYMBOLS = {
    **dict(enumerate(ALPHABET, 1)),
    EDGE: "|",
    **{number: f"{sort}+" for number, sort in enumerate(_SORTS, FIRST_SORT)},
}
_NUMBERS = {symbol: number for number, symbol in _SYMBOLS.items()}
_SYMBOL = re.compile(r"[a-z]+\+|.")
_ALWAYS = "*"


def clue_text(clue: int) -> str:
    text = ""
    while clue >> SYMBOL_BITS:
        clue, symbol = divmod(clue, 1 << SYMBOL_BITS)
        text = _SYMBOLS[symbol] + text
    return text or _ALWAYS


def _weights() -> Iterator[tuple[int, float]]:
    for question, path in FILES.items():
        for number, line in read_entries(path):
            try:
                (text, weight), clue = line.split("\t"), question
                for symbol in _SYMBOL.findall(text.replace(_ALWAYS, "")):
                    clue = clue << SYMBOL_BITS | _NUMBERS[symbol]
                yield clue, float(weight)
            except (KeyError, ValueError):
                raise DataError(f"{path}:{number}: expected a clue, a tab and a weight") from None


def write_clues() -> "array[int]":
    weights = dict(_weights())
    size = len(weights) * 2 + 1
    slots = array("Q", [0] * size)
    for clue, weight in weights.items():
        place = place_of(clue, size)
        while slots[place]:
            place = (place + 1) % size
        slots[place] = clue << WEIGHT_BITS | max(0, min(WEIGHT_MASK, round(weight * WEIGHT_STEPS) + NO_WEIGHT))
    return slots

"""The weights of word-building clues, as text and as the hash table that `new_words.word_building` reads."""

import re
from array import array
from collections.abc import Iterator
from pathlib import Path

from morphkit.plugin import DataError, read_entries
from morphkit_russian.new_words.table import ALPHABET
from morphkit_russian.new_words.word_building import ANIMACY, ASPECT, EDGE, FIRST_SORT, WEIGHT_STEPS, place_of

FILES = {ANIMACY: Path(__file__).with_name("animacy.tsv"), ASPECT: Path(__file__).with_name("aspect.tsv")}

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
    while clue > 63:
        clue, text = clue >> 6, _SYMBOLS[clue & 63] + text
    return text or _ALWAYS


def _weights() -> Iterator[tuple[int, float]]:
    for question, path in FILES.items():
        for number, line in read_entries(path):
            try:
                (text, weight), clue = line.split("\t"), question
                for symbol in _SYMBOL.findall(text.replace(_ALWAYS, "")):
                    clue = clue << 6 | _NUMBERS[symbol]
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
        slots[place] = clue << 8 | max(0, min(255, round(weight * WEIGHT_STEPS) + 128))
    return slots

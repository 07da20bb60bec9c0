"""Read the lexemes that `induction` found in a frequency list. Each is a lemma, and a known word that it follows."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from morphkit.plugin import INDUCED, DataError, FeatureSystem, read_entries
from morphkit.tables.authoring import Lexeme, Model
from morphkit.tables.engine import Lexicon

FOLDER = Path(__file__).with_name("usage")
REVIEWED_FILE, INDUCED_FILE = FOLDER / "reviewed.tsv", FOLDER / "induced.tsv"
CURRENT_FILE = FOLDER / "current.tsv"
REJECTED = "-"
MOST_ODDS = 7
_WEIGHT_OF_REVIEWED = 2.0  # They are met about once in a million words.


class Induced(NamedTuple):
    """A lexeme that nobody has reviewed. `odds` is log2 of how much likelier it is than any other."""

    model: int
    base: str
    odds: int


def _rows(path: Path, fields: int) -> Iterator[tuple[str, list[str]]]:
    for number, line in read_entries(path):
        row = line.split("\t")
        if len(row) != fields:
            raise DataError(f"{path}:{number}: expected {fields} fields between tabs, and found {len(row)}")
        yield f"{path}:{number}", row


def _base(place: str, lemma: str, like: str, tail: str | None) -> str:
    if tail is None:
        raise DataError(f"{place}: {like} is not a lemma of the dictionary, so it cannot be a model")
    if not lemma.endswith(tail) or lemma == tail:
        raise DataError(f"{place}: {lemma} cannot follow {like}, which needs the end -{tail}")
    return lemma[: len(lemma) - len(tail)]


def rejected_words(path: Path = REVIEWED_FILE) -> set[str]:
    """The candidates that the review found to be misspellings, fragments or words of other languages."""
    return {lemma for _, (lemma, like) in _rows(path, 2) if like == REJECTED}


def _accepted() -> Iterator[tuple[str, str, str]]:
    yield from ((place, lemma, like) for place, (lemma, like) in _rows(REVIEWED_FILE, 2) if like != REJECTED)
    yield from ((place, lemma, like) for place, (like, lemmas) in _rows(CURRENT_FILE, 2) for lemma in lemmas.split())


def reviewed_lexemes(features: FeatureSystem, known: Sequence[Lexeme]) -> Iterator[Lexeme]:
    """These join the dictionary, with a label."""
    marks = features.encode(labels=[INDUCED])
    listed = {lexeme.lemma: lexeme for lexeme in reversed(known)}  # Not the supplement, which comes later.

    @cache
    def marked(like: str) -> Model:
        model = listed[like].model
        return model._replace(stems=tuple(stem._replace(bits=stem.bits | marks) for stem in model.stems))

    for place, lemma, like in _accepted():
        base = _base(place, lemma, like, listed[like].model.lemma_tail if like in listed else None)
        # A lemma that the dictionary has is here because today's sense of it inflects otherwise.
        yield Lexeme(base, marked(like), _WEIGHT_OF_REVIEWED * (listed[lemma].weight if lemma in listed else 1.0))


def read_induced(lexicon: Lexicon, path: Path = INDUCED_FILE) -> list[Induced]:
    """These are only evidence for guesses. A row has the known word, the odds, and the lemmas."""
    induced = []
    for place, (like, odds, lemmas) in _rows(path, 3):
        if not odds.isdecimal() or int(odds) > MOST_ODDS:
            raise DataError(f"{place}: the odds must be a number from 0 to {MOST_ODDS}")
        known = [reading for reading in lexicon.lookup(like) if reading.lemma == like]
        tail = like[len(known[0].base) :] if known else None
        bases = [_base(place, lemma, like, tail) for lemma in lemmas.split()]
        induced += [Induced(known[0].model, base, int(odds)) for base in bases]
    return induced

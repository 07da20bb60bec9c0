"""Gather a word's readings into one paradigm for each lexeme. Compiled, with the C types in paradigms.pxd."""

from collections.abc import Iterable, Sequence
from operator import itemgetter
from typing import Any, TypeVar

from morphkit.model.analysis import Analysis
from morphkit.model.results import Paradigm
from morphkit.tables.lookup.forms import LazyForms
from morphkit.tables.lookup.lexicon import Lexicon
from morphkit.tables.lookup.reading import Reading

try:
    import cython
except ImportError:
    from morphkit import compiled as cython

if not cython.compiled:
    from morphkit.compiled import record

Found = TypeVar("Found", bound=Analysis)

_BY_SCORE = itemgetter(0)


def readings_of_lemma(lexicon: Lexicon, readings: Iterable[Found], lemma: str) -> list[Found]:
    """Keep the readings with this lemma, whatever its letter case and optional letters."""
    kept = []
    for reading in readings:
        own = reading._get_lemma()
        if own == lemma or lexicon.plain(own.lower()) == lexicon.plain(lemma.lower()):
            kept.append(reading)
    return kept


def gather(readings: list[Analysis]) -> tuple[Paradigm, ...]:
    """Give the paradigms best first, with scores that sum to 1."""
    if len(readings) == 1:
        return (_paradigm(readings[0], 1.0, True),)
    lexemes: dict[object, list[Any]] = {}  # Each has its score, and its first reading.
    total = 0.0
    for reading in readings:
        key = reading._get_lemma(), reading._source, reading.model if isinstance(reading, Reading) else reading.pos
        lexemes.setdefault(key, [0.0, reading])[0] += reading._score
        total += reading._score
    paradigms: list[Paradigm] = []
    for score, reading in sorted(lexemes.values(), key=_BY_SCORE, reverse=True):
        paradigms.append(_paradigm(reading, score / total, not paradigms))
    return tuple(paradigms)


def _paradigm(reading: Analysis, score: float, is_first: bool) -> Paradigm:
    forms: Sequence[Analysis]
    if isinstance(reading, Reading):
        listed = reading
        name, forms = listed.inflection_class, listed.forms() if is_first else LazyForms(listed.forms)
    else:
        name, forms = "invariable", (reading,)
    fields = reading._get_lemma(), reading._get_pos(), name, score, reading._source, forms, None
    paradigm: Paradigm = record(Paradigm, fields)
    return paradigm

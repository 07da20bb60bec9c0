"""What known stems look like, so that a new one can be weighed: хештег is likelier than хештегтер."""

from array import array
from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import accumulate

from morphkit_kazakh.lexicon.entries import Entry

RunTable = tuple[str, bytes, bytes]
"""The letters, children and figures of a trie of short runs of letters. It is laid out as that of a `StemTable`."""
LetterModel = tuple[dict[str, RunTable], RunTable]
"""For each part of speech, how many stems end in a run, read backwards; and the chance of a letter before the next."""

_OPEN_CLASSES = ("NOUN", "PROPN", "ADJ", "VERB")
# A triple that is met so often counts as much as the pair that it starts with.
_TRUST = 8
_UNSEEN_TRIPLE = 0.3
# The chance that a stem has one more letter.
_GOES_ON = 0.7


def letter_model(entries: Iterable[Entry]) -> LetterModel:
    stems = [(entry.lemma.lower(), entry.pos) for entry in entries if entry.pos in _OPEN_CLASSES and entry.lemma[3:]]
    finals = {
        pos: _table(Counter(lemma[::-1][:size] for lemma, own in stems if own == pos for size in (1, 2, 3)))
        for pos in _OPEN_CLASSES
    }
    runs = Counter(
        lemma[at : at + size] for lemma, _ in stems for size in (1, 2, 3) for at in range(len(lemma) - size + 1)
    )
    pairs = {run: count / runs[run[1]] for run, count in runs.items() if len(run) == 2}
    triples = {
        run: _GOES_ON * (count + _TRUST * pairs[run[:2]]) / (runs[run[1:]] + _TRUST)
        for run, count in runs.items()
        if len(run) == 3 and count > 1
    }
    return finals, _table({run: _GOES_ON * _UNSEEN_TRIPLE * chance for run, chance in pairs.items()} | triples)


def _table(figures: Mapping[str, float]) -> RunTable:
    runs = sorted({run[:size] for run in figures for size in range(len(run) + 1)}, key=lambda run: (len(run), run))
    children = Counter(run[:-1] for run in runs[1:])
    return (
        "".join(run[-1:] or " " for run in runs),
        array("I", accumulate((children[run] for run in runs), initial=1)).tobytes(),
        array("d", (figures.get(run, 0.0) for run in runs)).tobytes(),
    )

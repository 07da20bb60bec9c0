"""What known stems look like, so that a new one can be weighed: хештег is likelier than хештегтер."""

from collections import Counter
from collections.abc import Iterable

from morphkit_kazakh.lexicon.entries import Entry

LetterModel = tuple[dict[str, dict[str, int]], dict[str, float]]
"""For each part of speech, how many stems end in some letters; and the chance of a letter before the next ones."""

_OPEN_CLASSES = ("NOUN", "PROPN", "ADJ", "VERB")
# A triple that is met so often counts as much as the pair that it starts with.
_TRUST = 8
_UNSEEN_TRIPLE = 0.3
# The chance that a stem has one more letter.
_GOES_ON = 0.7


def letter_model(entries: Iterable[Entry]) -> LetterModel:
    stems = [(entry.lemma.lower(), entry.pos) for entry in entries if entry.pos in _OPEN_CLASSES and entry.lemma[3:]]
    finals = {
        pos: dict(Counter(lemma[-length:] for lemma, own in stems if own == pos for length in (1, 2, 3)))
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
    return finals, {run: _GOES_ON * _UNSEEN_TRIPLE * chance for run, chance in pairs.items()} | triples

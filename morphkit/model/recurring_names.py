"""Give a guessed name one lemma throughout a text."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from math import prod

from morphkit.model.analysis import Analysis

# Two forms that can be one name are this many times likelier to be so than to be two names.
_ODDS_OF_ONE_NAME = 200.0
# What context chose for a word weighs as much as all its scores.
_TRUST_IN_CHOICE = 1.0


def settle_names(chosen: Sequence[Analysis], analyze: Callable[[str], Sequence[Analysis]]) -> list[Analysis]:
    """Take one reading for each word of a text, and change those of guessed names whose lemmas disagree."""
    settled = list(chosen)
    places: dict[str, list[int]] = defaultdict(list)
    for place, reading in enumerate(chosen):
        if reading.source == "guess" and reading.word[:1].isupper():
            places[reading.word].append(place)
    if sum(map(len, places.values())) < 2:
        return settled
    readings = {word: analyze(word) for word in places}
    shares = {word: _lemma_shares(readings[word], [chosen[place] for place in places[word]]) for word in places}
    for word, lemma in _lemmas(shares):
        if offered := [reading for reading in readings[word] if reading.lemma.lower() == lemma]:
            for place in places[word]:
                settled[place] = _nearest(offered, chosen[place])
    return settled


def _lemma_shares(readings: Sequence[Analysis], choices: Sequence[Analysis]) -> dict[str, float]:
    shares: dict[str, float] = defaultdict(float)
    for reading in readings:
        shares[reading.lemma.lower()] += reading.score
    for choice in choices:
        shares[choice.lemma.lower()] += _TRUST_IN_CHOICE
    best = max(shares.values())
    return {lemma: share / best for lemma, share in shares.items()}


def _lemmas(shares: dict[str, dict[str, float]]) -> Iterator[tuple[str, str]]:
    """Yield each word with its lemma. The lemma that best explains several words takes them first."""
    words_of: dict[str, list[str]] = defaultdict(list)
    for word, lemmas in shares.items():
        for lemma in lemmas:
            words_of[lemma].append(word)

    def support(lemma: str) -> float:
        return prod(shares[word][lemma] * _ODDS_OF_ONE_NAME for word in words_of[lemma])

    left = set(shares)
    for lemma in sorted(words_of, key=support, reverse=True):
        words = [word for word in words_of[lemma] if word in left]
        if len(words) > 1 or (words and shares[words[0]][lemma] == 1):
            left.difference_update(words)
            yield from ((word, lemma) for word in words)


def _nearest(offered: Sequence[Analysis], choice: Analysis) -> Analysis:
    """Keep a choice that is the same form, however it is cited: a wife may have her own lemma."""
    if choice.lemma.lower() == offered[0].lemma.lower() or any(one.feats == choice.feats for one in offered):
        return choice
    kept = choice.feats.items()
    return max(offered, key=lambda one: (one.pos == choice.pos, len(kept & one.feats.items())))

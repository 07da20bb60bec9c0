"""Find out whether the vowels of a lemma choose those of its endings."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

Sample = tuple[str, Sequence[str]]
"""A lemma and its endings."""

_PAIRS_TRIED = 3
# The endings of a word are on the side of a vowel if they have it so many times as often as its rival.
_CLEAR_LEAD = 3
_LEAST_SHARE_OF_WORDS = 0.8
_LEAST_WORDS_ON_A_SIDE = 3
_MOST_ERRORS = 0.3  # Of the words on the rarer side.


class Harmony(NamedTuple):
    """The last vowel of a word that takes a side decides for the word. Neutral vowels are not listed.

    `pair` has the vowel that marks the endings of each side.
    """

    sides: Mapping[str, bool]
    default: bool
    pair: str = ""

    def side_of(self, word: str) -> bool:
        return next((self.sides[letter] for letter in reversed(word) if letter in self.sides), self.default)


NO_HARMONY = Harmony({}, False)


class _Fit(NamedTuple):
    errors: int
    harmony: Harmony


def find_harmony(samples: Sequence[Sample], vowels: str, least_share: float = 0.25) -> Harmony:
    """Given lemmas with their endings, find two vowels of the endings between which the lemma chooses.

    A word counts if it has one of them in at least this share of its endings.

    >>> back, front = "kali kola pula sota tuli".split(), "kälä käli pyry kili syli".split()
    >>> harmony = find_harmony([(lemma, ["ta"]) for lemma in back] + [(lemma, ["tä"]) for lemma in front], "aäiouy")
    >>> [harmony.pair[harmony.side_of(word)] for word in ("soli", "säli", "sili")]
    ['a', 'ä', 'ä']
    """
    found = [
        ("".join(filter(vowels.__contains__, lemma)), Counter("".join(endings)), len(endings) * least_share)
        for lemma, endings in samples
    ]
    splits = {}
    for one, other in combinations(vowels, 2):
        split = [
            (lemma, letters[other] > letters[one])
            for lemma, letters, least in found
            if max(letters[one], letters[other]) > max(least, _CLEAR_LEAD * min(letters[one], letters[other]))
        ]
        if len(split) >= len(found) * _LEAST_SHARE_OF_WORDS and _minority(split) >= _LEAST_WORDS_ON_A_SIDE:
            splits[one + other] = split
    best, most = NO_HARMONY, 0
    for pair in sorted(splits, key=lambda pair: -_minority(splits[pair]))[:_PAIRS_TRIED]:
        (errors, harmony), minority = _fit(splits[pair]), _minority(splits[pair])
        if minority - errors > most and errors <= minority * _MOST_ERRORS:
            best, most = harmony._replace(pair=pair), minority - errors
    return best


def harmony_classes(samples: Sequence[Sample], harmony: Harmony, vowels: str) -> Callable[[str], tuple[bool, bool]]:
    """Give each word its side, and its side in any second harmony within that one, such as rounding."""
    halves = ([(lemma, ends) for lemma, ends in samples if harmony.side_of(lemma) == side] for side in (False, True))
    finer = [find_harmony(half, vowels, 0.0) if harmony.pair else NO_HARMONY for half in halves]
    return lambda word: (side := harmony.side_of(word), finer[side].side_of(word))


def _minority(split: Sequence[tuple[str, bool]]) -> int:
    on_one_side = sum(side for _, side in split)
    return min(on_one_side, len(split) - on_one_side)


def _fit(split: Sequence[tuple[str, bool]]) -> _Fit:
    """Start with each vowel on the side of the words that end in it, and make neutral those that only mislead."""
    leaning: Counter[str] = Counter()
    for lemma, side in split:
        for weight, vowel in enumerate(lemma[-2:], 1):
            leaning[vowel] += weight if side else -weight

    def judged(sides: Mapping[str, bool]) -> _Fit:
        rivals = (Harmony(sides, default) for default in (False, True))
        fits = [_Fit(sum(one.side_of(lemma) != side for lemma, side in split), one) for one in rivals]
        return min(fits, key=lambda fit: fit.errors)

    best = judged({vowel: count > 0 for vowel, count in leaning.items()})
    while True:
        sides = best.harmony.sides
        trials = [judged({vowel: sides[vowel] for vowel in sides if vowel != neutral}) for neutral in sides]
        trials += [judged({**sides, vowel: not sides[vowel]}) for vowel in sides]
        better = min(trials, key=lambda fit: fit.errors, default=best)
        if better.errors >= best.errors:
            return best
        best = better

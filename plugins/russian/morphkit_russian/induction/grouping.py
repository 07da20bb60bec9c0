"""Group a frequency list's unknown words into lexemes.

The guesser proposes lexemes for each word. One gains by each further word that it explains, and loses where the counts
do not fit its type: a common дипфейка would have дипфейку and дипфейкой beside it. The best takes its words first.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from heapq import heapify, heappop, heappush
from math import log, log1p
from typing import NamedTuple

from morphkit_russian.induction.profiles import Profile, Profiles
from morphkit_russian.new_words.evidence import WordGuesser

_NAME_WEIGHT = 0.5  # The list is in lower case. A name has few forms, so the counts favour it enough.
_LEAST_SHARE, _MOST_PROPOSALS, _MOST_FOR_COMMON_WORD, _COMMON_WORD = 0.001, 10, 30, 8
_FOR_SHARED_STEM = 4.0  # The log odds against two lexemes with one stem.
_TRUST_IN_GUESS = 0.7
_NOISE = 0.75  # The scale of a count's logarithm around what its profile expects.

Hypothesis = tuple[int, str]  # A type, and a base in lower case.


class Found(NamedTuple):
    """`margin` is the log odds against the best lexeme with another lemma."""

    kind: int
    base: str
    words: dict[str, float]
    margin: float


class Grouping:
    """`weight` gives what other sources say of a hypothesis, as a factor."""

    def __init__(
        self,
        guesser: WordGuesser,
        profiles: Profiles,
        counts: Mapping[str, float],
        unknown: list[str],
        weight: Callable[[int, str], float],
    ) -> None:
        self._profiles, self._counts, self._free = profiles, counts, set(unknown)
        self._lemmas: dict[Hypothesis, str] = {}
        self._priors: dict[Hypothesis, float] = {}  # Log odds against all that its commonest word may be.
        self._proposals: dict[str, list[Hypothesis]] = defaultdict(list)
        for word in sorted(unknown, key=counts.__getitem__, reverse=True):
            found = guesser.candidates(word, False, _NAME_WEIGHT, _LEAST_SHARE)
            ranked = found.ranked(0.0)
            total = sum(one.prior * one.fit for one in ranked)
            most = _MOST_FOR_COMMON_WORD if counts[word] > _COMMON_WORD else _MOST_PROPOSALS
            unchanging = [one for one in ranked[most:] if one.fit > 0.99 and counts[word] > _COMMON_WORD]
            for one in (*ranked[:most], *unchanging):
                hypothesis = one.model, word[: one.base_length]
                self._proposals[word].append(hypothesis)
                if hypothesis not in self._priors:
                    self._lemmas[hypothesis] = hypothesis[1] + found.tail(one.model).replace("ё", "е")
                    self._priors[hypothesis] = _TRUST_IN_GUESS * log(one.prior / total) + log(weight(*hypothesis))

    def lexemes(self) -> Iterator[Found]:
        queue = [(-self._judged(hypothesis)[0], hypothesis) for hypothesis in self._priors]
        heapify(queue)
        while queue:
            _, hypothesis = heappop(queue)
            gain, words = self._judged(hypothesis)
            if not words:
                continue
            if queue and gain < -queue[0][0]:  # A better one has taken some of its words.
                heappush(queue, (-gain, hypothesis))
                continue
            rivals = self._proposals[max(words, key=words.__getitem__)]
            gains = (self._judged(one)[0] for one in rivals if self._lemmas[one] != self._lemmas[hypothesis])
            yield Found(*hypothesis, words, gain - max(gains, default=gain - 10))
            self._free.difference_update(words)

    def _judged(self, hypothesis: Hypothesis) -> tuple[float, dict[str, float]]:
        """Give a hypothesis's log odds, and the free words that it explains."""
        kind, base = hypothesis
        ends, profiles = self._profiles.of_type(kind)
        forms = [base + end for end in ends]
        words = {form: self._counts[form] for form in forms if form in self._free}
        if not words:
            return -1e9, words
        seen = [(self._counts.get(form, 0.0), form in words) for form in forms]
        fit = max(_log_likelihood(profile, seen) for profile in profiles)
        apart = sum(_FOR_SHARED_STEM + log(count) for count in words.values())
        return self._priors[hypothesis] + fit + apart, words


def _log_likelihood(profile: Profile, seen: list[tuple[float, bool]]) -> float:
    """A form that is also another lexeme's may be commoner than expected, but not rarer."""
    own = [(count, share) for (count, is_free), share in zip(seen, profile.shares, strict=True) if is_free or not count]
    uses = (
        sum(count for count, _ in own)
        / (sum(share for count, share in own if count) + sum(share for _, share in own))
        * 2
    )
    total = log(profile.chance / uses)  # By Zipf's law.
    for (count, is_free), share in zip(seen, profile.shares, strict=True):
        expected = uses * share
        if is_free:
            total -= log1p(_above(expected, count)) + log1p(_above(count, expected)) - log(4)
        elif expected > 0.02:
            total -= log1p(_above(expected, max(count, 1.0)))
    return total


def _above(one: float, other: float) -> float:
    return float((one / other) ** (1 / _NOISE))

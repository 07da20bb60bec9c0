"""Learn from the lexicon which stems a word's last letters point to. `guesser` reads the result."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache
from math import sqrt
from typing import NamedTuple

from morphkit.tables.build.dictionary_writer import write_dictionary
from morphkit.tables.model.grammar import Grammar
from morphkit.tables.model.lexemes import Model
from morphkit.tables.store.alphabet import Alphabet
from morphkit.tables.store.arrays import LOWER_CASE, letter_case

_BASE_LETTERS = 4  # How far into a base the evidence reaches.
_LONGEST_SUFFIX = 8
_BACKOFF = 6.0  # The shorter suffix's verdict counts as this many lexemes.
_KEPT = 4  # Candidates for each suffix: this many common words, and as many names.
_LEAST_SHARE = 0.02  # Of the best candidate of the same sort.
_MOST_CANDIDATES = 2**16  # A candidate's number is stored in two bytes. Commoner models come first.
_WHOLE_SHARE = 255  # The byte that stands for a share of 1.
_LEAST_CHANGE = 0.33  # A suffix is stored only if it moves this much probability.

Shares = dict[int, float]


class ModelSample(NamedTuple):
    """A model, the bases that follow it, and its forms as (kind, tail, ending, features)."""

    model: Model
    bases: list[str]
    forms: Iterable[tuple[int, str, str, int]]


class _Candidate(NamedTuple):
    kind: int
    ending_length: int
    is_name: bool
    weight: float


def write_guess_table(grammar: Grammar, alphabet: Alphabet, samples: Iterable[ModelSample]) -> dict[str, bytes]:
    """Key lists of candidates by reversed suffixes, so that a stem dictionary finds the longest."""
    least = grammar.tables["guessing"]["least_lexemes"]
    candidates, counts = _count(grammar, alphabet, samples)
    stored: dict[bytes, Shares] = {}
    for suffix in sorted(counts, key=len):
        votes = counts[suffix]
        if sum(votes.values()) < least:
            continue
        shorter = next((stored[suffix[:n]] for n in reversed(range(len(suffix))) if suffix[:n] in stored), {})
        shares = _blend(votes, shorter, candidates)
        if sum(max(0, share - shorter.get(number, 0)) for number, share in shares.items()) >= _LEAST_CHANGE:
            stored[suffix] = shares
    starts, choices, weights = array("I", [0]), array("H"), bytearray()
    for shares in stored.values():
        choices.extend(shares)
        weights.extend(map(_root_share, shares.values()))
        starts.append(len(choices))
    return {
        **write_dictionary("suffixes", ((suffix, number) for number, suffix in enumerate(stored))),
        "suffix_choices": starts.tobytes(),
        "choice_candidate": choices.tobytes(),
        "choice_root_share": bytes(weights),
        "candidate_kind": array("I", [candidate.kind for candidate in candidates]).tobytes(),
        "candidate_ending": bytes(candidate.ending_length for candidate in candidates),
        "candidate_is_name": bytes(candidate.is_name for candidate in candidates),
    }


def _root_share(share: float) -> int:
    """Store the square root, so that one byte still tells small shares apart."""
    return max(1, round(_WHOLE_SHARE * sqrt(share)))


def _count(
    grammar: Grammar, alphabet: Alphabet, samples: Iterable[ModelSample]
) -> tuple[list[_Candidate], dict[bytes, dict[int, int]]]:
    """Count lexemes by suffix. Models that read a suffix alike vote together, for the first of them."""
    system, settings = grammar.features, grammar.tables["guessing"]
    skipped, weight = system.encode(labels=settings["skip_labels"]), cache(grammar.weight_as_guess)
    numbers: dict[object, int] = {}
    candidates: list[_Candidate] = []
    counts: dict[bytes, dict[int, int]] = defaultdict(dict)
    for model, bases, forms in samples:
        pos = system.decode(model.stems[0].bits).pos
        if len(bases) < settings["least_lexemes"] or (settings["pos"] is not None and pos not in settings["pos"]):
            continue
        is_name = letter_case(bases[0] + model.lemma_tail) != LOWER_CASE
        backwards = [alphabet.key(base)[::-1] for base in bases]
        ends = [Counter(key[:n] for key in backwards if len(key) >= n) for n in range(_BASE_LETTERS + 1)]
        readings = defaultdict(list)
        for kind, tail, ending, bits in forms:
            if not bits & skipped:
                readings[kind, tail, ending].append(bits)
        for (kind, tail, ending), tags in readings.items():
            verdict = (tail + ending, model.lemma_tail, frozenset(bits & ~system.label_mask for bits in tags))
            number = numbers.setdefault(verdict, len(numbers))
            if number >= _MOST_CANDIDATES:
                continue
            if number == len(candidates):
                candidates.append(_Candidate(kind, len(ending), is_name, sum(map(weight, tags))))
            suffix = alphabet.key(tail + ending)[::-1]
            for level in ends[: max(2, _LONGEST_SUFFIX + 1 - len(suffix))]:
                for end, lexemes in level.items():
                    votes = counts[suffix + end]
                    votes[number] = votes.get(number, 0) + lexemes
    return candidates, counts


def _blend(votes: dict[int, int], shorter: Shares, candidates: list[_Candidate]) -> Shares:
    weighted = {number: lexemes * candidates[number].weight for number, lexemes in votes.items()}
    trust = 1.0 if not shorter else 1 - _BACKOFF / (_BACKOFF + sum(votes.values()))
    scale = trust / sum(weighted.values())
    shares = {number: (1 - trust) * share for number, share in shorter.items()}
    for number, weight in weighted.items():
        shares[number] = shares.get(number, 0) + weight * scale
    ranked = sorted(shares, key=shares.__getitem__, reverse=True)
    kept = {}
    for is_name in (False, True):
        best = [number for number in ranked if candidates[number].is_name == is_name][:_KEPT]
        kept.update({number: shares[number] for number in best if shares[number] >= shares[best[0]] * _LEAST_SHARE})
    return kept

"""Estimate how frequent each stem is. The list has no counts, but a frequent stem shows more of its forms."""

from collections import defaultdict

from morphkit_kazakh.induction.attestation import Attestation, Candidate
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.index import Lexicon

Key = tuple[str, str]

# Frequency grows faster than the number of forms: factor * forms ** power.
SCALES = {"NOUN": (1.0, 1.8), "PROPN": (3.0, 1.8), "ADJ": (4.0, 1.8), "VERB": (1.0, 1.6)}
# An adjective shows few forms however frequent it is, so it also gets a share of its noun's weight.
ADJECTIVE_SHARE = 0.06
ROUNDS = 4


def weighed(words: Attestation, stems: list[Candidate]) -> list[Entry]:
    """Share each word among the stems that it may be a form of, by the weights of the round before."""
    rivals = _rivals(words, [found.entry for found in stems])
    weights = {entry[:2]: entry.weight for entry in words.closed_classes}
    weights |= {found.entry[:2]: _weight(found, found.evidence) for found in stems}
    for _ in range(ROUNDS):
        masses: dict[Key, float] = defaultdict(float)
        for count, shares in rivals:
            total = sum(share * weights[key] for key, share in shares.items())
            for key, share in shares.items():
                masses[key] += count * share * weights[key] / total
        weights |= {found.entry[:2]: _weight(found, masses[found.entry[:2]]) for found in stems}
    for found in stems:
        if found.source and len(found.forms) > 1:
            weights[found.entry[:2]] += ADJECTIVE_SHARE * weights.get((found.source, "NOUN"), 0)
    return [found.entry._replace(weight=weight) for found in stems if (weight := round(weights[found.entry[:2]]))]


def _rivals(words: Attestation, entries: list[Entry]) -> list[tuple[int, dict[Key, float]]]:
    """For each word, its count and the weights of its endings after each stem."""
    unweighed = [entry._replace(weight=1.0) for entry in (*entries, *words.closed_classes)]
    lexicon = Lexicon(words.lexemes, [], unweighed)
    rivals = []
    for word, count in words.counts.items():
        shares: dict[Key, float] = defaultdict(float)
        for reading in lexicon.read(word, True):
            shares[reading.lemma, reading.pos] += reading.score
        rivals.append((count, shares))
    return rivals


def _weight(found: Candidate, mass: float) -> float:
    factor, power = SCALES[found.entry.pos]
    return max(factor * found.share * float(mass**power), 1e-6)

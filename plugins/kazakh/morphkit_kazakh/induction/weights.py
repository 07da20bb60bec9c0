"""Estimate how often each stem occurs in ten million words.

Running text gives the counts, but is too short to show most stems. The list has no counts, but a frequent stem shows
more of its forms there. A weight is the sum of both estimates.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from morphkit_kazakh.induction.attestation import Attestation, Candidate
from morphkit_kazakh.induction.selection import derived_adjective
from morphkit_kazakh.lexicon.entries import Entry, Key
from morphkit_kazakh.lexicon.index import NAME_IN_LOWER_CASE, Lexicon

Rivals = list[tuple[int, dict[Key, float]]]
"""For each word, its count, and the weights of its endings after each stem that it may be a form of."""

SCALE = 10_000_000
TEXT_SHARE, LIST_SHARE = 0.6, 0.5
# Frequency grows faster than the number of forms: factor * forms ** power.
SCALES = {"NOUN": (1.0, 1.8), "PROPN": (1.0, 1.8), "ADJ": (4.0, 1.8), "ADV": (30.0, 1.8), "VERB": (1.0, 1.6)}
# Analysis does not ask how likely a capital is on a common word, so names make up for it.
CAPITALS_ON_COMMON_WORDS, CAPITALS_INSIDE_SENTENCE = 0.15, 0.01
# A noun that is spelled as a verbal noun shares all its forms with the verb, which is more often meant.
VERBAL_NOUN = 0.5
# An adjective shows few forms however frequent it is, so маңызды gets a share of the weight of маңыз.
ADJECTIVE_SHARE = 0.04
ROUNDS = 6
# A lexeme is set so far above what it looks like. A name that would need more than this weight stays below.
LEAD, MAX_RAISED_NAME = 1.25, 10_000


def weighed(words: Attestation, stems: Sequence[Candidate]) -> list[Entry]:
    """Share each word among the stems that it may be a form of, by the weights of the round before."""
    entries = [found.entry for found in stems]
    lexicon = words.lexicon(entry._replace(weight=1.0) for entry in (*words.closed_classes, *entries))
    listed = [(count, _shares(lexicon, word, 1.0, 1.0)) for word, count in words.counts.items()]
    in_text = list(_text_rivals(words, lexicon))
    per_token = TEXT_SHARE * SCALE / max(words.sources.tokens.total(), 1)
    weights = {entry.key: entry.weight for entry in words.closed_classes}
    weights |= {found.entry.key: _by_forms(found.entry, found.evidence) for found in stems}
    for _ in range(ROUNDS):
        forms, counts = _shared_out(listed, weights), _shared_out(in_text, weights)
        for entry in entries:
            weights[entry.key] = _by_forms(entry, forms[entry.key]) + per_token * counts[entry.key]
    entries = [entry._replace(weight=_final(entry, weights, lexicon)) for entry in entries]
    lexicon = words.lexicon([*words.closed_classes, *entries])
    return [entry._replace(weight=max(round(_above_look_alikes(entry, lexicon)), 1)) for entry in entries]


def _text_rivals(words: Attestation, lexicon: Lexicon) -> Iterator[tuple[int, dict[Key, float]]]:
    for token, count in words.sources.tokens.items():
        common = 1.0 if token.is_free or token.word.islower() else CAPITALS_INSIDE_SENTENCE
        yield count, _shares(lexicon, token.word.lower(), common, NAME_IN_LOWER_CASE if token.word.islower() else 1.0)


def _shares(lexicon: Lexicon, word: str, common: float, name: float) -> dict[Key, float]:
    shares: dict[Key, float] = defaultdict(float)
    for reading in lexicon.read(word, True):
        shares[reading.lemma, reading.pos] += reading.score * (common if reading.lemma.islower() else name)
    return shares


def _shared_out(rivals: Rivals, weights: Mapping[Key, float]) -> dict[Key, float]:
    masses: dict[Key, float] = defaultdict(float)
    for count, shares in rivals:
        total = sum([share * weights[key] for key, share in shares.items()])
        for key, share in shares.items():
            masses[key] += count * share * weights[key] / total
    return masses


def _by_forms(entry: Entry, forms: float) -> float:
    factor, power = SCALES[entry.pos]
    return max(LIST_SHARE * factor * float(forms**power), 1.0)


def _final(entry: Entry, weights: Mapping[Key, float], lexicon: Lexicon) -> float:
    weight = weights[entry.key]
    if entry.pos == "PROPN":
        return weight / CAPITALS_ON_COMMON_WORDS
    if entry.pos == "ADJ" and (derived := derived_adjective(entry.lemma)):
        return weight + ADJECTIVE_SHARE * weights.get((derived[1], "NOUN"), 0) * (derived[2][-1] not in "қкл")
    if entry.lemma.endswith(("у", "ю")) and any(one.pos == "VERB" for one in lexicon.read(entry.lemma, False)):
        return weight * VERBAL_NOUN
    return weight


def _above_look_alikes(entry: Entry, lexicon: Lexicon) -> float:
    """Counts cannot tell the verb санас from a voice of сана, nor the name Төлеген from a participle."""
    is_verb = entry.pos == "VERB"
    if not is_verb and "NameType" not in entry.feats:
        return entry.weight
    readings = lexicon.read(entry.lemma.lower(), True)
    own = max(one.score for one in readings if (one.lemma, one.pos) == entry.key)
    rivals = (one.score for one in readings if ("Voice" in one.feats if is_verb else one.morphemes[1:]))
    needed = entry.weight * LEAD * max(rivals, default=0.0) / own
    return max(entry.weight, needed) if is_verb or needed < MAX_RAISED_NAME else entry.weight

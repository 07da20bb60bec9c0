"""Turn corpus figures into the weights of lexemes, and the shares of an ambiguous word's readings."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

from morphkit.plugin import read_entries
from morphkit.tables.engine import Lexicon, Reading
from morphkit_russian.importer.entries import Entry
from morphkit_russian.importer.tagset import Tagset
from morphkit_russian.importer.treebank_counts import Lemma, TreebankCounts, fold

HOMONYMS_FILE = Path(__file__).with_name("usage") / "homonyms.tsv"

# One use in the treebanks counts as this many in OpenCorpora's larger corpus.
_TREEBANK_USE = 8
# A lexeme's weight grows more slowly than its count, which is rough.
_DAMPING = 0.7
# P(tag | word), and the weights of lexemes and features, count as this many uses of the word in the treebanks.
_TRUST_IN_TAG_SHARES = 1.0
_TRUST_IN_WEIGHTS = 0.5

# OpenCorpora's tags say nothing of these.
_OURS_ALONE = ("Voice", "PronType", "Poss", "Reflex", "Polarity")

K = TypeVar("K", bound=Hashable)


class Frequencies:
    def __init__(self, tagset: Tagset, tag_shares: Mapping[str, Mapping[str, float]], counts: TreebankCounts) -> None:
        self._tagset, self._counts = tagset, counts
        rows = (line.split("\t") for _, line in read_entries(HOMONYMS_FILE))
        self._homonyms = {(lemma, pos): int(uses) for lemma, pos, uses in rows}
        system = tagset.features
        ignored = system.mask(*_OURS_ALONE) | system.encode(labels=["supplement", "transitive", "intransitive"])
        self._compared = ~ignored
        # The figures keep е and ё apart; the dictionary's keys do not.
        self._tag_shares: dict[str, dict[str, float]] = defaultdict(dict)
        for word, shares in sorted(tag_shares.items(), reverse=True):
            self._tag_shares[fold(word)].update(shares)

    def weight(self, entry: Entry) -> float:
        uses = entry.uses
        for counted in filter(None, (entry, entry.origin)):
            pos = self._tagset.features.decode(counted.template.forms[0].bits).pos
            lemma = fold(counted.lemma), pos
            uses += _TREEBANK_USE * self._counts.lemmas.get(lemma, 0) + self._homonyms.get(lemma, 0)
        return float((1 + uses) ** _DAMPING)

    def usage(self, lexicon: Lexicon) -> dict[bytes, list[float]]:
        shares = {}
        for word in sorted({*self._tag_shares, *self._counts.words}):
            readings = lexicon.matches(word)
            if len(readings) > 1:
                shares[bytes(lexicon.key(word))] = self._shares(word, readings)
        return shares

    def _shares(self, word: str, readings: Sequence[Reading]) -> list[float]:
        total = sum(reading.score for reading in readings)
        weights = [reading.score / total for reading in readings]
        by_tag = {self._tagset.bits(tag) & self._compared: p for tag, p in self._tag_shares.get(word, {}).items()}
        corpus = _spread(by_tag, [reading.tag.bits & self._compared for reading in readings], weights)
        prior = [_TRUST_IN_TAG_SHARES * p + _TRUST_IN_WEIGHTS * w for p, w in zip(corpus, weights, strict=True)]
        lemmas: list[Lemma] = [(fold(reading.lemma), reading.pos) for reading in readings]
        exact: dict[Lemma, float] = {}
        loose: dict[str, float] = defaultdict(float)
        for (lemma, pos), count in self._counts.words.get(word, {}).items():
            if (lemma, pos) in lemmas:
                exact[lemma, pos] = count
            else:  # The treebank gives the lemma a part of speech that we do not.
                loose[lemma] += count
        parts = prior, _spread(exact, lemmas, prior), _spread(loose, [lemma for lemma, _ in lemmas], prior)
        return [sum(shares) for shares in zip(*parts, strict=True)]


def _spread(amounts: Mapping[K, float], groups: Sequence[K], weights: Sequence[float]) -> list[float]:
    """Divide each group's amount among its members, in proportion to their weights."""
    totals: dict[K, float] = defaultdict(float)
    for group, weight in zip(groups, weights, strict=True):
        totals[group] += weight
    return [amounts.get(group, 0) * weight / totals[group] for group, weight in zip(groups, weights, strict=True)]

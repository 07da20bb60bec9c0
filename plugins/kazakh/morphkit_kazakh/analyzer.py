"""Find and rank the readings of a word."""

from morphkit import Analysis
from morphkit.tags import Tag
from morphkit_kazakh.guesser import Guesser
from morphkit_kazakh.letters import clean, is_kazakh, with_capitals
from morphkit_kazakh.lexicon import Lexicon, Reading
from morphkit_kazakh.symbols import Symbols

# Below this weight, a known stem may be no more than a chance match, so new stems compete with it.
_DOUBTFUL = 0.02
_HEADS_OF_COMPOUNDS = ("NOUN", "PROPN", "ADJ", "NUM", "VERB")


class Analyzer:
    def __init__(self, lexicon: Lexicon, guesser: Guesser, symbols: Symbols) -> None:
        self._lexicon = lexicon
        self._guesser = guesser
        self._symbols = symbols
        self._decode = lexicon.lexemes.features.decode
        self._tags: dict[int, Tag] = {}

    def analyze(self, word: str, guess: bool = True) -> list[Analysis]:
        readings = self.readings(word, guess)
        total = 0.0
        for reading in readings:
            total += reading[0]
        analyses = []
        for weight, lemma, bits, source, morphemes in readings:
            tag = self._tags.get(bits) or self._tags.setdefault(bits, self._decode(bits))
            analyses.append(Analysis(word, lemma, tag, morphemes, weight / total, source))
        return analyses

    def readings(self, word: str, guess: bool = True) -> list[Reading]:
        """Give the readings, best first, with weights on the scale of the lexicon."""
        readings = self._lexicon.read(word.lower(), word[0].isupper())
        if len(readings) > 1:
            readings = _ranked(readings)
        if readings and readings[0][0] > _DOUBTFUL:
            return readings
        cleaned = clean(word)
        if cleaned and cleaned != word:
            return self.readings(cleaned, guess)
        readings = _ranked(readings + self._unlisted(word, readings))
        return readings if guess else [reading for reading in readings if reading[3] != "guess"]

    def _unlisted(self, word: str, listed: list[Reading]) -> list[Reading]:
        text = word.lower()
        if not listed and (readings := self._symbols.read(word) or self._symbols.read_loosely(word)):
            return readings
        if "-" in text or " " in text:
            readings = self._compound(word)
            if readings:
                return readings
        if not is_kazakh(text):
            return listed or [self._symbols.classify(word)]
        known = {lemma.lower() for _, lemma, *_ in listed if lemma.islower() or not word.islower()}
        return [
            (weight, lemma if lemma.islower() else with_capitals(word, lemma.lower()), bits, source, morphemes)
            for weight, lemma, bits, source, morphemes in self._guesser.read(text, word.istitle())
            if lemma.lower() not in known
        ]

    def _compound(self, word: str) -> list[Reading]:
        """Only the last part inflects: әке-шешесін, IT-маманға."""
        cut = max(word.rfind("-"), word.rfind(" ")) + 1
        start, last = word[:cut], word[cut:]
        if not start[0].isalnum() or not is_kazakh(last.lower()):
            return []
        readings = []
        for weight, lemma, bits, _, (stem, *suffixes) in self.readings(last):
            if self._decode(bits).pos in _HEADS_OF_COMPOUNDS:
                lemma = (start.lower() if lemma.islower() and start.istitle() else start) + lemma
                readings.append((weight * _DOUBTFUL, lemma, bits, "guess", (start.lower() + stem, *suffixes)))
        return readings


def _ranked(readings: list[Reading]) -> list[Reading]:
    """Sort, and keep one of the readings that differ only in how they were reached."""
    readings.sort(reverse=True)
    distinct: dict[tuple[str, int], Reading] = {}
    for reading in readings:
        distinct.setdefault((reading[1], reading[2]), reading)
    return list(distinct.values())

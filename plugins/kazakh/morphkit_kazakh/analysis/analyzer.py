"""Find and rank the readings of a word. Compiled, with the C types in analyzer.pxd."""

from morphkit_kazakh.analysis.guesser import Guesser
from morphkit_kazakh.analysis.symbols import Symbols, is_listed
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.lazy_analysis import Reading, as_results, best_weight, ranked
from morphkit_kazakh.phonology.letters import clean, is_kazakh
from morphkit_kazakh.phonology.sounds import has_vowel

# Below this weight, a known stem may be no more than a chance match, so new stems compete with it.
_DOUBTFUL = 0.02
_HEADS_OF_COMPOUNDS = ("NOUN", "PROPN", "ADJ", "NUM", "VERB")


class Analyzer:
    def __init__(self, lexicon: Lexicon, guesser: Guesser, symbols: Symbols) -> None:
        self._lexicon = lexicon
        self._guesser = guesser
        self._symbols = symbols

    def analyze(self, word: str, guess: bool = True) -> list[Reading]:
        readings = self.readings(word)
        return as_results(readings if guess else [one for one in readings if one.source != "guess"], word)

    def readings(self, word: str) -> list[Reading]:
        """Give at least one reading, best first, with weights on the scale of the lexicon."""
        text = word.lower()
        if is_listed(word) and (symbols := self._symbols.read(word)):
            return ranked(symbols)
        listed = ranked(self._lexicon.read(text, word[0].isupper()))
        if best_weight(listed) > _DOUBTFUL:
            return listed
        cleaned = clean(word)
        if cleaned and cleaned != word:
            return self.readings(cleaned)
        return ranked(listed + self._unlisted(word, text, listed))

    def _unlisted(self, word: str, text: str, listed: list[Reading]) -> list[Reading]:
        is_plain = word[1:].islower() and word.isalpha() and has_vowel(text)
        readings = [] if listed or is_plain else self._symbols.read(word)
        if not readings and " " in text and is_kazakh(text):  # A particle or auxiliary after a new stem: блог па.
            readings = [one for one in self._guesser.read(text, word[0].isupper()) if " " not in one.lemma]
        if not readings and ("-" in text or " " in text):
            readings = self._compound(word)
        if readings:
            return readings
        if not is_kazakh(text):
            return listed or [self._symbols.classify(word)]
        # A word in lower case may be a common noun, even if the lexicon has it as a name.
        known = {one.lemma.lower() for one in listed if one.lemma.islower() or word != text}
        readings = self._guesser.read(text, word.istitle())
        return [reading for reading in readings if reading.lemma.lower() not in known] if known else readings

    def _compound(self, word: str) -> list[Reading]:
        """Only the last part inflects: әке-шешесін, IT-маманға."""
        cut = max(word.rfind("-"), word.rfind(" ")) + 1
        start, last = word[:cut], word[cut:]
        if not start[0].isalnum() or not is_kazakh(last.lower()):
            return []
        readings = []
        for reading in self.readings(last):
            if reading.pos in _HEADS_OF_COMPOUNDS:
                is_common = reading.lemma.islower() and (start.istitle() or word.isupper())
                lemma = (start.lower() if is_common else start) + reading.lemma
                readings.append(reading.guessed(lemma, start.lower(), _DOUBTFUL))
        return readings

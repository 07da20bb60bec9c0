"""Read what the lexicon does not settle: symbols, compounds, new stems, and words typed in other letters."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from morphkit_kazakh.analysis.guesser import Guesser
from morphkit_kazakh.analysis.respelling import Respeller
from morphkit_kazakh.analysis.surnames import read_surnames
from morphkit_kazakh.analysis.symbols import Symbols, is_listed
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.lazy_analysis import Reading, best_weight, ranked
from morphkit_kazakh.phonology.letters import clean, is_kazakh
from morphkit_kazakh.phonology.sounds import has_vowel

if TYPE_CHECKING:
    from morphkit_kazakh.suffixes.chains import Chains

_HEADS_OF_COMPOUNDS = ("NOUN", "PROPN", "ADJ", "NUM", "VERB")
_COMPOUND_SHARE = 0.02
# These are joined to any word by a hyphen: бір-ақ, келді-ау, барған-ды.
_CLITICS = frozenset(["ақ", "ау", "ай", "мыс", "міс", "ды", "ді", "ты", "ті", "тын", "тін", "дүр"])

Read = Callable[[str, bool], list[Reading]]


class Unlisted:
    """`read_part` gives the readings of any word, and may respell it if its second argument allows."""

    def __init__(self, lexicon: Lexicon, guesser: Guesser, chains: Callable[[], "Chains"], read_part: Read) -> None:
        self._lexemes = lexicon.lexemes
        self._guesser = guesser
        self._symbols = Symbols(lexicon.lexemes, chains)
        self._respeller = Respeller(lexicon)
        self._read_part = read_part

    def read(self, word: str, listed: list[Reading], is_trusted: bool, may_respell: bool) -> list[Reading]:
        """Complete the lexicon's readings, `listed`, which are few, doubtful or of an unusual token."""
        if is_listed(word) and (symbols := self._symbols.read(word)):
            return ranked(symbols)
        if is_trusted:
            return listed
        cleaned = clean(word)
        if cleaned and cleaned != word:
            return self._read_part(cleaned, may_respell)
        others = ranked(listed + self._as_spelled(word, listed, may_respell))
        return self._with_respelled(word, others) if may_respell else others

    def _as_spelled(self, word: str, listed: list[Reading], may_respell: bool) -> list[Reading]:
        text = word.lower()
        is_plain = word[1:].islower() and word.isalpha() and has_vowel(text)
        readings = [] if listed or is_plain else self._symbols.read(word)
        if not readings and " " in text and is_kazakh(text):  # A particle or auxiliary after a new stem: блог па.
            readings = [one for one in self._guesser.read(text, word[0].isupper()) if " " not in one.lemma]
        if not readings and ("-" in text or " " in text):
            readings = self._with_clitic(word, may_respell) or self._compound(word)
        if readings:
            return readings
        if not is_kazakh(text):
            return [] if listed else [self._symbols.classify(word)]
        # A word in lower case may be a common noun, even if the lexicon has it as a name.
        known = {one.lemma.lower() for one in listed if one.lemma.islower() or word != text}
        names = read_surnames(self._guesser, self._lexemes, text) if word.istitle() else []
        names = [name for name in names if name.lemma.lower() not in known]
        known.update(name.lemma.lower() for name in names)
        readings = self._guesser.read(text, word.istitle())
        return names + [one for one in readings if one.lemma.lower() not in known] if known else readings

    def _with_respelled(self, word: str, exact: list[Reading]) -> list[Reading]:
        """Numbers and abbreviations stay what they are. A reading as a foreign word yields to one that is sure."""
        is_foreign = exact[0].pos == "X"
        if not is_foreign and (exact[0].source == "rule" or "Abbr" in exact[0].feats):
            return exact
        respelled = ranked(self._respeller.read(word))
        if not respelled or best_weight(respelled) < (0 if is_foreign else best_weight(exact)):
            return exact
        # A reading that stands only for want of a better one would mislead a search.
        rivals = exact if respelled[0].source == "guess" else [one for one in exact if one.source == "dictionary"]
        return ranked(respelled + rivals)

    def _with_clitic(self, word: str, may_respell: bool) -> list[Reading]:
        host, _, clitic = word.rpartition("-")
        if not host or clitic.lower() not in _CLITICS:
            return []
        return [one.before(f"-{clitic.lower()}") for one in self._read_part(host, may_respell) if one.pos != "X"]

    def _compound(self, word: str) -> list[Reading]:
        """Only the last part inflects: әке-шешесін, IT-маманға."""
        cut = max(word.rfind("-"), word.rfind(" ")) + 1
        start, last = word[:cut], word[cut:]
        if not start[0].isalnum() or not is_kazakh(last.lower()):
            return []
        readings = []
        for reading in self._read_part(last, False):
            if reading.pos in _HEADS_OF_COMPOUNDS:
                is_common = reading.lemma.islower() and (start.istitle() or word.isupper())
                lemma = (start.lower() if is_common else start) + reading.lemma
                readings.append(reading.guessed(lemma, start.lower(), _COMPOUND_SHARE))
        return readings

"""Guess the readings of an unknown word, from a known prefix or from its last letters."""

from morphkit.tables.alphabet import CAPITAL
from morphkit.tables.arrays import LOWER_CASE, letter_case
from morphkit.tables.dictionary import StemDictionary
from morphkit.tables.lexicon import Lexicon
from morphkit.tables.reading import Reading, rank

GUESS = "guess"

_SHORTEST_STEM = 2
_SHORTEST_WORD_AFTER_PREFIX = 4
_SHARE_OF_PREFIXED = 0.8
_LEAST_SHARE_OF_BEST = 0.04


class Guesser:
    """Reads the table that `guess_table` wrote into the lexicon."""

    def __init__(self, lexicon: Lexicon) -> None:
        sections, settings = lexicon.sections, lexicon.arrays.settings
        self._lexicon = lexicon
        self._suffixes = StemDictionary(sections, "suffixes")
        self._suffix_choices = memoryview(sections["suffix_choices"]).cast("I")
        self._choice_candidate = memoryview(sections["choice_candidate"]).cast("I")
        self._choice_root_share = memoryview(sections["choice_root_share"])
        self._candidate_kind = memoryview(sections["candidate_kind"]).cast("I")
        self._candidate_ending = memoryview(sections["candidate_ending"])
        self._candidate_is_name = memoryview(sections["candidate_is_name"])
        self._open_pos = settings["guessing"]["pos"] or lexicon.arrays.features.parts_of_speech
        self._prefixes: dict[str, list[str]] = {}
        for prefix in sorted(settings["guessing"]["prefixes"], key=len):
            self._prefixes.setdefault(prefix[:1], []).append(prefix)
        self._name_in_lower_case: float = settings["ranking"]["name_in_lower_case"]
        # The dictionary has most common words, so an unknown one with a capital is likelier a name than a known one is.
        self._name_with_capital: float = settings["ranking"]["name_with_capital"] * 4

    def guess(self, text: str, word: str | None = None) -> list[Reading]:
        """Give the likely readings, best first; none if the word does not end in the language's letters."""
        word = text if word is None else word
        readings = self.by_suffix(text, word)
        prefixed = self._by_prefix(text.lower(), word)
        if prefixed:
            share = _SHARE_OF_PREFIXED if letter_case(text) == LOWER_CASE else 1 - _SHARE_OF_PREFIXED
            said = {(reading._get_lemma(), reading._get_tag().feats) for reading in prefixed}
            readings = [reading for reading in readings if (reading._get_lemma(), reading._get_tag().feats) not in said]
            for reading in prefixed:
                reading._score *= share / (1 - share)
            readings = rank(prefixed + readings)
        if len(readings) > 1:
            reading = readings[0]
            least = reading._score * _LEAST_SHARE_OF_BEST
            readings = rank([reading for reading in readings if reading._score >= least])
        return readings

    def by_suffix(self, text: str, word: str) -> list[Reading]:
        """Give all readings that the longest known suffix suggests, however unlikely."""
        lower = text.lower()
        key = self._lexicon.key(lower)
        readings: list[Reading] = []
        if not key or not key[len(key) - 1]:
            return readings
        name_weight = self._name_in_lower_case if letter_case(text) == LOWER_CASE else self._name_with_capital
        hits = self._suffixes.prefixes(key[::-1])
        while hits and not readings:
            hit = hits.pop()
            for choice in range(self._suffix_choices[hit >> 8], self._suffix_choices[(hit >> 8) + 1]):
                self._add_choice(readings, choice, key, lower, word, name_weight)
        return rank(readings)

    def _add_choice(
        self, readings: list[Reading], choice: int, key: bytearray, lower: str, word: str, name_weight: float
    ) -> None:
        candidate = self._choice_candidate[choice]
        ending, is_name = self._candidate_ending[candidate], self._candidate_is_name[candidate]
        if len(key) - ending < _SHORTEST_STEM:
            return
        known, node = len(readings), self._lexicon.ending_node(key, ending)
        self._lexicon.add_forms(readings, word, self._candidate_kind[candidate], node, 1.0, GUESS)
        total = 0.0
        for place in range(known, len(readings)):
            reading = readings[place]
            total += reading._score
        root = self._choice_root_share[choice]
        scale = root * root * (name_weight if is_name else 1.0) / total
        for place in range(known, len(readings)):
            reading = readings[place]
            reading._score *= scale
            reading._text = lower
            reading._respelling = CAPITAL if is_name else ""

    def _by_prefix(self, lower: str, word: str, may_repeat: bool = True) -> list[Reading]:
        """Read the word as known prefixes, two at most, before a common word of the dictionary."""
        readings: list[Reading] = []
        for prefix in self._prefixes.get(lower[:1], ()):
            if len(lower) - len(prefix) >= _SHORTEST_WORD_AFTER_PREFIX and lower.startswith(prefix):
                rest = lower[len(prefix) :]
                for reading in self._lexicon.lookup(rest) or (self._by_prefix(rest, word, False) if may_repeat else ()):
                    if self._takes_prefix(reading):
                        readings.append(reading.rebased(word, prefix + reading._get_base(), reading._score, GUESS))
                if readings:
                    break
        return rank(readings)

    def _takes_prefix(self, reading: Reading) -> bool:
        is_plain = (
            not self._lexicon.arrays.kind_prefix[reading._kind] and letter_case(reading._get_lemma()) == LOWER_CASE
        )
        return is_plain and reading._get_tag().pos in self._open_pos

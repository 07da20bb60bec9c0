# cython: boundscheck=False, wraparound=False, cdivision=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""Guess the readings of an unknown word, from a known prefix or from its last letters."""

from morphkit.tables.lookup.lexicon import Lexicon
from morphkit.tables.lookup.reading import Reading, rank, rank_by_lemma
from morphkit.tables.store.alphabet import CAPITAL
from morphkit.tables.store.arrays import LOWER_CASE, letter_case
from morphkit.tables.store.dictionary import StemDictionary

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
        self._choice_candidate = memoryview(sections["choice_candidate"]).cast("H")
        self._choice_root_share = memoryview(sections["choice_root_share"])
        self._candidate_kind = memoryview(sections["candidate_kind"]).cast("I")
        self._candidate_ending = memoryview(sections["candidate_ending"])
        self._candidate_is_name = memoryview(sections["candidate_is_name"])
        self._open_pos = settings["guessing"]["pos"] or lexicon.arrays.features.parts_of_speech
        self._prefixes: dict[str, list[str]] = {}  # By their first two letters.
        self._short_prefixes = [prefix for prefix in settings["guessing"]["prefixes"] if len(prefix) == 1]
        for prefix in sorted(set(settings["guessing"]["prefixes"]) - set(self._short_prefixes), key=len):
            self._prefixes.setdefault(prefix[:2], list(self._short_prefixes)).append(prefix)
        self._name_in_lower_case: float = settings["ranking"]["name_in_lower_case"]
        # The dictionary has most common words, so an unknown one with a capital is likelier a name than a known one is.
        self._name_with_capital: float = settings["ranking"]["name_with_capital"] * 10

    def guess(self, text: str, word: str | None = None) -> list[Reading]:
        """Give the likely readings, best first; none if the word does not end in the language's letters."""
        word, lower = text if word is None else word, text.lower()
        is_lower = letter_case(text) == LOWER_CASE
        readings = self._by_suffix(lower, word, is_lower, _LEAST_SHARE_OF_BEST)
        prefixed = self._by_prefix(lower, word)
        if prefixed:
            rank(readings)
            share = _SHARE_OF_PREFIXED if is_lower else 1 - _SHARE_OF_PREFIXED
            said = {self._verdict(reading) for reading in prefixed}
            readings = [reading for reading in readings if self._verdict(reading) not in said]
            for reading in prefixed:
                reading._score *= share / (1 - share)
            readings = prefixed + readings
        return rank_by_lemma(readings)

    def by_suffix(self, text: str, word: str) -> list[Reading]:
        """Give all readings that the longest known suffix suggests, however unlikely."""
        return rank(self._by_suffix(text.lower(), word, letter_case(text) == LOWER_CASE, 0.0))

    def _by_suffix(self, lower: str, word: str, is_lower: bool, least_share: float) -> list[Reading]:
        readings: list[Reading] = []
        backwards = self._lexicon.key(lower[::-1])
        if not backwards or not backwards[0]:
            return readings
        name_weight = self._name_in_lower_case if is_lower else self._name_with_capital
        hits = [0] * 128  # Compiled, an array on the stack.
        count = self._suffixes.scan(backwards, len(backwards), 0, hits)
        while count and not readings:
            count -= 1
            suffix = self._suffixes.value_of(hits[count])
            first, end = self._suffix_choices[suffix], self._suffix_choices[suffix + 1]
            most = 0.0
            for choice in range(first, end):
                most = max(most, self._weight(choice, len(lower), name_weight))
            for choice in range(first, end):
                weight = self._weight(choice, len(lower), name_weight)
                if weight > most * least_share:
                    self._add(readings, self._choice_candidate[choice], weight, backwards, lower, word)
        return readings

    def _weight(self, choice: int, length: int, name_weight: float) -> float:
        candidate, root = self._choice_candidate[choice], self._choice_root_share[choice]
        if length - self._candidate_ending[candidate] < _SHORTEST_STEM:
            return 0.0
        return root * root * (name_weight if self._candidate_is_name[candidate] else 1.0)

    def _add(
        self, readings: list[Reading], candidate: int, weight: float, backwards: bytearray, lower: str, word: str
    ) -> None:
        """Append a candidate's readings, which share its weight."""
        known, node = len(readings), self._lexicon.ending_node(backwards, self._candidate_ending[candidate])
        self._lexicon.add_forms(readings, word, self._candidate_kind[candidate], node, 1.0, GUESS)
        total = 0.0
        for place in range(known, len(readings)):
            reading = readings[place]
            total += reading._score
        for place in range(known, len(readings)):
            reading = readings[place]
            reading._score *= weight / total
            reading._text, reading._ending_length = lower, self._candidate_ending[candidate]
            reading._respelling = CAPITAL if self._candidate_is_name[candidate] else ""

    def _by_prefix(self, lower: str, word: str, may_repeat: bool = True) -> list[Reading]:
        """Read the word as known prefixes, two at most, before a common word of the dictionary."""
        readings: list[Reading] = []
        for prefix in self._prefixes.get(lower[:2], self._short_prefixes):
            if len(lower) - len(prefix) >= _SHORTEST_WORD_AFTER_PREFIX and lower.startswith(prefix):
                rest = lower[len(prefix) :]
                for reading in self._lexicon.lookup(rest) or (self._by_prefix(rest, word, False) if may_repeat else ()):
                    if self._takes_prefix(reading):
                        readings.append(reading.rebased(word, prefix + reading._get_base(), reading._score, GUESS))
                if readings:
                    break
        return rank(readings)

    def _takes_prefix(self, reading: Reading) -> bool:
        arrays = self._lexicon.arrays
        is_plain = not arrays.kind_prefix[reading._kind] and letter_case(reading._get_lemma()) == LOWER_CASE
        return is_plain and reading._get_pos() in self._open_pos

    def _verdict(self, reading: Reading) -> tuple[str, int]:
        """The lemma and features, without the cost of decoding a tag."""
        arrays = self._lexicon.arrays
        return reading._get_lemma(), arrays.united_bits(reading._kind, reading._cell) | arrays.features.label_mask

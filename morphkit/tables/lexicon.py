"""Exact lookup in a compiled lexicon: one pass over the word, one block read, and a match of endings."""

from morphkit.tables.arrays import CAPITALISED, CAPITALS, LOWER_CASE, Arrays, letter_case
from morphkit.tables.container import Sections
from morphkit.tables.dictionary import StemDictionary
from morphkit.tables.reading import Reading, new_reading, rank
from morphkit.tables.usage import Usage


class Lexicon:
    """Takes sections from `map_sections` or `compile_lexicon`. Its readings are marked with `source`."""

    def __init__(self, sections: Sections, source: str = "dictionary") -> None:
        self.sections = sections
        self.source = source
        self.arrays = Arrays(sections)
        self.stems = StemDictionary(sections, "stems")
        self._usage = Usage(sections)
        self._codes = memoryview(sections["codes"])
        self._alphabet_size = len(self.arrays.node_children) // (len(self.arrays.node_cells) - 1)
        self._written_as: dict[str, str] = self.arrays.settings["letters"]["written_as"]
        self._optional_letters = "".join(self._written_as)
        ranking = self.arrays.settings["ranking"]
        # The weight of a lexeme's letter case, for each letter case of the word.
        weights = {
            (LOWER_CASE, CAPITALISED): ranking["name_in_lower_case"],
            (LOWER_CASE, CAPITALS): ranking["name_in_lower_case"],
            (CAPITALISED, CAPITALISED): ranking["name_with_capital"],
            (CAPITALISED, CAPITALS): ranking["name_in_lower_case"],
            (CAPITALS, CAPITALS): ranking["acronym_in_capitals"],
        }
        self._case_weights = [weights.get((word, lexeme), 1.0) for word in range(3) for lexeme in range(3)]

    def lookup(self, text: str, word: str | None = None) -> list[Reading]:
        """Give every reading of a text, best first. Each is of `word`, if that was typed otherwise."""
        lower = text.lower()
        plain = self.plain(lower)
        key = self.key(plain)
        readings = self.matches(key, plain, text if word is None else word)
        if len(readings) > 1:
            self._usage.apply(key, readings)
            if plain is not lower:
                readings = self._with_letters_of(lower, readings)
            case = letter_case(text) * 3
            for reading in readings:
                weight = self._case_weights[case + reading._case]
                reading._score *= weight
        return rank(readings)

    def plain(self, lower: str) -> str:
        """Replace the optional letters. A text that has none comes back as the same object."""
        for letter in self._optional_letters:
            if letter in lower:
                lower = lower.replace(letter, self._written_as[letter])
        return lower

    def key(self, text: str) -> bytearray:
        """Code a text; a character that the lexicon never uses is 0."""
        key = bytearray(len(text))
        for index in range(len(text)):
            number = ord(text[index])
            if number < len(self._codes):
                key[index] = self._codes[number]
        return key

    def matches(self, key: bytearray, plain: str, word: str) -> list[Reading]:
        """Find the readings in dictionary order, weighted by their lexemes and features alone."""
        arrays = self.arrays
        readings: list[Reading] = []
        node, position = 0, len(key)
        hits = self.stems.prefixes(key)
        # Longer stems come first, so the walk through the trie of endings only ever goes on.
        for index in range(len(hits) - 1, -1, -1):
            hit = hits[index]
            while position > hit & 0xFF:
                position -= 1
                node = arrays.node_children[node * self._alphabet_size + key[position]]
                if not node:
                    return readings
            entry = hit >> 8
            known = len(readings)
            self.add_forms(readings, word, arrays.entry_kind[entry], node, arrays.entry_weight[entry], self.source)
            for place in range(known, len(readings)):
                reading = readings[place]
                reading._text = plain
                reading._respelling = arrays.strings[arrays.entry_respelling[entry]]
                reading._case = arrays.entry_case[entry]
        return readings

    def ending_node(self, key: bytearray, length: int) -> int:
        """Find the trie's node for the last letters of a key, which must spell an ending."""
        node = 0
        for position in range(len(key) - 1, len(key) - length - 1, -1):
            node = self.arrays.node_children[node * self._alphabet_size + key[position]]
        return node

    def add_forms(self, readings: list[Reading], word: str, kind: int, node: int, weight: float, source: str) -> None:
        """Append a reading for each cell that both the kind of stem and the ending have."""
        arrays = self.arrays
        first, last = arrays.node_cells[node], arrays.node_cells[node + 1]
        low, end = arrays.kind_cells_start[kind], arrays.kind_cells_end[kind]
        high = end
        while low < high:
            middle = (low + high) >> 1
            if arrays.pattern_cells[middle] < first:
                low = middle + 1
            else:
                high = middle
        weight *= arrays.kind_weight[kind]
        while low < end and arrays.pattern_cells[low] < last:
            cell = arrays.pattern_cells[low]
            readings.append(new_reading(arrays, word, kind, cell, weight * arrays.cell_weight[cell], source))
            low += 1

    def _with_letters_of(self, lower: str, readings: list[Reading]) -> list[Reading]:
        """Keep the readings that have the optional letters which the writer took the trouble to type."""
        kept = []
        for reading in readings:
            spelled = "".join(reading._get_morphemes()).lower()
            for index in range(len(lower)):
                if lower[index] != spelled[index] and lower[index] in self._optional_letters:
                    break
            else:
                kept.append(reading)
        return kept or readings

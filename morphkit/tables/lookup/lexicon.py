# cython: boundscheck=False, wraparound=False, cdivision=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""Exact lookup in a compiled lexicon: one pass over the word, one block read, and a match of endings."""

from morphkit.tables.lookup.reading import Reading, cut_base, new_reading, rank_by_lemma
from morphkit.tables.lookup.usage import Usage
from morphkit.tables.store.alphabet import OPTIONAL_LETTER
from morphkit.tables.store.arrays import CAPITALISED, CAPITALS, LOWER_CASE, Arrays, letter_case
from morphkit.tables.store.container import Sections
from morphkit.tables.store.dictionary import Key, StemDictionary

try:
    import cython
except ImportError:
    from morphkit import compiled as cython

_OPTIONAL_LETTER = OPTIONAL_LETTER  # A C integer when compiled.
# A *fit* is a stem's entry, the node of the ending after it, and the stem's length, in one number.
_ENTRY_SHIFT = 32
_NODE_SHIFT = 8
_NODE_MASK = 0xFFFFFF
_LENGTH_MASK = 0xFF
_NODE_FILTER = 31  # kind_nodes has one bit for all nodes that end in the same five bits.


class Lexicon:
    """Takes sections from `map_sections` or `compile_lexicon`. Its readings are marked with `source`."""

    def __init__(self, sections: Sections, source: str = "dictionary", arrays: Arrays | None = None) -> None:
        self.sections = sections
        self.source = source
        self.arrays = arrays or Arrays(sections)
        self.stems = StemDictionary(sections, "stems")
        self._usage = Usage(sections)
        self._codes = memoryview(sections["codes"])
        self._losses = memoryview(sections["losses"])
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
        self._case_weights = [weights.get(divmod(pair, 3), 1.0) for pair in range(9)]

    def marked(self, source: str, label: str | None = None) -> "Lexicon":
        """Give the same lexicon, whose readings have another source, and one more label."""
        return Lexicon(self.sections, source, Arrays(self.sections, self.arrays, label) if label else self.arrays)

    def lookup(self, text: str, word: str | None = None) -> list[Reading]:
        """Give every reading of a text, best first. Each is of `word`, if that was typed otherwise."""
        if not cython.compiled:  # Compiled, these two are arrays on the stack.
            key, stems = [0] * 256, [0] * 128
        lost = self._encode(text, key) if len(text) <= 256 else 0
        mark = self._usage.expect(key, min(len(text), 256))
        count = self.fitting_stems(key, len(text), stems)
        if not count:
            return []
        return self._ranked(self._readings(stems, count, text, text if word is None else word, lost), mark, text, lost)

    def first_lemma(self, word: str) -> str | None:
        """Give the lemma of the first reading. Where one stem leads, as in most words, that needs no readings."""
        if not cython.compiled:
            key, stems = [0] * 256, [0] * 128
        lost = self._encode(word, key) if len(word) <= 256 else 0
        mark = self._usage.expect(key, min(len(word), 256))
        count = self.fitting_stems(key, len(word), stems)
        if not count:
            return None
        leader = self._leading_stem(stems, count, mark, word, lost) if count > 1 else 0
        if leader < 0:
            reading = self._ranked(self._readings(stems, count, word, word, lost), mark, word, lost)[0]
            return reading._get_lemma()
        entry, length, arrays = self.entry_of(stems[leader]), self.length_of(stems[leader]), self.arrays
        kind, respelling = arrays.entry_kind[entry], arrays.strings[arrays.entry_respelling[entry]]
        base = cut_base(arrays, self.plain(word.lower()) if lost else word, kind, length, respelling)
        tail = arrays.strings[arrays.model_lemma[arrays.kind_model[kind]]]
        lemma = base + tail
        return word if lemma == word else lemma  # No second copy to keep.

    def matches(self, text: str) -> list[Reading]:
        """Give the readings in dictionary order, weighted by their lexemes and features alone."""
        key = bytearray(len(text))
        stems = [0] * 128
        lost = self._encode(text, key)
        return self._readings(stems, self.fitting_stems(key, len(text), stems), text, text, lost)

    def plain(self, lower: str) -> str:
        """Replace the optional letters."""
        for letter in self._optional_letters:
            if letter in lower:
                lower = lower.replace(letter, self._written_as[letter])
        return lower

    def key(self, text: str) -> bytearray:
        """Code a text as the dictionary's keys are; a character that the lexicon never uses is 0."""
        key = bytearray(len(text))
        self._encode(text, key)
        return key

    def _encode(self, text: str, key: Key) -> int:
        """Fill the key, and tell what it loses of the text: CAPITAL_LETTER, OPTIONAL_LETTER or both."""
        lost = 0
        for index, letter in enumerate(text):
            number = ord(letter)
            if number >= len(self._codes):
                key[index] = 0
            else:
                key[index] = self._codes[number]
                lost |= self._losses[number]
        return lost

    def fitting_stems(self, key: Key, size: int, stems: list[int]) -> int:
        """Store and count a fit for each stem that takes the rest of the key."""
        if size > 256:
            return 0
        if not cython.compiled:
            nodes = [0] * 257
        arrays, count = self.arrays, 0
        block = self.stems.block_for(key, size)  # It arrives while the endings are read.
        hits = self.stems.scan_block(block, key, size, self._walk_endings(key, size, nodes), stems)
        # The first sieve has no branch, so that the rows of all stems are fetched at once.
        for index in range(hits):
            entry, length = self.stems.value_of(stems[index]), self.stems.length_of(stems[index])
            stems[count] = entry << _ENTRY_SHIFT | nodes[length] << _NODE_SHIFT | length
            count += self._may_take(arrays.entry_kind[entry], nodes[length])
        hits, count = count, 0
        for index in range(hits):
            stems[count] = fit = stems[index]
            count += self.first_cell(arrays.entry_kind[self.entry_of(fit)], self.node_of(fit)) >= 0
        return count

    def entry_of(self, fit: int) -> int:
        return fit >> _ENTRY_SHIFT

    def node_of(self, fit: int) -> int:
        return fit >> _NODE_SHIFT & _NODE_MASK

    def length_of(self, fit: int) -> int:
        return fit & _LENGTH_MASK

    def _readings(self, stems: list[int], count: int, text: str, word: str, lost: int) -> list[Reading]:
        arrays, plain = self.arrays, self.plain(text.lower()) if lost else text
        readings: list[Reading] = []
        for index in range(count - 1, -1, -1):
            entry, node, known = self.entry_of(stems[index]), self.node_of(stems[index]), len(readings)
            self.add_forms(readings, word, arrays.entry_kind[entry], node, arrays.entry_weight[entry], self.source)
            for place in range(known, len(readings)):
                reading = readings[place]
                reading._text = plain
                reading._respelling = arrays.strings[arrays.entry_respelling[entry]]
                reading._case = arrays.entry_case[entry]
        return readings

    def _ranked(self, readings: list[Reading], mark: int, text: str, lost: int) -> list[Reading]:
        if len(readings) > 1:
            self._usage.apply(mark, readings)
            if lost & _OPTIONAL_LETTER:
                readings = self._with_letters_of(text.lower(), readings)
            case = letter_case(text) * 3 if lost else 0
            for reading in readings:
                reading._score *= self._case_weights[case + reading._case]
        return rank_by_lemma(readings)

    def _leading_stem(self, stems: list[int], count: int, mark: int, text: str, lost: int) -> int:
        """Find the stem whose readings `_ranked` would give most of the score, or give -1."""
        if lost & _OPTIONAL_LETTER:
            return -1
        arrays, case = self.arrays, letter_case(text) * 3 if lost else 0
        run, number = self._usage.find(mark), 0
        leader, most, total = -1, 0.0, 0.0
        for index in range(count - 1, -1, -1):
            entry, node, score = self.entry_of(stems[index]), self.node_of(stems[index]), 0.0
            kind = arrays.entry_kind[entry]
            place = self.first_cell(kind, node)
            while place < arrays.kind_cells_end[kind] and arrays.pattern_cells[place] < arrays.node_cells[node + 1]:
                score += self._usage.score(run, number) if run else arrays.cell_weight[arrays.pattern_cells[place]]
                place, number = place + 1, number + 1
            if not run:
                score *= arrays.entry_weight[entry] * arrays.kind_weight[kind]
            score *= self._case_weights[case + arrays.entry_case[entry]]
            total += score
            if score > most:
                leader, most = index, score
        return leader if most > total * 0.501 and (not run or self._usage.size(run) == number) else -1

    def _walk_endings(self, key: Key, size: int, nodes: list[int]) -> int:
        """Store the node of each ending that the key may have, by where it begins. Give the longest one's place."""
        node = nodes[size] = 0
        while size and (node := self.longer_ending(node, key[size - 1])):
            size -= 1
            nodes[size] = node
        return size

    def ending_node(self, backwards: Key, length: int) -> int:
        """Find the trie's node for the first letters of a reversed key, which must spell an ending."""
        node = 0
        for position in range(length):
            node = self.arrays.node_children[node * self._alphabet_size + backwards[position]]
        return node

    def longer_ending(self, node: int, letter: int) -> int:
        """Find the node of the ending that has this letter before that of `node`, or give 0."""
        return self.arrays.node_children[node * self._alphabet_size + letter]

    def reading(self, word: str, base: str, kind: int, cell: int, score: float) -> Reading:
        """Read a word as a form of the lexeme that has this base."""
        reading = new_reading(self.arrays, word, kind, cell, score, self.source)
        reading._base = base
        return reading

    def add_forms(self, readings: list[Reading], word: str, kind: int, node: int, weight: float, source: str) -> None:
        """Append a reading for each cell that both the kind of stem and the ending have."""
        arrays = self.arrays
        place, end = self.first_cell(kind, node), arrays.kind_cells_end[kind]
        weight *= arrays.kind_weight[kind]
        while 0 <= place < end and arrays.pattern_cells[place] < arrays.node_cells[node + 1]:
            cell = arrays.pattern_cells[place]
            readings.append(new_reading(arrays, word, kind, cell, weight * arrays.cell_weight[cell], source))
            place += 1

    def first_cell(self, kind: int, node: int) -> int:
        """Find where the ending's cells begin in the kind's pattern, or give -1."""
        arrays = self.arrays
        if not self._may_take(kind, node):
            return -1
        first = arrays.node_cells[node]
        low, end = arrays.kind_cells_start[kind], arrays.kind_cells_end[kind]
        count = end - low
        while count > 1:  # A binary search that compiles to no branch but this one.
            half = count >> 1
            low += half if arrays.pattern_cells[low + half - 1] < first else 0
            count -= half
        low += 1 if count and arrays.pattern_cells[low] < first else 0
        return low if low < end and arrays.pattern_cells[low] < arrays.node_cells[node + 1] else -1

    def _may_take(self, kind: int, node: int) -> int:
        """Give 0 for most endings that a kind of stem does not take, which spares the search."""
        return self.arrays.kind_nodes[kind] >> (node & _NODE_FILTER) & 1

    def _with_letters_of(self, lower: str, readings: list[Reading]) -> list[Reading]:
        """Keep the readings that have the optional letters which the writer took the trouble to type."""
        kept = []
        for reading in readings:
            spelled = reading._spelling().lower()
            for index in range(min(len(lower), len(spelled))):
                letter = lower[index]
                if letter != spelled[index] and letter in self._optional_letters:
                    break
            else:
                kept.append(reading)
        return kept or readings

# cython: boundscheck=False, wraparound=False, cdivision=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""Exact lookup in a compiled lexicon: one pass over the word, one block read, and a match of endings."""

from morphkit.tables.lookup.reading import Reading, cut_lemma, filled, new_reading, rank_by_lemma
from morphkit.tables.lookup.usage import Usage
from morphkit.tables.store.alphabet import OPTIONAL_LETTER
from morphkit.tables.store.arrays import CAPITALISED, CAPITALS, LOWER_CASE, Arrays, letter_case
from morphkit.tables.store.container import Sections
from morphkit.tables.store.dictionary import Key, StemDictionary

try:
    import cython
except ImportError:
    from morphkit import compiled as cython

if not cython.compiled:
    from morphkit.compiled import move_up, prefetch, put, room_for

_OPTIONAL_LETTER = OPTIONAL_LETTER  # A C integer when compiled.
# A *fit* is a stem's entry, the node of the ending after it, and the stem's length, in one number.
_ENTRY_SHIFT = 32
_NODE_SHIFT = 8
_NODE_MASK = 0xFFFFFF
_LENGTH_MASK = 0xFF
_NODE_FILTER = 31  # kind_nodes has one bit for all nodes that end in the same five bits.
_LONGEST_KEY = 256
_MAJORITY = 0.501


class _Search:
    """What is known of one word while it is looked up. Compiled, a structure on the stack takes its place.

    `count` stems fit, each with its cells from `firsts` to `ends`, and they make `size` readings.
    `run` has their corpus figures, `total` is the sum of their scores, and `lost` is what `_encode` gave.
    """

    length: int
    count: int
    size: int
    run: int
    total: float
    lost: int
    case: int

    def __init__(self) -> None:
        self.key, self.fits, self.firsts, self.ends = [0] * 256, [0] * 128, [0] * 128, [0] * 128


class Lexicon:
    """Takes sections from `map_sections` or `compile_lexicon`. Lookups give a `reading_class`, marked with `source`."""

    def __init__(
        self,
        sections: Sections,
        source: str = "dictionary",
        arrays: Arrays | None = None,
        reading_class: type[Reading] = Reading,
    ) -> None:
        self._reading_class = reading_class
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
        self._case_weights: list[float] = [weights.get(divmod(pair, 3), 1.0) for pair in range(9)]

    def marked(self, source: str, label: str | None = None) -> "Lexicon":
        """Give the same lexicon, whose readings have another source, and one more label."""
        return Lexicon(self.sections, source, Arrays(self.sections, self.arrays, label) if label else self.arrays)

    def lookup(self, text: str, word: str | None = None) -> list[Reading]:
        """Give every reading of a text, best first. Each is of `word`, if that was typed otherwise."""
        return list(self.readings(text, text if word is None else word))

    def readings(self, text: str, word: str) -> tuple[Reading, ...]:
        if not cython.compiled:
            search = _Search()
        return self._ranked(search, text, word) if self._find(text, search) else ()

    def has(self, text: str) -> bool:
        if not cython.compiled:
            search = _Search()
        return self._find(text, search)

    def first_lemma(self, word: str) -> str | None:
        """Give the lemma of the first reading. Where one stem leads, as in most words, that needs no readings."""
        if not cython.compiled:
            search = _Search()
        if not self._find(word, search):
            return None
        leader = self._weigh(search) if search.count > 1 else 0
        if leader < 0 or (search.count > 1 and search.lost & _OPTIONAL_LETTER):
            reading = self._ranked(search, word, word)[0]
            return reading._get_lemma()
        entry, arrays = self.entry_of(search.fits[leader]), self.arrays
        text, respelling = self._text(search, word), arrays.strings[arrays.entry_respelling[entry]]
        return cut_lemma(arrays, text, arrays.entry_kind[entry], self.length_of(search.fits[leader]), respelling)

    def matches(self, text: str) -> list[Reading]:
        """Give the readings in dictionary order, weighted by their lexemes and features alone."""
        if not cython.compiled:
            search = _Search()
        readings = []
        self._find(text, search)
        plain = self._text(search, text)
        for stem in range(search.count - 1, -1, -1):
            for place in range(search.firsts[stem], search.ends[stem]):
                readings.append(self._reading(search, stem, place, plain, text, self._weight(search, stem, place)))
        return readings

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

    def _text(self, search: "_Search", text: str) -> str:
        return self.plain(text.lower()) if search.lost else text

    def fitting_stems(self, key: Key, size: int, stems: list[int]) -> int:
        """Store and count a fit for each stem that takes the rest of the key."""
        count = 0
        for index in range(self._likely_stems(key, size, stems)):
            stems[count] = fit = stems[index]
            count += self.first_cell(self.arrays.entry_kind[self.entry_of(fit)], self.node_of(fit)) >= 0
        return count

    def _likely_stems(self, key: Key, size: int, stems: list[int]) -> int:
        """Sieve the stems that begin the key. There is no branch, so that the rows of all are fetched at once."""
        if not cython.compiled:
            nodes = [0] * 257
        count, block = 0, self.stems.block_for(key, size)  # It arrives while the endings are read.
        for index in range(self.stems.scan_block(block, key, size, self._walk_endings(key, size, nodes), stems)):
            entry, length = self.stems.value_of(stems[index]), self.stems.length_of(stems[index])
            stems[count] = entry << _ENTRY_SHIFT | nodes[length] << _NODE_SHIFT | length
            count += self._may_take(self.arrays.entry_kind[entry], nodes[length])
        return count

    def entry_of(self, fit: int) -> int:
        return fit >> _ENTRY_SHIFT

    def node_of(self, fit: int) -> int:
        return fit >> _NODE_SHIFT & _NODE_MASK

    def length_of(self, fit: int) -> int:
        return fit & _LENGTH_MASK

    def _find(self, text: str, search: "_Search") -> bool:
        """Begin a search, and tell whether the text has readings."""
        search.count = search.size = search.lost = 0
        if len(text) > _LONGEST_KEY:
            return False
        search.length, search.lost = len(text), self._encode(text, search.key)
        mark = self._usage.expect(search.key, len(text))
        for index in range(self._likely_stems(search.key, len(text), search.fits)):
            fit = search.fits[search.count] = search.fits[index]
            kind, node = self.arrays.entry_kind[self.entry_of(fit)], self.node_of(fit)
            prefetch(self.arrays.model_lemma[self.arrays.kind_model[kind]])
            first = search.firsts[search.count] = self.first_cell(kind, node)
            end = search.ends[search.count] = self.end_of_cells(kind, node, first)
            search.count += end > first
            search.size += end - first
        search.run = self._usage.find(mark, search.size) if search.size > 1 else 0
        search.case = letter_case(text) if search.lost else 0
        return search.size > 0

    def _weight(self, search: "_Search", stem: int, place: int) -> float:
        arrays, entry = self.arrays, self.entry_of(search.fits[stem])
        weight = arrays.entry_weight[entry]
        weight *= arrays.kind_weight[arrays.entry_kind[entry]]
        return weight * arrays.cell_weight[arrays.pattern_cells[place]]

    def _score(self, search: "_Search", stem: int, place: int, number: int) -> float:
        """Corpus figures, if the word has them, replace the weights. They go by a reading's number in `matches`."""
        score = self._usage.score(search.run, number) if search.run else self._weight(search, stem, place)
        case = self.arrays.entry_case[self.entry_of(search.fits[stem])]
        return score * self._case_weights[search.case * 3 + case]

    def _weigh(self, search: "_Search") -> int:
        """Add up the scores, and find the stem that has most of them, or give -1."""
        leader, most, total, number = -1, 0.0, 0.0, 0
        for stem in range(search.count - 1, -1, -1):
            share = 0.0
            for place in range(search.firsts[stem], search.ends[stem]):
                share += self._score(search, stem, place, number)
                number += 1
            total += share
            if share > most:
                leader, most = stem, share
        search.total = total
        return leader if most > total * _MAJORITY else -1

    def _ranked(self, search: "_Search", text: str, word: str) -> tuple[Reading, ...]:
        plain = self._text(search, text)
        if search.size == 1:
            return (self._reading(search, 0, search.firsts[0], plain, word, 1.0),)
        leader, room, number, top_stem = self._weigh(search), room_for(search.size), 0, 0
        for stem in range(search.count - 1, -1, -1):
            for place in range(search.firsts[stem], search.ends[stem]):
                score, rank = self._score(search, stem, place, number) / search.total, number
                while rank:
                    other = room[rank - 1]
                    if other._score >= score:
                        break
                    rank -= 1
                    move_up(room, rank)
                put(room, rank, self._reading(search, stem, place, plain, word, score))
                top_stem, number = top_stem if rank else stem, number + 1
        if search.lost & _OPTIONAL_LETTER:
            return tuple(rank_by_lemma(self._with_letters_of(text.lower(), list(room))))
        return tuple(room) if top_stem == leader else tuple(rank_by_lemma(list(room)))

    def _reading(self, search: "_Search", stem: int, place: int, plain: str, word: str, score: float) -> Reading:
        arrays, entry = self.arrays, self.entry_of(search.fits[stem])
        reading_class = self._reading_class
        reading = reading_class.__new__(reading_class)
        filled(reading, arrays, word, arrays.entry_kind[entry], arrays.pattern_cells[place], score, self.source)
        reading._text, reading._respelling = plain, arrays.strings[arrays.entry_respelling[entry]]
        reading._case = arrays.entry_case[entry]
        reading._ending_length = search.length - self.length_of(search.fits[stem])
        return reading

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
        first = self.first_cell(kind, node)
        weight *= arrays.kind_weight[kind]
        for place in range(first, self.end_of_cells(kind, node, first)):
            cell = arrays.pattern_cells[place]
            readings.append(new_reading(arrays, word, kind, cell, weight * arrays.cell_weight[cell], source))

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

    def end_of_cells(self, kind: int, node: int, first: int) -> int:
        """Find where the run that `first_cell` gave ends."""
        arrays, end = self.arrays, first
        while 0 <= end < arrays.kind_cells_end[kind] and arrays.pattern_cells[end] < arrays.node_cells[node + 1]:
            end += 1
        return end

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

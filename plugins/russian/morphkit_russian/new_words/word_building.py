# cython: boundscheck=False, wraparound=False, cdivision=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""What the make-up of a lemma says about its animacy, aspect or gender: a logistic model over *clues*.

A clue is a run of letters, or a known word's sort with the suffix that the lemma adds to it (verb + тель).
It is packed into one number, six bits a symbol. `induction.word_building` learns the weights.
"""

from morphkit.tables import engine
from morphkit_russian.new_words.table import LemmaTable, Letters

try:
    import cython
except ImportError:
    from morphkit.plugin import compiled as cython

if not cython.compiled:
    from morphkit.plugin import compiled

    prefetch = compiled.prefetch

# The symbols after the letters. A clue begins with its question.
EDGE, FIRST_SORT = 33, 34
ANIMACY, ASPECT, GENDER, GENDER_OF_NAME = range(50, 54)
SYMBOL_BITS = 6
# A slot of the hash table has a clue above its weight, which is stored as WEIGHT_STEPS times itself plus NO_WEIGHT.
WEIGHT_BITS, WEIGHT_MASK, WEIGHT_STEPS, NO_WEIGHT = 8, 0xFF, 24, 128

# C numbers when compiled.
_EDGE, _FIRST_SORT, _GENDER, _SYMBOL_BITS = EDGE, FIRST_SORT, GENDER, SYMBOL_BITS
_WEIGHT_BITS, _WEIGHT_MASK, _WEIGHT_STEPS, _NO_WEIGHT = WEIGHT_BITS, WEIGHT_MASK, WEIGHT_STEPS, NO_WEIGHT

_LONGEST_RUN, _LONGEST_SUFFIX, _LONGEST_ADDITION, _SHORTEST_STEM = 5, 7, 6, 3
_MOST_CLUES = 384


def place_of(clue: int, size: int) -> int:
    """Where a hash table of this size begins to look for a clue."""
    return (clue ^ clue >> 23) % size


class WordBuilding:
    def __init__(self, lexicon: engine.Lexicon, table: LemmaTable, sections: engine.Sections) -> None:
        self._lexicon, self._table = lexicon, table
        self._weights = memoryview(sections["guess.clues"]).cast("Q")

    def log_odds(self, lemma: Letters, question: int) -> float:
        """Above 0, a noun is likelier animate than not, a verb perfective, or a stem's lemma ends in -а."""
        if not cython.compiled:
            clues = [0] * 384
        total, size, count = 0, len(self._weights), self._find_clues(lemma, question, clues)
        for index in range(count):
            prefetch(self._weights[place_of(clues[index], size)])
        for index in range(count):
            place = place_of(clues[index], size)
            while self._weights[place] and self._weights[place] >> _WEIGHT_BITS != clues[index]:
                place = place + 1 if place + 1 < size else 0
            if self._weights[place]:
                total += self._weights[place] & _WEIGHT_MASK
                total -= _NO_WEIGHT
        return total / _WEIGHT_STEPS

    def clues(self, lemma: str, question: int) -> list[int]:
        if not cython.compiled:
            clues = [0] * 384
        letters, found = Letters(), []
        letters.spell(letters, 0, lemma[:48])
        for index in range(self._find_clues(letters, question, clues)):
            found.append(clues[index])
        return found

    def _find_clues(self, lemma: Letters, question: int, clues: list[int]) -> int:
        is_stem = question >= _GENDER  # Single letters tell a loan from a native stem, and no word is made from it.
        shortest, longest = (1, _LONGEST_RUN - 1) if is_stem else (3, _LONGEST_RUN)
        clues[0], count = question, 1
        for start in range(max(-1, lemma.size - 40), lemma.size):
            clue = question
            reach = _LONGEST_SUFFIX + 1 if lemma.size - start <= _LONGEST_SUFFIX else longest
            for index in range(start, min(start + reach, lemma.size + 1)):
                is_edge = index < 0 or index == lemma.size
                clue = clue << _SYMBOL_BITS | (_EDGE if is_edge else lemma.codes[index])
                if (
                    index == lemma.size
                    or (start < 0 <= index and not is_stem)
                    or shortest <= index - start + 1 <= longest
                ):
                    clues[count] = clue
                    count += 1
        return count if is_stem else self._find_bases(lemma, question, clues, count)

    def _find_bases(self, lemma: Letters, question: int, clues: list[int], count: int) -> int:
        """Add a clue for each sort of known word whose stem begins the lemma: скалолаз-ка, взыска-тель."""
        if not cython.compiled:
            key, hits = [0] * 96, [0] * 128
        arrays, table, first = self._lexicon.arrays, self._table, count
        shortest = max(_SHORTEST_STEM, table.write_key(lemma, 0, key) - _LONGEST_ADDITION)
        stems = self._lexicon.stems
        for hit in range(stems.scan(key, lemma.size, shortest, hits)):
            kind, length = arrays.entry_kind[stems.value_of(hits[hit])], stems.length_of(hits[hit])
            model, base = arrays.kind_model[kind], length - len(arrays.strings[arrays.kind_tail[kind]])
            tail = arrays.strings[arrays.model_lemma[model]]
            if base + len(tail) == lemma.size and lemma.has(tail, base):
                continue  # The lemma itself, when the weights are learned.
            clue = question << _SYMBOL_BITS | _FIRST_SORT + table.model_sort[model]
            for index in range(length, lemma.size):
                clue = clue << _SYMBOL_BITS | lemma.codes[index]
            place = first
            while place < count and clues[place] != clue:
                place += 1
            if place == count and count < _MOST_CLUES:
                clues[count] = clue
                count += 1
        return count

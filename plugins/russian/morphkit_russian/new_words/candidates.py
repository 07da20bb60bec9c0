# cython: boundscheck=False, wraparound=False, cdivision=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""The lexemes that an unknown word may belong to, while the evidence for them is gathered."""

from morphkit.tables import engine
from morphkit_russian.new_words.table import MOST_LETTERS, PLACE, LemmaTable, Letters

try:
    import cython
except ImportError:
    from morphkit.plugin import compiled as cython

_MOST_LETTERS, _FIRST_SORT_OF_NAMES = MOST_LETTERS, PLACE  # C numbers when compiled.


@cython.no_gc
@cython.cclass
class Candidate:
    """A model, and how many of the word's letters are its base.

    `prior` is the chance of such a lexeme, and `fit` the chance that it is met in this form.
    `root` is where a known word begins inside it, or 0, and `respelling` has that word's ё.
    """

    model: int
    base_length: int
    prior: float
    fit: float
    root: int
    respelling: str
    is_induced: bool
    is_weighed: bool


class Candidates:
    def start(
        self, lexicon: engine.Lexicon, table: LemmaTable, text: str, is_lemma: bool, name_weight: float
    ) -> "Candidates":
        """`name_weight` is the odds that the word is a name. With `is_lemma`, it is cited in its dictionary form."""
        self._lexicon, self._table = lexicon, table
        self.is_lemma, self.name_weight = is_lemma, name_weight
        # The start of an overlong word is no evidence.
        skipped = max(0, len(text) - _MOST_LETTERS)
        self._start, self.text = text[:skipped], text[skipped:]
        self.word, self.lemma, self.spare = Letters(), Letters(), Letters()
        self.word.spell(self.word, 0, self.text)
        self.found: list[Candidate] = []
        self.best, self.participle = 0.0, 0.0
        if not cython.compiled:
            self.key, self._endings, self._has_model = [0] * 96, [0] * 96, [False] * 256
        size = table.write_key(self.word, 0, self.key)
        self._endings[size], self._shortest_stem = 0, size
        while size and (node := lexicon.longer_ending(self._endings[size], self.key[size - 1])):
            size -= 1
            self._endings[size], self._shortest_stem = node, size
        return self

    def add(self, model: int, base_length: int, chance: float) -> Candidate | None:
        """Count evidence for a lexeme, if it has the word among its forms."""
        candidate = self.find(model, base_length)
        if candidate is not None:
            candidate.prior += chance * self._table.model_prior[model] * self.case_weight(model)
            self.best = max(self.best, candidate.prior * candidate.fit)
        return candidate

    def favour(self, candidate: Candidate, factor: float) -> None:
        candidate.prior *= factor
        self.best = max(self.best, candidate.prior * candidate.fit)

    def find_best(self) -> None:
        """Set `best`, the highest score, after some have been lowered."""
        self.best = 0.0
        for candidate in self.found:
            self.best = max(self.best, candidate.prior * candidate.fit)

    def find(self, model: int, base_length: int) -> Candidate | None:
        """Give a lexeme's candidate, which may be a new one. Give None if the word is no form of it."""
        if self._has_model[model % 256]:  # Most models come up once, and need no search.
            for candidate in self.found:
                if candidate.model == model and candidate.base_length == base_length:
                    return candidate
        fit = self._fit(model, base_length) if self._table.is_base(self.word, base_length, model) else 0.0
        if not fit:
            return None
        candidate = Candidate.__new__(Candidate)
        candidate.model, candidate.base_length, candidate.prior, candidate.fit = model, base_length, 0.0, fit
        candidate.root, candidate.respelling, candidate.is_induced, candidate.is_weighed = 0, "", False, False
        self.found.append(candidate)
        self._has_model[model % 256] = True
        return candidate

    def case_weight(self, model: int) -> float:
        return self.name_weight if self._table.model_sort[model] >= _FIRST_SORT_OF_NAMES else 1.0

    def spell_lemma(self, candidate: Candidate) -> Letters:
        """Put a candidate's lemma into `lemma`."""
        self.lemma.spell(self.word, candidate.base_length, self.tail(candidate.model))
        return self.lemma

    def lemma_of(self, candidate: Candidate) -> str:
        return self.base(candidate) + self.tail(candidate.model)

    def tail(self, model: int) -> str:
        return self._lexicon.arrays.strings[self._lexicon.arrays.model_lemma[model]]

    def base(self, candidate: Candidate) -> str:
        base = self.text[: candidate.base_length]
        if candidate.respelling:
            base = base[: candidate.root] + engine.respell(base[candidate.root :], candidate.respelling)
        base = self._start + base
        return base.capitalize() if self._table.model_sort[candidate.model] >= _FIRST_SORT_OF_NAMES else base

    def root(self, candidate: Candidate) -> str:
        """The known word that ends a candidate's lemma, if any."""
        start = len(self._start) + candidate.root
        return self.base(candidate)[start:] + self.tail(candidate.model) if candidate.root else ""

    def have_one_lemma(self, one: Candidate, other: Candidate) -> bool:
        return self.has_lemma_of(one, other.model, other.base_length)

    def spell_alike(self, one: Candidate, other: Candidate) -> bool:
        """Tell that two lemmas are the same string, with their capitals and ё."""
        return one is other or (self.have_one_lemma(one, other) and self.lemma_of(one) == self.lemma_of(other))

    def has_lemma_of(self, one: Candidate, model: int, base_length: int) -> bool:
        length = one.base_length + self._table.model_tail_length[one.model]
        if length != base_length + self._table.model_tail_length[model]:
            return False
        self.spare.spell(self.word, one.base_length, self.tail(one.model))
        for index in range(one.base_length, base_length):
            if self.spare.codes[index] != self.word.codes[index]:
                return False
        return self.spare.has(self.tail(model), base_length)

    def ranked(self, least_share: float) -> list[Candidate]:
        """Give those that have this share of the best one's score, best first."""
        self.find_best()
        ranked: list[Candidate] = []
        for candidate in self.found:
            score, place = candidate.prior * candidate.fit, len(ranked)
            if score > self.best * least_share:
                while place:
                    other = ranked[place - 1]
                    if other.prior * other.fit >= score:
                        break
                    place -= 1
                ranked.insert(place, candidate)
        return ranked

    def read(self, candidate: Candidate, marked: engine.Lexicon, word: str, readings: list[engine.Reading]) -> None:
        """Append a candidate's readings of the word, which share its score."""
        arrays, base, model = self._lexicon.arrays, self.base(candidate), candidate.model
        for kind in range(arrays.model_kinds[model], arrays.model_kinds[model + 1]):
            first, end = self._cells(kind, candidate.base_length)
            for place in range(first, end):
                cell = arrays.pattern_cells[place]
                readings.append(marked.reading(word, base, kind, cell, candidate.prior * self._usage(kind, cell)))

    def _fit(self, model: int, base_length: int) -> float:
        if self.is_lemma:
            is_whole = base_length + self._table.model_tail_length[model] == self.word.size
            return 1.0 if is_whole and self.word.has(self.tail(model), base_length) else 0.0
        arrays, fit = self._lexicon.arrays, 0.0
        for kind in range(arrays.model_kinds[model], arrays.model_kinds[model + 1]):
            first, end = self._cells(kind, base_length)
            for place in range(first, end):
                fit += self._usage(kind, arrays.pattern_cells[place])
        return fit

    def _usage(self, kind: int, cell: int) -> float:
        """The share of a lexeme's uses that this form has."""
        arrays, table = self._lexicon.arrays, self._table
        model = arrays.kind_model[kind]
        weight = table.cell_usage[2 * cell + (table.model_sort[model] >= _FIRST_SORT_OF_NAMES)]
        return weight * arrays.kind_weight[kind] / table.model_usage[model]

    def _cells(self, kind: int, base_length: int) -> tuple[int, int]:
        """Find the run of a stem's pattern whose cells spell the rest of the word."""
        arrays = self._lexicon.arrays
        tail = arrays.strings[arrays.kind_tail[kind]]
        stem_length = base_length + len(tail)
        if arrays.kind_prefix[kind] or not self._shortest_stem <= stem_length <= self.word.size:
            return 0, 0
        node = self._endings[stem_length]
        first = self._lexicon.first_cell(kind, node)
        if first < 0 or (tail and not self.word.has(tail, base_length)):
            return 0, 0
        return first, self._lexicon.end_of_cells(kind, node, first)

# cython: boundscheck=False, wraparound=False, cdivision=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""An analysis that points into a compiled lexicon, and builds its strings only when asked."""

from morphkit.model.analysis import Analysis
from morphkit.model.tags import Tag
from morphkit.tables.store.alphabet import AS_IS, CAPITAL
from morphkit.tables.store.arrays import CELL_BITS, MAX_CELLS, MORPHEME_BREAK, Arrays

try:
    import cython
except ImportError:
    from morphkit import compiled as cython

if not cython.compiled:
    from morphkit.compiled import joined, put, room_for, spliced

_CELL_BITS, _CELL_MASK = CELL_BITS, MAX_CELLS - 1  # C numbers when compiled.


@cython.no_gc
@cython.cclass
class Reading(Analysis):
    """Made by `new_reading`. `_text` is the word as it was looked up; `_base` is cut from it on demand."""

    __slots__ = ("_arrays", "_base", "_case", "_cell", "_ending_length", "_kind", "_respelling", "_text")

    _arrays: Arrays
    _base: str | None
    _case: int
    _cell: int
    _ending_length: int
    _kind: int
    _lemma: str | None  # type: ignore[assignment]
    _respelling: str | None
    _text: str

    def with_tail(self, tail: str) -> str:
        """Give the base with a text after it."""
        if self._base is not None:
            return joined(self._base, tail)
        stem_length = len(self._text) - self._ending_length
        return _cut(self._arrays, self._text, self._kind, stem_length, self._respelling, tail)

    def _get_base(self) -> str:
        if self._base is None:
            self._base = self.with_tail("")
        return self._base

    def _get_lemma(self) -> str:
        if self._lemma is None:
            self._lemma = self.with_tail(_lemma_tail(self._arrays, self._kind))
        return self._lemma

    def _get_tag(self) -> Tag:
        return self._arrays.tag(self._kind, self._cell)

    def _get_pos(self) -> str:
        return self._arrays.pos(self._arrays.kind_bits[self._kind]) or self._arrays.pos(
            self._arrays.cell_bits[self._cell]
        )

    def _get_bits(self) -> int:
        return self._arrays.tag_bits(self._kind, self._cell)

    def _spelling(self) -> str:
        """The word as the lexicon spells it, with its capitals and optional letters."""
        arrays, kind = self._arrays, self._kind
        stem = arrays.strings[arrays.kind_prefix[kind]] + self._get_base() + arrays.strings[arrays.kind_tail[kind]]
        return stem + arrays.strings[arrays.cell_text[self._cell]]

    def _get_morphemes(self) -> tuple[str, ...]:
        arrays = self._arrays
        parts = [arrays.strings[arrays.kind_prefix[self._kind]]]
        parts.append(self._get_base() + arrays.strings[arrays.kind_tail[self._kind]])
        parts += arrays.strings[arrays.cell_morphemes[self._cell]].split(MORPHEME_BREAK)
        return tuple(filter(None, parts))

    @property
    def base(self) -> str:
        """The part of the lemma that all stems of the lexeme share."""
        return self._get_base()

    @property
    def model(self) -> int:
        """The number of the lexeme's model in its lexicon."""
        return self._arrays.kind_model[self._kind]

    @property
    def inflection_class(self) -> str:
        arrays = self._arrays
        return arrays.strings[arrays.model_class[arrays.kind_model[self._kind]]]

    def rebased(self, word: str, base: str, score: float, source: str) -> "Reading":
        """Read a word as the same form of another lexeme of the same model."""
        reading = new_reading(self._arrays, word, self._kind, self._cell, score, source)
        reading._base = base
        return reading

    def misspelled(self, word: str, base: str, score: float) -> "Reading":
        """Read a word as this form of this lemma, with the base that its writer gave it."""
        reading = self.rebased(word, base, score, self._source)
        reading._lemma = self._get_lemma()
        return reading

    def forms(self) -> tuple["Reading", ...]:
        """Every form of this reading's lexeme, plain ones first."""
        return model_forms(self._arrays, self._arrays.kind_model[self._kind], self._get_base(), self._source)

    def only_form(self, bits: int) -> "Reading | None":
        """Give the form of the lexeme whose tag has these bits, unless it has none or several."""
        arrays, model = self._arrays, self._arrays.kind_model[self._kind]
        only, packed = None, arrays.packed(bits)
        for index in range(arrays.model_forms_start[model], arrays.model_forms_end[model]):
            kind = arrays.model_kinds[model] + (arrays.model_forms[index] >> _CELL_BITS)
            cell = arrays.model_forms[index] & _CELL_MASK
            if packed and arrays.has_bits(kind, cell, packed):
                if only is not None:
                    return None
                only = new_reading(arrays, "", kind, cell, 1.0, self._source)
                only._base = self._get_base()
                only._word = only._spelling()
        return only


def new_reading(arrays: Arrays, word: str, kind: int, cell: int, score: float, source: str) -> Reading:
    return filled(Reading.__new__(Reading), arrays, word, kind, cell, score, source)


def filled(reading: Reading, arrays: Arrays, word: str, kind: int, cell: int, score: float, source: str) -> Reading:
    reading._arrays = arrays
    reading._word = word
    reading._kind = kind
    reading._cell = cell
    reading._score = score
    reading._source = source
    if not cython.compiled:  # Compiled fields start as None, and setting them again would take a third of the time.
        reading._base = reading._lemma = reading._respelling = None
    return reading


def model_forms(arrays: Arrays, model: int, base: str, source: str) -> tuple[Reading, ...]:
    strings, first = arrays.strings, arrays.model_kinds[model]
    stems = []
    for kind in range(first, arrays.model_kinds[model + 1]):
        prefix, tail = strings[arrays.kind_prefix[kind]], strings[arrays.kind_tail[kind]]
        stems.append(joined(prefix + base if prefix else base, tail))
    start = arrays.model_forms_start[model]
    forms = room_for(arrays.model_forms_end[model] - start)
    for index in range(start, arrays.model_forms_end[model]):
        stem, cell = arrays.model_forms[index] >> _CELL_BITS, arrays.model_forms[index] & _CELL_MASK
        if arrays.model_form_twins[index]:
            form = forms[index - start - arrays.model_form_twins[index]]
            word = form._word
        else:
            text, ending = stems[stem], strings[arrays.cell_text[cell]]
            word = joined(text, ending)
        form = new_reading(arrays, word, first + stem, cell, 1.0, source)
        form._base = base
        put(forms, index - start, form)
    return tuple(forms)


def cut_lemma(arrays: Arrays, text: str, kind: int, stem_length: int, respelling: str | None) -> str:
    """Give the lemma of a text in lower case that begins with a stem of this kind."""
    return _cut(arrays, text, kind, stem_length, respelling, _lemma_tail(arrays, kind))


def _cut(arrays: Arrays, text: str, kind: int, stem_length: int, respelling: str | None, after: str) -> str:
    """Take out the base, and add a text after it."""
    prefix, tail = arrays.strings[arrays.kind_prefix[kind]], arrays.strings[arrays.kind_tail[kind]]
    start, end = len(prefix), min(stem_length - len(tail), len(text))
    if respelling or end < start:
        return respell(text[start:end], respelling or "") + after
    return spliced(text, start, end, after)


def _lemma_tail(arrays: Arrays, kind: int) -> str:
    return arrays.strings[arrays.model_lemma[arrays.kind_model[kind]]]


def respell(base: str, respelling: str) -> str:
    """Put back the capitals and the optional letters that a dictionary key lacks."""
    if respelling == CAPITAL:
        return base.capitalize()
    letters = list(base)
    for index, mark in enumerate(respelling[: len(base)]):
        if mark != AS_IS:
            letters[index] = letters[index].upper() if mark == CAPITAL else mark
    return "".join(letters)


def rank(readings: list[Reading]) -> list[Reading]:
    """Scale the scores to a sum of 1 and sort by them, in place. Lists are short, so insertion is fastest."""
    total = 0.0
    for reading in readings:
        total += reading._score
    for index, reading in enumerate(readings):
        reading._score /= total
        place = index
        while place:
            other = readings[place - 1]
            if other._score >= reading._score:
                break
            readings[place] = other
            place -= 1
        if place != index:
            readings[place] = reading
    return readings


def rank_by_lemma(readings: list[Reading]) -> list[Reading]:
    """Rank, and put a reading of the likeliest lemma first.

    A lemma whose score is spread over many readings may have none on top. Its best one then takes
    what it needs from the others, so that each lemma keeps its total.
    """
    if len(rank(readings)) < 3:
        return readings
    top = best = readings[0]
    if _share_of_lemma(readings, top, 0.5) > 0.5:
        return readings
    most = 0.0
    for reading in readings:
        share = _share_of_lemma(readings, reading, 1.0)
        if share > most:
            best, most = reading, share
            if most > 0.5:
                break
    if best is not top:
        readings[:] = [reading for reading in readings if reading is not best]
        scale = (most - top._score) / (most - best._score)
        for reading in readings:
            if _have_one_lemma(reading, best):
                reading._score *= scale
        best._score = top._score
        readings.insert(0, best)
        rank(readings)
    return readings


def _share_of_lemma(readings: list[Reading], of: Reading, enough: float) -> float:
    """Add up the scores of a lemma, but stop once they are enough: the other lemmas then need not be built."""
    share = 0.0
    for reading in readings:
        if _have_one_lemma(reading, of):
            share += reading._score
            if share > enough:
                break
    return share


def _have_one_lemma(one: Reading, other: Reading) -> bool:
    """Of one word's readings, those with one kind of stem and one ending need no strings to tell."""
    same_stem = one._arrays is other._arrays and one._kind == other._kind and one._respelling == other._respelling
    if same_stem and one._arrays.cell_text[one._cell] == one._arrays.cell_text[other._cell]:
        return True
    return one._get_lemma() == other._get_lemma()

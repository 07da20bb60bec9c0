"""An analysis that points into a compiled lexicon, and builds its strings only when asked."""

from morphkit.analysis import Analysis
from morphkit.tables.alphabet import AS_IS, CAPITAL
from morphkit.tables.arrays import MORPHEME_BREAK, Arrays
from morphkit.tags import Tag


class Reading(Analysis):
    """Made by `new_reading`. `_text` is the word as it was looked up; `_base` is cut from it on demand."""

    __slots__ = ("_arrays", "_base", "_case", "_cell", "_kind", "_respelling", "_text")

    _arrays: Arrays
    _base: str | None
    _case: int
    _cell: int
    _kind: int
    _respelling: str
    _text: str

    def _get_base(self) -> str:
        if self._base is None:
            arrays, text = self._arrays, self._text
            start = len(arrays.strings[arrays.kind_prefix[self._kind]])
            cut = len(arrays.strings[arrays.kind_tail[self._kind]]) + len(arrays.strings[arrays.cell_text[self._cell]])
            base = text[start : len(text) - cut]
            self._base = respell(base, self._respelling) if self._respelling else base
        return self._base

    def _get_lemma(self) -> str:
        arrays = self._arrays
        return self._get_base() + arrays.strings[arrays.model_lemma[arrays.kind_model[self._kind]]]

    def _get_tag(self) -> Tag:
        return self._arrays.tag(self._kind, self._cell)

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

    def forms(self) -> tuple["Reading", ...]:
        """Every form of this reading's lexeme, plain ones first."""
        return model_forms(self._arrays, self._arrays.kind_model[self._kind], self._get_base(), self._source)


def new_reading(arrays: Arrays, word: str, kind: int, cell: int, score: float, source: str) -> Reading:
    reading = Reading.__new__(Reading)
    reading._arrays = arrays
    reading._word = word
    reading._kind = kind
    reading._cell = cell
    reading._score = score
    reading._source = source
    reading._base = None
    return reading


def model_forms(arrays: Arrays, model: int, base: str, source: str) -> tuple[Reading, ...]:
    strings, first = arrays.strings, arrays.model_kinds[model]
    stems = []
    for kind in range(first, arrays.model_kinds[model + 1]):
        stems.append(strings[arrays.kind_prefix[kind]] + base + strings[arrays.kind_tail[kind]])
    forms = []
    for index in range(arrays.model_forms_start[model], arrays.model_forms_end[model]):
        # These are MAX_CELLS and its mask, written out so that they compile to constants.
        stem, cell = arrays.model_forms[index] >> 22, arrays.model_forms[index] & 0x3FFFFF
        text, ending = stems[stem], strings[arrays.cell_text[cell]]
        form = new_reading(arrays, text + ending, first + stem, cell, 1.0, source)
        form._base = base
        forms.append(form)
    return tuple(forms)


def respell(base: str, respelling: str) -> str:
    """Put back the capitals and the optional letters that a dictionary key lacks."""
    if respelling == CAPITAL:
        return base[:1].upper() + base[1:]
    letters = list(base)
    for index, mark in enumerate(respelling):
        if mark != AS_IS:
            letters[index] = letters[index].upper() if mark == CAPITAL else mark
    return "".join(letters)


def rank(readings: list[Reading]) -> list[Reading]:
    """Scale the scores to a sum of 1 and sort by them, in place. Lists are short, so insertion is fastest."""
    total = 0.0
    for reading in readings:
        total += reading._score
    for index in range(len(readings)):
        reading = readings[index]
        reading._score /= total
        place = index
        while place:
            other = readings[place - 1]
            if other._score >= reading._score:
                break
            readings[place] = other
            place -= 1
        readings[place] = reading
    return readings

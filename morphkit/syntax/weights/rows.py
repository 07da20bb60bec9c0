# cython: boundscheck=False, wraparound=False
"""Describe each reading of a word as a row of integers, which is all that the weights see of it.

Compiled, with the C types in rows.pxd.
"""

from array import array
from collections.abc import Callable, Mapping, Sequence

from morphkit.model.analysis import Analysis
from morphkit.model.tags import Tag
from morphkit.syntax.model.readings import Lexeme

# These columns hold small numbers. All others hold the codes of strings.
NUMERIC = ("odds", "share", "rank")
_OF_WORD = ("form", "ending1", "ending2", "ending3", "ending4", "letters", "shape", "best")
_OF_READING = ("lemma", "change", "source", "class", "realm", "valency", *NUMERIC)
# The places of those columns, counted from the end of the attributes.
_FORM, _ENDING1, _ENDING2, _ENDING3, _ENDING4, _LETTERS, _SHAPE, _BEST = range(len(_OF_WORD))
_LEMMA, _CHANGE, _SOURCE, _CLASS, _REALM, _VALENCY, _ODDS, _SHARE, _RANK, _FIRST_SET = range(
    len(_OF_WORD), len(_OF_WORD) + len(_OF_READING) + 1
)
_LAST_RANK, _LAST_GRADE = 3, 12


def code_of(value: str) -> int:
    """The number that stands for a value in a row; 0 for no value."""
    return _code_of_end(value, len(value))


def _code_of_end(text: str, length: int) -> int:
    """No product passes 63 bits, so C and Python agree."""
    code = 0
    for index in range(max(len(text) - length, 0), len(text)):
        code = ((code ^ ord(text[index])) * 16777619 + 1) & 0x7FFFFFFF
    return code


def letter_case(word: str) -> str:
    capitals = small = 0
    for letter in word:
        capitals += letter.isupper()
        small += letter.islower()
    if capitals > 1 and not small:
        return "uppercase"
    if word[0].isupper():
        return "capitalised"
    return "lowercase" if capitals or small else "caseless"


def _shape(word: str) -> int:
    """Code the kinds of a word's characters. A run of letters counts once, and one of digits up to five times."""
    code = last = run = 0
    for letter in word:
        if letter.isalpha():
            kind = 1 + letter.isupper() + 2 * (ord(letter) < 128)
        else:
            kind = 5 if letter.isdigit() else ord(letter)
        run = run + 1 if kind == last else 0
        if run == 0 or (kind == 5 and run < 5):
            code = (code * 31 + kind) & 0x3FFFFFFF
        last = kind
    return 2 * code + (len(word) == 1)


def _change(form: str, lemma: str) -> int:
    """Code what a form loses and gains on the way to its lemma, which tells good guesses from bad ones."""
    common = 0
    while common < len(form) and common < len(lemma) and form[common] == lemma[common]:
        common += 1
    lost = _code_of_end(form, len(form) - common)
    return (lost * 31 + _code_of_end(lemma, len(lemma) - common)) & 0x7FFFFFFF


def _grade(probability: float) -> int:
    """0 is near certainty, and each further step is half as likely. No probability at all is the last."""
    if probability > 0.9:
        return 0
    grade = 1
    while probability <= 0.5 and grade < _LAST_GRADE:
        probability *= 2
        grade += 1
    return grade


class Describer:
    """`attributes` names sets of features, labels and "pos"; each is a column, and the first is a reading's kind.

    For each attribute in `choices`, the column all_NAME stands for the set of its values in the word's readings.
    """

    def __init__(
        self, attributes: Mapping[str, Sequence[str]], choices: Sequence[str], fold: Callable[[str], str]
    ) -> None:
        self._attributes, self._fold = attributes, fold
        self._choices = [list(attributes).index(name) for name in choices]
        self.columns = (*attributes, *_OF_WORD, *_OF_READING, *[f"all_{name}" for name in choices])
        self._width, self._first = len(self.columns), len(attributes)
        self._blank = array("i", [0]) * self._width
        self._tags: dict[int, list[int]] = {}
        self._lexemes: dict[Lexeme, list[int]] = {}

    def describe(self, word: str, analyses: Sequence[Analysis], lexeme_of: Callable[[str, Analysis], Lexeme]) -> bytes:
        rows = self._blank * len(analyses)
        cells = rows
        form, written, lemma, lexeme = self._fold(word), None, "", None
        at = 0
        for analysis in analyses:
            tag = analysis._get_tag()
            codes = self._tags.get(tag.bits) or self._describe_tag(tag)
            for code in codes:
                cells[at] = code
                at += 1
            if analysis._get_lemma() != written:
                written = analysis._get_lemma()
                lemma = form if written == word else self._fold(written)
            cells[at + _LEMMA], cells[at + _CHANGE] = code_of(lemma), _change(form, lemma)
            cells[at + _SOURCE] = code_of(analysis._source)
            if (known := lexeme_of(lemma, analysis)) is not lexeme:
                lexeme, classes = known, self._lexemes.get(known) or self._describe_lexeme(known)
            cells[at + _CLASS], cells[at + _REALM], cells[at + _VALENCY] = classes
            cells[at + _ODDS] = _grade(analysis._score)
            at += self._width - self._first
        self._describe_word(word, form, cells)
        self._compare(list(analyses), cells)
        return rows.tobytes()

    def _describe_word(self, word: str, form: str, cells: "array[int]") -> None:
        at = self._first
        cells[at + _FORM], cells[at + _BEST] = code_of(form), cells[0]
        cells[at + _ENDING1], cells[at + _ENDING2] = _code_of_end(form, 1), _code_of_end(form, 2)
        cells[at + _ENDING3], cells[at + _ENDING4] = _code_of_end(form, 3), _code_of_end(form, 4)
        cells[at + _LETTERS], cells[at + _SHAPE] = code_of(letter_case(word)), _shape(word)
        for row in range(1, len(cells) // self._width):
            for column in range(at + _FORM, at + _LEMMA):
                cells[row * self._width + column] = cells[column]

    def _compare(self, analyses: list[Analysis], cells: "array[int]") -> None:
        """Fill the columns that depend on the other readings: a lemma's share, the rank, and the sets of values."""
        width, count, lemma = self._width, len(analyses), self._first + _LEMMA
        for row in range(count):
            at, share = row * width, 0.0
            for other in range(count):
                if cells[other * width + lemma] == cells[at + lemma] and cells[other * width] == cells[at]:
                    analysis = analyses[other]
                    share += analysis._score
            cells[at + self._first + _SHARE], cells[at + self._first + _RANK] = _grade(share), min(row, _LAST_RANK)
        for at, column in enumerate(self._choices):
            total = 0
            for row in range(count):
                other = 0
                while cells[other * width + column] != cells[row * width + column]:
                    other += 1
                total += cells[row * width + column] if other == row else 0
            for row in range(count):
                cells[row * width + self._first + _FIRST_SET + at] = total & 0x7FFFFFFF

    def _describe_tag(self, tag: Tag) -> list[int]:
        values = {"pos": tag.pos, **tag.feats}
        for label in tag.labels:
            values[label] = label
        codes = []
        for names in self._attributes.values():
            codes.append(code_of("+".join([values[name] for name in names if name in values])))
        self._tags[tag.bits] = codes
        return codes

    def _describe_lexeme(self, lexeme: Lexeme) -> list[int]:
        classes = lexeme.classes or ("",)
        realm = classes[max(len(classes) - 2, 0)]
        self._lexemes[lexeme] = [code_of(classes[0]), code_of(realm), code_of("+".join(lexeme.valency))]
        return self._lexemes[lexeme]

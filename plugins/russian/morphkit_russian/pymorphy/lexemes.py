# cython: boundscheck=False, wraparound=False
# Indexes come from the table and the lexicon, whose checksums and stamp were verified when they were opened.
"""Turn the lexicon's readings into parses, by the table that `compiler` wrote. Compiled, with lexemes.pxd."""

from collections.abc import Iterable
from operator import itemgetter
from typing import Any

from morphkit.tables import engine
from morphkit_russian.new_words.slips import DISTORTED
from morphkit_russian.pymorphy.tags import OpencorporaTag, shared_tag

try:
    import cython
except ImportError:
    from morphkit.plugin import compiled as cython

if not cython.compiled:  # Compiled, the .pxd brings these.
    from morphkit.plugin import compiled
    from morphkit.tables.engine import Reading

    joined, record = compiled.joined, compiled.record

# pymorphy3's users often lower a text first, so lower case says less against a name than it does in the lexicon.
_NAME_IN_LOWER_CASE = 0.5
_LISTED = "dictionary"
_BY_SCORE = itemgetter(3)


@cython.no_gc
@cython.cclass
class Form(Reading):
    """The first step of a `methods_stack`: a reading that knows its place in the listing of its lexeme.

    It also unpacks as pymorphy3's steps do, into the unit, the word, the listing's number and the form's.
    """

    __slots__ = ("_lexemes", "_listing", "_place")

    _lexemes: "Lexemes"
    _listing: int
    _place: int

    @property
    def is_listed(self) -> bool:
        """Whether OpenCorpora has this form. Guesses and morphkit's additions are not listed."""
        return self._source == _LISTED and self._place < self._lexemes.additions[self._listing]

    @property
    def number(self) -> int:
        """Where the form stands in its lexeme. The normal form is 0."""
        return self._place - self._lexemes.starts[self._listing]

    @property
    def prefix(self) -> str:
        """What stands before the base: по- or наи-."""
        return self._arrays.strings[self._arrays.kind_prefix[self._kind]]

    def tags(self) -> list[OpencorporaTag]:
        """The tag of each form of the lexeme."""
        lexemes, tags = self._lexemes, []
        for place in range(lexemes.starts[self._listing], self._end()):
            tags.append(lexemes.tag(place))
        return tags

    def parses(self, result: type[Any], later: tuple[Any, ...] = (), only: int = -1) -> list[Any]:
        """Give each form of the lexeme, or the one with this number. `later` are the other steps of its stack."""
        lexemes, parses = self._lexemes, []
        base, start = _small_base(self), lexemes.starts[self._listing]
        normal_form, kind, stem = lexemes.normal_form(self), -1, ""
        start, end = (start, self._end()) if only < 0 else (start + only, start + only + 1)
        for place in range(start, end):
            if lexemes.kind(place) != kind:
                kind, stem = lexemes.kind(place), lexemes.stem(place, base)
            word = joined(stem, lexemes.ending(place))
            form = lexemes.form(self, word, self._listing, place, 1.0)
            parses.append(record(result, (word, lexemes.tag(place), normal_form, 1.0, _stack(form, later))))
        return parses

    def _end(self) -> int:
        additions = self._lexemes.additions[self._listing]
        return additions if self._place < additions else self._lexemes.starts[self._listing + 1]

    def __getitem__(self, index: Any) -> Any:
        unit = self._lexemes.listed_by if self.is_listed else self._lexemes.guessed_by
        return (unit, self._word, self._listing, self.number)[index]

    def __len__(self) -> int:
        return 4

    def __repr__(self) -> str:
        return repr(self[:])


class Lexemes:
    """A *listing* holds the forms of a model in the order of OpenCorpora, and then those that morphkit adds.

    Each form has a *place* in the table. A lexeme with an irregular tag has its own listing.
    """

    def __init__(self, lexicon: engine.Lexicon, table: engine.Sections, listed_by: object, guessed_by: object) -> None:
        self.listed_by, self.guessed_by = listed_by, guessed_by
        self.starts = memoryview(table["starts"]).cast("I")
        self.additions = memoryview(table["additions"]).cast("I")
        self._forms = memoryview(table["forms"]).cast("H")
        self._tag_texts = str(table["tags"], "ascii").split("\n")
        self._tags: list[Any] = [None] * len(self._tag_texts)
        self._lexicon = engine.Lexicon(lexicon.sections, lexicon.source, lexicon.arrays, Form)
        self._arrays = lexicon.arrays
        self._misspelled = lexicon.arrays.features.encode(labels=[DISTORTED])
        self._name_bonus = _NAME_IN_LOWER_CASE / lexicon.arrays.settings["ranking"]["name_in_lower_case"]
        self._strings = [text if text.islower() else text.lower() for text in lexicon.arrays.strings]
        self._has_yo = memoryview(bytes(["ё" in text for text in self._strings]))
        self._normal_tails: list[Any] = [None] * len(self.starts)
        self._own_listings: list[Any] = [None] * len(lexicon.arrays.model_lemma)
        models, bases = memoryview(table["odd_models"]).cast("I"), str(table["odd_bases"], "utf-8").split("\n")
        for number in range(len(models)):
            known = self._own_listings[models[number]] = self._own_listings[models[number]] or {}
            known[bases[number]] = len(self._own_listings) + number

    def look_up(self, word: str, result: type[Any]) -> list[Any]:
        return self.parses(self._lexicon.readings(word, word), result)

    def look_up_word(self, word: Any, result: type[Any]) -> list[Any]:
        """Look up what needs no other unit. A single letter may be an initial as well."""
        return self.look_up(word, result) if type(word) is str and len(word) > 1 else []

    def lists(self, word: str) -> bool:
        """Tell whether OpenCorpora has a word, whatever its capitals, and with е and ё as one letter."""
        for reading in self._lexicon.matches(word):
            listing = self._listing_of(reading)
            if self._next_place(reading, self.starts[listing], self.additions[listing]) >= 0:
                return True
        return False

    def word_starts(self, text: str, first: int, last: int, after: str) -> list[int]:
        """Find where, from `first` to `last` and after one of these letters, the rest of a text is a known word."""
        starts = []
        for start in range(first, last + 1):
            if text[start - 1] in after and self._lexicon.has(text[start:]):
                starts.append(start)
        return starts

    def parses(self, readings: Iterable[Reading], result: type[Any], later: tuple[Any, ...] = ()) -> list[Any]:
        """Give the parses of one word's readings, leaving out morphkit's additions unless there is nothing else."""
        forms: list[Form] = []
        additions: list[Form] = []
        last, is_sorted = None, True
        for reading in readings:
            if reading._arrays is not self._arrays and reading._arrays._label == self._misspelled:
                continue  # pymorphy3 corrects no spelling.
            last, listing, known, score = reading, self._listing_of(reading), len(forms), reading._score
            if reading._respelling and reading._case and reading._word[0].islower():
                score, is_sorted = score * self._name_bonus, False
            place = self.starts[listing]
            while (place := self._next_place(reading, place, self.starts[listing + 1])) >= 0:
                if type(reading) is Form and listing < len(self._own_listings):
                    form = reading  # A fresh one from `look_up`, which needs no copy.
                    form._lexemes, form._listing, form._place, form._score = self, listing, place, score
                else:
                    form = self.form(reading, reading._word, listing, place, score)
                (forms if place < self.additions[listing] else additions).append(form)
                if listing < len(self._own_listings):  # Only an odd lexeme has a reading with two tags.
                    break
                place += 1
            if len(forms) > known + 1:
                is_sorted = False
                for form in forms[known:]:
                    form._score /= len(forms) - known
        forms = forms or additions
        if last is not None and last._source != _LISTED:
            known, forms = len(forms), self._without_repeats(forms)
            is_sorted = is_sorted and len(forms) == known
        parses = self._spelled(forms, result, later)
        if not is_sorted:
            parses.sort(key=_BY_SCORE, reverse=True)
        return parses

    def _without_repeats(self, forms: list[Form]) -> list[Form]:
        """Guessed lexemes that differ only in their other forms give one parse, with the scores of all."""
        kept: list[Form] = []
        for form in forms:
            for other in kept:
                same_tag = self._tag_number(form._place) == self._tag_number(other._place)
                if same_tag and self.normal_form(form) == self.normal_form(other):
                    other._score += form._score
                    break
            else:
                kept.append(form)
        return kept

    def _spelled(self, forms: list[Form], result: type[Any], later: tuple[Any, ...]) -> list[Any]:
        total, parses = 0.0, []
        for form in forms:
            total += form._score
        last, word, normal_form = None, "", ""
        for form in forms:
            if last is None or form._base is not last._base or not self._have_one_stem(form, last):
                word = form._text if self._is_as_looked_up(form) else self.spell(form._place, _small_base(form))
                normal_form = word if form._place == self.starts[form._listing] else self.normal_form(form)
            last = form
            fields = word, self.tag(form._place), normal_form, form._score / total, _stack(form, later)
            parses.append(record(result, fields))
        return parses

    def _is_as_looked_up(self, form: Form) -> bool:
        """The text that found a form has no ё, and is its spelling unless the form has one."""
        tail, ending = self._arrays.kind_tail[form._kind], self._arrays.cell_text[form._cell]
        return form._respelling == "" and not self._has_yo[tail] and not self._has_yo[ending]

    def _have_one_stem(self, one: Reading, other: Reading) -> bool:
        """Most readings of a word differ only in their features, and can share their strings."""
        same_ending = self._arrays.cell_text[one._cell] == self._arrays.cell_text[other._cell]
        return same_ending and one._kind == other._kind and one._respelling is other._respelling

    def _next_place(self, reading: Reading, start: int, end: int) -> int:
        """Find a reading's form between two places, or give -1."""
        for place in range(start, end):
            if self.cell(place) == reading._cell and self.kind(place) == reading._kind:
                return place
        return -1

    def _listing_of(self, reading: Reading) -> int:
        model = self._arrays.kind_model[reading._kind]
        own = self._own_listings[model]
        return model if own is None else own.get(reading._get_base(), model)

    def form_of(self, lexicon: engine.Lexicon, model: int, base: str, number: int, word: str, score: float) -> Form:
        """Make a form of a lexeme that no reading is at hand for."""
        reading = lexicon.reading(word, base, self._arrays.model_kinds[model], 0, score)
        listing = self._listing_of(reading)
        return self.form(reading, word, listing, self.starts[listing] + number, score)

    def form(self, of: Reading, word: str, listing: int, place: int, score: float) -> Form:
        """Make a form of the lexeme of a reading, which must have its base unless it is that very form."""
        form = Form.__new__(Form)
        form._arrays, form._base, form._source = of._arrays, of._base, of._source
        form._respelling = of._respelling
        if of._respelling is not None:
            form._text, form._ending_length = of._text, of._ending_length
        form._word, form._score, form._kind, form._cell = word, score, self.kind(place), self.cell(place)
        form._lexemes, form._listing, form._place = self, listing, place
        if not cython.compiled:
            form._lemma = None
        return form

    def tag(self, place: int) -> OpencorporaTag:
        number = self._tag_number(place)
        if self._tags[number] is None:
            self._tags[number] = shared_tag(self._tag_texts[number])
        tag: OpencorporaTag = self._tags[number]
        return tag

    def normal_form(self, form: Form) -> str:
        first = self.starts[form._listing]
        if form._respelling != "" or self._arrays.kind_prefix[self.kind(first)]:
            return self.spell(first, _small_base(form))
        if self._normal_tails[form._listing] is None:
            self._normal_tails[form._listing] = self.spell(first, "")
        return form.with_tail(self._normal_tails[form._listing])

    def spell(self, place: int, base: str) -> str:
        return joined(self.stem(place, base), self.ending(place))

    def stem(self, place: int, base: str) -> str:
        kind = self.kind(place)
        prefix, tail = self._strings[self._arrays.kind_prefix[kind]], self._strings[self._arrays.kind_tail[kind]]
        return joined(prefix + base if prefix else base, tail)

    def ending(self, place: int) -> str:
        return self._strings[self._arrays.cell_text[self.cell(place)]]

    # The three numbers of a form lie side by side, so that one read of memory brings them all.

    def kind(self, place: int) -> int:
        return self._forms[3 * place]

    def cell(self, place: int) -> int:
        return self._forms[3 * place + 1]

    def _tag_number(self, place: int) -> int:
        return self._forms[3 * place + 2]


def _small_base(form: Form) -> str:
    base = form._get_base()
    return base if form._respelling == "" else base.lower()


def _stack(form: Form, later: tuple[Any, ...]) -> tuple[Any, ...]:
    return (form, *later) if later else (form,)

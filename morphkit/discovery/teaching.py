"""Turn the rows of a list, or entries in a dictionary's notation, into what a user lexicon stores."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from morphkit.api.language import Language
from morphkit.errors import NoSuchFormError
from morphkit.export.term_lists import TermList, term_words
from morphkit.files.terms import Row
from morphkit.lexicons.overlap import listed
from morphkit.lexicons.term_words import tokens_by_word
from morphkit.model.results import Paradigm
from morphkit.model.user_entries import Stem, Word
from morphkit.protocols import EntryReader, Hints, StemKeeper

# Given the candidates for a word, best first, return the index of the right one.
Choose = Callable[[Sequence[Paradigm]], int]


class Lesson(NamedTuple):
    """`doubt` says why a person should look at the paradigm, or is empty."""

    entry: Word | Stem
    paradigm: Paradigm
    doubt: str = ""


class Teacher:
    """`defaults` are hints for the rows that have none. Without `choose`, the best candidate is taken."""

    def __init__(self, language: Language, defaults: Hints, choose: Choose | None = None) -> None:
        backend = language.backend
        self._reader = backend if isinstance(backend, EntryReader) else None
        self._keeper = backend if isinstance(backend, StemKeeper) else None
        self._list, self._choose = TermList(language, defaults), choose
        self._words = term_words(language)
        self.columns = self._list.columns

    def is_entry(self, line: str) -> bool:
        return self._reader is not None and self._reader.is_entry(line)

    def is_dictionary(self, rows: Sequence[Row]) -> bool:
        """Where most lines of several words are entries, the others are faulty entries rather than terms."""
        verdicts = [self.is_entry(row.cells["term"]) for row in rows if " " in row.cells["term"]]
        return 2 * sum(verdicts) > len(verdicts)

    def lessons(self, row: Row, in_dictionary: bool = False) -> list[Lesson]:
        term = row.cells["term"]
        if self._reader and (self.is_entry(term) or (in_dictionary and " " in term)):
            return [Lesson(Word.from_paradigm(paradigm), paradigm) for paradigm in self._reader.read_entry(term)]
        if self._keeper:  # Its stems go with the paradigms that hints alone give.
            row = row._replace(cells={column: cell for column, cell in row.cells.items() if column != "kind"})
        found = self._list.fit(row)
        candidates = [(one, place) for one, place in zip(found.paradigms, found.places, strict=True) if one.pos != "X"]
        if not candidates:
            raise NoSuchFormError(f"{term} has no paradigm that fits")
        paradigm, place = candidates[self._choose([one for one, _ in candidates]) if self._choose else 0]
        doubt = "" if self._choose else self._list.doubt(row, found, paradigm)
        if self._keeper:
            return [Lesson(self._keeper.stems_of(term, found.hints)[place], paradigm, doubt)]
        return [Lesson(Word.from_paradigm(one), one, doubt) for one in (paradigm, *self._new_words(paradigm))]

    def _new_words(self, term: Paradigm) -> Iterator[Paradigm]:
        """Texts are read word by word, so a term is of use only if its words are known too."""
        for word, tokens in tokens_by_word(term, splits_hyphens=False).items() if " " in term.lemma else ():
            lexeme = self._words.lexeme(term, word, tokens) if len(tokens) > 1 else None
            if lexeme and not listed(lexeme.forms[:1]):
                yield lexeme

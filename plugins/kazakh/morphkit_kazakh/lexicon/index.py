"""The known stems, indexed by their spellings. Compiled, with the C types in index.pxd."""

from collections.abc import Iterable
from typing import Any

from morphkit.plugin import DataError
from morphkit_kazakh.lexicon.entries import Entry, Irregular
from morphkit_kazakh.lexicon.lazy_analysis import Reading
from morphkit_kazakh.lexicon.lexemes import Base, Lexemes, Start
from morphkit_kazakh.lexicon.table import StemTable
from morphkit_kazakh.suffixes.endings import Automaton, Context

NAME_IN_LOWER_CASE = 0.01
_LEMMA_START, _LEMMA_END, _KIND, _START, _HAS_HOMONYM, _ROW_LENGTH = 0, 1, 2, 3, 4, 5


class Lexicon:
    """The stems of a table, and the user's. One of the user's replaces others with its lemma and part of speech.

    A spelling stays a row number until a word starts with it. `exceptional` holds the lemmas that have overrides.
    """

    def __init__(self, automaton: Automaton, table: StemTable, users: Iterable[Entry] = ()) -> None:
        self.lexemes = Lexemes(automaton)
        self._automaton = automaton
        self._table = table
        self._bases: dict[str, Any] = table.first_rows.copy()
        self._lemmas = table.lemmas
        self._rows = memoryview(table.rows).cast("I")
        self._weights = memoryview(table.weights).cast("d")
        self._kinds = [(*kind, tuple([Irregular(*form) for form in forms])) for *kind, forms in table.kinds]
        self._starts: list[Start | None] = [None] * len(table.starts)
        self._users = {(entry.lemma, entry.pos): entry for entry in users}
        self._irregular = {lemma: [self._entry(row) for row in rows] for lemma, rows in table.irregular.items()}
        self.exceptional = table.exceptional | {one.lemma.lower() for one in self._users.values() if one.overrides}
        for number in range(table.common_starts):
            self._start(number)
        for entry in self._users.values():
            self._add(entry)

    def read(self, text: str, is_capitalised: bool) -> list[Reading]:
        """Read a lower-case word as a known stem and an ending, in every way."""
        readings: list[Reading] = []
        name_share = 1.0 if is_capitalised else NAME_IN_LOWER_CASE
        for base in self.bases_in(text):
            self.lexemes.add_readings(readings, base, text, name_share if base.is_name else 1.0)
        return readings

    def bases_in(self, text: str) -> list[Base]:
        """The spellings of stems with which a lower-case word starts, whatever follows."""
        found = []
        for end in range(1, len(text) + 1):
            base = self._first_base(text[:end])
            while base is not None:
                found.append(base)
                base = base.homonym
        return found

    def bases_spelled(self, text: str) -> list[Base]:
        found = []
        base = self._first_base(text)
        while base is not None:
            found.append(base)
            base = base.homonym
        return found

    def entries(self, lemma: str) -> list[Entry]:
        """Look up a lemma, given in lower case. Irregular entries come first."""
        regular = {base.entry: None for base in self.bases_spelled(lemma) if not base.entry.irregular}
        return self._irregular.get(lemma, []) + sorted([entry for entry in regular if entry.lemma.lower() == lemma])

    def users_spellings(self) -> list[str]:
        return [base.text for entry in self._users.values() for base in self.lexemes.bases(entry)]

    def _add(self, entry: Entry) -> None:
        for base in self.lexemes.bases(entry):
            base.homonym = self._first_base(base.text)
            self._bases[base.text] = base

    def _first_base(self, text: str) -> Base | None:
        found = self._bases.get(text)
        if isinstance(found, int):  # Threads that meet here make equal bases, so no lock is needed.
            found = self._bases[text] = self._unpack(text, found)
        return found

    def _unpack(self, text: str, row: int) -> Base | None:
        homonym = self._unpack(text, row + 1) if self._rows[row * _ROW_LENGTH + _HAS_HOMONYM] else None
        entry = self._entry(row)
        if self._users and entry[:2] in self._users and not entry.irregular:
            return homonym
        base, lemma = Base.__new__(Base), entry[0]
        base.text, base.entry, base.homonym = text, entry, homonym
        base.start = self._start(self._rows[row * _ROW_LENGTH + _START])
        base.weight = self._weights[row] * base.start.share
        base.lemma, base.source, base.is_name = lemma, "dictionary", not lemma.islower()
        return base

    def _entry(self, row: int) -> Entry:
        at = row * _ROW_LENGTH
        lemma = self._lemmas[self._rows[at + _LEMMA_START] : self._rows[at + _LEMMA_END]]
        pos, overrides, feats, irregular = self._kinds[self._rows[at + _KIND]]
        # This is several times as fast as the constructor.
        return tuple.__new__(Entry, (lemma, pos, overrides, self._weights[row], "dictionary", feats, irregular))

    def _start(self, number: int) -> Start:
        start = self._starts[number]
        if start is None:
            tail, context, *others = self._table.starts[number]
            start = self._starts[number] = Start(tail, self._automaton.state(Context(*context)), *others)
        return start


def parse_stem(line: str) -> Entry:
    """Read a line of stems.tsv."""
    try:
        lemma, pos, weight, overrides, feats = (line + "\t\t").split("\t")[:5]
        return Entry(lemma, pos, overrides, float(weight), feats=feats)
    except ValueError:
        raise DataError(f"stems.tsv: {line!r}: expected a lemma, a part of speech and a weight") from None

"""The known stems, indexed by their spellings. Compiled, with the C types in index.pxd."""

import marshal
from collections.abc import Container, Iterable

from morphkit.plugin import DataError
from morphkit_kazakh.lexicon.entries import Entry, Irregular, Key
from morphkit_kazakh.lexicon.lazy_analysis import Reading, new_reading
from morphkit_kazakh.lexicon.lexemes import Base, Lexemes, Start
from morphkit_kazakh.lexicon.table import StemTable, stem_table
from morphkit_kazakh.suffixes.endings import Automaton, Meant

NAME_IN_LOWER_CASE = 0.01
_ROOT = 0
_LEMMA_START, _LEMMA_END, _KIND, _START, _ROW_LENGTH = 0, 1, 2, 3, 4

Kind = tuple[str, str, str, str, tuple[Irregular, ...]]
"""A part of speech, overrides, source, features and irregular forms."""


def find_letter(letters: str, letter: str, start: int, end: int) -> int:
    """As `str.find`, in a sorted range. Compiled, it is several times as fast, since no string is made."""
    while start < end:
        middle = (start + end) // 2
        found = letters[middle]
        if found == letter:
            return middle
        if found < letter:
            start = middle + 1
        else:
            end = middle
    return -1


class Trie:
    """Reads a table in place.

    Regular entries whose lemma and part of speech are in `replaced` are left out.
    """

    def __init__(self, automaton: Automaton, table: StemTable, replaced: Container[Key] = ()) -> None:
        self._automaton, self._table, self._replaced = automaton, table, replaced
        self._features = automaton.suffixes.features
        self._letters, self._lemmas = table.letters, table.lemmas
        self._children = memoryview(table.children).cast("I")
        self._spelled = memoryview(table.spelled).cast("I")
        self._rows = memoryview(table.rows).cast("I")
        self._weights = memoryview(table.weights).cast("d")
        self._kinds: list[Kind] = [
            (pos, overrides, source, feats, tuple([Irregular(*form) for form in forms]))
            for pos, overrides, source, feats, forms in table.kinds
        ]
        self._starts: list[Start | None] = [None] * len(table.starts)

    def child(self, node: int, letter: str) -> int:
        """The node that a letter leads to, or -1."""
        return find_letter(self._letters, letter, self._children[node], self._children[node + 1])

    def add_bases(self, bases: list[Base], text: str, shortest: int) -> None:
        """Find the spellings with which a text starts, from some length on."""
        node = _ROOT
        for length in range(1, len(text) + 1):
            node = self.child(node, text[length - 1])
            if node < 0:
                return
            for row in range(self._spelled[node], self._spelled[node + 1]):
                if length >= shortest and not self._is_replaced(row):
                    bases.append(self._base(row, text[:length]))

    def add_readings(self, readings: list[Reading], text: str, name_share: float) -> None:
        """Read a lower-case word straight from the rows. Most stems that it starts with fail, and cost no object."""
        node = _ROOT
        for length in range(1, len(text) + 1):
            node = self.child(node, text[length - 1])
            if node < 0:
                return
            for row in range(self._spelled[node], self._spelled[node + 1]):
                start = self._start(row)
                endings = start.state.read(text, length)
                if not endings or self._is_replaced(row):
                    continue
                _, _, source, _, _ = self._kind(row)
                lemma, stem = self._lemma(row), text[:length]
                stem_weight, share = self._weights[row] * start.share, 1.0 if lemma.islower() else name_share
                for weight, bits, suffixes in endings:
                    bits, weight = bits | start.bits, weight * stem_weight * share
                    readings.append(new_reading(self._features, text, lemma, bits, stem, suffixes, weight, source))

    def words_meant(self, meant: Meant, at: int, node: int, spelled: str) -> list[str]:
        """The words that may be meant by a text, if its letters up to a place lead to a node and are so spelled."""
        words = []
        for letter, length in meant[at]:
            child, end = self.child(node, letter[0]), at + length
            if child >= 0:
                stem = spelled + letter
                for row in range(self._spelled[child], self._spelled[child + 1]):
                    words += [stem + ending for ending in self._start(row).state.endings_meant(meant, end)]
                words += self.words_meant(meant, end, child, stem)
        return words

    def entry(self, row: int) -> Entry:
        pos, overrides, source, feats, irregular = self._kind(row)
        # This is several times as fast as the constructor.
        return tuple.__new__(Entry, (self._lemma(row), pos, overrides, self._weights[row], source, feats, irregular))

    def _lemma(self, row: int) -> str:
        at = row * _ROW_LENGTH
        return self._lemmas[self._rows[at + _LEMMA_START] : self._rows[at + _LEMMA_END]]

    def _kind(self, row: int) -> Kind:
        return self._kinds[self._rows[row * _ROW_LENGTH + _KIND]]

    def _is_replaced(self, row: int) -> bool:
        if not self._replaced:
            return False
        entry = self.entry(row)
        return not entry.irregular and entry.key in self._replaced

    def _base(self, row: int, text: str) -> Base:
        base = Base.__new__(Base)
        base.text, base.entry, base.start = text, self.entry(row), self._start(row)
        base.lemma, _, _, weight, base.source, _, _ = base.entry
        base.weight, base.is_name = weight * base.start.share, not base.lemma.islower()
        return base

    def _start(self, row: int) -> Start:
        number = self._rows[row * _ROW_LENGTH + _START]
        start = self._starts[number]
        if start is None:  # Threads that meet here make equal starts, so no lock is needed.
            tail, context, bits, feats, label, share = marshal.loads(self._table.starts[number])
            start = Start(tail, self._automaton.state(context), bits, feats, label, share)
            self._starts[number] = start
        return start


class Lexicon:
    """The stems of a table, and the user's. One of the user's replaces others with its lemma and part of speech.

    `exceptional` holds the lemmas that have overrides.
    """

    def __init__(self, automaton: Automaton, table: StemTable, users: Iterable[Entry] = ()) -> None:
        self.lexemes = Lexemes(automaton)
        own = {entry.key: entry for entry in users}
        trie = Trie(automaton, table, own)
        self._tries, self.exceptional = [trie], table.exceptional
        self._irregular: dict[str, list[Entry]] = {}
        for row in table.irregular:
            entry = trie.entry(row)
            self._irregular.setdefault(entry.lemma.lower(), []).append(entry)
        if own:
            table = stem_table(self.lexemes, list(own.values()))
            self._tries.append(Trie(automaton, table))
            self.exceptional |= table.exceptional

    def read(self, text: str, is_capitalised: bool) -> list[Reading]:
        """Read a lower-case word as a known stem and an ending, in every way."""
        readings: list[Reading] = []
        for trie in self._tries:
            trie.add_readings(readings, text, 1.0 if is_capitalised else NAME_IN_LOWER_CASE)
        return readings

    def bases_in(self, text: str, shortest: int = 1) -> list[Base]:
        """The spellings of stems with which a lower-case word starts, whatever follows."""
        found: list[Base] = []
        for trie in self._tries:
            trie.add_bases(found, text, shortest)
        return found

    def words_meant(self, meant: Meant) -> set[str]:
        """The forms of known stems, in lower case, that may be meant by a text in other letters."""
        return {word for trie in self._tries for word in trie.words_meant(meant, 0, _ROOT, "")}

    def entries(self, lemma: str) -> list[Entry]:
        """Look up a lemma, given in lower case. Irregular entries come first."""
        regular = {base.entry: None for base in self.bases_in(lemma, len(lemma)) if not base.entry.irregular}
        return self._irregular.get(lemma, []) + sorted([entry for entry in regular if entry.lemma.lower() == lemma])


def parse_stem(line: str) -> Entry:
    """Read a line of stems.tsv."""
    try:
        lemma, pos, weight, overrides, feats = (line + "\t\t").split("\t")[:5]
        return Entry(lemma, pos, overrides, float(weight), feats=feats)
    except ValueError:
        raise DataError(f"stems.tsv: {line!r}: expected a lemma, a part of speech and a weight") from None

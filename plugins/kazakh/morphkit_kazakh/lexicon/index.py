"""The known stems, indexed by their spellings. Compiled, with the C types in index.pxd."""

from collections.abc import Iterable
from threading import Lock

from morphkit.plugin import DataError
from morphkit_kazakh.lexicon import stems
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.lazy_analysis import Reading
from morphkit_kazakh.lexicon.lexemes import Base, Lexemes, new_entry

NAME_IN_LOWER_CASE = 0.01
_SHORT = 4


class Lexicon:
    """`lines` are those of stems.tsv. An entry replaces earlier ones with its lemma and part of speech.

    Common and short stems are spelled out at once. The others wait under their root until a word starts with it.
    `exceptional` holds the lemmas that have overrides.
    """

    def __init__(self, lexemes: Lexemes, lines: Iterable[str], entries: Iterable[Entry]) -> None:
        self.lexemes = lexemes
        self.exceptional: set[str] = set()
        self._bases: dict[str, Base] = {}
        self._waiting: dict[str, str] = {}
        self._irregular: dict[str, list[Entry]] = {}
        self._listed: dict[tuple[str, str], Entry] = {}
        self._lock = Lock()
        for entry in entries:
            if entry.irregular:
                self._irregular.setdefault(entry.lemma.lower(), []).append(entry)
                self._add(entry)
            else:
                self._listed[entry.lemma, entry.pos] = entry
        for entry in self._listed.values():
            self._add(entry)
            if entry.overrides:
                self.exceptional.add(entry.lemma.lower())
        for line in lines:
            self._queue(line)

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
            start = text[:end]
            if start in self._waiting:
                self._prepare(start)
            base = self._bases.get(start)
            while base is not None:
                found.append(base)
                base = base.homonym
        return found

    def entries(self, lemma: str) -> list[Entry]:
        """Look up a lemma, given in lower case. Irregular entries come first."""
        regular = {base.entry: None for base in self.bases_in(lemma) if base.text == lemma and not base.entry.irregular}
        return self._irregular.get(lemma, []) + sorted([entry for entry in regular if entry.lemma.lower() == lemma])

    def _queue(self, line: str) -> None:
        tab = line.index("\t")
        lemma = line[:tab].lower()
        has_overrides = not line[-1].isdigit()
        if has_overrides:
            self.exceptional.add(lemma)
        # Many words start with a short stem, or with one whose weight has three digits.
        if has_overrides or tab <= _SHORT or line[-3].isdigit():
            self._add_line(line)
            return
        root = stems.root_of(lemma, line.startswith("VERB", tab + 1), "")
        # Strings, unlike lists, give the garbage collector nothing to look through.
        others = self._waiting.get(root)
        self._waiting[root] = line if others is None else others + "\n" + line

    def _prepare(self, root: str) -> None:
        with self._lock:
            lines = self._waiting.get(root)
            for line in lines.split("\n") if lines else []:
                self._add_line(line)
            # Other threads take a root that is gone for one that is ready, so it goes last.
            self._waiting.pop(root, None)

    def _add_line(self, line: str) -> None:
        entry = parse_stem(line)
        if (entry.lemma, entry.pos) not in self._listed:
            self._add(entry)

    def _add(self, entry: Entry) -> None:
        for base in self.lexemes.bases(entry):
            base.homonym = self._bases.get(base.text)
            self._bases[base.text] = base


def parse_stem(line: str) -> Entry:
    cells = line.split("\t")
    try:
        return new_entry(cells[0], cells[1], cells[3] if len(cells) > 3 else "", float(cells[2]), "dictionary")
    except (IndexError, ValueError):
        raise DataError(f"stems.tsv: {line!r}: expected a lemma, a part of speech and a weight") from None

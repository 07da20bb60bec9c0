"""The known stems, indexed by their spellings. A stem is prepared when a word first comes near it."""

from collections.abc import Iterable
from threading import Lock

from morphkit import DataError
from morphkit_kazakh.lexemes import Base, Entry, Lexemes
from morphkit_kazakh.stems import root_of
from morphkit_kazakh.wordlists import STEMS_FILE, parse_stem

Reading = tuple[float, str, int, str, tuple[str, ...]]
"""A weight, a lemma, the bits of a tag, a source, and morphemes."""

NAME_IN_LOWER_CASE = 0.01


class Lexicon:
    """`lines` are those of stems.tsv. An entry replaces earlier ones with its lemma and part of speech."""

    def __init__(self, lexemes: Lexemes, lines: Iterable[str], entries: Iterable[Entry]) -> None:
        self.lexemes = lexemes
        self._bases: dict[str, tuple[Base, ...]] = {}
        self._entries: dict[str, tuple[Entry, ...]] = {}
        self._waiting: dict[str, list[Entry | str]] = {}
        self._lock = Lock()
        self._listed: dict[tuple[str, str], Entry] = {}
        for entry in entries:
            if entry.irregular:
                self._add(entry)
            else:
                self._listed[entry.lemma, entry.pos] = entry
        waiting = self._waiting
        for entry in self._listed.values():
            waiting.setdefault(root_of(entry.lemma.lower(), entry.overrides), []).append(entry)
        for line in lines:
            lemma, _, rest = line.partition("\t")
            waiting.setdefault(root_of(lemma.lower(), rest), []).append(line)

    def read(self, text: str, is_capitalised: bool) -> list[Reading]:
        """Read a lower-case word as a known stem and an ending, in every way."""
        readings: list[Reading] = []
        waiting, indexed = self._waiting, self._bases
        for end in range(1, len(text) + 1):
            start = text[:end]
            if start in waiting:
                self._prepare(start)
            if start in indexed:
                ending = text[end:]
                for _, state, stem_bits, stem_weight, entry, _, _ in indexed[start]:
                    endings = state.read(ending)
                    if endings:
                        lemma, source = entry.lemma, entry.source
                        if not is_capitalised and not lemma.islower():
                            stem_weight *= NAME_IN_LOWER_CASE
                        for weight, bits, suffixes in endings:
                            readings.append((stem_weight * weight, lemma, stem_bits | bits, source, (start, *suffixes)))
        return readings

    def bases_in(self, text: str) -> list[Base]:
        """The spellings of stems with which a lower-case word starts, whatever follows."""
        starts = [text[:end] for end in range(1, len(text) + 1)]
        for start in starts:
            self._prepare(start)
        return [base for start in starts for base in self._bases.get(start, ())]

    def entries(self, lemma: str) -> tuple[Entry, ...]:
        """Look up a lemma, given in lower case."""
        for root in (lemma, lemma[:-1], lemma[:-2]):
            self._prepare(root)
        return self._entries.get(lemma, ())

    def _prepare(self, root: str) -> None:
        if root not in self._waiting:
            return
        with self._lock:
            for entry in self._parsed(self._waiting.get(root, ())):
                self._add(entry)
            # Other threads take a root that is gone for one that is ready, so it goes last.
            self._waiting.pop(root, None)

    def _parsed(self, items: Iterable[Entry | str]) -> list[Entry]:
        entries = []
        for item in items:
            if isinstance(item, str):
                try:
                    entry = parse_stem(item)
                except ValueError:
                    raise DataError(f"{STEMS_FILE}: {item!r}: expected a lemma, part of speech and weight") from None
                if entry[:2] not in self._listed:
                    entries.append(entry)
            else:
                entries.append(item)
        return entries

    def _add(self, entry: Entry) -> None:
        lemma = entry.lemma.lower()
        self._entries[lemma] = (*self._entries.get(lemma, ()), entry)
        for base in self.lexemes.bases(entry):
            self._bases[base.text] = (*self._bases.get(base.text, ()), base)

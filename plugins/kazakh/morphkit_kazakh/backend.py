"""The Kazakh backend: it loads the data, and hands each ability to the module that has it."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from morphkit import DataError, Diagnosis, FeatureSystem, InputError, Paradigm
from morphkit.datafiles import read_toml
from morphkit.limits import checked_term
from morphkit.protocols import Hints
from morphkit.tags import Feats
from morphkit_kazakh.analyzer import Analyzer
from morphkit_kazakh.chains import Chains
from morphkit_kazakh.endings import Automaton
from morphkit_kazakh.entries import Entry
from morphkit_kazakh.generator import Generator
from morphkit_kazakh.guesser import Guesser
from morphkit_kazakh.letters import DATA, clean, is_kazakh
from morphkit_kazakh.lexemes import Lexemes
from morphkit_kazakh.lexicon import Lexicon
from morphkit_kazakh.stems import can_drop_vowel, override_fault
from morphkit_kazakh.suffixes import Suffixes
from morphkit_kazakh.symbols import Symbols
from morphkit_kazakh.wordlists import generated_lines, listed_entries

if TYPE_CHECKING:
    from morphkit.grids import GridLayout
    from morphkit.lexicons.words import Stem, Word
    from morphkit_kazakh.checker import Checker
    from morphkit_kazakh.synthesizer import Synthesizer

_USER_WEIGHT = 1e15


def load_suffixes() -> Suffixes:
    return Suffixes(read_toml(DATA / "suffixes.toml"), FeatureSystem.from_file(DATA / "features.toml"))


class Kazakh:
    """Satisfies the core's Analyzer, Synthesizer, Inflector, Counter, Checker and Tabulator."""

    def __init__(self, suffixes: Suffixes, lines: Sequence[str], entries: Sequence[Entry]) -> None:
        self.features = suffixes.features
        self._parts = suffixes, lines, entries
        automaton, self._chains = Automaton(suffixes), Chains(suffixes)
        lexemes = Lexemes(automaton)
        self._lexicon = Lexicon(lexemes, lines, entries)
        self._guesser = Guesser(automaton, self._lexicon, generated_lines("finals.tsv"))
        self._analyzer = Analyzer(self._lexicon, self._guesser, Symbols(lexemes, self._chains))
        self._generator = Generator(lexemes, self._chains)
        automaton.unfold()
        self.analyze = self._analyzer.analyze

    @classmethod
    def load(cls) -> "Kazakh":
        try:
            lines = generated_lines("stems.tsv")
            return cls(load_suffixes(), lines, listed_entries(lines))
        except (LookupError, TypeError, ValueError, AttributeError, RecursionError):
            # Only a faulty file pays for importing pydantic, which names the entry.
            from morphkit_kazakh.schemas import check_data

            check_data(DATA)
            raise

    def synthesize(self, lemma: str, feats: Feats, pos: str | None) -> list[str]:
        return self.synthesizer.synthesize(lemma, feats, pos)

    def paradigm(self, lemma: str, hints: Hints) -> list[Paradigm]:
        return self.synthesizer.paradigm(lemma, hints)

    def inflect(self, text: str, feats: Feats) -> str | None:
        return self.synthesizer.inflect(text, feats)

    def agree(self, number: int | float, text: str, feats: Feats) -> str | None:
        """A noun stays singular after any number: бес кітап."""
        return self.synthesizer.inflect(text, {**feats, "Number": "Sing"})

    def check(self, word: str) -> list[Diagnosis]:
        return self._checker.check(word)

    def with_stems(self, stems: Iterable[Entry]) -> "Kazakh":
        """Make a backend that also knows the user's stems. They replace and outrank the built-in ones."""
        suffixes, lines, entries = self._parts
        return Kazakh(suffixes, lines, [*entries, *map(self._as_users, stems)])

    def stems_for(self, lemma: str, hints: Hints) -> list[Entry]:
        """The stems behind `paradigm(lemma, hints)`, in the same order, for `with_stems`."""
        return self.synthesizer.stems_for(lemma, hints)

    def with_entries(self, entries: Iterable[tuple[str, "Word | Stem"]]) -> "Kazakh":
        from morphkit.lexicons.words import Stem

        stems = []
        for place, stem in entries:
            try:
                if not isinstance(stem, Stem):
                    raise InputError("kk takes `stem` lines, not `word` lines")
                stems.append(self._as_users(Entry(stem.lemma, stem.pos, stem.notes, feats=stem.feats)))
            except InputError as error:
                raise DataError(f"{place}: {error}") from None
        return self.with_stems(stems)

    def stems_of(self, lemma: str, hints: Hints) -> list["Stem"]:
        from morphkit.lexicons.words import Stem

        return [Stem(entry.lemma, entry.pos, entry.overrides, entry.feats) for entry in self.stems_for(lemma, hints)]

    def _as_users(self, entry: Entry) -> Entry:
        lemma = clean(checked_term(entry.lemma))
        self.features.encode(entry.feats, entry.pos)
        if fault := override_fault(entry.overrides):
            raise InputError(f"{lemma}: {fault}")
        if "drops-vowel" in entry.overrides and not can_drop_vowel(lemma.lower()):
            raise InputError(f"{lemma} has no ы or і to drop")
        if not is_kazakh(lemma.lower().rpartition("-")[2]) and "spoken=" not in entry.overrides:
            raise InputError(f"{lemma} is not a word in Kazakh Cyrillic; say how it sounds with spoken=WORD")
        return entry._replace(lemma=lemma, weight=_USER_WEIGHT, source="user")

    def grid_layouts(self) -> Sequence["GridLayout"]:
        from morphkit.grids import read_layouts

        return read_layouts(DATA / "grids.toml", self.features)

    @cached_property
    def synthesizer(self) -> "Synthesizer":
        from morphkit_kazakh.synthesizer import Synthesizer

        return Synthesizer(self._lexicon, self._analyzer, self._guesser, self._generator, self._parts[1])

    @cached_property
    def _checker(self) -> "Checker":
        from morphkit_kazakh.checker import Checker

        return Checker(self._lexicon, self._analyzer, self._guesser, self._chains, self._generator)

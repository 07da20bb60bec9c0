"""The Kazakh backend: it loads the data, and hands each ability to the module that has it."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from morphkit.plugin import (
    Analysis,
    DataError,
    Diagnosis,
    Feats,
    Hints,
    Inflection,
    InputError,
    Paradigm,
    Person,
    Setting,
    Wording,
    checked_term,
    unimorph_tag,
)
from morphkit_kazakh.analysis.analyzer import Analyzer
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.stems import can_drop_vowel, override_fault
from morphkit_kazakh.paths import DATA, data_file
from morphkit_kazakh.store import Data, load_data
from morphkit_kazakh.suffixes.endings import Automaton

if TYPE_CHECKING:
    from datetime import date
    from decimal import Decimal

    from morphkit.plugin import Stem, Word
    from morphkit.plugin.schemas import GridLayout
    from morphkit_kazakh.analysis.guesser import Guesser
    from morphkit_kazakh.analysis.unlisted import Unlisted
    from morphkit_kazakh.checking.checker import Checker
    from morphkit_kazakh.context.tagger import KazakhTagger
    from morphkit_kazakh.suffixes.chains import Chains
    from morphkit_kazakh.synthesis.generator import Generator
    from morphkit_kazakh.synthesis.synthesizer import Synthesizer

_USER_WEIGHT = 1e15


class Kazakh:
    """Only what a known word needs is made at once, so that the language loads quickly."""

    def __init__(self, data: Data, users: Sequence[Entry] = ()) -> None:
        self.features = data.suffixes.features
        self._data, self._users = data, users
        self._automaton = Automaton(data.suffixes)
        self._lexicon = Lexicon(self._automaton, data.stems, users)
        self._analyzer = Analyzer(self._lexicon, lambda: self._unlisted)
        self.analyze = self._analyzer.analyze

    @classmethod
    def load(cls) -> "Kazakh":
        return cls(load_data(DATA))

    def synthesize(self, lemma: str, feats: Feats, pos: str | None) -> list[str]:
        return self.synthesizer.synthesize(lemma, feats, pos)

    def paradigm(self, lemma: str, hints: Hints) -> list[Paradigm]:
        return self.synthesizer.paradigm(lemma, hints)

    def inflect(self, text: str, feats: Feats) -> str | None:
        return self.synthesizer.inflect(text, feats)

    def inflections(self, text: str, feats: Feats, setting: Setting) -> list[Inflection]:
        return self.synthesizer.inflections(text, feats, setting)

    def paradigm_of_kind(self, text: str, hints: Hints, kind: str) -> list[Paradigm]:
        return self.synthesizer.paradigm(text, hints, kind)

    def spell(self, value: "Decimal | date", feats: Feats, wording: Wording) -> str:
        from morphkit_kazakh.numbers.speller import Speller

        return Speller(self.synthesizer).spell(value, feats, wording)

    def person(self, text: str) -> Person:
        from morphkit_kazakh.names.people import People

        return People(self._lexicon).person(text)

    def notations(self) -> dict[str, Callable[[Analysis], str]]:
        return {"unimorph": unimorph_tag}

    def agree(self, number: int | float, text: str, feats: Feats) -> str | None:
        """A noun stays singular after any number: бес кітап."""
        return self.synthesizer.inflect(text, {**feats, "Number": "Sing"})

    def check(self, word: str) -> list[Diagnosis]:
        return self._checker.check(word)

    def tag(self, tokens: Sequence[str]) -> list[Analysis]:
        return self._tagger.tag(tokens)

    def with_stems(self, stems: Iterable[Entry]) -> "Kazakh":
        """Make a backend that also knows the user's stems. They replace and outrank the built-in ones."""
        return Kazakh(self._data, [*self._users, *map(self._as_users, stems)])

    def stems_for(self, lemma: str, hints: Hints) -> list[Entry]:
        """The stems behind `paradigm(lemma, hints)`, in the same order, for `with_stems`."""
        return self.synthesizer.stems_for(lemma, hints)

    def with_entries(self, entries: Iterable[tuple[str, "Word | Stem"]]) -> "Kazakh":
        from morphkit.plugin import Stem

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
        from morphkit.plugin import Stem

        return [Stem(entry.lemma, entry.pos, entry.overrides, entry.feats) for entry in self.stems_for(lemma, hints)]

    def _as_users(self, entry: Entry) -> Entry:
        from morphkit_kazakh.phonology.letters import clean, is_kazakh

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
        from morphkit.plugin.schemas import read_layouts

        return read_layouts(data_file("grids.toml"), self.features)

    @cached_property
    def synthesizer(self) -> "Synthesizer":
        from morphkit_kazakh.synthesis.models import Models
        from morphkit_kazakh.synthesis.synthesizer import Synthesizer

        models = Models(self._lexicon.lexemes, self._data.models)
        return Synthesizer(self._lexicon, self._analyzer, self._guesser, self._generator, models)

    @cached_property
    def _checker(self) -> "Checker":
        from morphkit_kazakh.checking.checker import Checker

        return Checker(self._lexicon, self._analyzer, self._guesser, self._chains, self._generator)

    @cached_property
    def _tagger(self) -> "KazakhTagger":
        from morphkit_kazakh.context.tagger import KazakhTagger

        return KazakhTagger(self.features, self.analyze)

    @cached_property
    def _unlisted(self) -> "Unlisted":
        from morphkit_kazakh.analysis.unlisted import Unlisted

        return Unlisted(self._lexicon, self._guesser, lambda: self._chains, self._analyzer.read)

    @cached_property
    def _guesser(self) -> "Guesser":
        from morphkit_kazakh.analysis.guesser import Guesser

        return Guesser(self._automaton, self._lexicon, self._data.letters)

    @cached_property
    def _generator(self) -> "Generator":
        from morphkit_kazakh.synthesis.generator import Generator

        return Generator(self._lexicon.lexemes, self._chains)

    @cached_property
    def _chains(self) -> "Chains":
        from morphkit_kazakh.suffixes.chains import Chains

        return Chains(self._data.suffixes)

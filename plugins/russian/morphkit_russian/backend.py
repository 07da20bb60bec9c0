"""Russian behind the core's protocols. Any text has unknown words, so their rules load at once; the rest, when used."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from os import PathLike
from typing import TYPE_CHECKING, Self

from morphkit.plugin import (
    Analysis,
    Diagnosis,
    Feats,
    Hints,
    Inflection,
    Link,
    Paradigm,
    Person,
    Sentence,
    Setting,
    TraceStep,
    Wording,
)
from morphkit.tables.engine import Lexicon, Reading, TableBackend, map_sections
from morphkit_russian.new_words.evidence import WordGuesser
from morphkit_russian.paths import LEXICON, PACKAGE, TABLES
from morphkit_russian.stress import fit_stress
from morphkit_russian.unlisted.reader import read_unlisted

if TYPE_CHECKING:
    from datetime import date
    from decimal import Decimal

    from morphkit_russian.links.linker import Linker
    from morphkit_russian.new_words.guesser import LemmaGuesser
    from morphkit_russian.phrases.inflector import PhraseInflector
    from morphkit_russian.syntax.parser import RussianParser
    from morphkit_russian.syntax.tagger import RussianTagger


class Russian(TableBackend):
    guesser: WordGuesser

    @classmethod
    def open(cls) -> Self:
        return cls(Lexicon(map_sections(LEXICON)), TABLES)

    def __init__(self, lexicon: Lexicon, folder: str | PathLike[str]) -> None:
        super().__init__(lexicon, folder)
        self.guesser = self.make_guesser()

    def make_guesser(self) -> WordGuesser:
        return WordGuesser(self.lexicon)

    def look_up_cleaned(self, text: str, word: str) -> Sequence[Reading]:
        return fit_stress(word, self.lookup(text, word))

    def analyze_otherwise(self, word: str, guess: bool) -> Sequence[Analysis]:
        if guess and (guesses := self.guesser.guess_plain(word)):
            return guesses
        return super().analyze_otherwise(word, guess)

    def lemma_otherwise(self, word: str) -> str:
        return self.guesser.first_lemma(word) or super().lemma_otherwise(word)

    def analyze_unlisted(self, text: str, word: str, guess: bool) -> Sequence[Analysis]:
        return read_unlisted(self, text, word, guess)

    def paradigm(self, lemma: str, hints: Hints) -> Sequence[Paradigm]:
        is_word = lemma.isalpha() or ("." in lemma and self.lookup(lemma))  # Лента.ру
        return self.word_paradigms(lemma, hints) if is_word else self.phrases.paradigms(lemma, hints)

    word_paradigms = TableBackend.paradigm

    def guess_paradigms(self, lemma: str, hints: Hints) -> Sequence[Paradigm]:
        return self.lemma_guesser.paradigms(lemma, hints)

    def inflect(self, text: str, feats: Feats) -> str | None:
        return self.phrases.inflect(text, feats)

    def inflections(self, text: str, feats: Feats, setting: Setting) -> Sequence[Inflection]:
        return self.phrases.inflections(text, feats, setting)

    def paradigm_of_kind(self, text: str, hints: Hints, kind: str) -> Sequence[Paradigm]:
        return self.phrases.paradigm_of_kind(text, hints, kind)

    def person(self, text: str) -> Person:
        return self.phrases.person(text)

    def spell(self, value: "Decimal | date", feats: Feats, wording: Wording) -> str:
        from morphkit_russian.numbers.speller import spell

        return spell(value, feats, wording, lambda text, hints: self.phrases.noun_phrase(text, hints))

    def agree(self, number: int | float, text: str, feats: Feats) -> str | None:
        return self.phrases.agree(number, text, feats)

    def link(self, first: str, second: str, between: Sequence[str]) -> Sequence[Link]:
        return self.linker.link(first, second, between)

    def check_neighbours(self, words: Sequence[str]) -> Iterator[tuple[int, Diagnosis]]:
        return self.linker.check_neighbours(words)

    def tag(self, tokens: Sequence[str]) -> list[Analysis]:
        return self.tagger.tag(tokens)

    def parse(self, text: str) -> list[Sentence]:
        return self.parser.parse(text)

    def parse_tokens(self, tokens: Sequence[str]) -> Sentence:
        return self.parser.parse_tokens(tokens)

    def trace(self, text: str) -> Iterator[tuple[Sentence, list[TraceStep]]]:
        return self.parser.trace(text)

    def plugin_folder(self) -> str:
        return PACKAGE

    @cached_property
    def lemma_guesser(self) -> "LemmaGuesser":
        from morphkit_russian.new_words.guesser import LemmaGuesser

        return LemmaGuesser(self, self.guesser)

    @cached_property
    def phrases(self) -> "PhraseInflector":
        from morphkit_russian.phrases.inflector import PhraseInflector

        return PhraseInflector(self)

    @cached_property
    def linker(self) -> "Linker":
        from morphkit_russian.links.linker import Linker

        return Linker(self)

    @cached_property
    def tagger(self) -> "RussianTagger":
        from morphkit_russian.syntax.tagger import RussianTagger

        return RussianTagger(self)

    @cached_property
    def parser(self) -> "RussianParser":
        from morphkit_russian.syntax.parser import RussianParser

        return RussianParser(self, tagger=self.tagger)

    def is_entry(self, line: str) -> bool:
        from morphkit_russian.zaliznyak.notation import is_entry

        return is_entry(line)

    def read_entry(self, line: str) -> Sequence[Paradigm]:
        from morphkit_russian.zaliznyak.entries import read_entry

        return read_entry(self.decompiled.grammar, line, self)

    def notations(self) -> Mapping[str, Callable[[Analysis], str]]:
        from morphkit_russian.notations import NOTATIONS

        return NOTATIONS

"""Turn analyses into the readings that rules test."""

from collections.abc import Sequence
from functools import cache, lru_cache

from morphkit.model.analysis import Analysis
from morphkit.model.tags import Tag
from morphkit.syntax.model.readings import Lexeme, Lexicon, Reading
from morphkit.syntax.rules.patterns import LIKELIEST, UNLIKELY, Patterns, facts_of
from morphkit.syntax.steps.findings import TOKEN_COLUMNS
from morphkit.syntax.weights.rows import letter_case
from morphkit.syntax.weights.words import Words

_UNLIKELY_GRADE = 6  # A share of about 3%, or less.


class Vocabulary:
    """A token's row has the columns of its reading, and then those of what the rules have found."""

    def __init__(self, lexicon: Lexicon, patterns: Patterns, words: Words) -> None:
        self.lexicon, self.patterns, self.words = lexicon, patterns, words
        self.columns = (*words.columns, *TOKEN_COLUMNS)
        self.reading = lru_cache(maxsize=30_000)(self._reading)
        self._row_size, self._share = 4 * len(words.columns), words.columns.index("share")
        self._tags: dict[int, tuple[frozenset[str], int, int]] = {}
        self._lexemes = cache(self._describe_lexeme)

    def readings(self, word: str, numbers: Sequence[int] = ()) -> list[Reading]:
        """Give these readings of a word, or else all. The lemma of the first is the likeliest."""
        analyses = self.words[word][0]
        first, *others = numbers or range(len(analyses))
        lemma, pos = analyses[first].lemma, analyses[first].pos
        return [
            self.reading(word, first, True),
            *[self.reading(word, at, analyses[at].pos == pos and analyses[at].lemma == lemma) for at in others],
        ]

    def readings_with_lemma(self, word: str, lemma: str) -> list[Reading]:
        analyses, fold = self.words[word][0], self.lexicon.fold
        return [self.reading(word, at, True) for at, each in enumerate(analyses) if fold(each.lemma) == lemma]

    def prepare(self, word: str, analyses: Sequence[Analysis], lexeme: Lexeme) -> list[Reading]:
        """Make readings that the lexicon lacks, or knows otherwise."""
        rows = self.words.describe(word, analyses, lambda lemma, analysis: lexeme)
        return [self._made(word, each, rows, at, True, lexeme) for at, each in enumerate(analyses)]

    def _reading(self, word: str, number: int, is_likeliest: bool) -> Reading:
        analyses, rows = self.words[word]
        return self._made(word, analyses[number], rows, number, is_likeliest, None)

    def _made(
        self, word: str, analysis: Analysis, rows: bytes, number: int, is_likeliest: bool, lexeme: Lexeme | None
    ) -> Reading:
        lexicon, patterns, tag = self.lexicon, self.patterns, analysis.tag
        cells = rows[number * self._row_size : (number + 1) * self._row_size]
        form, written = lexicon.fold(word), analysis.lemma
        lemma = form if written == word else lexicon.fold(written)
        lexeme = lexeme or lexicon.lexeme(lemma, analysis)
        facts = [letter_case(word), '"' + form, "'" + lemma, analysis.source, *patterns.spelled(word)]
        if is_likeliest:
            facts.append(LIKELIEST)
        elif memoryview(cells).cast("i")[self._share] >= _UNLIKELY_GRADE:
            facts.append(UNLIKELY)
        tag_facts, terms, filled = self._tags.get(tag.bits) or self._describe_tag(tag)
        fits = patterns.matching(terms | self._lexemes(lexeme) | patterns.terms_met(facts))
        return Reading(analysis, form, lemma, lexeme, tag_facts, fits, filled, cells)

    def _describe_tag(self, tag: Tag) -> tuple[frozenset[str], int, int]:
        facts = facts_of(tag)
        self._tags[tag.bits] = facts, self.patterns.terms_met(facts), self.lexicon.features.filled(tag.bits)
        return self._tags[tag.bits]

    def _describe_lexeme(self, lexeme: Lexeme) -> int:
        facts = [*(f"takes:{feature}" for feature in lexeme.valency), *(f"@{name}" for name in lexeme.classes)]
        return self.patterns.terms_met(facts)

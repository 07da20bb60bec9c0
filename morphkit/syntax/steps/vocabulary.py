"""Turn analyses into the readings that rules test, and tokens into the cells that the weights look at."""

from collections.abc import Sequence
from functools import cache, lru_cache
from struct import Struct

from morphkit.model.analysis import Analysis
from morphkit.model.tags import Tag
from morphkit.syntax.model.nodes import Node
from morphkit.syntax.model.readings import Lexeme, Lexicon, Reading
from morphkit.syntax.rules.patterns import LIKELIEST, UNLIKELY, Patterns, facts_of
from morphkit.syntax.weights.rows import code_of, letter_case
from morphkit.syntax.weights.words import Words

_OF_TOKEN = (
    "marker",
    "joiner",
    "dependents",
    "relation",
    "segment",
    "centred",
    "proposal",
    "rival",
    "opener",
    "edition",
)
_TELLING = frozenset(["nsubj", "obj", "cop", "aux", "nummod", "cc", "mark", "case"])
_OPENERS = ("PUNCT", "CCONJ", "SCONJ")
_UNLIKELY_GRADE = 6  # A share of about 3%, or less.
_pack_token = Struct(f"{len(_OF_TOKEN)}i").pack


class Vocabulary:
    """A token's row has the columns of its reading, and then those of what the rules have found."""

    def __init__(self, lexicon: Lexicon, patterns: Patterns, words: Words) -> None:
        self.lexicon, self.patterns, self.words = lexicon, patterns, words
        self.columns = (*words.columns, *_OF_TOKEN)
        self.reading = lru_cache(maxsize=30_000)(self._reading)
        self._row_size, self._share = 4 * len(words.columns), words.columns.index("share")
        self._tags: dict[int, tuple[frozenset[str], int]] = {}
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
        lemma = lexicon.fold(analysis.lemma)
        lexeme = lexeme or lexicon.lexeme(lemma, analysis)
        facts = [name for name, regex in patterns.expressions.items() if regex.fullmatch(word)]
        facts += (letter_case(word), '"' + lexicon.fold(word), "'" + lemma, analysis.source)
        if is_likeliest:
            facts.append(LIKELIEST)
        elif memoryview(cells).cast("i")[self._share] >= _UNLIKELY_GRADE:
            facts.append(UNLIKELY)
        tag_facts, filled = self._tags.get(tag.bits) or self._describe_tag(tag)
        fits = patterns.matching(tag_facts, self._lexemes(lexeme), frozenset(patterns.mentioned.intersection(facts)))
        return Reading(analysis, lemma, lexeme, tag_facts, fits, filled, cells)

    def _describe_tag(self, tag: Tag) -> tuple[frozenset[str], int]:
        self._tags[tag.bits] = facts_of(tag), self.lexicon.features.filled(tag.bits)
        return self._tags[tag.bits]

    def _describe_lexeme(self, lexeme: Lexeme) -> frozenset[str]:
        facts = [*(f"takes:{feature}" for feature in lexeme.valency), *(f"@{name}" for name in lexeme.classes)]
        return frozenset(self.patterns.mentioned.intersection(facts))


def token_cells(node: Node, edition: int) -> bytes:
    """What the rules have found out about a token. In a row it follows the reading's cells."""
    marker = joiner = dependents = 0
    if below := node.dependents:
        marker = code_of(node.marker)
        if conjunction := below.get("mark") or below.get("cc"):
            joiner = code_of(conjunction.readings[0].lemma)
        dependents = sum(map(code_of, _TELLING.intersection(below))) & 0x7FFFFFFF
    segment = node.segment
    centre = segment.centre.index
    centred = 0 if centre < 0 else 1 if segment.centre is node else 2 + (centre < node.index)
    proposal = code_of(next(iter(node.proposals.values())).name) if node.proposals else 0
    rival = node.allowed[1].role if len(node.allowed) > 1 else 0
    before = node.before
    opener = code_of(before.text) if before.readings and before.readings[0].analysis.pos in _OPENERS else 0
    relation, mark = code_of(node.relation), code_of(segment.mark)
    return _pack_token(marker, joiner, dependents, relation, mark, centred, proposal, rival, opener, edition)

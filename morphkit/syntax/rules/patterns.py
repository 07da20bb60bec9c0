"""Patterns, such as `NOUN|PROPN Case=Gen !@person`: tests of a single reading.

A reading is a set of facts, each spelled as in a rule. A pattern has a bit, and is matched once for all readings
that no rule can tell apart.
"""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from itertools import compress, repeat

from morphkit.errors import unknown_name
from morphkit.model.tags import Tag
from morphkit.syntax.model.readings import LETTER_CASES, SOURCES, Lexicon
from morphkit.syntax.rules.notation import Line

ANY = 1  # The bit that every reading has.
LIKELIEST, UNLIKELY = "likeliest", "unlikely"
_ENDS = frozenset(["", "and", "or", ")", "]", "from", "in"])

# A term, such as NOUN|PROPN, is a bit too. A pattern is the terms that it tests, and those of them that must be met.
_Terms = tuple[int, int]
_ALWAYS = 1  # The term that every reading meets.


def facts_of(tag: Tag) -> frozenset[str]:
    return frozenset([tag.pos, *tag.labels, *(f"{name}={value}" for name, value in tag.feats.items())])


class Patterns:
    """All patterns of a grammar. They are read first, and matched only after that."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._fold = lexicon.fold
        features = lexicon.features
        pairs = [f"{name}={value}" for name, values in features.categories.items() for value in values]
        self._known = {
            *features.parts_of_speech, *features.labels, *pairs, *LETTER_CASES, *SOURCES, LIKELIEST, UNLIKELY,
            *(f"@{name}" for name in lexicon.classes), *(f"takes:{pair}" for pair in pairs),
        }  # fmt: skip
        self._bits: dict[_Terms, int] = {}
        self._named: dict[str, _Terms] = {}
        self._terms: dict[frozenset[str], int] = {}
        self._terms_met_by: defaultdict[str, int] = defaultdict(int)
        self._hinging_on: defaultdict[int, list[tuple[int, int, int]]] = defaultdict(list)
        self._expressions: dict[str, re.Pattern[str]] = {}
        self.matching = lru_cache(maxsize=20_000)(self._matching)

    def define(self, line: Line) -> None:
        """Read the rest of `let NAME = PATTERN`."""
        name = line.take("a name")
        if name in self._known:
            line.fail(f"the name {name!r} is taken")
        line.expect("=")
        self._named[name] = self._read_terms(line)
        self._known.add(name)

    def read(self, line: Line) -> int:
        """Read a pattern, and give its bit."""
        return self._bit(self._read_terms(line))

    def named(self, name: str) -> int | None:
        return self._bit(self._named[name]) if name in self._named else None

    def _bit(self, terms: _Terms) -> int:
        if terms not in self._bits:
            self._bits[terms] = 2 << len(self._bits)
            # A pattern is tried only on readings that meet its newest term, which is likely its rarest.
            self._hinging_on[(terms[1] | _ALWAYS).bit_length() - 1].append((*terms, self._bits[terms]))
        return self._bits[terms]

    def _read_terms(self, line: Line) -> _Terms:
        tested = wanted = 0
        while not tested or line.peek() not in _ENDS:
            negated = line.accept("!")
            facts = set(self._read_facts(line))
            while line.accept("|"):
                facts.update(self._read_facts(line))
            term = self._terms.setdefault(frozenset(facts), 2 << len(self._terms))
            for fact in facts:
                self._terms_met_by[fact] |= term
            tested, wanted = tested | term, wanted if negated else wanted | term
        return tested, wanted

    def _read_facts(self, line: Line) -> Iterable[str]:
        word = line.take("a pattern")
        if word[0] in "'\"/" and (len(word) < 3 or word[-1] != word[0]):
            line.fail(f"{word} is empty or is not closed")
        if word[0] in "'\"":
            return [word[0] + self._fold(each).replace("_", " ") for each in word[1:-1].split()]
        if word[0] == "/":
            try:
                self._expressions[word] = re.compile(word[1:-1])
            except re.error as error:
                line.fail(f"bad regular expression {word}: {error}")
        elif word not in self._known:
            alike = (name for name in sorted(self._known) if _family(name) == _family(word))
            line.fail(unknown_name("pattern", word, list(alike) or sorted(self._named)))
        return [word]

    def spelled(self, word: str) -> Iterable[str]:
        """The regular expressions that a word fits, as facts."""
        return compress(self._expressions, map(re.Pattern.fullmatch, self._expressions.values(), repeat(word)))

    def terms_met(self, facts: Iterable[str]) -> int:
        met = 0
        for terms in filter(None, map(self._terms_met_by.get, facts)):
            met |= terms
        return met

    def _matching(self, met: int) -> int:
        """The bits of all patterns that a reading fits, if its facts meet these terms."""
        for name, (tested, wanted) in self._named.items():
            if met & tested == wanted:
                met |= self._terms_met_by.get(name, 0)
        bits, left = ANY, met | _ALWAYS
        while left:
            left ^= 1 << (term := left.bit_length() - 1)
            for tested, wanted, bit in self._hinging_on.get(term, ()):
                if met & tested == wanted:
                    bits |= bit
        return bits


def _family(name: str) -> str:
    """What a name shares with those that it may be a misspelling of."""
    return name.rpartition("=")[0] or ("@" if name[0] == "@" else str(name.isupper()))

"""The ways to read a word, under the names that pymorphy3 gives them."""

from morphkit_russian.pymorphy.units.base import BaseAnalyzerUnit
from morphkit_russian.pymorphy.units.by_analogy import KnownPrefixAnalyzer, KnownSuffixAnalyzer, UnknownPrefixAnalyzer
from morphkit_russian.pymorphy.units.by_hyphen import (
    HyphenAdverbAnalyzer,
    HyphenatedWordsAnalyzer,
    HyphenSeparatedParticleAnalyzer,
)
from morphkit_russian.pymorphy.units.by_lookup import DictionaryAnalyzer
from morphkit_russian.pymorphy.units.by_shape import (
    AbbreviatedFirstNameAnalyzer,
    AbbreviatedPatronymicAnalyzer,
    LatinAnalyzer,
    NumberAnalyzer,
    PunctuationAnalyzer,
    RomanNumberAnalyzer,
    RuleAnalyzer,
    UnknAnalyzer,
)

__all__ = [
    "DEFAULT_UNITS",
    "AbbreviatedFirstNameAnalyzer",
    "AbbreviatedPatronymicAnalyzer",
    "BaseAnalyzerUnit",
    "DictionaryAnalyzer",
    "HyphenAdverbAnalyzer",
    "HyphenSeparatedParticleAnalyzer",
    "HyphenatedWordsAnalyzer",
    "KnownPrefixAnalyzer",
    "KnownSuffixAnalyzer",
    "LatinAnalyzer",
    "NumberAnalyzer",
    "PunctuationAnalyzer",
    "RomanNumberAnalyzer",
    "RuleAnalyzer",
    "UnknAnalyzer",
    "UnknownPrefixAnalyzer",
]

# All that a word of plain Russian letters can need, once the lexicon has failed.
BY_ANALOGY = (KnownPrefixAnalyzer, UnknownPrefixAnalyzer, KnownSuffixAnalyzer, UnknAnalyzer)

# The first that reads a word has the last say. Those in one list are all heard.
DEFAULT_UNITS: list[BaseAnalyzerUnit | list[BaseAnalyzerUnit]] = [
    [DictionaryAnalyzer(), AbbreviatedFirstNameAnalyzer(), AbbreviatedPatronymicAnalyzer()],
    NumberAnalyzer(),
    PunctuationAnalyzer(),
    [RomanNumberAnalyzer(), LatinAnalyzer()],
    RuleAnalyzer(),
    HyphenSeparatedParticleAnalyzer(),
    HyphenAdverbAnalyzer(),
    HyphenatedWordsAnalyzer(),
    KnownPrefixAnalyzer(),
    UnknownPrefixAnalyzer(),
    KnownSuffixAnalyzer(),
    UnknAnalyzer(),
]

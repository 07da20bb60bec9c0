"""The word lists that the scripts read: wordfreq's frequencies, and festvox-ru's stresses."""

import re
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from morphkit.plugin import MissingAbilityError, read_text

# Where Debian's festvox-ru puts its dictionary.
FESTVOX = Path("/usr/share/festival/voices/russian/msu_ru_nsh_clunits/dict/msu_ru_nsh_dict.scm")
LEAST_FREQUENCY = 1e-8  # wordfreq lists no rarer word. Counts are in units of this.

_WORD = re.compile("[а-яё]{2,30}")
_SPOKEN = re.compile(r'\("([а-яё]+)" (\S+) \((\d)\)')
_NEIGHBOURS, _TIMES_COMMONER_ABROAD = ("uk", "bg"), 12
_LEAST_SHARE_OF_YO = 0.04


class WordList(NamedTuple):
    """`counts` has each word with е for ё. `spellings` has the ё of those that are often written with it."""

    counts: dict[str, float]
    spellings: dict[str, str]
    foreign: set[str]


class Spoken(NamedTuple):
    """`syllable` is the stressed one, from 1."""

    pos: str
    syllable: int


def read_word_list() -> WordList:
    try:
        from wordfreq import get_frequency_dict
    except ImportError:
        raise MissingAbilityError("wordfreq is missing: pip install --group induction") from None
    listed = {word: share for word, share in get_frequency_dict("ru").items() if _WORD.fullmatch(word)}
    counts: dict[str, float] = defaultdict(float)
    for word, share in listed.items():
        counts[word.replace("ё", "е")] += share / LEAST_FREQUENCY
    spellings = {
        plain: word
        for word, share in reversed(listed.items())
        if (plain := word.replace("ё", "е")) != word and share / LEAST_FREQUENCY > counts[plain] * _LEAST_SHARE_OF_YO
    }
    foreign = {
        word
        for language in _NEIGHBOURS
        for word, share in get_frequency_dict(language).items()
        if share > listed.get(word, 1.0) * _TIMES_COMMONER_ABROAD
    }
    return WordList(dict(counts), spellings, foreign)


def read_stresses(path: Path) -> dict[str, Spoken]:
    """Words with two stresses are left out."""
    if not path.exists():
        raise MissingAbilityError(f"{path} is missing: install Debian's festvox-ru, or name the file with --stresses")
    found = defaultdict(list)
    for word, pos, syllable in _SPOKEN.findall(read_text(path)):
        found[word.replace("ё", "е")].append(Spoken(pos, int(syllable)))
    return {word: ways[0] for word, ways in found.items() if len({way.syllable for way in ways}) == 1}

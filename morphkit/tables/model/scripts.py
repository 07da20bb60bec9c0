"""Tell the script of a letter, and find letters that were typed in the wrong one."""

import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable
from functools import cache
from itertools import groupby

# These share shapes, so a letter of one may stand unseen in a word of another.
_CONFUSABLE = ("LATIN", "CYRILLIC", "GREEK")
_LEAST_SHARE = 0.1


@cache
def script_of(letter: str) -> str:
    """Give the first word of the letter's name in Unicode."""
    return unicodedata.name(letter, " ").partition(" ")[0]


def main_scripts(words: Iterable[str]) -> list[str]:
    """List the scripts in which a fair share of the letters are, the commonest first."""
    counts: Counter[str] = Counter()
    for letter, count in Counter("".join(words)).items():
        counts[script_of(letter)] += count * letter.isalpha()
    return [script for script, count in counts.most_common() if count and count >= counts.total() * _LEAST_SHARE]


def stray_letters(text: str, scripts: Collection[str], is_word: bool = True) -> str:
    """Find the letters of another script than the language's, or than their neighbours'.

    A whole word may be foreign, but an ending may not.

    >>> stray_letters("λoγος", ["GREEK"]), stray_letters("web-λογος", ["GREEK"]), stray_letters("o", ["GREEK"], False)
    ('o', '', 'o')
    """
    strays = ""
    if is_word and len(set(map(script_of, text))) < 2:
        return strays
    for _, group in groupby(text, str.isalpha):
        run = [letter for letter in group if script_of(letter) in _CONFUSABLE and letter.isalpha()]
        used = list(map(script_of, run))
        own = max(used, key=lambda script: (script in scripts, used.count(script)), default="")
        if not is_word and own not in scripts:
            own = ""
        strays += "".join(letter for letter in run if script_of(letter) != own)
    return strays

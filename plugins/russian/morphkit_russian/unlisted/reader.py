"""Read a token that the dictionary lacks: by the rules for tokens, then those for hyphens, then by a guess."""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import groupby
from operator import eq

from morphkit.plugin import Analysis
from morphkit.tables.engine import GUESS, rank
from morphkit_russian.interfaces import Dictionary
from morphkit_russian.letters import ALPHABET
from morphkit_russian.unlisted import hyphens

LETTERS = frozenset(ALPHABET + ALPHABET.upper())
_LETTERS_AND_HYPHEN = LETTERS | {"-"}
_LONGEST_ACRONYM = 5
_MODEL_ACRONYM = "МГУ"


def has_foreign_letter(text: str) -> bool:
    return not LETTERS.issuperset(text) and any(map(str.isalpha, set(text) - LETTERS))


def read_unlisted(russian: Dictionary, text: str, word: str, guess: bool) -> Sequence[Analysis]:
    if not LETTERS.issuperset(text):
        is_compound = _LETTERS_AND_HYPHEN.issuperset(text) and all(text.split("-"))
        for rule in () if is_compound else _token_rules():
            if found := rule(russian, text, word):
                return found
        first, _, last = text.rpartition("-")
        if first.strip("-") and last.strip():
            for hyphen_rule in hyphens.RULES:
                if found := hyphen_rule(russian, first, last, word, guess):
                    return found
    if not guess:
        return ()
    if has_foreign_letter(text):
        return _unreadable(russian, text, word)
    return (
        _acronym(russian, text, word)
        or _drawn_out(russian, text, word)
        or russian.guesser.guess(text, word)
        or _unreadable(russian, text, word)
    )


@cache
def _token_rules() -> Sequence[Callable[[Dictionary, str, str], Sequence[Analysis]]]:
    """Their patterns take longer to compile than a page of words does to read."""
    from morphkit_russian.unlisted.tokens import RULES

    return RULES


def _unreadable(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    return [Analysis(word, text, russian.features.tag("X"), source=GUESS)]


def _acronym(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    """A short unknown word in capitals does not decline: НИУ."""
    if not (text.isupper() and 1 < len(text) <= _LONGEST_ACRONYM):
        return ()
    shortened = russian.features.mask("Abbr")
    return rank([r.rebased(word, text, r.score, GUESS) for r in russian.lookup(_MODEL_ACRONYM) if r.bits & shortened])


def _drawn_out(russian: Dictionary, text: str, word: str) -> Sequence[Analysis]:
    """оооочень, классссно"""
    if not any(map(eq, text, text[2:])):
        return ()
    runs = [(letter, len(list(run))) for letter, run in groupby(text)]
    once, twice = ("".join(one * (kept if n > 2 and one.isalpha() else n) for one, n in runs) for kept in (1, 2))
    if once == text:
        return ()
    found = russian.lookup(once) or russian.lookup(twice)
    return [reading.rebased(word, reading.base, reading.score, GUESS) for reading in found] or russian.guesser.guess(
        once, word
    )

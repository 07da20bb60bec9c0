"""The part of `Language` that lies on the hot path. Compiled, with the C types in hot_path.pxd."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from morphkit import limits
from morphkit.limits import MAX_WORD_LENGTH, checked_word
from morphkit.model.analysis import Analysis


class WordGate:
    __slots__ = ("_analyze",)

    _analyze: Callable[[str, bool], Sequence[Analysis]]

    def analyze(self, word: str, guess: bool = True) -> Sequence[Analysis]:
        """Give the readings of a word, best first. With `guess=False`, only exact ones."""
        return self._analyze(word if _is_plain(word) else checked_word(word), guess)


def map_distinct(function: Callable[[list[str]], list[str]], words: Iterable[str]) -> list[str]:
    """Give each word its result. `function` gets the distinct words, checked, and gives theirs."""
    # A key that is no string makes a dictionary keep its hashes, and a probe then need not fetch another word.
    numbers: dict[str | None, Any] = {None: None}
    distinct: list[str] = []
    places: list[Any] = []
    for word in words:
        number = numbers.get(word) if isinstance(word, str) else None
        if number is None:
            distinct.append(word if _is_plain(word) else checked_word(word))
            number = numbers[word] = len(distinct) - 1
        places.append(number)
    results = function(distinct)
    for index, place in enumerate(places):
        places[index] = results[place]
    return places


def checked_term(term: str) -> str:
    """Do what `limits.checked_term` does, at less cost."""
    return term if _is_plain(term) else limits.checked_term(term)


def _is_plain(word: object) -> bool:
    """Tell at little cost that `checked_word` would change nothing."""
    if type(word) is not str:
        return False
    text = word
    return 0 < len(text) <= _LONGEST and not text[0].isspace() and not text[len(text) - 1].isspace()


_LONGEST = MAX_WORD_LENGTH

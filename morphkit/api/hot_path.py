"""The part of `Language` that lies on the hot path. Compiled, with the C types in hot_path.pxd."""

from collections.abc import Callable, Iterable, Sequence

from morphkit.limits import MAX_WORD_LENGTH, checked_word
from morphkit.model.analysis import Analysis


class WordGate:
    __slots__ = ("_analyze",)

    _analyze: Callable[[str, bool], Sequence[Analysis]]

    def analyze(self, word: str, guess: bool = True) -> Sequence[Analysis]:
        """Give the readings of a word, best first. With `guess=False`, only exact ones."""
        return self._analyze(word if _is_plain(word) else checked_word(word), guess)


def map_distinct(function: Callable[[str], str], words: Iterable[str]) -> list[str]:
    """Give each word its result, checking and computing each distinct word once."""
    known: dict[str, str] = {}
    results: list[str] = []
    for word in words:
        result = known.get(word) if isinstance(word, str) else None
        if result is None:
            result = known[word] = function(word if _is_plain(word) else checked_word(word))
        results.append(result)
    return results


def _is_plain(word: object) -> bool:
    """Tell at little cost that `checked_word` would change nothing."""
    if type(word) is not str:
        return False
    text = word
    return 0 < len(text) <= _LONGEST and not text[0].isspace() and not text[len(text) - 1].isspace()


_LONGEST = MAX_WORD_LENGTH

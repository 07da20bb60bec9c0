"""Tell a misspelling in a frequency list by its far commoner neighbour in the dictionary."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

# Letters that sound alike, and signs that do not sound.
_CONFUSED = ["оа", "еи", "ея", "еэ", "иы", "ий", "ьъ", "сз", "тд", "пб", "фв", "кг", "шж", "шщ", "юу", "ое"]
_FOR_LETTER = {
    letter: "".join(pair.replace(letter, "") for pair in _CONFUSED if letter in pair) for letter in "".join(_CONFUSED)
}
_DRAWN_OUT = re.compile(r"(.)\1\1|ъ$")
_FOR_SOUND, _FOR_SLIP = 4, 60  # How many times commoner the right word must be.
_SHORTEST, _SHORTEST_FOR_SLIP = 5, 7  # Most short words are one slip from some common word.
_COMMON_WORD = 30_000  # The count of words that are typed together by mistake: потомучто


def _deletions(word: str) -> Iterator[str]:
    return (word[:place] + word[place + 1 :] for place in range(len(word)))


def _sounding_alike(word: str) -> Iterator[str]:
    for place, letter in enumerate(word):
        start, end = word[:place], word[place + 1 :]
        yield from (start + other + end for other in _FOR_LETTER.get(letter, ""))
        yield from (start + letter * 2 + end, start + letter + "ь" + end)
        if letter == "ь" or start.endswith(letter):
            yield start + end


class Misspellings:
    """`known` has the counts of the dictionary's words."""

    def __init__(self, known: Mapping[str, float]) -> None:
        self._known = known
        # The count of the commonest word that is this one, or has one more letter.
        self._near: dict[str, float] = defaultdict(float)
        for word, count in known.items():
            if count >= _FOR_SLIP:
                for near in (word, *_deletions(word)):
                    self._near[near] = max(self._near[near], count)

    def is_misspelled(self, word: str, count: float) -> bool:
        if _DRAWN_OUT.search(word):
            return True
        if len(word) < _SHORTEST:
            return False
        known = self._known
        nearby = (word, *_deletions(word)) if len(word) >= _SHORTEST_FOR_SLIP else ()
        return (
            any(known.get(right, 0) > count * _FOR_SOUND for right in _sounding_alike(word))
            or any(self._near.get(near, 0) > count * _FOR_SLIP for near in nearby)
            or any(
                min(known.get(word[:cut], 0), known.get(word[cut:], 0)) > _COMMON_WORD for cut in range(2, len(word))
            )
        )

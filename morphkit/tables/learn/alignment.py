"""Find the letters that all forms of a word share, which are the heart of its stem.

Ahlberg, Forsberg and Hulden (2014) take the longest common subsequence. This takes the letters of
the lemma that most forms match, so that an ending does not lend one by chance.
"""

import re
from collections.abc import Collection, Container, Sequence
from difflib import SequenceMatcher
from functools import lru_cache, reduce

from morphkit.model.spelling import common_start


def shared_letters(lemma: str, forms: Collection[str], vowels: Container[str]) -> str:
    """Where forms have a vowel on either side of a consonant, it is the consonant that they share.

    >>> shared_letters("sammeln", ["sammeln", "sammelt", "gesammelt", "sammle"], "ae")
    'samml'
    """
    matches = [_kept_letters(lemma, form) for form in forms]
    kept = reduce(int.__and__, matches)

    def letters(places: int) -> str:
        return "".join(letter for place, letter in enumerate(lemma) if places >> place & 1)

    for place, letter in enumerate(lemma):
        bit = 1 << place
        if not kept & bit and 2 * sum(bool(match & bit) for match in matches) > len(matches):
            may_swap = place and letter not in vowels and lemma[place - 1] in vowels
            trials = [kept | bit, kept & ~(bit >> 1) | bit] if may_swap else [kept | bit]
            kept = next((one for one in trials if all(_is_within(letters(one), form) for form in forms)), kept)
    return letters(kept)


def _is_within(letters: str, form: str) -> bool:
    rest = iter(form)
    return all(letter in rest for letter in letters)


def _kept_letters(lemma: str, form: str) -> int:
    """Give a bit for each letter of the lemma that the form has too, matching long runs first."""
    for size in range(len(lemma), len(lemma) // 2, -1):
        if (start := form.find(lemma[:size])) >= 0:
            return (1 << size) - 1 | _matched(lemma[size:], form[start + size :]) << size
    return _matched(lemma, form)


@lru_cache(1 << 16)
def _matched(lemma: str, form: str) -> int:
    return sum(
        (1 << size) - 1 << start for start, _, size in SequenceMatcher(None, lemma, form, False).get_matching_blocks()
    )


def places_of(shared: str, form: str, lemma: str) -> Sequence[int]:
    """Find the shared letters in a form, as close together as may be and, of several words, in the likest the lemma."""
    if " " not in form and (start := form.find(shared)) >= 0:
        return range(start, start + len(shared))
    found = []
    for first in re.finditer(re.escape(shared[:1]), form):
        places = [first.start()]
        for letter in shared[1:]:
            if (place := form.find(letter, places[-1] + 1)) < 0:
                break
            places.append(place)
        else:
            found.append(places)

    def badness(places: Sequence[int]) -> tuple[int, int]:
        word = form[form.rfind(" ", 0, places[0]) + 1 :]
        return places[-1] - places[0], -len(common_start([word, lemma]))

    return min(found, key=badness) if shared else ()

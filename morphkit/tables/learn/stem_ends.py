"""Give stems two things that the letters in common miss: a last consonant that changes, and one that doubles."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence

from morphkit.tables.learn.segments import CutWord

_SHARE_OF_ENDINGS = 0.6


def complete_stems(words: Sequence[CutWord], vowels: str) -> None:
    for word in words:
        _take_changing_consonant(word, vowels)
    by_column: dict[str, list[CutWord]] = defaultdict(list)
    for word in words:
        for column in word.cuts:
            by_column[column].append(word)
    for column, found in by_column.items():
        doubled = _doubled({(word.cuts[column].stem[-1:], word.cuts[column].ending) for word in found}, vowels)
        for word in found:
            if word.cuts[column].ending in doubled:
                word.cuts[column] = word.cuts[column].moved(1)


def _take_changing_consonant(word: CutWord, vowels: str) -> None:
    """A consonant that begins most endings, and the lemma's, is the stem's, and so is what stands in its place."""
    letter = word.cuts[word.head].ending[:1]
    firsts = [cut.ending[:1] for cut in word.cuts.values()]
    if letter.isalpha() and letter not in vowels and firsts.count(letter) > len(firsts) * _SHARE_OF_ENDINGS:
        consonants = {first for first in firsts if first.isalpha() and first not in vowels}
        word.cuts.update({column: cut.moved(cut.ending[:1] in consonants) for column, cut in word.cuts.items()})


def _doubled(seams: Collection[tuple[str, str]], vowels: str) -> set[str]:
    """Given the last letters of stems and their endings, find the endings that differ only by repeating that letter."""
    free = {ending[:1] for last, ending in seams if ending[:1] != last}
    copies = {ending for _, ending in seams if ending[:1] not in free and ending[:1] not in vowels}
    rests = Counter(ending[1:] for ending in copies)
    return {ending for ending in copies if rests[ending[1:]] > 1}

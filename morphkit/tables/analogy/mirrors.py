"""Let a word vote across the harmony: with its vowels changed, it shows how a word of the other side would inflect."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache
from itertools import product
from operator import eq

from morphkit.tables.analogy.alternations import Spelled
from morphkit.tables.analogy.exemplars import Cell, Exemplar, Row
from morphkit.tables.analogy.harmony import Harmony
from morphkit.tables.analogy.sounds import sound_of

# By cell, how many words of one side have each ending.
_Endings = dict[Cell, Counter[str]]


class Mirror:
    def __init__(self, harmony: Harmony, words: Iterable[Exemplar], vowels: str) -> None:
        self._harmony = harmony
        self._endings: list[_Endings] = [defaultdict(Counter), defaultdict(Counter)]
        for word in words:
            for cell, ending in word.row.cells.items():
                self._endings[self.side_of(word.core)][cell]["".join(ending)] += 1
        self._letters = [self._letters_for(side, vowels) for side in (False, True)]
        self.image = cache(self._image)
        self._row = cache(self._mirrored_row)

    def side_of(self, text: str) -> bool:
        return self._harmony.side_of(text.lower())

    def _image(self, word: Exemplar) -> Exemplar:
        side = not self.side_of(word.core)
        letters, alternation = self._letters[side], word.alternation
        alternation = alternation._replace(
            stem=Spelled(alternation.stem.text.translate(letters), alternation.stem.shape),
            fillings=tuple(tuple(text.translate(letters) for text in filling) for filling in alternation.fillings),
        )
        core, row = word.core.translate(letters), self._row(word.row, side)
        return replace(word, core=core, row=row, alternation=alternation, is_mirrored=True)

    def _mirrored_row(self, row: Row, side: bool) -> Row:
        """An ending that the other side has too does not harmonise."""
        letters, known = self._letters[side], self._endings[side]
        cells = {}
        for cell, ending in row.cells.items():
            changed, counts = tuple(part.translate(letters) for part in ending), known.get(cell, Counter())
            cells[cell] = ending if counts["".join(ending)] > counts["".join(changed)] else changed
        return Row(row.bits, row.ending.translate(letters), cells)

    def _letters_for(self, side: bool, vowels: str) -> Mapping[int, str]:
        """Pair each vowel of the other side with the one that stands in its place in endings that are else the same."""
        pairs: Counter[tuple[str, str]] = Counter()
        for cell, theirs in self._endings[not side].items():
            for (old, one), (new, other) in product(theirs.items(), self._endings[side].get(cell, {}).items()):
                if len(old) == len(new):
                    changes = {pair for pair in zip(old, new, strict=True) if pair[0] != pair[1]}
                    if all(letter in vowels for pair in changes for letter in pair):
                        pairs.update(dict.fromkeys(changes, min(one, other)))
        sides, pair = self._harmony.sides, self._harmony.pair
        letters = {pair[not side]: pair[side]}
        for (old, new), _ in pairs.most_common():
            crosses = sides.get(old, side) != side and sides.get(new, side) == side
            if crosses and old not in letters and new not in letters.values():
                letters[old] = new
        ours = [pair[side], *(vowel for vowel, own in sides.items() if own == side)]
        return str.maketrans({vowel: _likest(vowel, ours) for vowel, own in sides.items() if own != side} | letters)


def _likest(vowel: str, others: Iterable[str]) -> str:
    """Pair a vowel that no ending has by its sound."""
    own = sound_of(vowel)
    return max(
        others, key=lambda other: sum(map(eq, own, sound_of(other))) + (own.rounding == sound_of(other).rounding)
    )

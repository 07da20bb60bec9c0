# cython: boundscheck=False, wraparound=False, cdivision=True, cpow=True
# Indexes come from the lexicon file, whose checksum was verified when it was opened.
"""Read an unknown word as the known one that it is a slip away from: оловяный, зделать, умывалася."""

from operator import attrgetter
from os.path import dirname, join

from morphkit.plugin import DataError, read_entries
from morphkit.tables import engine
from morphkit_russian.new_words.candidates import Candidates
from morphkit_russian.new_words.table import ALPHABET, LemmaTable

try:
    import cython
except ImportError:
    from morphkit.plugin import compiled as cython

DISTORTED = "distorted"
FILE = join(dirname(__file__), "slips.txt")

_END = "|"
# The chance that an unknown word is one given slip in one given rare word.
_CHANCE = 4e-12
_HEAVIEST_WORD, _SHORTEST_WORD = 64.0, 5


@cython.no_gc
@cython.cclass
class Slip:
    written: str
    meant: str
    is_final: bool
    chance: float

    def __init__(self, written: str, meant: str, weight: float) -> None:
        self.written, self.meant = written.rstrip(_END), meant.rstrip(_END)
        self.is_final, self.chance = written.endswith(_END), weight


def read_slips(path: str = FILE) -> list[list[Slip]]:
    """List the slips under the code of their first letter, the likeliest first."""
    slips: list[list[Slip]] = [[] for _ in range(len(ALPHABET) + 1)]
    for number, line in read_entries(path):
        weight, *pairs = line.split()
        try:
            for pair in pairs:
                written, meant = pair.split(":")
                slips[ALPHABET.index(written[0]) + 1].append(Slip(written, meant, float(weight)))
        except (IndexError, ValueError):
            raise DataError(f"{path}:{number}: expected a weight, and pairs such as а:о") from None
    return [sorted(some, key=attrgetter("chance"), reverse=True) for some in slips]


class Slips:
    def __init__(self, lexicon: engine.Lexicon, table: LemmaTable) -> None:
        self._lexicon, self._table, self._slips = lexicon.marked(engine.GUESS, DISTORTED), table, read_slips()

    def read(self, found: Candidates, least: float, word: str, readings: list[engine.Reading]) -> None:
        """Append the readings that have more than `least` of the best candidate's score."""
        letters, enough = found.word, found.best * least
        for place in range(letters.size if letters.size >= _SHORTEST_WORD else 0):
            slips = self._slips[letters.codes[place]]
            for slip in slips:
                if _CHANCE * slip.chance * _HEAVIEST_WORD <= enough:
                    break
                end = place + len(slip.written)
                if (end == letters.size or not slip.is_final) and letters.has(slip.written, place):
                    found.lemma.spell(letters, place, slip.meant)
                    found.lemma.extend(letters, end)
                    chance = _CHANCE * slip.chance * self._weight(found)
                    if chance > enough:
                        self._add(found.text, place, slip, chance, word, readings)

    def _weight(self, found: Candidates) -> float:
        """How common the respelled word is; 0 unless it is a known one in lower case."""
        if not cython.compiled:
            key, fits = [0] * 96, [0] * 128
        lexicon, weight = self._lexicon, 0.0
        for index in range(lexicon.fitting_stems(key, self._table.write_key(found.lemma, 0, key), fits)):
            entry = lexicon.entry_of(fits[index])
            if not lexicon.arrays.entry_case[entry]:
                weight = max(weight, lexicon.arrays.entry_weight[entry])
        return min(weight, _HEAVIEST_WORD)

    def _add(self, text: str, place: int, slip: Slip, chance: float, word: str, readings: list[engine.Reading]) -> None:
        """The forms keep the writer's base, so that `inflect` does not turn a new word into a known one."""
        for known in self._lexicon.lookup(text[:place] + slip.meant + text[place + len(slip.written) :]):
            if known.lemma.islower():
                base, after = known.base, len(known.base) - place - len(slip.meant)
                stem = text[: place + len(slip.written) + after] if after >= 0 else base
                readings.append(known.misspelled(word, stem, chance * known.score))

"""Find and rank the readings of a word. Compiled, with the C types in analyzer.pxd."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.lazy_analysis import Reading, as_results, best_weight, ranked

if TYPE_CHECKING:
    from morphkit_kazakh.analysis.unlisted import Unlisted

# Below this weight, a known stem may be no more than a chance match, so other readings compete with it.
_DOUBTFUL = 0.02


class Analyzer:
    """Reads the plain words that the lexicon has. `unlisted` makes the reader of all others, when one is met."""

    def __init__(self, lexicon: Lexicon, unlisted: Callable[[], "Unlisted"]) -> None:
        self._lexicon = lexicon
        self._unlisted = unlisted

    def analyze(self, word: str, guess: bool = True) -> list[Reading]:
        readings = self.read(word, True)
        return as_results(readings if guess else [one for one in readings if one.source != "guess"], word)

    def readings(self, word: str) -> list[Reading]:
        """Read a word as it is spelled: at least one reading, best first, with weights on the scale of the lexicon."""
        return self.read(word, False)

    def read(self, word: str, may_respell: bool) -> list[Reading]:
        text = word.lower()
        listed = ranked(self._lexicon.read(text, word[0].isupper()))
        # A name in lower case is doubtful too: катар is rather қатар.
        is_trusted = best_weight(listed) > _DOUBTFUL and (word != text or listed[0].lemma.islower())
        if is_trusted and word.isalpha() and (word == text or word[1:] == text[1:]):
            return listed
        return self._unlisted().read(word, listed, is_trusted, may_respell)

"""How likely a word is to be right, as a new derivative of a known stem: ереуіл-ші, тер-шең."""

from morphkit.plugin import Analysis
from morphkit_kazakh.analysis.guesser import Guesser
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.phonology.sounds import derivative_onset, harmony_of

# The suffixes that make nouns and adjectives freely. L is л, д or т, by the sound before it.
_SUFFIXES = "шы ші шыл шіл шаң шең ша ше шық шік Lық Lік Lы Lі Lас Lес ғыш гіш қыш кіш уыш уіш паз қор кер гер"
# The chance that a given stem has a given derivative which the lexicon lacks.
_CHANCE = 0.001
_MIN_ROOT = 3


def weight_as_derivative(lexicon: Lexicon, guesser: Guesser, guess: Analysis) -> float:
    """Weigh anew a reading of the word as a new stem and an ending."""
    lemma = guess.lemma.lower()
    roots = [lemma[:cut] for cut in range(_MIN_ROOT, len(lemma)) if _derives(lemma[:cut], lemma)]
    weight = max((entry.weight for root in roots for entry in lexicon.entries(root)), default=0.0)
    return _CHANCE * weight * guess.score / guesser.weight(lemma, guess.pos) if weight else 0.0


def _derives(root: str, lemma: str) -> bool:
    suffixes = _SUFFIXES.replace("L", derivative_onset(root)).split()
    return lemma[len(root) :] in suffixes and harmony_of(root) == harmony_of(lemma)

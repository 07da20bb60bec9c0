"""Read and write chains of suffixes. Both directions take the same arcs, so they cannot disagree."""

from typing import NamedTuple

from morphkit_kazakh.sounds import BACK, BACK_VOWELS, FRONT, FRONT_VOWELS, SOUND_OF, VOWEL_LETTERS
from morphkit_kazakh.suffixes import Chain, Step, Suffixes

# How the first suffix starts, as far as a stem cares. They are bits, so that a set is a sum.
NOTHING, T, SHORT_I, OTHER_CONSONANT, A, U, CONVERB, OTHER_VOWEL = (1 << bit for bit in range(8))
CONSONANTS = T | SHORT_I | OTHER_CONSONANT
VOWELS = A | U | CONVERB | OTHER_VOWEL
ANYTHING = NOTHING | CONSONANTS | VOWELS

_ONSETS = {**dict.fromkeys(VOWEL_LETTERS, OTHER_VOWEL), "": NOTHING, " ": NOTHING, "т": T, "й": SHORT_I, "а": A, "у": U}
_MAX_REMEMBERED = 5_000

Ending = tuple[float, int, tuple[str, ...]]
"""One reading of the letters after a stem: its weight, the bits of its features, and its suffixes."""


class Context(NamedTuple):
    """All that decides which suffixes may come next, and how they are spelled.

    `before` is the set of onsets that this spelling of a stem serves. `respell` lists first letters
    that merge with the stem, each followed by its replacement: қой + а gives қо-я by "ая".
    """

    slot: str
    harmony: str
    sound: str
    before: int = ANYTHING
    respell: str = ""
    traits: str = ""
    left: str = ""


class State:
    """A point in a word. Its arcs are made on first use, and the endings that it reads are remembered."""

    __slots__ = ("_arcs", "_automaton", "context", "known")

    def __init__(self, automaton: "Automaton", context: Context) -> None:
        self.context = context
        self.known: dict[str, list[Ending]] = {}
        self._automaton = automaton
        self._arcs: dict[str, list[tuple[str, Step]]] | None = None

    def read(self, text: str) -> list[Ending]:
        """Find every chain of suffixes that is spelled as the text."""
        endings = self.known.get(text)
        if endings is not None:
            return endings
        if self._arcs is None:
            self._arcs = self._find_arcs()
        endings = []
        arcs = self._arcs.get(text[:1])
        if arcs is None:
            return endings
        for spelled, step in arcs:
            if not spelled:
                endings.append((step.weight, step.bits, ()))
            elif text.startswith(spelled):
                for weight, bits, suffixes in self._follow(step, spelled).read(text[len(spelled) :]):
                    endings.append((weight * step.weight, bits | step.bits, (spelled, *suffixes)))
        if len(self.known) >= _MAX_REMEMBERED:
            self.known.clear()
        self.known[text] = endings
        return endings

    def write(self, chain: Chain) -> tuple[str, ...] | None:
        """Spell a chain of suffixes, or give None if it does not go with this spelling of the stem."""
        state, suffixes = self, []
        for step in chain:
            spelled = state._spell(step)
            if spelled is None:
                return None
            if spelled:
                suffixes.append(spelled)
                state = state._follow(step, spelled)
        return tuple(suffixes)

    def _find_arcs(self) -> dict[str, list[tuple[str, Step]]]:
        arcs: dict[str, list[tuple[str, Step]]] = {}
        for step in self._automaton.suffixes.steps[self.context.slot]:
            spelled = self._spell(step)
            if spelled is not None:
                arcs.setdefault(spelled[:1], []).append((spelled, step))
        return arcs

    def _spell(self, step: Step) -> str | None:
        _, harmony, sound, before, respell, traits, left = self.context
        if step.only and step.only not in traits.split():
            return None
        spelled = self._automaton.suffixes.spell(step, harmony, sound, left)
        first = spelled[:1]
        onset = CONVERB if spelled in ("ып", "іп") else _ONSETS.get(first, OTHER_CONSONANT)
        if not onset & before:
            return None
        if first and first in respell[::2]:
            return respell[respell.index(first) + 1] + spelled[1:]
        return spelled

    def _follow(self, step: Step, spelled: str) -> "State":
        harmony = self.context.harmony
        for letter in spelled:
            if letter in BACK_VOWELS:
                harmony = BACK
            elif letter in FRONT_VOWELS:
                harmony = FRONT
        return self._automaton.state((step.then, harmony, SOUND_OF[spelled[-1]], ANYTHING, "", "", step.leaves))


class Automaton:
    """The states of all words, each made once."""

    def __init__(self, suffixes: Suffixes) -> None:
        self.suffixes = suffixes
        self._states: dict[tuple[str, str, str, int, str, str, str], State] = {}

    def state(self, context: tuple[str, str, str, int, str, str, str]) -> State:
        """Find the state for the fields of a `Context`; a plain tuple is quicker to make."""
        return self._states.get(context) or self._states.setdefault(context, State(self, Context(*context)))

"""Read and write chains of suffixes. Both directions take the same arcs, so they cannot disagree.

Compiled, with the C types in endings.pxd.
"""

from typing import Any, NamedTuple

from morphkit_kazakh.phonology.sounds import BACK, BACK_VOWELS, FRONT, FRONT_VOWELS, VOWEL_LETTERS, final_sound
from morphkit_kazakh.suffixes.shapes import Chain, Step, Suffixes

# How the first suffix starts, as far as a stem cares. They are bits, so that a set is a sum.
NOTHING, T, SHORT_I, OTHER_CONSONANT, A, U, CONVERB, OTHER_VOWEL = 1, 2, 4, 8, 16, 32, 64, 128
CONSONANTS = T | SHORT_I | OTHER_CONSONANT
VOWELS = A | U | CONVERB | OTHER_VOWEL
ANYTHING = NOTHING | CONSONANTS | VOWELS

_ONSETS = {**dict.fromkeys(VOWEL_LETTERS, OTHER_VOWEL), "": NOTHING, " ": NOTHING, "т": T, "й": SHORT_I, "а": A, "у": U}
_MAX_REMEMBERED = 5_000

Ending = tuple[float, int, tuple[str, ...]]
"""One reading of the letters after a stem: its weight, the bits of its features, and its suffixes."""

Meant = list[list[tuple[str, int]]]
"""For each place in a text, and for its end: the letters that may be meant there, each with its length as typed."""


class Context(NamedTuple):
    """All that decides which suffixes may come next, and how they are spelled.

    `left` is what the last suffix `leaves`. `before` is the set of onsets that this spelling of a stem
    serves. `respell` lists first letters that merge with the stem, each followed by its replacement:
    қой + а gives қо-я by "ая". `traits` are those that a suffix may ask for with `only`.
    """

    slot: str
    harmony: str
    sound: str
    left: str = ""
    before: int = ANYTHING
    respell: str = ""
    traits: str = ""


class Arc:
    """A suffix as it is spelled in some context. The state after it is found on first use."""

    __slots__ = ("first", "harmony", "onset", "spelled", "step", "target")

    def __init__(self, step: Step, spelled: str, harmony: str) -> None:
        self.step = step
        self.spelled = spelled
        self.first = spelled[:1]
        self.harmony = harmony
        self.onset = CONVERB if spelled in ("ып", "іп") else _ONSETS.get(self.first, OTHER_CONSONANT)
        self.target: State | None = None


class State:
    """A point in a word. Its arcs are made on first use, and the endings that it reads are remembered."""

    __slots__ = ("_arcs", "_automaton", "_by_step", "_first_letters", "_known", "_word_ends", "context")

    def __init__(self, automaton: "Automaton", context: Context) -> None:
        self.context = context
        self._automaton = automaton
        self._known: dict[str, tuple[Ending, ...]] = {}
        self._arcs: list[Arc] = []
        self._word_ends: tuple[Ending, ...] = ()
        self._first_letters = ""
        self._by_step: list[Arc | None] = []

    def read(self, text: str, at: int) -> tuple[Ending, ...]:
        """Find every chain of suffixes that is spelled as the text from a place on."""
        if not self._by_step:
            self._find_arcs()
        if at == len(text):
            return self._word_ends
        first = text[at]
        if first not in self._first_letters:
            return ()
        rest = text[at:]
        endings = self._known.get(rest)
        if endings is not None:
            return endings
        found = []
        for arc in self._arcs_from(first):
            if rest.startswith(arc.spelled):
                for weight, bits, suffixes in self._after(arc).read(rest, len(arc.spelled)):
                    found.append((weight * arc.step.weight, bits | arc.step.bits, (arc.spelled, *suffixes)))
        if not found:
            return ()
        if len(self._known) >= _MAX_REMEMBERED:
            self._known.clear()
        endings = self._known[rest] = tuple(found)
        return endings

    def write(self, chain: Chain) -> tuple[str, ...] | None:
        """Spell a chain of suffixes, or give None if it does not go with this spelling of the stem."""
        state, suffixes = self, []
        for step in chain:
            if not state._by_step:
                state._find_arcs()
            arc = state._by_step[step.number]
            if arc is None:
                return None
            if arc.spelled:
                suffixes.append(arc.spelled)
                state = state._after(arc)
        return tuple(suffixes)

    def endings_meant(self, meant: Meant, at: int) -> list[str]:
        """Find the endings that may be meant by a text from a place on."""
        if not self._by_step:
            self._find_arcs()
        endings = [""] if at == len(meant) - 1 and self._word_ends else []
        onward = {}  # Many suffixes differ only in their features.
        for letter, length in meant[at]:
            for arc in self._arcs_from(letter[0]):
                for end in _ends(arc.spelled, 1, meant, at + length):
                    onward[arc.spelled, self._after(arc), end] = True
        for suffix, state, end in onward:
            endings += [suffix + rest for rest in state.endings_meant(meant, end)]
        return endings

    def _arcs_from(self, letter: str) -> list[Arc]:
        """The first letters lie side by side, so that a search touches no arc in vain."""
        return [self._arcs[at] for at, first in enumerate(self._first_letters) if first == letter]

    def _find_arcs(self) -> None:
        slot, harmony, sound, left, before, respell, traits = self.context
        by_step: list[Arc | None] = []
        arcs, word_ends = [], []
        for arc in self._automaton.arcs(slot, harmony, sound, left):
            if not arc.onset & before or arc.step.only not in traits:
                by_step.append(None)
                continue
            if not arc.spelled:
                word_ends.append((arc.step.weight, arc.step.bits, ()))
            else:
                if respell and arc.first in respell[::2]:
                    arc = Arc(arc.step, respell[respell.index(arc.first) + 1] + arc.spelled[1:], harmony)
                arcs.append(arc)
            by_step.append(arc)
        self._arcs, self._word_ends = arcs, tuple(word_ends)
        self._first_letters = "".join([kept.first for kept in arcs])
        self._by_step = by_step  # Other threads take this for a sign that the state is ready, so it goes last.

    def _after(self, arc: Arc) -> "State":
        if arc.target is None:
            harmony = arc.harmony
            for letter in arc.spelled:
                if letter in BACK_VOWELS:
                    harmony = BACK
                elif letter in FRONT_VOWELS:
                    harmony = FRONT
            fields = arc.step.then, harmony, final_sound(arc.spelled), arc.step.leaves, ANYTHING, "", ""
            arc.target = self._automaton.state(fields)
        return arc.target


def _ends(letters: str, done: int, meant: Meant, at: int) -> list[int]:
    """The places where some letters may end, if so many of them are done at a place."""
    if done == len(letters):
        return [at]
    ends = []
    for letter, length in meant[at]:
        if letter[0] == letters[done]:
            ends += _ends(letters, done + 1, meant, at + length)
    return ends


class Automaton:
    """The states and arcs of all words, each made once."""

    def __init__(self, suffixes: Suffixes) -> None:
        self.suffixes = suffixes
        self._states: dict[tuple[Any, ...], State] = {}
        self._arcs: dict[tuple[str, str, str, str], list[Arc]] = {}

    def state(self, context: tuple[Any, ...]) -> State:
        """Takes a `Context`, or just its fields, which are quicker to make."""
        return self._states.get(context) or self._states.setdefault(context, State(self, Context._make(context)))

    def arcs(self, slot: str, harmony: str, sound: str, left: str) -> list[Arc]:
        """Spell each step of a slot."""
        key = slot, harmony, sound, left
        arcs = self._arcs.get(key)
        if arcs is None:
            steps = self.suffixes.steps(slot)
            arcs = [Arc(step, self.suffixes.spell(step, harmony, sound, left), harmony) for step in steps]
            self._arcs[key] = arcs
        return arcs

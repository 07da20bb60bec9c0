"""Read suffixes.toml, and give each suffix its shape. Compiled, with the C types in shapes.pxd."""

from collections.abc import Mapping
from typing import Any

from morphkit.plugin import FeatureSystem
from morphkit_kazakh.phonology.sounds import BACK, FRONT, SOUND_GROUPS, VOWEL

Pairs = frozenset[tuple[str, str]]

UNINFLECTED = "uninflected"
_HARMONIES = (BACK, FRONT)


def pairs_of(text: str) -> Pairs:
    """Split a UD string in which a name may come twice."""
    return frozenset([pair.partition("=")[::2] for pair in text.split("|") if pair])


class Step:
    """A suffix together with the zero suffixes before it. With no shape, it is the end of a word.

    `follows` is what those zero suffixes leave, `then` is the next slot, and `number` is its place in its own.
    """

    __slots__ = ("accepts", "after", "bits", "feats", "follows", "leaves", "number", "only", "shape", "then", "weight")

    shape: str
    after: dict[str, str]
    feats: Pairs
    accepts: Pairs
    bits: int
    weight: float
    only: str
    follows: str
    leaves: str
    then: str
    number: int


Chain = tuple[Step, ...]


class Suffixes:
    """The slots of a word, with zero suffixes merged into the suffixes after them."""

    def __init__(self, description: Mapping[str, Any], features: FeatureSystem) -> None:
        self.features = features
        self.plain = pairs_of(description["plain"])
        self.unmarked = pairs_of(description["unmarked"])
        self.on_request = pairs_of(description["on_request"])
        self.starts: dict[str, str] = description["starts"]
        self._harmony = {name: str.maketrans(letters) for name, letters in description["harmony"].items()}
        self._onsets: dict[str, dict[str, str]] = description["onsets"]
        self._slots: dict[str, list[dict[str, Any]]] = description["slots"]
        self._steps: dict[str, tuple[Step, ...]] = {}
        self._shapes: dict[tuple[str, str, str], str] = {}

    def spell(self, step: Step, harmony: str, sound: str, left: str = "") -> str:
        """Choose the shape of a suffix after a sound, and after what the last suffix left."""
        shape = step.shape
        if step.after:
            shape = step.after.get(step.follows or left) or step.after.get(sound, shape)
        return self._in_context(shape, harmony, sound)

    def spellings(self, step: Step) -> set[str]:
        """Every shape that a suffix has anywhere."""
        shapes = (step.shape, *step.after.values())
        return {
            self._in_context(one, harmony, sound) for one in shapes for harmony in _HARMONIES for sound in SOUND_GROUPS
        }

    def steps(self, slot: str) -> tuple[Step, ...]:
        """The ways out of a slot, which are made on first use."""
        if slot not in self._steps:
            steps: list[Step] = []
            for suffix in self._slots[slot]:
                own = self._step(suffix)
                is_zero = not own.shape and own.then != UNINFLECTED
                for step in [_after_zero(own, later) for later in self.steps(own.then)] if is_zero else [own]:
                    step.number = len(steps)
                    steps.append(step)
            self._steps[slot] = tuple(steps)
        return self._steps[slot]

    def _in_context(self, shape: str, harmony: str, sound: str) -> str:
        key = shape, harmony, sound
        spelled = self._shapes.get(key)
        if spelled is None:
            if shape.startswith("("):
                shape = shape[3:] if sound == VOWEL else shape[1] + shape[3:]
            onset = shape.lstrip()[:1]
            if onset in self._onsets:
                shape = shape.replace(onset, self._onsets[onset][sound], 1)
            spelled = self._shapes[key] = shape.translate(self._harmony[harmony])
        return spelled

    def _step(self, suffix: dict[str, Any]) -> Step:
        step = Step.__new__(Step)
        step.shape, step.after = suffix.get("shape", ""), suffix.get("after", {})
        step.feats, step.accepts = pairs_of(suffix.get("feats", "")), pairs_of(suffix.get("accepts", ""))
        step.bits = self.features.encode(dict(step.feats), labels=suffix.get("label", "").split())
        step.weight, step.only = suffix.get("weight", 1.0), suffix.get("only", "")
        step.follows, step.leaves, step.then = "", suffix.get("leaves", ""), suffix.get("then", UNINFLECTED)
        return step


def _after_zero(zero: Step, later: Step) -> Step:
    step = Step.__new__(Step)
    step.shape, step.after = later.shape, later.after
    step.feats, step.accepts = later.feats | zero.feats, later.accepts | zero.accepts
    step.bits = later.bits | zero.bits
    step.weight, step.only = later.weight * zero.weight, later.only or zero.only
    step.follows, step.leaves, step.then = later.follows or zero.leaves, later.leaves, later.then
    return step

"""Read suffixes.toml, and give each suffix its shape. Compiled, with the C types in shapes.pxd."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from morphkit.plugin import FeatureSystem
from morphkit_kazakh.phonology.sounds import BACK, FRONT, SOUND_GROUPS, VOWEL

Pairs = frozenset[tuple[str, str]]

UNINFLECTED = "uninflected"


def pairs_of(text: str) -> Pairs:
    """Split a UD string in which a name may come twice."""
    return frozenset(pair.partition("=")[::2] for pair in text.split("|") if pair)


class Step(NamedTuple):
    """A suffix together with the zero suffixes before it. With no shape, it is the end of a word.

    `follows` is what those zero suffixes leave, `then` is the next slot, and `number` is its place in its own.
    """

    shape: str
    after: Mapping[str, str]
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

    def spellings(self, step: Step) -> set[str]:
        """Every shape that a suffix has anywhere."""
        shapes = [step._replace(shape=shape, after={}) for shape in (step.shape, *step.after.values())]
        return {
            self.spell(shape, harmony, sound) for shape in shapes for harmony in (BACK, FRONT) for sound in SOUND_GROUPS
        }

    def steps(self, slot: str) -> tuple[Step, ...]:
        """The ways out of a slot, which are made on first use."""
        if slot not in self._steps:
            steps: list[Step] = []
            for suffix in self._slots[slot]:
                steps += self._steps_from(suffix, len(steps))
            self._steps[slot] = tuple(steps)
        return self._steps[slot]

    def _steps_from(self, suffix: dict[str, Any], first_number: int) -> Iterator[Step]:
        feats, accepts = pairs_of(suffix.get("feats", "")), pairs_of(suffix.get("accepts", ""))
        bits = self.features.encode(dict(feats), labels=suffix.get("label", "").split())
        weight, only, leaves = suffix.get("weight", 1.0), suffix.get("only", ""), suffix.get("leaves", "")
        shape, then = suffix.get("shape", ""), suffix.get("then", UNINFLECTED)
        if shape or then == UNINFLECTED:
            yield Step(
                shape, suffix.get("after", {}), feats, accepts, bits, weight, only, "", leaves, then, first_number
            )
            return
        for number, step in enumerate(self.steps(then), first_number):
            yield Step(
                step.shape,
                step.after,
                step.feats | feats,
                step.accepts | accepts,
                step.bits | bits,
                step.weight * weight,
                step.only or only,
                step.follows or leaves,
                step.leaves,
                step.then,
                number,
            )

"""Turn an entry of a lexicon into the spellings from which its forms start."""

from collections.abc import Sequence
from typing import NamedTuple

from morphkit_kazakh import stems
from morphkit_kazakh.endings import ANYTHING, Automaton, State
from morphkit_kazakh.sounds import final_sound, harmony_of
from morphkit_kazakh.spoken import is_number, is_roman, last_spoken_word
from morphkit_kazakh.suffixes import UNINFLECTED, Pairs, pairs_of

VERBAL = ("VERB", "AUX")
_LATER_VARIANT, _LABELLED = 0.5, 0.1


class Irregular(NamedTuple):
    """A spelling that no rule gives, with its features and the slot in which it goes on."""

    text: str
    feats: str = ""
    then: str = UNINFLECTED
    leaves: str = ""
    label: str = ""
    weight: float = 1.0


class Entry(NamedTuple):
    """A stem. A verb's lemma is its bare stem.

    `overrides` holds names from `stems.OVERRIDES`, with " / " between variants, the usual one first.
    `spoken=WORD` among them tells how an abbreviation or a word in another script ends when spoken.
    An entry with `irregular` spellings has no others.
    """

    lemma: str
    pos: str
    overrides: str = ""
    weight: float = 1.0
    source: str = "dictionary"
    feats: str = ""
    irregular: tuple[Irregular, ...] = ()


class Base(NamedTuple):
    """A spelling of a stem in lower case, and the state in which its ending starts."""

    text: str
    state: State
    bits: int
    weight: float
    entry: Entry
    feats: Pairs
    label: str


class Lexemes:
    def __init__(self, automaton: Automaton) -> None:
        self.features = automaton.suffixes.features
        self._automaton = automaton
        self._starts = automaton.suffixes.starts
        self._tags: dict[tuple[str, str, str], tuple[int, Pairs]] = {}

    def bases(self, entry: Entry) -> list[Base]:
        if entry.irregular:
            return [self._irregular_base(entry, form) for form in entry.irregular]
        bases, weight = [], entry.weight
        for variant in entry.overrides.split("/"):
            slot, traits, spellings = self._spell(entry.lemma.lower(), entry.pos, variant.split())
            for text, harmony, sound, before, respell, label in spellings:
                state = self._automaton.state((slot, harmony, sound, before, respell, traits, ""))
                bits, feats = self._tag(entry.pos, entry.feats, label)
                bases.append(Base(text, state, bits, weight * _LABELLED if label else weight, entry, feats, label))
            weight *= _LATER_VARIANT
        return bases

    def _spell(self, lemma: str, pos: str, overrides: Sequence[str]) -> tuple[str, str, list[stems.Spelling]]:
        slot = self._starts.get(pos, UNINFLECTED)
        if pos in VERBAL:
            return slot, stems.voice_traits(lemma, overrides), stems.verb_spellings(lemma, overrides)
        if pos == "NUM" and is_number(lemma):
            return "digits", "", stems.hyphenated_spellings(lemma, last_spoken_word(lemma), overrides)
        if pos == "NUM" and is_roman(lemma.upper()):
            slot = "modifier"
        if slot == "noun" and stems.is_possessed(lemma, overrides):
            slot = "possessed noun"
        for name in overrides:
            if name == "abbreviation" or name.startswith("spoken="):
                spoken = name.partition("=")[2] or last_spoken_word(lemma)
                return slot, "", stems.hyphenated_spellings(lemma, spoken, overrides)
        return slot, "", stems.nominal_spellings(lemma, overrides)

    def _irregular_base(self, entry: Entry, form: Irregular) -> Base:
        context = form.then, harmony_of(form.text), final_sound(form.text), ANYTHING, "", "", form.leaves
        bits, feats = self._tag(entry.pos, f"{entry.feats}|{form.feats}", form.label)
        return Base(
            form.text, self._automaton.state(context), bits, entry.weight * form.weight, entry, feats, form.label
        )

    def _tag(self, pos: str, feats: str, label: str) -> tuple[int, Pairs]:
        key = pos, feats, label
        if key not in self._tags:
            self._tags[key] = self.features.encode(feats, pos, label.split()), pairs_of(feats)
        return self._tags[key]

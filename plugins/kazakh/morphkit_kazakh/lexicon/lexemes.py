"""Turn an entry into the spellings from which its forms start. Compiled, with the C types in lexemes.pxd."""

from collections.abc import Sequence

from morphkit_kazakh.lexicon import stems
from morphkit_kazakh.lexicon.entries import VERBAL, Entry, Irregular
from morphkit_kazakh.lexicon.lazy_analysis import Reading, new_reading
from morphkit_kazakh.phonology.sounds import final_sound, harmony_of
from morphkit_kazakh.suffixes.endings import Automaton, Context, State
from morphkit_kazakh.suffixes.shapes import UNINFLECTED, Pairs, pairs_of

_LATER_VARIANT, _LABELLED = 0.5, 0.1


class Start:
    """How a base starts its endings, apart from its letters. `tail` is what it adds to the root of its lemma."""

    __slots__ = ("bits", "feats", "label", "share", "state", "tail")

    def __init__(self, tail: str, state: State, bits: int, feats: Pairs, label: str, share: float) -> None:
        self.tail = tail
        self.state = state
        self.bits = bits
        self.feats = feats
        self.label = label
        self.share = share


class Base:
    """A spelling of a stem, in lower case."""

    __slots__ = ("entry", "is_name", "lemma", "source", "start", "text", "weight")

    entry: Entry
    is_name: bool
    lemma: str
    source: str
    start: Start
    text: str
    weight: float


def new_entry(lemma: str, pos: str, overrides: str, weight: float, source: str) -> Entry:
    """Make an entry several times as fast as its constructor does."""
    return tuple.__new__(Entry, (lemma, pos, overrides, weight, source, "", ()))


class Lexemes:
    def __init__(self, automaton: Automaton) -> None:
        self.features = automaton.suffixes.features
        self._automaton = automaton
        self._tags: dict[tuple[str, str, str], tuple[int, Pairs]] = {}
        self._patterns: dict[tuple[str, str, str, str], list[Start]] = {}

    def bases(self, entry: Entry) -> list[Base]:
        name, pos, overrides, weight, source, feats, irregular = entry
        lemma, root = name.lower(), ""
        if irregular:
            starts = [self._irregular_start(entry, form) for form in irregular]
        elif pos == "NUM" or "abbreviation" in overrides or "spoken=" in overrides:
            starts = self._starts(entry, 0)
        else:  # Stems that end alike are spelled alike, so the rules run once for them all.
            is_verb = pos in VERBAL
            root = stems.root_of(lemma, is_verb, overrides)
            key = pos, overrides, feats, stems.likeness(lemma, root, is_verb)
            starts = self._patterns.get(key) or self._patterns.setdefault(key, self._starts(entry, len(root)))
        bases = []
        for start in starts:
            base = Base.__new__(Base)
            base.text, base.start, base.entry, base.weight = root + start.tail, start, entry, weight * start.share
            base.lemma, base.source, base.is_name = name, source, name != lemma
            bases.append(base)
        return bases

    def read(self, entry: Entry, text: str) -> list[Reading]:
        """Read a lower-case word as a form of one stem."""
        readings: list[Reading] = []
        for base in self.bases(entry):
            if text.startswith(base.text):
                self._add_readings(readings, base, text)
        return readings

    def _add_readings(self, readings: list[Reading], base: Base, text: str) -> None:
        for weight, bits, suffixes in base.start.state.read(text, len(base.text)):
            bits, weight = bits | base.start.bits, weight * base.weight
            readings.append(
                new_reading(self.features, text, base.lemma, bits, base.text, suffixes, weight, base.source)
            )

    def _starts(self, entry: Entry, root_length: int) -> list[Start]:
        starts, share = [], 1.0
        for variant in entry.overrides.split("/"):
            slot, traits, spellings = self._spell(entry.lemma, entry.pos, variant.split())
            for text, harmony, sound, before, respell, label in spellings:
                state = self._automaton.state(Context(slot, harmony, sound, "", before, respell, traits))
                bits, feats = self._tag(entry.pos, entry.feats, label)
                own_share = share * _LABELLED if label else share
                starts.append(Start(text[root_length:], state, bits, feats, label, own_share))
            share *= _LATER_VARIANT
        return starts

    def _spell(self, name: str, pos: str, overrides: Sequence[str]) -> tuple[str, str, list[stems.Spelling]]:
        # The stems of a table are spelled already, so loading one needs none of this.
        from morphkit_kazakh.phonology.spoken import is_number, is_roman, spoken_ends

        lemma, slot = name.lower(), self._automaton.suffixes.starts.get(pos, UNINFLECTED)
        if pos in VERBAL:
            return slot, stems.voice_traits(lemma, overrides), stems.verb_spellings(lemma, overrides)
        if pos == "NUM" and is_number(lemma):
            return "digits", "", stems.hyphenated_spellings(lemma, spoken_ends(name), overrides)
        if pos == "NUM" and is_roman(lemma.upper()):
            slot = "modifier"
        if slot == "noun" and stems.is_possessed(lemma, overrides):
            slot = "possessed noun"
        for override in overrides:
            if override == "abbreviation" or override.startswith("spoken="):
                spoken = override.split("=")[1:] or spoken_ends(name)
                return slot, "", stems.hyphenated_spellings(lemma, spoken, overrides)
        return slot, "", stems.nominal_spellings(lemma, overrides)

    def _irregular_start(self, entry: Entry, form: Irregular) -> Start:
        state = self._automaton.state(Context(form.then, harmony_of(form.text), final_sound(form.text), form.leaves))
        bits, feats = self._tag(entry.pos, f"{entry.feats}|{form.feats}", form.label)
        return Start(form.text, state, bits, feats, form.label, form.weight)

    def _tag(self, pos: str, feats: str, label: str) -> tuple[int, Pairs]:
        key = pos, feats, label
        if key not in self._tags:
            self._tags[key] = self.features.encode(feats, pos, label.split()), pairs_of(feats)
        return self._tags[key]

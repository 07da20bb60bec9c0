"""The classifier and the table, behind the protocols of the core."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import TYPE_CHECKING

from morphkit.plugin import Analysis, Feats, FeatureSystem, Hints, Paradigm, Tag, copy_case
from morphkit_ru_verbs124 import analyzer
from morphkit_ru_verbs124.classification.classifier import Conjugation, classify, scores
from morphkit_ru_verbs124.classification.hints import by_aspect, conjugations
from morphkit_ru_verbs124.conjugation.slots import NON_PAST_TENSE, SLOTS, changed, find_slot
from morphkit_ru_verbs124.paths import DATA
from morphkit_ru_verbs124.spelling.words import Infinitive, capital_vowel

if TYPE_CHECKING:
    from morphkit.plugin.schemas import GridLayout

POS = "VERB"
TO_BE = Infinitive("быть", None, False)


class Verbs124:
    def __init__(self) -> None:
        self.features = FeatureSystem.from_file(DATA / "features.toml")
        self._tag = cache(self._make_tag)

    def analyze(self, word: str, guess: bool = True) -> Sequence[Analysis]:
        best: dict[tuple[str, int], analyzer.Reading] = {}
        for reading in analyzer.readings(word):
            if guess or not reading.conjugation.doubtful:
                best.setdefault((reading.conjugation.verb.lemma, reading.slot), reading)
        total = sum(reading.weight for reading in best.values())
        forms = (self._form(conjugation, slot, weight / total) for conjugation, slot, weight in best.values())
        return tuple(form.replace(word=word) for form in forms if form)

    def paradigm(self, lemma: str, hints: Hints) -> Sequence[Paradigm]:
        found = conjugations(lemma, hints)
        paradigms = []
        for one, score in zip(found, scores(found), strict=True):
            forms = (self._form(one, slot, score, hints.feats.get("Aspect")) for slot in range(len(SLOTS)))
            number = str(one.type.number)
            existing = tuple(form for form in forms if form)
            paradigms.append(Paradigm(one.verb.lemma, POS, number, score, _source(one), existing, one.type.model))
        return tuple(paradigms)

    def synthesize(self, lemma: str, feats: Feats, pos: str | None) -> list[str]:
        found = conjugations(lemma, Hints(feats=feats))
        forms = (_synthesized(one, feats) for one in found if not one.doubtful)
        return list(dict.fromkeys(filter(None, forms)))

    def inflect(self, text: str, feats: Feats) -> str | None:
        readings = analyzer.readings(text)
        if not readings:
            return None
        best = readings[0]
        namesakes = [one for one, slot, _ in readings if (one.verb, slot) == (best.conjugation.verb, best.slot)]
        form = _synthesized(by_aspect(namesakes, feats.get("Aspect"))[0], changed(best.slot, feats))
        if form and capital_vowel(text) is not None:
            text = text[0]  # The other capital is a stress mark.
        return form and copy_case(text, form)

    def grid_layouts(self) -> Sequence["GridLayout"]:
        from morphkit.plugin.schemas import read_layouts

        return read_layouts(DATA / "grids.toml", self.features)

    def _form(self, conjugation: Conjugation, slot: int, score: float, aspect: str | None = None) -> Analysis | None:
        morphemes = conjugation.morphemes(slot)
        if not morphemes:
            return None
        lemma = conjugation.verb.lemma
        non_past = "Fut" if lemma == TO_BE.lemma else NON_PAST_TENSE.get(aspect or "")
        tag = self._tag(slot, _voice(conjugation), aspect, non_past if SLOTS[slot].is_non_past else None)
        return Analysis("".join(morphemes), lemma, tag, morphemes, score, _source(conjugation))

    def _make_tag(self, slot: int, voice: str, aspect: str | None, tense: str | None) -> Tag:
        feats = {"Aspect": aspect, "Tense": tense, "Voice": voice, **SLOTS[slot].feats}
        return self.features.tag(POS, {name: value for name, value in feats.items() if value})


def _synthesized(conjugation: Conjugation, feats: Mapping[str, str]) -> str | None:
    """Without an aspect, the present and the future are both the non-past form."""
    slot, tense, aspect = find_slot(feats), feats.get("Tense"), feats.get("Aspect")
    if slot is None or feats.get("Voice", _voice(conjugation)) != _voice(conjugation):
        return None
    if conjugation.verb.lemma == TO_BE.lemma:
        return "есть" if tense == "Pres" else conjugation.form(slot)
    if (aspect, tense) == ("Perf", "Pres"):
        return None
    if (aspect, tense) == ("Imp", "Fut"):
        return f"{classify(TO_BE).conjugations[0].form(slot)} {conjugation.verb.lemma}"
    return conjugation.form(slot)


def _voice(conjugation: Conjugation) -> str:
    return "Mid" if conjugation.verb.reflexive else "Act"


def _source(conjugation: Conjugation) -> str:
    return "guess" if conjugation.doubtful else "rule"

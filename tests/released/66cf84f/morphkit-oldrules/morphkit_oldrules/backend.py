"""The rules behind morphkit's Analyzer and Synthesizer protocols."""

from itertools import product
from pathlib import Path

from morphkit import Analysis, FeatureSystem, Paradigm
from morphkit.protocols import Hints
from morphkit.spelling import unstressed
from morphkit.tags import Feats
from morphkit_oldrules import rules


class Nouns:
    features = FeatureSystem.from_file(Path(__file__).with_name("features.toml"))

    def paradigm(self, lemma: str, hints: Hints) -> list[Paradigm]:
        stem = unstressed(lemma).lower()
        if not stem.isalpha() or not rules.has_vowel(stem):
            return []
        forms = []
        for number, case in product(self.features.categories["Number"], self.features.categories["Case"]):
            parts = rules.morphemes(stem, number, case)
            tag = self.features.tag("NOUN", {"Number": number, "Case": case})
            forms.append(Analysis("".join(parts), stem, tag, parts))
        return [Paradigm(stem, "NOUN", rules.harmonic_vowel(stem), 1.0, "rule", tuple(forms))]

    def synthesize(self, lemma: str, feats: Feats, pos: str | None) -> list[str]:
        """Forms come plainest first, so the first that fits is the one meant."""
        forms = [form for paradigm in self.paradigm(lemma, Hints()) for form in paradigm.forms]
        return [form.word for form in forms if form.feats.includes(feats)][:1]

    def analyze(self, word: str, guess: bool = True) -> list[Analysis]:
        """Try each start of the word as a stem, so that analysis cannot drift from synthesis."""
        text = unstressed(word).lower()
        stems = (text[:length] for length in range(2, len(text) + 1))
        found = [form for stem in stems for p in self.paradigm(stem, Hints()) for form in p.forms if form.word == text]
        return [form.replace(word=word, score=1 / len(found)) for form in found]

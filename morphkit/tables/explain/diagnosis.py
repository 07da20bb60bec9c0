"""Tell right, wrong and unknown words apart, and rank the corrections of a wrong one."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from morphkit.model.analysis import Analysis
from morphkit.model.results import Diagnosis
from morphkit.model.spelling import copy_case
from morphkit.tables.explain.explanations import (
    INCOMPATIBLE_FORMS,
    NO_SUCH_FORM,
    WRONG_ENDING,
    WRONG_STEM,
    Explainer,
    Explanation,
)
from morphkit.tables.explain.tables import Tables, TaughtWords
from morphkit.tables.explain.user_stems import StandIns
from morphkit.tables.lookup.reading import Reading

_UNKNOWN = Diagnosis("unknown", message="not in the dictionary")
_MESSAGES = {
    INCOMPATIBLE_FORMS: "these endings do not go together in {lemma}",
    WRONG_STEM: "{lemma} has another stem in this form",
    NO_SUCH_FORM: "{lemma} has no such form",
    WRONG_ENDING: "{lemma} has another ending in this form",
}
# No dictionary has all names, so it takes this many times the evidence to call a possible one wrong.
_NAME_DOUBT = 100
# A word that the user took the trouble to teach is as likely in their texts as a common one.
_USER_WORD = 10
_MAX_EXPLANATIONS, _LEAST_SHARE = 5, 0.05


class Diagnoser:
    def __init__(self, backend: Tables, taught: TaughtWords | None = None) -> None:
        self._backend, self._taught = backend, taught
        self._explainer = Explainer(backend.lexicon, backend.decompiled)
        stand_ins = taught and StandIns(taught.own, backend.lexicon, backend.decompiled)
        self._user_explainer = Explainer(taught.own, stand_ins) if taught and stand_ins else None
        self._least_evidence: float = backend.decompiled.grammar.tables["diagnosis"]["least_evidence"]

    def check(self, word: str) -> Sequence[Diagnosis]:
        text, readings = self._backend.clean(word), self._backend.analyze(word, False)
        if not readings:
            return self._diagnoses(word, self._likely(text, not text.islower())) or (_UNKNOWN,)
        if any(reading.source != self._backend.lexicon.source for reading in readings):
            return ()
        if text.islower() and all(reading.lemma.istitle() for reading in readings):
            # A wrong form may happen to spell a name, which would have a capital.
            return self._diagnoses(word, [found for found in self._likely(text, True) if found.suggestion])
        faults = [list(self._faults(text, reading)) for reading in readings if isinstance(reading, Reading)]
        return self._diagnoses(word, [fault for some in faults for fault in some]) if all(faults) else ()

    def _likely(self, text: str, may_be_name: bool) -> list[Explanation]:
        """Rank the explanations, and give none if even the best may be chance."""
        found = sorted(self._weighed(text), key=lambda explanation: -explanation.evidence)
        if not found or found[0].evidence < self._least_evidence * (_NAME_DOUBT if may_be_name else 1):
            return []
        # These kinds fit many strings, so they are worth telling only if nothing explains the word better.
        first = [found[0]] if found[0].kind in (NO_SUCH_FORM, INCOMPATIBLE_FORMS) else []
        corrections = [one for one in found if one.kind in (WRONG_STEM, WRONG_ENDING)]
        # One spelling may be several forms, and any of them may have been meant.
        totals: dict[str, float] = defaultdict(float)
        for one in {(one.suggestion, one.bits): one for one in reversed(corrections)}.values():
            totals[one.suggestion] += one.evidence
        likely = [one for one in corrections if totals[one.suggestion] >= found[0].evidence * _LEAST_SHARE]
        return first + sorted(likely, key=lambda one: -totals[one.suggestion])

    def _explanations(self, text: str) -> Iterator[Explanation]:
        pos_of = self._backend.features.pos_of
        for found in self._explainer.explain(text):
            if not (self._taught and self._taught.replaces(found.lemma, pos_of(found.bits))):
                yield found
        for found in self._user_explainer.explain(text) if self._user_explainer else ():
            yield found._replace(evidence=found.evidence * _USER_WORD)

    def _weighed(self, text: str) -> Iterator[Explanation]:
        for found in self._explanations(text):
            if found.lemma.islower():
                yield found
            elif found.suggestion.lower() != text.lower():
                yield found._replace(evidence=found.evidence / _NAME_DOUBT ** (1 + text.islower()))

    def _faults(self, text: str, reading: Reading) -> Iterator[Explanation]:
        """Correct a listed form that is nonstandard, or has an optional letter where the dictionary has none."""
        nonstandard, lower = self._explainer.nonstandard, text.lower()
        spelled = "".join(reading.morphemes)
        rights = []
        if reading.tag.bits & nonstandard:
            rights = [f for f in reading.forms() if f.feats == reading.feats and not f.tag.bits & nonstandard]
            rights = [form for form in rights if form.labels <= reading.labels]
        elif spelled.islower() and self._adds_optional_letter(lower, spelled):
            rights = [reading.rebased(spelled, reading.base, reading.score, reading.source)]
        for right in rights:
            kind = WRONG_ENDING if lower.startswith(right.morphemes[0].lower()) else WRONG_STEM
            yield Explanation(kind, reading.lemma, right.tag.bits, right.word, reading.score)

    def _adds_optional_letter(self, typed: str, spelled: str) -> bool:
        plain = self._backend.lexicon.plain
        pairs = zip(typed, spelled, strict=False)
        return plain(typed) == plain(spelled) and any(one not in (other, plain(one)) for one, other in pairs)

    def _diagnoses(self, word: str, ranked: Sequence[Explanation]) -> tuple[Diagnosis, ...]:
        """Give each correction once, with its best explanation. Variants of one form share a diagnosis."""
        best: dict[str, Explanation] = {}
        for found in ranked:
            right = found.suggestion
            best.setdefault(copy_case(word, right) if right.islower() or word.isupper() else right, found)
        groups: dict[tuple[str, str, int], list[str]] = {}
        for right, found in list(best.items())[:_MAX_EXPLANATIONS]:
            groups.setdefault((found.kind, found.lemma, found.bits), []).extend(filter(None, [right]))
        decode = self._backend.features.decode
        return tuple(
            Diagnosis(kind, tuple(rights), Analysis(word, lemma, decode(bits)), _MESSAGES[kind].format(lemma=lemma))
            for (kind, lemma, bits), rights in groups.items()
        )

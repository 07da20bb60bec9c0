"""The tests that a proposed stem must pass. Each names one way in which a word list misleads."""

import re
from collections.abc import Callable, Iterator, Sequence

from morphkit.plugin import load
from morphkit_kazakh.analysis.respelling import Respeller
from morphkit_kazakh.induction.attestation import WELL_ATTESTED, Attestation, Candidate

MIN_FORMS, MIN_EVIDENCE = 2, 4
# An ending with less weight is too rare to explain a word: as it is spelled, and with a slip in it.
USUAL_ENDING, USUAL_WRONG_ENDING = 0.0001, 0.0003
# A misspelling is so many times rarer than the right word.
TYPO_RATIO, KEYBOARD_RATIO = 4.0, 1.5

_is_derived = re.compile("....(?:[лдт](?:ық|ік)|с[ыі]з|ш[ыі]л)$").search
_is_russian = re.compile("[а-яё-]+").fullmatch


class Doubts:
    """`stems` are all the stems that are proposed or trusted; each is judged beside the others."""

    def __init__(self, words: Attestation, stems: Sequence[Candidate]) -> None:
        self._words = words
        self._russian = load("ru")
        weighed = (found.entry._replace(weight=found.evidence) for found in stems)
        self._lexicon = words.lexicon([*words.closed_classes, *weighed])
        self._respeller = Respeller(self._lexicon)
        self._near: dict[str, int] = {}
        for found in stems:
            for key in _with_one_letter_less(found.entry.lemma.lower()):
                self._near[key] = max(found.evidence, self._near.get(key, 0))

    def about(self, found: Candidate) -> str | None:
        """Name the first test that a stem fails."""
        tests: list[Callable[[Candidate], bool]] = [
            self.is_barely_attested,
            self.is_explained_by_another,
            self.has_wrong_ending,
            self.is_typed_without_kazakh_letters,
            self.is_typo,
            self.is_russian,
        ]
        return next((test.__name__ for test in tests if test(found)), None)

    def is_barely_attested(self, found: Candidate) -> bool:
        """A lone word may be anything. A short stem needs more, since it gains forms by chance."""
        lemma = found.entry.lemma
        is_doubtful = len(lemma) < 4 or "-" in lemma
        return len(found.forms) < MIN_FORMS or found.evidence < (WELL_ATTESTED if is_doubtful else MIN_EVIDENCE)

    def is_explained_by_another(self, found: Candidate) -> bool:
        """All the forms of барлығ but itself are forms of барлық, and баласы is a form of бала."""
        if found.entry.pos in ("VERB", "ADJ"):  # They are derived by suffixes that also inflect.
            return False
        lemma = found.entry.lemma.lower()
        own = [form for form in found.forms if not self._is_form_of_another(form, lemma, found.evidence)]
        return not own or (own == [lemma] and len(found.forms) > 1)

    def has_wrong_ending(self, found: Candidate) -> bool:
        """Кітапка and кітаптарын- are a known stem and what looks like its ending."""
        word = found.entry.lemma.lower()
        if found.entry.pos != "NOUN" or found.evidence >= WELL_ATTESTED or _is_derived(word):
            return False
        return any(
            match.weight > USUAL_WRONG_ENDING
            for base in self._lexicon.bases_in(word[:-2])
            if len(base.text) > 3 and base.weight >= WELL_ATTESTED
            for match in self._words.chains.resembling(base.start.state.context.slot, word[len(base.text) :])
        )

    def is_typed_without_kazakh_letters(self, found: Candidate) -> bool:
        """The forms of жумыс are those of жұмыс, which is better attested."""
        return all(self._weight_as_respelled(form) > KEYBOARD_RATIO * found.evidence for form in found.forms)

    def is_typo(self, found: Candidate) -> bool:
        """Республка is one letter away from a far commoner stem. Short stems are often so by chance."""
        lemma = found.entry.lemma.lower()
        if len(lemma) < 7 or found.evidence >= WELL_ATTESTED or found.entry.pos == "ADJ":
            return False
        inner = [key for key in _with_one_letter_less(lemma) if key != lemma[:-1]]
        return any(self._near[key] > TYPO_RATIO * found.evidence for key in inner)

    def is_russian(self, found: Candidate) -> bool:
        """A loan takes Kazakh suffixes. A Russian word shows only forms that Russian has too: страны, работа."""
        are_russian = all(_is_russian(form) and self._russian.analyze(form, guess=False) for form in found.forms)
        return are_russian and found.forms.isdisjoint(self._words.sources.in_text)

    def _weight_as_respelled(self, word: str) -> float:
        entries = (entry for reading in self._respeller.read(word) for entry in self._lexicon.entries(reading.lemma))
        return max((entry.weight for entry in entries), default=0.0)

    def _is_form_of_another(self, word: str, lemma: str, evidence: int) -> bool:
        return any(
            base.entry.lemma.lower() != lemma
            and base.weight >= evidence / 2
            and any(weight > USUAL_ENDING for weight, _, _ in base.start.state.read(word, len(base.text)))
            for base in self._lexicon.bases_in(word)
        )


def _with_one_letter_less(word: str) -> Iterator[str]:
    yield word
    yield from (word[:at] + word[at + 1 :] for at in range(len(word)))

"""Try stems from the shortest up, and keep those whose forms are not yet forms of another stem."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from morphkit_kazakh.induction.attestation import Attestation, Candidate
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.phonology.letters import is_kazakh
from morphkit_kazakh.phonology.sounds import derivative_onset

# A form is taken only by a stem with this share of the new stem's evidence: пайдала does not take пайдаланды.
RIVAL_SHARE = 0.4
# Readings with these features leave room for a word of its own: көрсет, қатыс, оқушы, жағдай.
DERIVING = re.compile(r"Voice=(Cau|Rfl|Rcp)|Mood=Pot|Tense=Fut\|VerbForm=(Ger|Part)|Case=(Equ|Abe)|subj|Degree|Emph")
TRUSTED = 100
# With this much evidence, what looks like an adjective is a noun too, or a noun alone. One in -лық needs less.
NOUN_IN_LYK, ONLY_NOUN_IN_LYK, OTHER_NOUN = 10, 30, 45

derived_adjective = re.compile("(..+?)([лдт][ыі]|[лдт](?:ық|ік)|с[ыі]з|ш[ыі]л)").fullmatch
has_unstable_end = re.compile(r"(?:([лмс])\1|ст|зд|ь)$").search
is_surname = re.compile("...[ое]ва?$").search
is_abstract_noun = re.compile("(?:с[ыі]зд|[лдтш][ыі]л)(?:ық|ік)$").search
has_adjectival_end = re.compile("...(?:[ғгқк][ыі]|и|[ая]лық|л[ыі]|[вл]ті)$").search


class Selection:
    """`trusted` stems explain their forms first. The lemmas in `rejected` are never proposed."""

    def __init__(self, words: Attestation, trusted: Sequence[Candidate], rejected: Collection[str]) -> None:
        self._words = words
        self._trusted = trusted
        self._settled = {*rejected, *(found.entry.lemma.lower() for found in trusted)}
        self._settled |= {entry.lemma for entry in words.closed_classes}
        self._explained: dict[str, int] = {}
        self._derivable: set[str] = set()

    def stems(self) -> list[Candidate]:
        for entry in (*self._words.closed_classes, *(found.entry for found in self._trusted)):
            self._explain(entry, TRUSTED)
        verbs = [found for found in self._words.verbs() if self._is_new(found, 4 if len(found.entry.lemma) < 4 else 3)]
        nominals = [
            found for found in self._words.nominals() if not self._is_cut_short(found) and self._is_new(found, 1)
        ]
        nouns = {one.entry.lemma for one in (*self._trusted, *nominals) if one.entry.pos == "NOUN" and one.evidence > 5}
        return [*verbs, *(one for found in nominals for one in self._classified(found, nouns))]

    def abbreviations(self) -> Iterator[Candidate]:
        """Capitals that take several suffixes after a hyphen: АҚШ-тың, АҚШ-қа."""
        parts = (word.rpartition("-") for word in self._words.sources.written if is_kazakh(word.lower()))
        counts = Counter(
            start
            for start, _, ending in parts
            if len(start) > 1 and start[-1].isupper() and ending.islower() and "-" not in start
            if any(self._words.chains.resembling("noun", ending))
        )
        for lemma, count in counts.items():
            if count > 2 and lemma.lower() not in self._settled and self._explained.get(lemma.lower(), 0) < 20:
                yield Candidate(Entry(lemma, "PROPN", "abbreviation"), frozenset(), count)

    def _explain(self, entry: Entry, evidence: int) -> None:
        for word, tag in self._words.forms_of(entry):
            self._derivable.add(word)
            if not tag.labels and not DERIVING.search(str(tag.feats)):
                self._explained[word] = max(evidence, self._explained.get(word, 0))

    def _is_new(self, found: Candidate, least_forms: int) -> bool:
        new = [form for form in found.forms if self._explained.get(form, 0) < RIVAL_SHARE * found.evidence]
        least_share = 0 if has_unstable_end(found.entry.lemma) else 0.15  # Балл shares most of its forms with бал.
        if len(new) < least_forms or self._words.evidence(new) < max(2, least_share * found.evidence):
            return False
        if len(new) < 3 and self._derivable.issuperset(new) and not found.entry.lemma.endswith(("сыз", "сіз")):
            return False
        self._explain(found.entry, found.evidence)  # The forms of a rejected stem are no better than it is.
        return found.entry.lemma not in self._settled

    def _is_cut_short(self, found: Candidate) -> bool:
        """Процес and журналис have most of the forms of процесс and журналист, and would take them."""
        word, counts = found.entry.lemma, self._words.counts
        lost = (word[-1], "ь", {"с": "т", "з": "д"}.get(word[-1], "ь"))
        return len(word) > 3 and any(counts.get(word + letter, 0) >= max(counts[word], 3) for letter in lost)

    def _classified(self, found: Candidate, nouns: set[str]) -> Iterator[Candidate]:
        """Tell names by their capitals, and adjectives by their suffix and their few declined forms."""
        entry, evidence = found.entry, found.evidence
        is_derived = _is_adjective_of(entry.lemma, nouns)
        looks_adjectival = is_derived or (has_adjectival_end(entry.lemma) and evidence < NOUN_IN_LYK)
        if not is_derived and self._is_written_as_a_name(found):
            feats = "" if found.forms.isdisjoint(self._words.sources.places) else "NameType=Geo"
            yield found._replace(entry=entry._replace(lemma=entry.lemma.title(), pos="PROPN", feats=feats))
        elif is_abstract_noun(entry.lemma) or not looks_adjectival:
            yield found
        else:
            is_in_lyk = entry.lemma.endswith(("қ", "к"))
            if not is_in_lyk or evidence < ONLY_NOUN_IN_LYK:
                yield found._replace(entry=entry._replace(pos="ADJ"))
            if evidence >= (NOUN_IN_LYK if is_in_lyk else OTHER_NOUN):
                yield found

    def _is_written_as_a_name(self, found: Candidate) -> bool:
        written = self._words.sources.written
        lower = sum(form in written for form in found.forms)
        titled = sum(form.title() in written for form in found.forms)
        return not lower or titled > 1.1 * lower + 0.9 or (titled >= lower and bool(is_surname(found.entry.lemma)))


def _is_adjective_of(lemma: str, nouns: set[str]) -> bool:
    """Маңыз-ды, ұлт-тық, үміт-сіз; but not Алматы, for алма would give алмалы."""
    match = derived_adjective(lemma)
    if match is None:
        return False
    noun, suffix = match.groups()
    return noun in nouns and suffix.startswith((derivative_onset(noun), "с", "ш"))

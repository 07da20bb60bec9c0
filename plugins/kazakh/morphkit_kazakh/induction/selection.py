"""Try stems from the shortest up, and keep those whose forms are not yet forms of another stem."""

import re
from collections import Counter
from collections.abc import Iterator

from morphkit_kazakh.induction.attestation import Attestation, Candidate
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.phonology.letters import is_kazakh
from morphkit_kazakh.phonology.sounds import GLIDE, VOICELESS, VOWEL, final_sound

# A form is taken only by a stem with this share of the new stem's evidence: пайдала does not take пайдаланды.
RIVAL_SHARE = 0.4
# Readings with these features leave room for a word of its own: көрсет, оқушы, жағдай.
DERIVING = re.compile(r"Voice=(Cau|Rfl)|Mood=Pot|Tense=Fut\|VerbForm=Ger|Case=(Equ|Abe)|subj|Degree")
# A verbal noun may be a noun in its own right, but is more often a form of its verb.
VERBAL_NOUN, VERBAL_NOUN_WITH_PLURAL = 0.01, 0.15
COMMON = 10_000
RUSSIAN_KEYBOARD = {"ә": "аэе", "ғ": "г", "қ": "к", "ң": "н", "ө": "ое", "ұ": "уү", "ү": "уұ", "һ": "х", "і": "и"}
ALL_RUSSIAN = str.maketrans({letter: typed[0] for letter, typed in RUSSIAN_KEYBOARD.items()})

derived_adjective = re.compile("(..+?)([лдт][ыі]|[лдт](?:ық|ік)|с[ыі]з|ш[ыі]л)").fullmatch
has_unstable_end = re.compile(r"(?:([лмс])\1|ст|зд|ь)$").search
is_surname = re.compile("....[ое]ва?$").search
is_abstract_noun = re.compile("(?:с[ыі]зд|[лдтш][ыі]л)(?:ық|ік)$").search
has_adjectival_end = re.compile("...(?:[ғгқк][ыі]|и|[ая]лық|л[ыі]|[вл]ті)$").search


class Selection:
    def __init__(self, words: Attestation) -> None:
        self._words = words
        self._explained: dict[str, int] = {}
        self._derivable: set[str] = set()

    def stems(self) -> list[Candidate]:
        for entry in self._words.closed_classes:
            self._explain(entry, 100)
        function_words = set(self._explained)
        pronouns = {one.lemma for one in self._words.closed_classes if one.pos == "PRON" and one.weight >= COMMON}
        verbs = [found for found in self._words.verbs() if self._is_new(found, 4 if len(found.entry.lemma) < 4 else 2)]
        verb_forms = set(self._explained)
        nominals = []
        for found in self._words.nominals():
            if found.entry.lemma in verb_forms and found.entry.lemma.endswith(("у", "ю")):
                if self._has_plural(found) or len(found.entry.lemma) < 4:  # сайлау, аю
                    nominals.append(found._replace(share=VERBAL_NOUN_WITH_PLURAL))
                elif found.evidence >= 20:
                    nominals.append(found._replace(share=VERBAL_NOUN))
            elif pronouns & {found.entry.lemma, _undoubled(found.entry.lemma)} or self._is_cut_short(found.entry.lemma):
                continue
            elif self._is_new(found, 8 if found.entry.lemma in function_words else 1):
                nominals.append(found)
        kept = list(self._without_misspellings(verbs + nominals))
        initials = {entry.lemma.lower() for entry in self.abbreviations()}
        kept = [found for found in kept if found.entry.lemma not in initials or found.evidence >= 12]
        nouns = {found.entry.lemma for found in kept if found.entry.pos == "NOUN" and found.evidence >= 6}
        return [one for found in kept for one in self._classified(found, nouns)]

    def abbreviations(self) -> Iterator[Entry]:
        """Capitals that take several suffixes after a hyphen: АҚШ-тың, АҚШ-қа."""
        parts = (word.rpartition("-") for word in self._words.written if is_kazakh(word.lower()))
        counts = Counter(
            start
            for start, _, ending in parts
            if len(start) > 1 and start[-1].isupper() and ending.islower() and "-" not in start
            if any(self._words.chains.resembling("noun", ending))
        )
        for lemma, count in counts.items():
            if count > 1 and self._explained.get(lemma.lower(), 0) < 20:
                yield Entry(lemma, "PROPN", "abbreviation", 10 * count**2)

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
        self._explain(found.entry, found.evidence)
        return True

    def _is_cut_short(self, word: str) -> bool:
        """Процес and журналис have most of the forms of процесс and журналист, and would take them."""
        lost = (word[-1], "ь", {"с": "т", "з": "д"}.get(word[-1], "ь"))
        counts = self._words.counts
        return len(word) > 3 and any(counts.get(word + letter, 0) >= max(counts[word], 3) for letter in lost)

    def _has_plural(self, found: Candidate) -> bool:
        plurals = (found.entry.lemma + "лар", found.entry.lemma + "лер")
        return self._words.evidence(form for form in found.forms if form.startswith(plurals)) >= 5

    def _without_misspellings(self, stems: list[Candidate]) -> Iterator[Candidate]:
        """Leave out what is typed without Kazakh letters (китап), and lone words with an ending (кітапка)."""
        rivals: dict[tuple[str, str], int] = {}
        for found in stems:
            for spelling in _mistyped(found.entry.lemma):
                key = spelling, found.entry.pos
                rivals[key] = max(found.evidence, rivals.get(key, 0))
        mistyped = {spelling for word, count in self._explained.items() if count > 20 for spelling in _mistyped(word)}
        common = Lexicon(self._words.lexemes, [], [found.entry for found in stems if found.evidence >= 12])
        for found in stems:
            lemma = found.entry.lemma
            if rivals.get(found.entry[:2], 0) > 1.8 * found.evidence and found.evidence < 20:
                continue
            if found.entry.pos == "NOUN" and found.evidence < 12 and lemma in self._words.written:
                is_lone = len(found.forms) < 3
                if (is_lone and lemma in mistyped) or self._has_ending(lemma, common, is_lone):
                    continue
            yield found

    def _has_ending(self, word: str, common: Lexicon, is_lone: bool) -> bool:
        bases = common.bases_in(word[:-1] if is_lone else word[:-2])
        if _source_of_adjective(word, {base.entry.lemma for base in bases}):
            return False
        starts = [(len(base.text), base.start.state.context.slot) for base in bases if len(base.text) > 2]
        if is_lone and not derived_adjective(word):
            starts += [(cut, slot) for cut in range(4, len(word) - 2) for slot in ("noun", "polarity")]
        matches = (match for cut, slot in starts for match in self._words.chains.resembling(slot, word[cut:]))
        return any(match.weight > (0.0003 if is_lone else 0.01) for match in matches)

    def _classified(self, found: Candidate, nouns: set[str]) -> Iterator[Candidate]:
        """Tell names by their capitals, and adjectives by their suffix and their few declined forms."""
        lemma = found.entry.lemma
        lower = sum(form in self._words.written for form in found.forms)
        titled = sum(form.title() in self._words.written for form in found.forms)
        source = _source_of_adjective(lemma, nouns)
        if found.entry.pos == "VERB":
            yield found
        elif not source and (not lower or titled > 1.1 * lower + 0.9 or (titled >= lower and is_surname(lemma))):
            yield found._replace(entry=found.entry._replace(lemma=lemma.title(), pos="PROPN"))
        elif is_abstract_noun(lemma) or not (source or (has_adjectival_end(lemma) and found.evidence < 10)):
            yield found
        else:
            if found.evidence < 30 or not lemma.endswith(("қ", "к")):
                yield found._replace(entry=found.entry._replace(pos="ADJ"), source=source)
            if found.evidence >= (10 if lemma.endswith(("қ", "к")) else 45):
                yield found


def _undoubled(word: str) -> str:
    return word[:-1] if word[-1] == word[-2] else word


def _source_of_adjective(lemma: str, nouns: set[str]) -> str:
    """The noun in маңыз-ды, ұлт-тық or үміт-сіз. Алматы has none, for алма would give алмалы."""
    match = derived_adjective(lemma)
    if match is None or match[1] not in nouns:
        return ""
    onset = {VOWEL: "л", GLIDE: "л", VOICELESS: "т"}.get(final_sound(match[1]), "д")
    return match[1] if match[2][0] in (onset, "с", "ш") else ""


def _mistyped(word: str) -> set[str]:
    singly = (
        word[:at] + typed + word[at + 1 :] for at, own in enumerate(word) for typed in RUSSIAN_KEYBOARD.get(own, "")
    )
    return {word.translate(ALL_RUSSIAN), *singly} - {word}

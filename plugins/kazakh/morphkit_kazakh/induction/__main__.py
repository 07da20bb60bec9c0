"""Induce stems.tsv and finals.tsv from the Kazakh word list of Tesseract.

    apt-get install tesseract-ocr tesseract-ocr-kaz
    combine_tessdata -u /usr/share/tesseract-ocr/5/tessdata/kaz.traineddata kaz.
    dawg2wordlist kaz.lstm-unicharset kaz.lstm-word-dawg words.txt
    python -m morphkit_kazakh.induction words.txt

Stems are tried from the shortest up, and kept if enough of their attested forms are not yet forms
of another stem. The list has no counts, but a frequent stem shows more forms, in more of lower,
title and upper case; that gives its weight.
"""

import argparse
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from morphkit.datafiles import read_text
from morphkit_kazakh.induction.attestation import Attestation, Candidate
from morphkit_kazakh.letters import DATA, is_kazakh
from morphkit_kazakh.lexemes import Entry
from morphkit_kazakh.lexicon import Lexicon
from morphkit_kazakh.wordlists import listed_entries

CREDIT = """\
# Written by python -m morphkit_kazakh.induction; make corrections in words.toml or overrides.toml.
# Induced from the Kazakh word list of Tesseract (tessdata_fast 4.1.0), Apache-2.0; see NOTICE.md.
"""
# Frequency grows faster than the number of forms. Adjectives show few forms however frequent they are.
SCALES = {"NOUN": (1.0, 1.8), "PROPN": (1.0, 1.8), "ADJ": (4.0, 2.2), "VERB": (1.0, 1.6)}
VERBAL_NOUN_SHARE = 0.05
# A form is taken only by a stem with this share of the new stem's evidence: пайдала does not take пайдаланды.
RIVAL_SHARE = 0.4
# Readings with these features leave room for a word of its own: көрсет, оқушы, жағдай.
DERIVING = re.compile(r"Voice=(Cau|Rfl)|Mood=Pot|Tense=Fut\|VerbForm=Ger|Case=(Equ|Abe)|subj|Degree")
RUSSIAN_KEYBOARD = str.maketrans("әғқңөұүһі", "агкноуухи")

is_adjectival = re.compile("...(?:[лдт][ыі]|с[ыі]з|[ғгқк][ыі]|шыл|шіл|и|[лдт](?:ық|ік))$").search


class Induction:
    def __init__(self, words: Attestation) -> None:
        self.words = words
        self.listed = listed_entries([])
        self.explained: dict[str, int] = {}

    def run(self) -> list[Entry]:
        for entry in self.listed:
            if entry.pos not in ("NOUN", "ADJ", "VERB") or entry.irregular:
                self.explain(entry, 100)
        verbs = [found for found in self.words.verbs() if self.is_new(found, 8 if len(found.entry.lemma) < 4 else 2)]
        nominals = [found for found in self.words.nominals() if self.is_new(found, 1) or self.is_verbal_noun(found)]
        stems = [*verbs, *map(self.classified, self.without_misspellings(verbs, nominals))]
        return [*self.weighed([found.entry for found in stems]), *self.abbreviations()]

    def explain(self, entry: Entry, evidence: int) -> None:
        for word, tag in self.words.forms_of(entry):
            if not tag.labels and not DERIVING.search(str(tag.feats)):
                self.explained[word] = max(evidence, self.explained.get(word, 0))

    def is_new(self, found: Candidate, least_forms: int) -> bool:
        new = [form for form in found.forms if self.explained.get(form, 0) < RIVAL_SHARE * found.evidence]
        evidence = self.words.evidence(new)
        if len(new) < least_forms or evidence < max(2, 0.15 * found.evidence):
            return False
        self.explain(found.entry, found.evidence)
        return True

    def is_verbal_noun(self, found: Candidate) -> bool:
        """One with a plural may be a noun in its own right: сайлау, жаттығу."""
        lemma = found.entry.lemma
        plurals = (form for form in found.forms if form.startswith((lemma + "лар", lemma + "лер")))
        return lemma.endswith(("у", "ю")) and self.words.evidence(plurals) >= 8

    def without_misspellings(self, verbs: list[Candidate], nominals: list[Candidate]) -> Iterator[Candidate]:
        """Leave out what is typed without Kazakh letters (китап), or has a wrong suffix (кітапка)."""
        respelled: dict[str, int] = {}
        for word, evidence in self.explained.items():
            if (typed := word.translate(RUSSIAN_KEYBOARD)) != word:
                for spelling in (typed, *_with_one_letter_of(word, typed)):
                    respelled[spelling] = max(evidence, respelled.get(spelling, 0))
        common = Lexicon(self.words.lexemes, [], [found.entry for found in verbs + nominals if found.evidence >= 12])
        for found in nominals:
            lemma = found.entry.lemma
            is_weak = found.evidence <= 6
            if is_weak and respelled.get(lemma, 0) > 3 * found.evidence:
                continue
            if len(found.forms) == 1 and lemma in self.words.written and self.is_misinflected(lemma, common):
                continue
            yield found

    def is_misinflected(self, word: str, lexicon: Lexicon) -> bool:
        return not lexicon.read(word, True) and any(
            match.weight > 0.001
            for base in lexicon.bases_in(word[:-1])
            if len(base.text) > 2
            for match in self.words.chains.resembling(base.state.context.slot, word[len(base.text) :])
        )

    def classified(self, found: Candidate) -> Candidate:
        entry = found.entry
        lower = sum(form in self.words.written for form in found.forms)
        titled = sum(form.capitalize() in self.words.written for form in found.forms)
        if lower < 0.6 * titled or not lower:
            entry = entry._replace(lemma=entry.lemma.title(), pos="PROPN")
        elif is_adjectival(entry.lemma) and self.words.is_mostly_bare(found):
            entry = entry._replace(pos="ADJ")
        return found._replace(entry=entry)

    def weighed(self, entries: list[Entry]) -> list[Entry]:
        """Share each word among the stems that it may be a form of, by the weights of the round before."""
        closed = [entry for entry in self.listed if entry.pos not in ("NOUN", "VERB")]
        lexicon = Lexicon(self.words.lexemes, [], [*entries, *closed])
        features = self.words.lexemes.features
        weights = {(entry.lemma, entry.pos): entry.weight for entry in closed}
        rivals: list[tuple[int, Counter[tuple[str, str]]]] = []
        for word, count in self.words.counts.items():
            shares: Counter[tuple[str, str]] = Counter()
            for weight, lemma, bits, _, _ in lexicon.read(word, True):
                key = lemma, features.decode(bits).pos
                shares[key] += weight / weights.get(key, 1)  # type: ignore[assignment]
            rivals.append((count, shares))
        for _ in range(4):
            masses: dict[tuple[str, str], float] = {}
            for count, shares in rivals:
                total = sum(share * weights.get(key, 1) for key, share in shares.items())
                for key, share in shares.items():
                    masses[key] = masses.get(key, 0) + count * share * weights.get(key, 1) / total
            weights |= {entry[:2]: _weight(entry, masses.get(entry[:2], 0)) for entry in entries}
        return [entry._replace(weight=round(weights[entry[:2]])) for entry in entries if weights[entry[:2]] >= 0.5]

    def abbreviations(self) -> Iterator[Entry]:
        """Capitals that take several suffixes after a hyphen: АҚШ-тың, АҚШ-қа."""
        parts = (word.rpartition("-") for word in self.words.written if is_kazakh(word.lower()))
        counts = Counter(
            start
            for start, _, ending in parts
            if len(start) > 1 and start[-1].isupper() and ending.islower() and "-" not in start
            if any(self.words.chains.resembling("noun", ending))
        )
        for lemma, count in counts.items():
            if count > 1 and self.explained.get(lemma.lower(), 0) < 20:
                yield Entry(lemma, "PROPN", "abbreviation", 10 * count**2)


def _with_one_letter_of(word: str, typed: str) -> Iterator[str]:
    return (word[:at] + typed[at] + word[at + 1 :] for at in range(len(word)) if word[at] != typed[at])


def _weight(entry: Entry, mass: float) -> float:
    factor, power = SCALES[entry.pos]
    if entry.pos == "NOUN" and entry.lemma.endswith(("у", "ю")) and len(entry.lemma) > 3:
        factor = VERBAL_NOUN_SHARE
    return max(factor * float(mass**power), min(mass, 1.0), 1e-6)


def write(name: str, heading: str, rows: Iterable[Iterable[object]]) -> None:
    lines = ("\t".join(map(str, row)).rstrip() + "\n" for row in rows)
    (DATA / name).write_text(f"{CREDIT}# {heading}\n{''.join(lines)}", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("words", type=Path, help="the output of dawg2wordlist")
    entries = Induction(Attestation(read_text(parser.parse_args().words).split())).run()
    entries.sort(key=lambda entry: (entry.lemma.lower(), entry.pos, entry.lemma))
    rows = ((entry.lemma, entry.pos, entry.weight, entry.overrides) for entry in entries)
    write("stems.tsv", "lemma, part of speech, weight, overrides", rows)
    finals = Counter(
        (entry.pos, entry.lemma.lower()[-length:])
        for entry in entries
        for length in (1, 2, 3)
        if len(entry.lemma) > 3 and entry.weight > 4
    )
    rows_of_finals = ((*key, count) for key, count in sorted(finals.items()) if count > 1)
    write("finals.tsv", "part of speech, last letters, stems that end in them", rows_of_finals)
    print(Counter(entry.pos for entry in entries))


if __name__ == "__main__":
    main()

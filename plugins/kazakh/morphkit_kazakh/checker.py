"""Explain a wrong suffix, and write the same chain of suffixes correctly."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from morphkit.plugin import Analysis, Diagnosis, Tag, tidy, unstressed
from morphkit_kazakh.analysis.analyzer import Analyzer
from morphkit_kazakh.analysis.guesser import Guesser
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.index import NAME_IN_LOWER_CASE, Lexicon
from morphkit_kazakh.lexicon.lexemes import Base
from morphkit_kazakh.phonology.letters import clean, with_capitals
from morphkit_kazakh.phonology.sounds import HARDNESS, harmony_of, has_vowel
from morphkit_kazakh.phonology.spoken import is_number
from morphkit_kazakh.suffixes.chains import Chains, Match
from morphkit_kazakh.synthesis.generator import Generator

# How likely a slip is in one morpheme, beside a right word of the same weight.
_SLIP = 0.01
_RARE = 5.0
_MAX_SUGGESTIONS, _LEAST_SHARE = 3, 0.1
_MIN_NEW_STEM, _NEW_STEM_DOUBT = 4, 0.05
_UNKNOWN = Diagnosis("unknown", message="the stem is not in the lexicon")
_TO_BACK = str.maketrans("еігк", "аығқ")


class Correction(NamedTuple):
    weight: float
    right: tuple[str, ...]
    written: tuple[str, ...]
    bits: int
    entry: Entry


class Checker:
    def __init__(
        self, lexicon: Lexicon, analyzer: Analyzer, guesser: Guesser, chains: Chains, generator: Generator
    ) -> None:
        self._lexicon = lexicon
        self._analyzer = analyzer
        self._guesser = guesser
        self._chains = chains
        self._generator = generator
        self._decode = lexicon.lexemes.features.decode

    def check(self, word: str) -> list[Diagnosis]:
        cleaned = clean(word) or word
        found = self._diagnose(cleaned)
        if cleaned.split() == tidy(unstressed(word)).split() or cleaned == word:
            return found
        suggestions = found[0].suggestions if found and found[0].suggestions else (cleaned,)
        return [Diagnosis("mixed-script", suggestions, None, "Latin letters stand among the Cyrillic ones"), *found]

    def _diagnose(self, word: str) -> list[Diagnosis]:
        readings, text = self._analyzer.readings(word), word.lower()
        exact = [reading for reading in readings if reading.source != "guess"]
        if exact and exact[0].pos == "X":
            return [Diagnosis("unknown", message="not a word in Kazakh Cyrillic")]
        if pronoun := self._regular_pronoun(word):
            return pronoun
        if exact and "nonstandard" in exact[0].labels:
            standard = sum(reading.score for reading in exact if "nonstandard" not in reading.labels)
            if standard < _LEAST_SHARE * exact[0].score:
                message = "a form of speech, or a spelling outside the norm"
                return self._regenerated(word, exact[0].lemma, exact[0].tag, "nonstandard", message)
        if exact:
            return []
        start, rival = text.rpartition("-")[0], readings[0].score
        if is_number(start):
            bases, rival = self._lexicon.lexemes.bases(Entry(start, "NUM", source="rule")), 0.0
        elif start and not has_vowel(start):  # Print follows the letter or the last word: ТМД-нің, ТМД-ның.
            return [] if self._lexicon.entries(start) else [_UNKNOWN]
        else:
            bases = self._lexicon.bases_in(text)
        corrections = self._corrections(word, bases)
        if corrections and corrections[0].weight > rival:
            return [self._explained(word, corrections)]
        corrections = self._corrections(word, self._new_bases(text))
        if corrections and corrections[0].weight > _NEW_STEM_DOUBT * rival:
            doubt = self._explained(word, corrections)
            message = f"{_UNKNOWN.message}, but it seems that {doubt.message}"
            return [doubt._replace(kind="unknown", message=message)]
        return [_UNKNOWN]

    def _new_bases(self, text: str) -> Iterator[Base]:
        for cut in range(_MIN_NEW_STEM, len(text) - 1) if text.isalpha() else ():
            stem = text[:cut]
            entry = Entry(stem, "NOUN", self._guesser.ways(stem, "NOUN")[0].overrides, source="guess")
            yield self._lexicon.lexemes.bases(entry._replace(weight=self._guesser.weight(stem, "NOUN")))[0]

    def _regular_pronoun(self, word: str) -> list[Diagnosis]:
        """Catch an irregular pronoun that is declined as a noun: менге for маған."""
        text = word.lower()
        for base in self._lexicon.bases_in(text[:-2]):
            entry = base.entry
            if entry.pos == "PRON" and len(entry.irregular) > 1 and base.text == entry.lemma:
                regular = self._lexicon.lexemes.read(Entry(entry.lemma, "PRON"), text)
                rivals = self._lexicon.read(text, False)
                if regular and regular[0].morphemes[2:] == () and all(one.score < _RARE for one in rivals):
                    return self._regenerated(
                        word, entry.lemma, regular[0].tag, "wrong-stem", f"{entry.lemma} is irregular"
                    )
        return []

    def _regenerated(self, word: str, lemma: str, tag: Tag, kind: str, message: str) -> list[Diagnosis]:
        entries = tuple(entry for entry in self._lexicon.entries(lemma.lower()) if entry[:2] == (lemma, tag.pos))
        entries = entries or (Entry(lemma, tag.pos),)
        forms = self._generator.words(entries, frozenset(tag.feats.items()))[1][:1]
        suggestions = tuple(with_capitals(word, form) for form in forms)
        meant = Analysis(word, lemma, tag, source=entries[0].source)
        return [Diagnosis(kind, suggestions, meant, message)] if suggestions else []

    def _corrections(self, word: str, bases: Iterable[Base]) -> list[Correction]:
        text = word.lower()
        found = (
            self._corrected(base, match, word[0].isupper() or not base.is_name)
            for base in bases
            for match in self._chains.resembling(base.start.state.context.slot, text[len(base.text) :])
        )
        wrong = (correction for correction in found if correction and "".join(correction.right) != text)
        return sorted(wrong, key=lambda correction: -correction.weight)

    def _corrected(self, base: Base, match: Match, is_cased_right: bool) -> Correction | None:
        if "nonstandard" in self._decode(match.bits).labels:
            return None
        for spelling in self._lexicon.lexemes.bases(base.entry):
            if (
                spelling.start.feats == base.start.feats
                and (suffixes := spelling.start.state.write(match.chain)) is not None
            ):
                right, written = (spelling.text, *suffixes), (base.text, *match.suffixes)
                # A wrong vowel spreads to the later suffixes, and is still one slip.
                pairs = zip(right, written, strict=True)
                slips = max(1, sum(one.translate(_TO_BACK) != other.translate(_TO_BACK) for one, other in pairs))
                weight = spelling.weight * match.weight * _SLIP**slips * (1 if is_cased_right else NAME_IN_LOWER_CASE)
                return Correction(weight, right, written, spelling.start.bits | match.bits, base.entry)
        return None

    def _explained(self, word: str, corrections: list[Correction]) -> Diagnosis:
        best = corrections[0]
        likely = ("".join(other.right) for other in corrections if other.weight >= _LEAST_SHARE * best.weight)
        suggestions = tuple(with_capitals(word, form) for form in dict.fromkeys(likely))[:_MAX_SUGGESTIONS]
        meant = Analysis(suggestions[0], best.entry.lemma, self._decode(best.bits), best.right, 1.0, best.entry.source)
        kind, message = _fault(best.right, best.written)
        return Diagnosis(kind, suggestions, meant, message)


def _fault(right: tuple[str, ...], written: tuple[str, ...]) -> tuple[str, str]:
    """Describe the first morpheme that is wrong."""
    at = next((at for at, pair in enumerate(zip(right, written, strict=True)) if pair[0] != pair[1]), 0)
    if at == 0:
        place = f"before -{right[1]}" if right[1:] else "with no suffix"
        return "wrong-stem", f"{place} the stem is {right[0]}, not {written[0]}"
    start, choice = "".join(right[:at]), f"-{right[at]}, not -{written[at]}"
    if has_vowel(written[at]) and right[at].translate(_TO_BACK) == written[at].translate(_TO_BACK):
        harmony = harmony_of(right[at])
        if harmony != harmony_of(written[at]):
            return "wrong-ending", f"{start.rstrip('-')} takes {HARDNESS[harmony]} suffixes: {choice}"
    return "wrong-ending", f"after {start.rstrip('-')} the suffix is {choice}"

"""Explain a wrong suffix, and write the same chain of suffixes correctly."""

from collections.abc import Iterator
from typing import NamedTuple

from morphkit import Analysis, Diagnosis
from morphkit.spelling import tidy, unstressed
from morphkit_kazakh.analyzer import Analyzer
from morphkit_kazakh.chains import Chains, Match
from morphkit_kazakh.generator import Generator
from morphkit_kazakh.letters import clean, is_kazakh, with_capitals
from morphkit_kazakh.lexemes import Base, Entry
from morphkit_kazakh.lexicon import NAME_IN_LOWER_CASE, Lexicon
from morphkit_kazakh.sounds import BACK_VOWELS, FRONT_VOWELS, HARDNESS, harmony_of
from morphkit_kazakh.spoken import is_number

# How likely a slip is in one morpheme, beside a right word of the same weight.
_SLIP = 0.01
_MAX_SUGGESTIONS, _LEAST_SHARE = 3, 0.1
_TO_BACK = str.maketrans("еігк", "аығқ")


class Correction(NamedTuple):
    weight: float
    right: tuple[str, ...]
    written: tuple[str, ...]
    bits: int
    entry: Entry


class Checker:
    def __init__(self, lexicon: Lexicon, analyzer: Analyzer, chains: Chains, generator: Generator) -> None:
        self._lexicon = lexicon
        self._analyzer = analyzer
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
        readings = self._analyzer.readings(word)
        exact = [reading for reading in readings if reading[3] != "guess"]
        if exact and self._decode(exact[0][2]).pos == "X":
            return [Diagnosis("unknown", message="not a word in Kazakh Cyrillic")]
        if any("nonstandard" not in self._decode(reading[2]).labels for reading in exact):
            return []
        if exact:
            return self._nonstandard(word, exact[0][1], exact[0][2])
        corrections = sorted(self._corrections(word), key=lambda correction: -correction.weight)
        is_digits = is_number(word.rpartition("-")[0])
        if corrections and (is_digits or corrections[0].weight > max((reading[0] for reading in readings), default=0)):
            return [self._explained(word, corrections)]
        return [Diagnosis("unknown", message="the stem is not in the lexicon")]

    def _nonstandard(self, word: str, lemma: str, bits: int) -> list[Diagnosis]:
        tag = self._decode(bits)
        entries = tuple(entry for entry in self._lexicon.entries(lemma.lower()) if entry[:2] == (lemma, tag.pos))
        entries = entries or (Entry(lemma, tag.pos),)
        forms = self._generator.words(entries, frozenset(tag.feats.items()))[1][:1]
        suggestions = tuple(with_capitals(word, form) for form in forms)
        meant = Analysis(word, lemma, tag, source=entries[0].source)
        return [Diagnosis("nonstandard", suggestions, meant, "a form of speech, or a spelling outside the norm")]

    def _corrections(self, word: str) -> Iterator[Correction]:
        text = word.lower()
        digits = text.rpartition("-")[0]
        if is_number(digits):
            bases = self._lexicon.lexemes.bases(Entry(digits, "NUM", source="rule"))
        else:
            bases = self._lexicon.bases_in(text) if is_kazakh(text) else []
        for base in bases:
            for match in self._chains.resembling(base.state.context.slot, text[len(base.text) :]):
                if correction := self._corrected(base, match, word[0].isupper() or base.entry.lemma.islower()):
                    yield correction

    def _corrected(self, base: Base, match: Match, is_cased_right: bool) -> Correction | None:
        if "nonstandard" in self._decode(match.bits).labels:
            return None
        for spelling in self._lexicon.lexemes.bases(base.entry):
            if spelling.feats == base.feats and (suffixes := spelling.state.write(match.chain)) is not None:
                right, written = (spelling.text, *suffixes), (base.text, *match.suffixes)
                # A wrong vowel spreads to the later suffixes, and is still one slip.
                pairs = zip(right, written, strict=True)
                slips = max(1, sum(one.translate(_TO_BACK) != other.translate(_TO_BACK) for one, other in pairs))
                weight = spelling.weight * match.weight * _SLIP**slips * (1 if is_cased_right else NAME_IN_LOWER_CASE)
                return Correction(weight, right, written, spelling.bits | match.bits, base.entry)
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
    has_vowel = any(letter in BACK_VOWELS + FRONT_VOWELS for letter in written[at])
    if has_vowel and right[at].translate(_TO_BACK) == written[at].translate(_TO_BACK):
        harmony = harmony_of(right[at])
        if harmony != harmony_of(written[at]):
            return "wrong-ending", f"{start.rstrip('-')} takes {HARDNESS[harmony]} suffixes: {choice}"
    return "wrong-ending", f"after {start.rstrip('-')} the suffix is {choice}"

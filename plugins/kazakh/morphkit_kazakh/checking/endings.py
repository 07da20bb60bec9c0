"""Explain a word as a stem with wrong suffixes, and write the same chain of suffixes correctly."""

import re
from collections.abc import Iterable, Iterator
from math import prod

from morphkit.plugin import Analysis
from morphkit_kazakh.analysis.guesser import ways_by_spelling
from morphkit_kazakh.checking.suspicions import Suspicion
from morphkit_kazakh.lexicon.entries import Entry
from morphkit_kazakh.lexicon.index import NAME_IN_LOWER_CASE
from morphkit_kazakh.lexicon.lexemes import Base, Lexemes
from morphkit_kazakh.phonology.sounds import HARDNESS, harmony_of, has_vowel
from morphkit_kazakh.suffixes.chains import Chains, Match

# How likely each slip is, beside a right morpheme.
_WRONG_SOUND = 0.01  # кітаплар, үйға, кітапы
_FULL_FORM = 0.003  # баласыға: the plain suffix, where a special one is due
_CUT_FORM = 0.00001  # адама: a letter or two, which many a stem ends in by itself
_MAY_INSERT_VOWEL = ("кт", "ск", "нк", "цк", "нг")
_TO_BACK = str.maketrans("еігк", "аығқ")
_has_soft_loan_end = re.compile("[ьё].?.?$|ә$").search


class Endings:
    def __init__(self, lexemes: Lexemes, chains: Chains) -> None:
        self._lexemes = lexemes
        self._chains = chains

    def suspicions(self, word: str, bases: Iterable[Base]) -> Iterator[Suspicion]:
        text = word.lower()
        for base in bases:
            share = NAME_IN_LOWER_CASE if base.is_name and word.islower() else 1.0
            for match in self._chains.resembling(base.start.state.context.slot, text[len(base.text) :]):
                if found := self._corrected(base, match):
                    yield found._replace(weight=found.weight * share)

    def _corrected(self, base: Base, match: Match) -> Suspicion | None:
        entry, decode = base.entry, self._lexemes.features.decode
        if "nonstandard" in decode(match.bits).labels:
            return None
        for spelling in self._lexemes.bases(entry):
            suffixes = spelling.start.state.write(match.chain) if spelling.start.feats == base.start.feats else None
            if suffixes is not None:
                right, written = (spelling.text, *suffixes), (base.text, *match.suffixes)
                if "".join(right) == "".join(written):
                    return None
                weight = spelling.weight * match.weight * _chance(right, written)
                tag = decode(spelling.start.bits | match.bits)
                meant = Analysis("".join(right), entry.lemma, tag, right, 1.0, entry.source)
                kind, message = _fault(right, written)
                return Suspicion(weight, kind, meant.word, meant, message, not _varies(base, right, written))
        return None


def _chance(right: tuple[str, ...], written: tuple[str, ...]) -> float:
    """A wrong vowel spreads to the later suffixes, and is still one slip."""
    chances = [
        _chance_of_suffix(one, other, at > 1) if at else _WRONG_SOUND
        for at, (one, other) in enumerate(zip(right, written, strict=True))
        if one != other and not _differ_in_harmony(one, other)
    ]
    return prod(chances) if chances else _WRONG_SOUND


def _chance_of_suffix(right: str, written: str, follows_suffix: bool) -> float:
    if len(written) == len(right) > 1:
        pairs = zip(right.translate(_TO_BACK), written.translate(_TO_BACK), strict=True)
        return _WRONG_SOUND ** sum(one != other for one, other in pairs)
    return _FULL_FORM if len(written) > 1 and (follows_suffix or len(written) > len(right)) else _CUT_FORM


def _differ_in_harmony(one: str, other: str) -> bool:
    return one != other and one.translate(_TO_BACK) == other.translate(_TO_BACK)


def _varies(base: Base, right: tuple[str, ...], written: tuple[str, ...]) -> bool:
    """Tell whether edited text has the written form too, though the rules prefer the other."""
    entry, lemma = base.entry, base.entry.lemma.lower()
    (right_stem, right_suffix, *_), (stem, suffix, *_) = (*right, ""), (*written, "")
    if entry.pos == "NUM" and base.text.endswith("-"):  # 22-нен is short for 22-сінен, and % may be процент.
        return suffix.startswith("н") or len(suffix) != len(right_suffix) or "%" in lemma
    if entry.source == "user":
        return False
    if "possessed" in entry.overrides:  # отбасыға
        return True
    if base.text.endswith("-"):  # АЭС-ында
        return len("".join(right)) != len("".join(written))
    if lemma.endswith(_MAY_INSERT_VOWEL) and suffix.startswith(("ы", "і")) and suffix == right_suffix:  # Томскіде
        return True
    if stem != right_stem:  # контактта; and a name or a loan may keep its stop, or voice it.
        return base.is_name or "inserts-vowel" in entry.overrides or "keeps-voiceless" in entry.overrides
    return _differ_in_harmony(right_suffix, suffix) and _has_doubtful_harmony(entry)


def _has_doubtful_harmony(entry: Entry) -> bool:
    """Both клубқа and клубке are printed, and both шофёрлер and шофёрлар."""
    lemma = entry.lemma.lower()
    overrides = [*entry.overrides.split(), *(way.overrides for way in ways_by_spelling(lemma, entry.pos))]
    return any(name in HARDNESS for name in overrides) or _has_soft_loan_end(lemma) is not None


def _fault(right: tuple[str, ...], written: tuple[str, ...]) -> tuple[str, str]:
    """Describe the first morpheme that is wrong."""
    at = next((at for at, pair in enumerate(zip(right, written, strict=True)) if pair[0] != pair[1]), 0)
    if at == 0:
        place = f"before -{right[1]}" if right[1:] else "with no suffix"
        return "wrong-stem", f"{place} the stem is {right[0]}, not {written[0]}"
    start, choice = "".join(right[:at]).rstrip("-"), f"-{right[at]}, not -{written[at]}"
    harmony = harmony_of(right[at])
    if has_vowel(written[at]) and _differ_in_harmony(right[at], written[at]) and harmony != harmony_of(written[at]):
        return "wrong-ending", f"{start} takes {HARDNESS[harmony]} suffixes: {choice}"
    return "wrong-ending", f"after {start} the suffix is {choice}"

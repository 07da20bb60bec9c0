"""Where an infinitive is stressed: as typed, or else as its letters suggest."""

import re
from enum import StrEnum

from morphkit_ru_verbs124.spelling.prefixes import without_prefixes
from morphkit_ru_verbs124.spelling.words import VOWEL, Infinitive


class Stress(StrEnum):
    ENDING = "on the ending"
    STEM = "on the stem"
    PREFIX = "on вы-"


# In вы́сить and вы́нуть it is the root: no syllable is left between it and the ending.
_VY = re.compile(f"(?:по|пере|недо|под|за|на)?вы(?=.*{VOWEL.pattern})")

# A borrowed root keeps its stress: мью́тить, депло́ить, тро́ллить, че́кить.
_BORROWED = re.compile(r"[эф]|дж|ью|[аеоу]й|[аеоу]..?о$|(.)\1|[кгх]$")
# How stressed stems end, by the majority of the roots in OpenCorpora.
_SHORT_STEM = re.compile("(аб|ыб|ав|юж|яж|из|ял|ар|ер|ир|ыр|ыс|ач|еч|юч|ющ|рщ)$")  # гра́бить, ста́вить, ве́рить
_LONG_STEM = re.compile("([аиуыюя].|об|ов|ож|ол|ом|он|ет|еч|оч)$")  # хулига́нить, гото́вить; but говори́ть
_STEM_OF_NUT = re.compile("([еиоуыюя]|[авеиоруыюя]к|й.|[аиоюя]п|ах)н$")  # ки́нуть, кри́кнуть, хло́пнуть; but рвану́ть


def typed_stress(verb: Infinitive) -> Stress | None:
    if verb.stress is None:
        return None
    if not VOWEL.search(verb.text, verb.stress + 1):
        return Stress.ENDING
    prefix = _VY.match(verb.stem)
    return Stress.PREFIX if prefix and prefix.end() == verb.stress + 1 else Stress.STEM


def likely_stresses(verb: Infinitive, on_stem: bool) -> list[Stress]:
    """Give the places that the stress may have, the likelier first."""
    if not VOWEL.search(verb.stem):
        return [Stress.ENDING]
    if _VY.match(verb.stem):
        return [Stress.PREFIX, Stress.ENDING]
    return [Stress.STEM, Stress.ENDING] if on_stem else [Stress.ENDING, Stress.STEM]


def looks_stem_stressed(verb: Infinitive) -> bool:
    if verb.opens_with_capital_vowel and len(VOWEL.findall(verb.stem)) == 1:
        return True  # Охнуть. In a longer verb the vowel is a prefix, which has no stress: Объяснить.
    if verb.ending == "уть":
        return bool(_STEM_OF_NUT.search(verb.stem))
    if verb.ending != "ить":
        return False
    root = without_prefixes(verb.stem)
    rhymes = _LONG_STEM if len(VOWEL.findall(root)) > 1 else _SHORT_STEM
    return bool(rhymes.search(root) or _BORROWED.search(root))

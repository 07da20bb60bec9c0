"""Which types take in new words. The others have many members only because a few old roots take many prefixes."""

import re
from collections.abc import Sequence

from morphkit.plugin import FeatureSystem
from morphkit_russian.importer.guessing.types import Pattern
from morphkit_russian.letters import VOWELS

_CLOSED_CONJUGATION, _CLOSED_DECLENSION = 0.03, 0.15
_FROZEN_ADVERB, _ADVERB_OF_ADJECTIVE = 0.1, 0.2
_STRESSED_IMPERATIVE = 0.3
_EXCEPTION, _MOST_EXCEPTIONS = 0.3, 2
# New verbs keep the stress on the stem, and then their imperative has -и only after two consonants: чать, гугли.
_END_STRESSED = re.compile("[аеиоуыэюя][^аеиоуыэюящ]ить .*и$")
_PLURAL_ONLY, _ADJECTIVAL_NOUN = 0.4, 0.5
# The end of the infinitive, and those of the third person plural and the feminine past.
_OPEN_CONJUGATIONS = [
    ("ать", "ают", "ала"),  # лайкать
    ("ять", "яют", "яла"),  # вставлять
    ("еть", "еют", "ела"),  # бронзоветь
    ("овать", "уют", "овала"),  # хайповать
    ("евать", "уют", "евала"),  # кринжевать
    ("евать", "юют", "евала"),  # рулевать
    ("нуть", "нут", "нула"),  # лайкнуть
    ("ить", "ят", "ила"),  # гуглить
    ("ить", "ат", "ила"),  # пушить
]


def teaches(pattern: Pattern, lemma: str) -> bool:
    """A new common noun that ends in a consonant declines, though эм and мадам do not."""
    return lemma[-1] in VOWELS or pattern.is_name or pattern.tag.pos != "NOUN" or len(pattern.ends) > 1


def productivity(features: FeatureSystem, pattern: Pattern, bases: Sequence[str]) -> float:
    """How much a known word of this type says about a new one, where 1 is the most."""
    return _openness(features, pattern, bases[0]) * (_EXCEPTION if len(bases) <= _MOST_EXCEPTIONS else 1.0)


def _openness(features: FeatureSystem, pattern: Pattern, base: str) -> float:
    def form(feats: str) -> str:
        bits = features.encode(feats)
        ends = (end for has, end in pattern.main.items() if features.agree(has, bits, features.filled(bits)))
        return (base + next(ends, "")).replace("ё", "е").removesuffix("ся").removesuffix("сь")

    if pattern.tag.pos == "VERB":
        forms = form("VerbForm=Inf"), form("Person=3|Number=Plur"), form("Gender=Fem")
        stems = ((forms[0].removesuffix(ends[0]), ends) for ends in _OPEN_CONJUGATIONS)
        if not any(forms == tuple(stem + end for end in ends) for stem, ends in stems):
            return _CLOSED_CONJUGATION
        return _STRESSED_IMPERATIVE if _END_STRESSED.search(f"{forms[0]} {form('Mood=Imp|Number=Sing')}") else 1.0
    if pattern.tag.pos == "ADV":
        return _ADVERB_OF_ADJECTIVE if pattern.tail else _FROZEN_ADVERB  # кринжово; наобум
    if "plural-only" in pattern.tag.labels:
        return _PLURAL_ONLY
    if pattern.tag.pos == "NOUN" and pattern.tail in ("ый", "ий", "ой", "ая", "ое", "ее"):
        return _ADJECTIVAL_NOUN
    if pattern.tag.pos == "NOUN" and pattern.tag.feats.get("Gender") == "Masc" and not pattern.tail.endswith("нок"):
        plural = form("Case=Nom|Number=Plur")
        if plural.endswith(("а", "я")) and plural != base + pattern.tail:  # города, братья; but котята is open
            return _CLOSED_DECLENSION
    return 1.0

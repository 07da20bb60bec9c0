"""Which types take in new words. The others have many members only because a few old roots take many prefixes."""

from morphkit.plugin import FeatureSystem
from morphkit_russian.importer.guessing.types import Pattern

_CLOSED_CONJUGATION, _CLOSED_DECLENSION = 0.03, 0.15
_FROZEN_ADVERB, _ADVERB_OF_ADJECTIVE = 0.1, 0.2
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


def productivity(features: FeatureSystem, pattern: Pattern, base: str) -> float:
    """How much a known word of this type says about a new one, where 1 is the most."""

    def form(feats: str) -> str:
        bits = features.encode(feats)
        ends = (end for has, end in pattern.main.items() if features.agree(has, bits, features.filled(bits)))
        return (base + next(ends, "")).replace("ё", "е").removesuffix("ся").removesuffix("сь")

    if pattern.tag.pos == "VERB":
        forms = form("VerbForm=Inf"), form("Person=3|Number=Plur"), form("Gender=Fem")
        stems = ((forms[0].removesuffix(ends[0]), ends) for ends in _OPEN_CONJUGATIONS)
        return 1.0 if any(forms == tuple(stem + end for end in ends) for stem, ends in stems) else _CLOSED_CONJUGATION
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

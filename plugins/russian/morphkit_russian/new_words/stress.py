"""What the stress of a lemma says about its endings."""

import re
from collections.abc import Sequence

from morphkit.plugin import STRESS, Analysis
from morphkit_russian.letters import HUSHING, VOWELS

_HUSHING_NOUN = f"[{HUSHING}ц][аео]?$"
_ONE_CONSONANT_BEFORE_SUFFIX = f"[{VOWELS}](?:[^{VOWELS}щ]ить|нуть)$"


def is_last_syllable_stressed(lemma: str) -> bool | None:
    """None if the lemma has neither a stress mark nor ё. The -ся of a verb is not counted."""
    text = lemma.lower().replace("ё", "ё" + STRESS).removesuffix("ся")
    if STRESS not in text:
        return None
    return not any(letter in VOWELS for letter in text.rpartition(STRESS)[2])


def fits_stress(lemma: str, forms: Sequence[Analysis], on_last: bool) -> bool:
    """Tell whether the main forms of a candidate can go with the stress."""
    endings = "".join("".join(form.morphemes[1:]) for form in forms)
    if not on_last and "ё" in endings and forms[0].feats.get("Gender") != "Masc":
        return False  # ё would take the stress off the stem: ки́нуть, ки́нешь
    if forms[0].pos == "VERB":
        return _fits_verb(lemma.removesuffix("ся"), forms, on_last)
    instrumental = next((form.word for form in forms if form.feats.get("Case") == "Ins"), "")
    if forms[0].pos == "NOUN" and re.search(_HUSHING_NOUN, lemma) and instrumental != lemma:
        return instrumental.endswith(("ом", "ой")) == on_last  # свечо́й, ту́чей; бойцо́м, та́нцем
    return True


def _fits_verb(infinitive: str, forms: Sequence[Analysis], on_last: bool) -> bool:
    imperative = next((form.word for form in forms if form.feats.get("Mood") == "Imp"), "")
    if re.search(_ONE_CONSONANT_BEFORE_SUFFIX, infinitive) and not infinitive.startswith("вы"):
        return imperative.endswith(("и", "ись")) == on_last  # звони́, but гла́дь
    if infinitive.endswith("нуть") and on_last:
        return any("ё" in "".join(form.morphemes[1:]) for form in forms)  # ребутну́ть, ребутнёт
    return True

"""How a stem is spelled before each kind of suffix, by its letters and its overrides.

Compiled, with the C types in stems.pxd.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from morphkit.plugin import unknown_name
from morphkit_kazakh.phonology.sounds import BACK, FRONT, SIGNS, VOWEL_LETTERS, final_sound, harmony_of
from morphkit_kazakh.suffixes.endings import ANYTHING, CONSONANTS, CONVERB, NOTHING, SHORT_I, VOWELS, A, T, U

OVERRIDES = {
    BACK: "takes hard suffixes: тарихқа",
    FRONT: "takes soft suffixes: гонконгте",
    "mixed": "takes hard suffixes, but soft ones that start with a vowel: медальға, медалі",
    "keeps-voiceless": "does not voice its last п, к or қ: принципі",
    "drops-vowel": "loses its last ы or і before a vowel: аузы",
    "inserts-vowel": "gains і or ы before any suffix: фактілер",
    "possessed": "already ends in the third-person possessive: отбасына",
    "abbreviation": "takes its suffixes after a hyphen: АҚШ-пен",
    "passive-l": "forms the passive in -ыл: жазыл",
    "passive-n": "forms the passive in -ын: қолдан",
    "causative-t": "forms the causative in -т: оқыт",
    "causative-dyr": "forms the causative in -дыр: жаздыр",
    "causative-gyz": "forms the causative in -ғыз: жеткіз",
    "causative-yr": "forms the causative in -ыр: түсір",
}

VOICED = {"п": "б", "к": "г", "қ": "ғ"}
_DOUBLED = tuple(2 * letter for letter in "бгклмнпрстф")
_NOT_VOWELS = NOTHING | CONSONANTS


class Spelling(NamedTuple):
    """A stem as it is written before some onsets. See `Context` for `before` and `respell`."""

    text: str
    harmony: str
    sound: str
    before: int = ANYTHING
    respell: str = ""
    label: str = ""


def override_fault(overrides: str) -> str | None:
    """Say what is wrong with a list of overrides, if anything is."""
    names = (name for name in overrides.replace("/", " ").split() if not name.startswith("spoken="))
    return next((unknown_name("override", name, OVERRIDES) for name in names if name not in OVERRIDES), None)


def root_of(lemma: str, is_verb: bool, overrides: str) -> str:
    """The start of a lemma that all its spellings share.

    >>> root_of("кітап", False, ""), root_of("ауыз", False, "drops-vowel"), root_of("оқы", True, "")
    ('кіта', 'ау', 'оқ')
    """
    if len(lemma) < 2:
        return lemma
    if (overrides and "drops-vowel" in overrides) or (is_verb and len(lemma) > 2 and lemma.endswith(("йы", "йі"))):
        return lemma[:-2]
    if is_verb:
        return lemma[:-1] if lemma[-1] in "пкқйыі" else lemma
    is_unstable = lemma[-1] in "пкқьъ" or lemma[-1] == lemma[-2] or lemma.endswith(("ст", "зд"))
    return lemma[:-1] if is_unstable else lemma


def likeness(lemma: str, root: str, is_verb: bool) -> str:
    """Sum up all that the rules below ask of a lemma's letters. Lemmas that agree in it inflect alike."""
    if len(root) < len(lemma):
        end = lemma[-3:] if lemma[-1] in "ьъ" or len(root) + 1 < len(lemma) else lemma[-2:]
    elif is_verb:
        end = lemma[-1]
    else:
        end = "ұлы" if is_possessed(lemma, ()) else final_sound(lemma)
    return harmony_of(lemma) + end + (voice_traits(lemma, ()) if is_verb else "")


def can_drop_vowel(lemma: str) -> bool:
    return len(lemma) > 3 and lemma[-2] in "ыі"


def is_possessed(lemma: str, overrides: Collection[str]) -> bool:
    """Байтұрсынұлына, отбасына."""
    return "possessed" in overrides or (lemma.endswith(("ұлы", "қызы")) and len(lemma) > 4)


def nominal_spellings(lemma: str, overrides: Collection[str]) -> list[Spelling]:
    """Spell a noun, adjective or numeral.

    >>> [spelling.text for spelling in nominal_spellings("кітап", ())]
    ['кітап', 'кітаб']
    """
    is_mixed = "mixed" in overrides or (lemma.endswith("аль") and BACK not in overrides and FRONT not in overrides)
    harmony, sound = BACK if is_mixed else _harmony(lemma, overrides), final_sound(lemma)

    def spelled(text: str, before: int, label: str = "") -> Spelling:
        return Spelling(text, FRONT if is_mixed and before == VOWELS else harmony, final_sound(text), before, "", label)

    if "inserts-vowel" in overrides:  # фактілер
        return [spelled(lemma, NOTHING), spelled(lemma + ("і" if harmony == FRONT else "ы"), ANYTHING - NOTHING)]
    if "drops-vowel" in overrides:  # аузы; many write ауызы
        full = _voiced(lemma, overrides)
        return [spelled(lemma, _NOT_VOWELS), spelled(_shortened(lemma), VOWELS), spelled(full, VOWELS, "nonstandard")]
    if lemma.endswith(_DOUBLED):  # процесі, процеске
        suffixed = ANYTHING - NOTHING
        return [spelled(lemma, NOTHING), spelled(lemma[:-1], suffixed), spelled(lemma, suffixed, "nonstandard")]
    if lemma.endswith("ст"):  # журналистер, журналистке; журналисттер and журналисі are met too
        rare = [spelled(lemma, T, "rare"), spelled(lemma[:-1], VOWELS, "rare")]
        return [spelled(lemma, ANYTHING - T), spelled(lemma[:-1], T), *rare]
    if lemma.endswith("зд"):  # съезге, съезі
        return [spelled(lemma, NOTHING), spelled(lemma[:-1], ANYTHING - NOTHING), spelled(lemma, VOWELS, "rare")]
    before_vowel = lemma[:-1] if lemma[-1] in SIGNS else _voiced(lemma, overrides)  # моделі, кітабы
    if before_vowel != lemma or is_mixed:
        return [spelled(lemma, _NOT_VOWELS), spelled(before_vowel, VOWELS)]
    return [Spelling(lemma, harmony, sound)]


def verb_spellings(stem: str, overrides: Collection[str]) -> list[Spelling]:
    """Spell a verb.

    >>> [spelling.text for spelling in verb_spellings("тап", ())]
    ['тап', 'таб', 'тау']
    """
    harmony, sound = _harmony(stem, overrides), final_sound(stem)

    def spelled(text: str, before: int, respell: str = "") -> Spelling:
        return Spelling(text, harmony, sound, before, respell)

    if "drops-vowel" in overrides:  # қорқады
        return [spelled(stem, _NOT_VOWELS), spelled(_shortened(stem), VOWELS)]
    if stem.endswith("й"):  # қояды, қою
        return [spelled(stem, ANYTHING - A - U), spelled(stem[:-1], A | U, "аяую")]
    if stem.endswith("и"):  # жияды, кию
        return [spelled(stem, ANYTHING, "аяую")]
    if stem.endswith(("ы", "і")):  # оқиды, оқу; баю
        before_u = spelled(stem[:-2], U, "ую") if stem[-2:-1] == "й" else spelled(stem[:-1], U)
        return [spelled(stem, ANYTHING - SHORT_I - U), spelled(stem[:-1], SHORT_I, "йи"), before_u]
    voiced = _voiced(stem, overrides)
    if voiced.endswith(("аб", "еб")):  # табады, тауып
        return [spelled(stem, _NOT_VOWELS), spelled(voiced, VOWELS - CONVERB), spelled(stem[:-1] + "у", CONVERB)]
    if voiced != stem:  # шығады
        return [spelled(stem, _NOT_VOWELS), spelled(voiced, VOWELS)]
    return [spelled(stem, ANYTHING)]


def hyphenated_spellings(text: str, sounds: Sequence[str], overrides: Collection[str]) -> list[Spelling]:
    """Spell digits or an abbreviation, whose suffixes follow its end as it is spoken: 100-ге."""
    usual = sounds[0] if sounds else text
    spellings = [Spelling(text, _harmony(usual, overrides), final_sound(usual), NOTHING)]
    for spoken in sounds:
        harmony, label = _harmony(spoken, overrides), "rare" if spellings[1:] else ""
        spellings.append(Spelling(text + "-", harmony, final_sound(spoken), ANYTHING - NOTHING, "", label))
    return spellings


def voice_traits(stem: str, overrides: Collection[str]) -> str:
    """Choose the passive and causative suffixes, unless the overrides do.

    >>> voice_traits("жаз", ()), voice_traits("сайла", ())
    ('passive-l causative-dyr', 'passive-n causative-t')
    """
    passive = "passive-n" if stem.endswith(("л", "ла", "ле", "лда", "лде")) else "passive-l"  # алын, қабылдан
    takes_t = stem[-1] in "аеыі" or (stem[-1] in "рйл" and len(stem) > 3)  # оқыт, азайт
    causative = "causative-t" if takes_t else "causative-dyr"
    for name in overrides:
        passive = name if name.startswith("passive") else passive
        causative = name if name.startswith("causative") else causative
    return f"{passive} {causative}"


def _harmony(word: str, overrides: Collection[str]) -> str:
    return BACK if BACK in overrides else FRONT if FRONT in overrides else harmony_of(word)


def _voiced(stem: str, overrides: Collection[str]) -> str:
    """A stop is voiced between vowels (кітабы), but not after a consonant (банкі)."""
    if stem[-1] in VOICED and len(stem) > 1 and stem[-2] in VOWEL_LETTERS and "keeps-voiceless" not in overrides:
        return stem[:-1] + VOICED[stem[-1]]
    return stem


def _shortened(stem: str) -> str:
    return stem[:-2] + stem[-1]

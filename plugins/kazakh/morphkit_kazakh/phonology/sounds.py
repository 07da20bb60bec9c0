"""What a word's letters say about its suffixes: syllables, harmony, final sound and inflection class.

Compiled, with the C types in sounds.pxd.
"""

import re

BACK, FRONT = "back", "front"
HARDNESS = {BACK: "hard", FRONT: "soft"}
VOWEL, GLIDE, LATERAL, NASAL, SIBILANT, VOICELESS = "vowel", "glide", "lateral", "nasal", "sibilant", "voiceless"

BACK_VOWELS = "аоұыя"
FRONT_VOWELS = "әөүіеэё"  # режиссёрге, as режиссерге
FINALLY_DEVOICED = "бвгд"
SIGNS = "ьъ"
SOUND_GROUPS = {
    VOWEL: BACK_VOWELS + FRONT_VOWELS,
    GLIDE: "рйуию",  # и, у and ю end in a consonant: миды, суы, аюды.
    LATERAL: "л",
    NASAL: "мнң",
    SIBILANT: "жзғ",
    VOICELESS: "кқпстфхһцчшщ" + FINALLY_DEVOICED,
}
SOUND_OF = {letter: sound for sound, letters in SOUND_GROUPS.items() for letter in letters}
ALPHABET = "".join(SOUND_OF) + SIGNS
VOWEL_LETTERS = SOUND_GROUPS[VOWEL] + "иую"

_BACK_VOWELS, _FRONT_VOWELS = BACK_VOWELS, FRONT_VOWELS  # Private names can have C types.
_CLASS_OF_SOUND = {VOWEL: 1, SIBILANT: 3, LATERAL: 4, NASAL: 5, GLIDE: 6, VOICELESS: 7}
_CLASSES_PER_HARMONY = 7

# у is a consonant after a vowel (тау), and before one at the start of a word (уақыт).
_NUCLEUS = f"[{SOUND_GROUPS[VOWEL]}ию]|(?<=[^{VOWEL_LETTERS}])у|^у(?![{VOWEL_LETTERS}])"
_VOWELS = frozenset(VOWEL_LETTERS)


def has_vowel(word: str) -> bool:
    return not _VOWELS.isdisjoint(word)


def harmony_of(word: str) -> str:
    """Find the last vowel that decides between back (hard) and front (soft) suffixes.

    >>> [harmony_of(word) for word in ("кітап", "мұғалім", "келу", "клуб", "банк", "назарбаев")]
    ['back', 'front', 'front', 'back', 'front', 'back']
    """
    if word.endswith(("нк", "рк", "лк", "ск", "кт", "ль", "рг", "брь")):
        return FRONT  # банкке, паркі, полкі, Омскке, пункттер, рульдер, Петербургте, октябрьде
    if word.endswith("су") and len(word) > 3 and word[-3] not in VOWEL_LETTERS:
        return BACK  # A compound of су, not a verbal noun: Көксуға, but келісуге.
    if word.endswith(("ов", "ев", "ёв")) and len(word) > 4:
        word = word[:-2]  # Назарбаевқа, Ахметовке
    for index in range(len(word) - 1, -1, -1):
        letter = word[index]
        if letter in _BACK_VOWELS:
            return BACK
        if letter in _FRONT_VOWELS:
            return FRONT
        if letter == "и":
            beside = word[max(index - 1, 0) : index + 2]
            return BACK if "қ" in beside or "ғ" in beside else FRONT  # қиюға, but иті
        if letter in "ую" and 0 < index < len(word) - 1 and word[index - 1] not in VOWEL_LETTERS:
            return BACK if letter == "у" else FRONT  # клубқа, костюмі
        if letter == "-":
            break
    return BACK  # суға


def final_sound(word: str) -> str:
    """Name the group of the last sound.

    >>> final_sound("руль"), final_sound("аю"), final_sound("клуб")
    ('lateral', 'glide', 'voiceless')
    """
    return SOUND_OF.get(word[-2:-1] if word.endswith(("ь", "ъ")) else word[-1:], VOICELESS)


def derivative_onset(word: str) -> str:
    """Choose the first letter of -лық, -лы and -лас: бала-лық, адам-дық, ұлт-тық."""
    sound = final_sound(word)
    return "л" if sound in (VOWEL, GLIDE) else "т" if sound == VOICELESS else "д"


def inflection_class(word: str, harmony: str, sound: str) -> int:
    """Number the class: 1 to 7 are hard, and 8 to 14 soft.

    >>> inflection_class("адам", BACK, NASAL), inflection_class("педагог", FRONT, VOICELESS)
    (5, 9)
    """
    is_devoiced = sound == VOICELESS and word.rstrip(SIGNS).endswith(tuple(FINALLY_DEVOICED))
    return (2 if is_devoiced else _CLASS_OF_SOUND[sound]) + (_CLASSES_PER_HARMONY if harmony == FRONT else 0)


def syllables(word: str) -> list[str]:
    """Split a word so that each syllable but the first opens with at most one consonant.

    >>> syllables("құмырсқа"), syllables("ауыз"), syllables("ата-ана")
    (['құ', 'мырс', 'қа'], ['а', 'уыз'], ['а', 'та', 'а', 'на'])
    """
    found = []
    for part in filter(None, re.split("[- ]", word)):
        nuclei = [match.start() for match in re.finditer(_NUCLEUS, part)]
        cuts = [at if at - 1 in nuclei or part[at - 1] in SIGNS else at - 1 for at in nuclei[1:]]
        found += [part[start:end] for start, end in zip([0, *cuts], [*cuts, len(part)], strict=True)]
    return found

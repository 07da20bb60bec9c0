"""What the make-up of a new word says about it: its last root, the word it comes from, its prefix. Model-labelled."""

from collections.abc import Callable, Container, Iterator, Sequence

from morphkit.tables.engine import Reading

LookUp = Callable[[str], Sequence[Reading]]

VERBAL_PREFIXES = (
    "в", "вз", "во", "воз", "вос", "вс", "вы", "до", "за", "из", "ис", "на", "над", "недо", "о", "об", "обо", "от",
    "ото", "пере", "по", "под", "подо", "пре", "пред", "при", "про", "раз", "разо", "рас", "с", "со", "у",
)  # fmt: skip
_LONGER_PREFIXES = tuple(prefix for prefix in VERBAL_PREFIXES if len(prefix) > 1)
VOWELS = "аеёиоуыэюя"
_SHORTEST_ROOT = 3

# A suffix that keeps the animacy of the noun it is added to, and the endings that it replaces.
_KEEPS_ANIMACY = {
    "очка": ("а", "ка"),  # собаченочка
    "ечка": ("а", "ка", "я"),
    "ушка": ("а", "я", ""),
    "ишка": ("", "а"),
    "инка": ("а", "ина"),  # псинка
    "очек": ("ок", ""),  # рыночек
    "ичек": ("ик",),
    "чик": ("",),  # стримерчик
    "ище": ("", "ь"),
    "ища": ("а",),
    "еха": ("а",),  # рыбёха
    "ик": ("", "ь"),  # автобусик
    "ка": ("", "а", "ец", "ин"),  # скалолазка, аватарка
    "ша": ("",),  # стримерша
    "есса": ("",),
}
# Last roots and suffixes that name a person or a creature, more surely than the dictionary's few cases show.
_MAKES_ANIMATE = ("агент", "бот", "вед", "оед", "еед", "ояд", "лог", "ман", "фил", "фоб", "фаг", "ешник", "ашник")


def lemma_readings(look_up: LookUp, word: str) -> list[Reading]:
    """The readings of a common word that is typed in its dictionary form."""
    return [r for r in look_up(word) if r.lemma.replace("ё", "е") == word and "Abbr" not in r.feats]


def last_roots(look_up: LookUp, lemma: str, prefixes: Container[str]) -> Iterator[tuple[Reading, float]]:
    """Yield the longest known word that ends the lemma, with how sure it is to be its last part."""
    for cut in range(1, len(lemma) - _SHORTEST_ROOT + 1):
        first, last = lemma[:cut], lemma[cut:]
        for reading in lemma_readings(look_up, last)[:1]:
            if reading.pos == "VERB":
                if first in VERBAL_PREFIXES and len(last) > 4:
                    yield reading, 0.8  # за-гуглить
                    return
            elif cut > 2:
                # авто-гол has a linking vowel, and трек-лист two known words.
                is_joint = (first[-1] in "оеиу" and last[0] not in VOWELS) or bool(lemma_readings(look_up, first))
                trust = (0.55 if is_joint else 0.0) + 0.15 * (len(last) - 4)
                if first in prefixes:  # робо-пёс
                    trust = max(trust, 0.7)
                if trust > 0:
                    yield reading, min(trust, 0.85)
                    return


def likely_animacy(look_up: LookUp, lemma: str) -> str | None:
    if lemma.endswith(_MAKES_ANIMATE) and len(lemma) > 6:
        return "Anim"
    for suffix, endings in _KEEPS_ANIMACY.items():
        if lemma.endswith(suffix) and len(stem := lemma.removesuffix(suffix)) > 3:
            for ending in endings:
                for reading in lemma_readings(look_up, stem + ending):
                    if reading.pos == "NOUN":
                        return reading.feats.get("Animacy")
    return None


def likely_aspect(lemma: str) -> str | None:
    """A prefix or -ну- makes a new verb perfective, unless a suffix such as -ива- undoes that."""
    infinitive = lemma.removesuffix("ся")
    if infinitive.endswith(("ывать", "ивать")):
        return "Imp"
    if infinitive.endswith("нуть"):
        return "Perf"
    if not infinitive.startswith(VERBAL_PREFIXES):
        return None if infinitive.endswith("овать") else "Imp"
    # One letter is a prefix too often by chance: спамить, вейпить.
    return "Perf" if infinitive.startswith(_LONGER_PREFIXES) and infinitive.endswith("ить") else None

"""Verbal prefixes: where they end, and how they change before a root with a fleeting vowel."""

import re
from typing import NamedTuple

from morphkit_ru_verbs124.spelling.words import VOWEL


class Shapes(NamedTuple):
    """The shapes of a prefix that ends in a consonant."""

    voiced: str
    voiceless: str
    long: str

    def short(self, root: str) -> str:
        return self.voiceless if root[0] in VOICELESS else self.voiced


CHANGING = [
    Shapes("в", "в", "во"),
    Shapes("вз", "вс", "взо"),
    Shapes("воз", "вос", "возо"),
    Shapes("из", "ис", "изо"),
    Shapes("над", "над", "надо"),
    Shapes("низ", "нис", "низо"),
    Shapes("об", "об", "обо"),
    Shapes("от", "от", "ото"),
    Shapes("под", "под", "подо"),
    Shapes("пред", "пред", "предо"),
    Shapes("раз", "рас", "разо"),
    Shapes("с", "с", "со"),
]
FIXED = ["вы", "до", "за", "на", "недо", "о", "пере", "по", "пре", "при", "про", "у"]
# What may stand before another prefix. With с- or о- here, осуждать would be a compound of ждать.
OUTER = [
    *("вы", "до", "за", "на", "недо", "пере", "по", "под", "пре", "пред", "при", "про", "раз", "рас", "со", "от"),
    *("воз", "вос", "из", "ис", "нис", "обез", "обес", "не", "благо", "полу", "противо", "само"),
]
VOICELESS = "кпстфхцчшщ"

_ONE_CONSONANT = re.compile(".[аеиыя]ть")
_SHAPES = {shape: shapes for shapes in CHANGING for shape in shapes}
_INNER = "|".join([*_SHAPES, *FIXED, *OUTER])
_CHAIN = re.compile(f"(?:{'|'.join(OUTER)}){{0,3}}?({_INNER})ъ?")


def innermost(head: str, rest: str) -> str | None:
    """Give the last prefix of `head`, if it is all prefixes, spelled as they would be before `rest`.

    >>> innermost("пораз", "бить"), innermost("лю", "бить"), innermost("со", "лить")
    ('раз', None, None)
    """
    if not head:
        return ""
    chain = _CHAIN.fullmatch(head)
    if not chain:
        return None
    prefix = chain[1]
    if prefix not in _SHAPES:
        return prefix
    if prefix == _SHAPES[prefix].long:
        return None if _ONE_CONSONANT.fullmatch(rest) else prefix  # со-брать, but солить and вопить have no prefix
    if rest.startswith("и") or head.endswith("ъ") != rest.startswith(("е", "я")):
        return None  # от-ыскать and въ-ехать, but весть has no prefix
    return prefix


def without_prefixes(stem: str) -> str:
    """Drop as many prefixes as leave a syllable.

    >>> without_prefixes("пораскрас")
    'крас'
    """
    cuts = range(len(stem) - 1, 0, -1)
    return next((stem[cut:] for cut in cuts if VOWEL.search(stem, cut) and _CHAIN.fullmatch(stem[:cut])), stem)


def reshaped(prefix: str, infinitive: str, form: str) -> str:
    """Give a prefix the shape that it takes in a form. Both words come without the prefix.

    >>> reshaped("с", "жечь", "жгу"), reshaped("разо", "стлать", "стелю")
    ('со', 'рас')
    """
    shapes = _SHAPES.get(prefix)
    if _onset(form) > _onset(infinitive):
        if prefix == "о" and form[0] in "бп":
            return "обо"  # обить, обобью; but отереть, отру
        return shapes.long if shapes else prefix  # разбить, разобью
    if shapes and prefix == shapes.long and _onset(form) < _onset(infinitive):
        if prefix == "со" and form[0] in "бз":
            return prefix  # соберу, созову; but сгоню
        if prefix == "обо" and form[0] == "б":
            return "о"  # обобрать, оберу
        return shapes.short(form)  # отозвать, отзову
    return prefix


def fits(prefix: str, root: str) -> bool:
    """Tell whether a prefix has the shape that an infinitive needs before a fleeting root: обо-драть, об-жечь."""
    shapes = _SHAPES.get(prefix)
    if not shapes:
        return True
    is_bookish = shapes.voiced + root in ("воззв", "изгн")  # воззвать, изгнать
    is_cluster = len(root) > 1 and not VOWEL.search(root)
    return prefix == (shapes.long if is_cluster and not is_bookish else shapes.short(root))


def other_shapes(head: str) -> list[str]:
    """List what the prefixes of a form may have been in the infinitive.

    >>> other_shapes("пораз")
    ['порас', 'поразо']
    """
    families = [*CHANGING, ("о", "обо")]
    heads = (
        head.removesuffix(shape) + other
        for shapes in families
        for shape in shapes
        if head.endswith(shape)
        for other in shapes
    )
    return [other for other in dict.fromkeys(heads) if other != head]


def _onset(word: str) -> int:
    """Count the letters before the first vowel."""
    return len(VOWEL.split(word, maxsplit=1)[0])

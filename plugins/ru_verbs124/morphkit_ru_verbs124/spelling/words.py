"""Read a word as the user typed it: its letters, its stress and its reflexive postfix."""

import re
from typing import NamedTuple

from morphkit.plugin import SECONDARY_STRESS, STRESS, fold_lookalikes, tidy, unstressed

VOWELS = "аеёиоуыэюя"
VOWEL = re.compile(f"[{VOWELS}]")
RUSSIAN_WORD = re.compile("[а-яё]+(-[а-яё]+)*")
ENDING = re.compile("([аяеиоуызс]ть|чь|ти)$")

_REFLEXIVE = re.compile("(?<=[тч]ь)ся$|(?<=ти)сь$")
_LATIN_TWINS = dict(zip("aceëopxyABCEËHKMOPTXY", "асеёорхуАВСЕЁНКМОРТХУ", strict=True))
# Few keyboards have a Cyrillic vowel with an accent, so people borrow the Latin one.
_ACCENTED = str.maketrans(
    {accented: plain + STRESS for accented, plain in zip("áéóýÁÉÓÝ", "аеоуАЕОУ", strict=True)}
    | {"ѐ": "е" + SECONDARY_STRESS, "ѝ": "и" + SECONDARY_STRESS}
)


class Infinitive(NamedTuple):
    """`text` is in lower case, without -ся. `stress` is the index of the stressed vowel, if it was typed."""

    text: str
    stress: int | None
    reflexive: bool
    opens_with_capital_vowel: bool = False

    @property
    def ending(self) -> str:
        """One of the paper's eleven endings, or nothing."""
        found = ENDING.search(self.text)
        return found[0] if found else ""

    @property
    def stem(self) -> str:
        """The letters before the ending, with ё as е."""
        return without_yo(self.text.removesuffix(self.ending))

    @property
    def lemma(self) -> str:
        return self.text + self.postfix(self.text)

    def postfix(self, form: str) -> str:
        if not self.reflexive:
            return ""
        return "сь" if form.endswith(tuple(VOWELS)) else "ся"  # учу-сь, учит-ся


def read_infinitive(word: str) -> Infinitive:
    """Find the stress, typed as an accent, a capital vowel or ё.

    >>> read_infinitive("нарезАться")[:3]
    ('нарезать', 5, True)
    """
    marked = normalized(word)
    letters = unstressed(marked)
    text, reflexive = _REFLEXIVE.subn("", letters.lower())
    before, accent, _ = marked.rpartition(STRESS)
    if accent:
        stress = len(unstressed(before)) - 1
    elif (capital := capital_vowel(letters)) is not None:
        stress = capital
    else:
        stress = text.rfind("ё")
    is_on_vowel = 0 <= stress < len(text) and text[stress] in VOWELS
    return Infinitive(
        text,
        stress if is_on_vowel else None,
        bool(reflexive),
        letters[:1] in tuple(VOWELS.upper()) and letters.istitle(),
    )


def normalized(word: str) -> str:
    return fold_lookalikes(tidy(word).translate(_ACCENTED), _LATIN_TWINS)


def plain(word: str) -> str:
    return unstressed(normalized(word)).lower()


def capital_vowel(word: str) -> int | None:
    """Find the only capital, if it is a vowel. The first letter is not proof: Учить may open a sentence."""
    capitals = [index for index, letter in enumerate(word) if index and letter.isupper()]
    return capitals[0] if len(capitals) == 1 and word[capitals[0]].lower() in VOWELS else None


def without_yo(text: str) -> str:
    return text.replace("ё", "е")

"""Stress marks, invisible characters and letter case, as any language has them."""

import re
from collections.abc import Mapping, Sequence
from unicodedata import normalize

STRESS = "\N{COMBINING ACUTE ACCENT}"
SECONDARY_STRESS = "\N{COMBINING GRAVE ACCENT}"
JOINER = "\N{ZERO WIDTH JOINER}"
NON_JOINER = "\N{ZERO WIDTH NON-JOINER}"
_STRAY_JOINER = f"(?<![\u0600-\u0dff])(?:{NON_JOINER}|{JOINER}(?![\u2190-\u2bff\U0001f300-\U0001faff]))"

_TYPOGRAPHY = str.maketrans(
    {
        "\N{SOFT HYPHEN}": None,
        "\N{ZERO WIDTH SPACE}": None,
        "\N{WORD JOINER}": None,
        "\N{ZERO WIDTH NO-BREAK SPACE}": None,
        "\N{NO-BREAK SPACE}": " ",
        "\N{NARROW NO-BREAK SPACE}": " ",
        "\N{HYPHEN}": "-",
        "\N{NON-BREAKING HYPHEN}": "-",
    }
)


def tidy(word: str) -> str:
    """Compose letters, drop invisible characters, and make spaces and hyphens plain."""
    is_typed_plainly = word.isprintable() and "\N{HYPHEN}" not in word and "\N{NON-BREAKING HYPHEN}" not in word
    return normalize("NFC", word if is_typed_plainly else drop_joiners(word.translate(_TYPOGRAPHY)))


def drop_joiners(text: str) -> str:
    """Keep zero-width joiners only where they show: in the Arabic and Indic scripts, and inside an emoji."""
    return re.sub(_STRAY_JOINER, "", text) if JOINER in text or NON_JOINER in text else text


def unstressed(word: str) -> str:
    return word.replace(STRESS, "").replace(SECONDARY_STRESS, "")


def fold_lookalikes(word: str, lookalikes: Mapping[str, str]) -> str:
    """Respell letters of another script, in each part of a word that mixes them with native ones.

    A part is left alone if it has a foreign letter with no twin, or nothing but foreign letters.

    >>> fold_lookalikes("λoγos-pro", {"o": "ο", "s": "ς"})
    'λογος-pro'
    """
    parts = word.split("-")
    for index, part in enumerate(parts):
        rest = [letter for letter in part if letter.isalpha() and letter not in lookalikes]
        if rest and not any(letter.isascii() for letter in rest):
            parts[index] = "".join(lookalikes.get(letter, letter) for letter in part)
    return "-".join(parts)


def copy_case(model: str, word: str) -> str:
    """Give a word the capitals of another form of it, part by part.

    >>> copy_case("Mother-in-Law", "mothers-in-law"), copy_case("OX", "oxen")
    ('Mothers-in-Law', 'OXEN')
    """
    models, parts = unstressed(model).split("-"), word.split("-")
    if len(models) != len(parts):
        models, parts = [model], [word]
    return "-".join(map(_copy_case_of_part, models, parts))


def _copy_case_of_part(model: str, part: str) -> str:
    if len(model) > 1 and model.isupper():
        return part.upper()
    letters = (new.upper() if old.isupper() else new for old, new in zip(model, part.lower(), strict=False))
    return "".join(letters) + part[len(model) :].lower()


def common_start(texts: Sequence[str]) -> str:
    first, last = min(texts), max(texts)
    return first[: next((i for i, letter in enumerate(first) if letter != last[i]), len(first))]

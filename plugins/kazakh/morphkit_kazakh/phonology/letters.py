"""Bring a word to the spelling of the lexicon, and give the user's capitals back."""

import re

from morphkit.plugin import fold_lookalikes, tidy, unstressed
from morphkit_kazakh.phonology.sounds import ALPHABET

# Latin letters, and letters of other Cyrillic alphabets, that stand in for Kazakh ones.
_LOOKALIKES = dict(zip("aceiopxyhəëɵABCEHIKMOPTXYƏËƟ", "асеіорхуһәёөАВСЕНІКМОРТХУӘЁӨ", strict=True))

is_kazakh = re.compile(f"[{ALPHABET}]+(?:[- ][{ALPHABET}]+)*").fullmatch
"""Tell whether a lower-case text is nothing but words in Kazakh letters."""

_has_cyrillic = re.compile("[Ѐ-ӿ]").search


def clean(text: str) -> str:
    """Drop stress marks and invisible characters, and read look-alikes in Cyrillic words as Cyrillic.

    >>> clean("Мəкен iшi Apple")
    'Мәкен іші Apple'
    """
    if is_kazakh(text.lower()):
        return text
    if not _has_cyrillic(text):  # In the Latin alphabet of 2018, an acute makes a letter: aıý.
        return " ".join(tidy(text).split())
    return " ".join(fold_lookalikes(word, _LOOKALIKES) for word in tidy(unstressed(text)).split())


def with_capitals(model: str, form: str) -> str:
    """Give a lower-case form the capitals of another form of the word.

    >>> with_capitals("Сан-Паулу", "сан-паулуда"), with_capitals("КІТАП", "кітабы"), with_capitals("АҚШ", "ақш-пен")
    ('Сан-Паулуда', 'КІТАБЫ', 'АҚШ-пен')
    """
    if model.islower():
        return form
    if model[1:].islower():
        return form[0].upper() + form[1:] if model[0].isupper() else form
    if model.isupper() and len(model) > 1 and form.count("-") == model.count("-"):
        return form.upper()
    letters = (new.upper() if old.isupper() else new for old, new in zip(model, form, strict=False))
    return "".join(letters) + form[len(model) :]

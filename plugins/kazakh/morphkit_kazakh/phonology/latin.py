"""The Latin alphabets of 2018 and 2021, and text written in the later one."""

import re
from unicodedata import normalize

from morphkit.plugin import InputError
from morphkit_kazakh.phonology.letters import clean


def _table(letters: str) -> dict[str, str]:
    return {pair[0]: pair[2:] for pair in letters.split()}


_SHARED = _table("а:a б:b в:v г:g д:d е:e ж:j з:z к:k қ:q л:l м:m н:n о:o п:p р:r с:s т:t ф:f х:h һ:h ы:y ч:ch")
_DROPPED = {"ь": "", "ъ": ""}

# Neither alphabet has letters for э, ц, щ, я, ю and ё, so these are written by their sounds.
LATIN_2018 = {
    **_SHARED,
    **_table("ә:á ғ:ǵ ң:ń ө:ó ұ:u ү:ú у:ý і:i и:ı й:ı ш:sh"),
    **_table("э:e ц:ts щ:shsh я:ıa ю:ıý ё:ıo"),
    **_DROPPED,
}
LATIN_2021 = {
    **_SHARED,
    **_table("ә:ä ғ:ğ ң:ñ ө:ö ұ:ū ү:ü у:u і:ı и:i й:i ш:ş"),
    **_table("э:e ц:ts щ:şş я:ia ю:iu ё:io"),
    **_DROPPED,
}

# The patterns are compiled on first use, since reading needs only the tables above.
_WORD = r"[^\W\d_]+"
_GLIDE_AFTER_I = "(?<=[иИ])[яюёЯЮЁ]"  # The i is written once: Азия is Azia.
_WITHOUT_GLIDE = str.maketrans("яюёЯЮЁ", "ауоАУО")


def to_latin(text: str) -> str:
    """Write Kazakh text in the Latin alphabet of 2021. All but its Cyrillic letters stays as it is.

    >>> to_latin("Қазақстан Республикасы, Ішкі істер министрлігі, АҚШ-пен")
    'Qazaqstan Respublikasy, Işkı ıster ministrlıgı, AQŞ-pen'
    """
    if not isinstance(text, str):
        raise InputError(f"text must be a string, not {type(text).__name__}")
    return re.sub(_WORD, lambda word: _word_in_latin(word[0]), normalize("NFC", text))


def _word_in_latin(word: str) -> str:
    word = re.sub(_GLIDE_AFTER_I, lambda vowel: vowel[0].translate(_WITHOUT_GLIDE), clean(word))
    is_in_capitals = len(word) > 1 and word.isupper()
    return "".join(_letter_in_latin(letter, is_in_capitals) for letter in word)


def _letter_in_latin(letter: str, is_in_capitals: bool) -> str:
    latin = LATIN_2021.get(letter.lower())
    if latin is None or letter.islower():
        return letter if latin is None else latin
    cut = len(latin) if is_in_capitals else 1
    return latin[:cut].replace("i", "İ").upper() + latin[cut:]  # As in Turkish, i and ı have capitals of their own.

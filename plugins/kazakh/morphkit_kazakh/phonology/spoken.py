"""The end of a number, an abbreviation or a foreign name as it is spoken, which chooses the suffix."""

import re

from morphkit_kazakh.phonology.english import english_end
from morphkit_kazakh.phonology.letters import is_kazakh
from morphkit_kazakh.phonology.numerals import MAX_DIGITS, cardinal_words
from morphkit_kazakh.phonology.pronunciations import Sounds, sounds_by_token, spoken_file, variants
from morphkit_kazakh.phonology.sounds import BACK, VOWEL_LETTERS, harmony_of, has_vowel

_ROMAN = {"I": 1, "V": 5, "X": 10, "І": 1, "Х": 10}  # Many type the Cyrillic І and Х.
# The patterns are compiled on first use, to keep the start short.
_FIGURES = "(?:[0-9]+[-–.,:/ ])*[0-9]+"
_NUMBER = f"[-+−№$€£₸₽]?{_FIGURES}(?:[%‰°℃₸$€₽£]|[°º][cсf])?"
_LAST_FIGURES = "(?:[0-9]{1,3}(?: [0-9]{3})+|[0-9]+)$"
_LAST_LETTERS = r"[^\W\d_]+$"
_CURRENCY_FIRST = f"([$€£₸₽]){_FIGURES}"

is_roman = re.compile("(?=.)[XХ]{0,3}(?:[IІ][XХV]|V?[IІ]{0,3})").fullmatch
"""Tell the numerals of centuries and monarchs. Larger ones are more often Latin words or initials."""


def is_number(text: str) -> bool:
    """Tell whether a lower-case text is digits, as in a count, decimal, range, date, percentage or price."""
    return not text.isalpha() and re.fullmatch(_NUMBER, text) is not None


def spoken_ends(token: str) -> Sounds:
    """Read out the end of a token, in each way that is in use. Its capitals count. Other scripts give nothing.

    >>> [spoken_ends(token)[0] for token in ("35", "20 000", "90%", "COVID-19", "10км", "ФИФА", "ТМД", "Google")]
    ['бес', 'мың', 'пайыз', 'тоғыз', 'метр', 'а', 'ды', 'гугл']
    """
    if token.isalpha():
        return _roman(token) or listed_sounds(token) or _letters(token)
    return _price(token) or _listed_end(token) or _figures(token) or _letters(token)


def is_read_as_word(abbreviation: str) -> bool:
    """Tell a listed one that ends in a consonant which is spoken as it is written, and not by its name.

    >>> [is_read_as_word(letters) for letters in ("АҚШ", "БАҚ", "ТМД", "ЖШС")]
    [True, True, False, False]
    """
    text, sounds = abbreviation.lower(), listed_sounds(abbreviation)
    return len(sounds) == 1 and text.endswith(sounds[0]) and text[-1] not in VOWEL_LETTERS


def listed_sounds(token: str) -> Sounds:
    tables = ("numerals", "units", "signs", "abbreviations", "brands")
    return next(filter(None, (sounds_by_token(table).get(token) for table in tables)), ())


def _roman(token: str) -> Sounds:
    if not is_roman(token):
        return ()
    values = [_ROMAN[letter] for letter in token]
    total = sum(-value if value < after else value for value, after in zip(values, [*values[1:], 0], strict=True))
    return ("ыншы" if harmony_of(cardinal_words(total)[-1]) == BACK else "інші",)  # All ordinals end alike.


def _price(token: str) -> Sounds:
    """$5 is бес доллар."""
    match = re.fullmatch(_CURRENCY_FIRST, token)
    return listed_sounds(match[1]) if match else ()


def _listed_end(token: str) -> Sounds:
    """The whole token, or what follows figures, a hyphen or a dot in it: 10км, 25°С, Kaspi.kz."""
    starts = [0, *(match.end() for match in re.finditer(r"[-\d./&]+", token))]
    return next(filter(None, (listed_sounds(token[start:]) for start in starts)), ())


def _figures(token: str) -> Sounds:
    match = re.search(_LAST_FIGURES, token)
    return (cardinal_words(int(match[0].replace(" ", "")[-MAX_DIGITS:]))[-1],) if match else ()


def _letters(token: str) -> Sounds:
    match = re.search(_LAST_LETTERS, re.sub("['’]", "", token))  # McDonald's
    if match is None:
        return ()
    word = match[0]
    if is_kazakh(word.lower()):
        return sounds_by_token("numerals").get(word.lower()) or _initials(word.lower())  # 5 МЛН
    return listed_sounds(word.capitalize()) or english_end(word)


def _initials(letters: str) -> Sounds:
    """An abbreviation is read as a word if it ends like one, and otherwise by the name of its last letter."""
    if letters[-1] in VOWEL_LETTERS:
        return (letters[-1],)
    end = letters[-2:] if letters[-2:] in spoken_file()["codas"].split() else letters[-1]
    names = spoken_file()["letters"].get(letters[-1])
    if names is None or has_vowel(letters.removesuffix(end)[-1:]):
        return (letters,)
    own = harmony_of(letters) if has_vowel(letters) else None  # Its vowels choose between two names: ҰБТ-ға, ІІД-ге.
    return tuple(sorted(variants(names), key=lambda name: own is not None and harmony_of(name) != own))

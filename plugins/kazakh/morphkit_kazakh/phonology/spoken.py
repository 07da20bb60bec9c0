"""The last word of a number or an abbreviation as it is spoken, which chooses the suffix."""

import re

from morphkit_kazakh.phonology.sounds import BACK, harmony_of, has_vowel

_UNITS = ("нөл", "бір", "екі", "үш", "төрт", "бес", "алты", "жеті", "сегіз", "тоғыз")
_TENS = ("", "он", "жиырма", "отыз", "қырық", "елу", "алпыс", "жетпіс", "сексен", "тоқсан")
_POWERS = ("жүз", "мың", "миллион", "миллиард", "триллион")
_SIGNS = {"%": "пайыз", "°": "градус", "°c": "градус", "°с": "градус", "₸": "теңге", "$": "доллар", "€": "еуро"}
_LETTER_NAMES = {
    **{letter: letter + "е" for letter in "бвгджзптцч"},
    **{letter: "е" + letter for letter in "лмнңрсф"},
    **{letter: letter + "а" for letter in "кқғхһшщ"},
}
_ROMAN = {"i": 1, "v": 5, "x": 10}

is_roman = re.compile("(?=.)X{0,3}(?:IX|IV|V?I{0,3})").fullmatch
"""Tell the numerals of centuries and monarchs. Larger ones are more often Latin words or initials."""

is_number = re.compile(f"[-+−№]?(?:[0-9]+[-–.,:/ ])*([0-9]+)({'|'.join(map(re.escape, _SIGNS))})?").fullmatch
"""Tell whether a lower-case text is digits, as in a count, decimal, range, date or percentage."""


def last_spoken_word(text: str) -> str:
    """Read out the end of a number or abbreviation, given in lower case.

    >>> [last_spoken_word(text) for text in ("35", "100", "20000", "90%", "фифа", "жшс")]
    ['бес', 'жүз', 'мың', 'пайыз', 'фифа', 'ес']
    """
    if is_roman(text.upper()):
        values = [_ROMAN[letter] for letter in text]
        total = sum(-value if value < after else value for value, after in zip(values, [*values[1:], 0], strict=True))
        return "алтыншы" if harmony_of(_last_numeral(str(total))) == BACK else "екінші"  # All ordinals end alike.
    if number := is_number(text.replace(" ", "")):
        return _SIGNS[number[2]] if number[2] else _last_numeral(number[1])
    if has_vowel(text):
        return text
    return _LETTER_NAMES.get(text[-1], text)


def _last_numeral(digits: str) -> str:
    significant = digits.rstrip("0")
    zeros = len(digits) - len(significant)
    if not significant or not zeros:
        return _UNITS[int(digits[-1])]
    return _TENS[int(significant[-1])] if zeros == 1 else _POWERS[min(zeros // 3, len(_POWERS) - 1)]

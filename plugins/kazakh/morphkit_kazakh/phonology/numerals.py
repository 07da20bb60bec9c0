"""Whole numbers in words. The words are separate and do not agree, and only the last one takes suffixes."""

_ZERO, _HUNDRED = "нөл", "жүз"
_UNITS = ("", "бір", "екі", "үш", "төрт", "бес", "алты", "жеті", "сегіз", "тоғыз")
_TENS = ("", "он", "жиырма", "отыз", "қырық", "елу", "алпыс", "жетпіс", "сексен", "тоқсан")
_THOUSANDS = (
    *("", "мың", "миллион", "миллиард", "триллион", "квадриллион", "квинтиллион"),
    *("секстиллион", "септиллион", "октиллион", "нониллион", "дециллион", "ундециллион"),
)
MAX_DIGITS = 3 * len(_THOUSANDS)


def cardinal_words(number: int) -> list[str]:
    """A hundred, and a thousand that opens the number, go without бір.

    >>> [" ".join(cardinal_words(number)) for number in (0, 1100, 1_001_025)]
    ['нөл', 'мың жүз', 'бір миллион бір мың жиырма бес']
    """
    words: list[str] = []
    for place in reversed(range(len(_THOUSANDS))):
        count = number // 1000**place % 1000
        if count:
            is_lone_thousand = count == 1 and place == 1 and not words
            words += [*([] if is_lone_thousand else _below_thousand(count)), _THOUSANDS[place]]
    return list(filter(None, words)) or [_ZERO]


def _below_thousand(number: int) -> list[str]:
    hundreds, tens, units = number // 100, number // 10 % 10, number % 10
    return [_UNITS[hundreds] if hundreds > 1 else "", _HUNDRED if hundreds else "", _TENS[tens], _UNITS[units]]

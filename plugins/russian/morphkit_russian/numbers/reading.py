"""Find a numeral in words. A reading counts only if the grammar, writing that number, gives the same words."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import cache
from itertools import product
from typing import NamedTuple

from morphkit.plugin import NoSuchFormError, unstressed
from morphkit_russian.cases import CASES
from morphkit_russian.numbers import numerals
from morphkit_russian.numbers.government import NounForm, noun_form, noun_form_after_collective, noun_form_after_ordinal
from morphkit_russian.numbers.tables import Agreement, table

CARDINAL, ORDINAL, COLLECTIVE, ONE_AND_A_HALF, DECIMAL, FRACTION = (
    "cardinal", "ordinal", "collective", "one and a half", "decimal", "fraction",
)  # fmt: skip
_MOST_WORDS = 110
_POWERS = range(1, 13)
_AGREEMENTS = [
    Agreement(case, gender, animate, plural)
    for case, (gender, plural), animate in product(
        CASES, [("Masc", False), ("Fem", False), ("Neut", False), ("Masc", True)], (False, True)
    )
]


class Numeral(NamedTuple):
    """`length` counts its words, and `fits` has each agreement in which it is written as it was typed."""

    kind: str
    value: int | Decimal
    denominator: int = 1
    omits_one: bool = False
    has_half: bool = False
    length: int = 0
    fits: tuple[Agreement, ...] = ()

    def write(self, agreement: Agreement) -> str:
        """Raises `NoSuchFormError` where the language has no form: 22 with сутки."""
        whole = int(self.value)
        if self.kind == ORDINAL:
            words = numerals.ordinal(whole, agreement)
            first = numerals.cardinal(whole, Agreement())
            keeps_one = not self.omits_one and " " in words and numerals.without_leading_one(first, whole) != first
            return f"{first.split()[0]} {words}" if keeps_one else words
        if self.kind == COLLECTIVE:
            return numerals.collective(whole, agreement)
        if self.kind == ONE_AND_A_HALF:
            return numerals.one_and_a_half(agreement)
        if self.kind == DECIMAL:
            return numerals.fraction(Decimal(self.value), agreement.case)
        if self.kind == FRACTION:
            return numerals.common_fraction(whole, self.denominator, agreement.case)
        words = numerals.cardinal(whole, agreement._replace(animate=False) if self.has_half else agreement)
        words = numerals.without_leading_one(words, whole) if self.omits_one else words
        return f"{words} с половиной" if self.has_half else words

    def noun_form(self, agreement: Agreement) -> NounForm:
        if self.kind == ORDINAL:
            return noun_form_after_ordinal(agreement)
        if self.kind == COLLECTIVE:
            return noun_form_after_collective(agreement)
        if self.kind == FRACTION:
            return noun_form(0.5, agreement)
        if self.kind == ONE_AND_A_HALF:  # It governs as два does: полтора года, полутора годам.
            return noun_form(2, agreement._replace(animate=False))
        return noun_form(self.value, agreement._replace(animate=False) if self.has_half else agreement)


def read_numerals(words: Sequence[str]) -> list[Numeral]:
    """Give each numeral that the words start with, the longest first.

    >>> [(one.kind, one.value, one.length) for one in read_numerals("Двадцать пятого года".split())]
    [('ordinal', 25, 2), ('cardinal', 20, 1)]
    """
    typed = [_fold(word) for word in words[:_MOST_WORDS]]
    found = []
    for numeral in dict.fromkeys(_candidates(typed)):
        text = " ".join(typed[: numeral.length])
        if fits := tuple(agreement for agreement in _AGREEMENTS if _writes(numeral, agreement, text)):
            found.append(numeral._replace(fits=fits))
    return sorted(found, key=lambda numeral: -numeral.length)


def _writes(numeral: Numeral, agreement: Agreement, text: str) -> bool:
    with suppress(NoSuchFormError):
        return numeral.write(agreement).replace("ё", "е") == text
    return False


def _candidates(words: list[str]) -> Iterator[Numeral]:
    if words and (single := _vocabulary().single.get(words[0])):
        yield single
    for value, length in _cardinals(words):
        omits_one = words[0] in _vocabulary().scales
        yield Numeral(CARDINAL, value, omits_one=omits_one, length=length)
        rest = words[length:]
        if rest[:2] == ["с", "половиной"]:
            yield Numeral(CARDINAL, value, omits_one=omits_one, has_half=True, length=length + 2)
        for denominator, more in _ordinals(rest):
            # Only a proper fraction: двадцать пятых is an ordinal.
            if denominator > 1 and value < denominator:
                yield Numeral(FRACTION, value, denominator, length=length + more)
        if rest and rest[0].startswith("цел"):
            for part, middle in _cardinals(rest[1:]):
                for denominator, more in _ordinals(rest[1 + middle :]):
                    number = Decimal(f"{value}.{part:0{len(str(denominator)) - 1}}")
                    yield Numeral(DECIMAL, number, length=length + 1 + middle + more)
    for value, length in _ordinals(words):
        yield Numeral(ORDINAL, value, omits_one=words[0] in _vocabulary().scales, length=length)


def _cardinals(words: Sequence[str]) -> Iterator[tuple[int, int]]:
    """Add up the words, and give the sum and their count after each one."""
    vocabulary, total, group = _vocabulary(), 0, 0
    for length, word in enumerate(words, 1):
        if word in vocabulary.cardinals:
            group += vocabulary.cardinals[word]
        elif word in vocabulary.scales:
            total, group = total + (group or 1) * vocabulary.scales[word], 0
        else:
            return
        if total + group > 1000 ** _POWERS[-1]:
            return
        yield total + group, length


def _ordinals(words: Sequence[str]) -> Iterator[tuple[int, int]]:
    for value, length in [(0, 0), *_cardinals(words)]:
        if words[length:] and (last := _ordinal_value(words[length])) is not None and value + last <= 10**36:
            yield value + last, length + 1


def _ordinal_value(word: str) -> int | None:
    vocabulary = _vocabulary()
    for stem, size in vocabulary.ordinal_scales.items():
        start, found, _ = word.partition(stem)
        if found:
            group = _compounds().get(start)
            return group * size if group else None
    return vocabulary.ordinals.get(word)


class _Vocabulary(NamedTuple):
    cardinals: dict[str, int]
    scales: dict[str, int]
    ordinals: dict[str, int]
    ordinal_scales: dict[str, int]
    single: dict[str, Numeral]


@cache
def _vocabulary() -> _Vocabulary:
    tables = table("numerals")
    rows = [*tables["cardinals"].items(), *((1, row) for row in tables["one"].values())]
    rows += [(2, row) for row in tables["two"].values()]
    single = [(Numeral(COLLECTIVE, int(value), length=1), row) for value, row in tables["collectives"].items()]
    single += [(Numeral(ONE_AND_A_HALF, Decimal("1.5"), length=1), row) for row in tables["one_and_a_half"].values()]
    forms = list(product(_POWERS, CASES, ("Sing", "Plur")))
    return _Vocabulary(
        {_fold(word): int(value) for value, row in rows for word in row.split()},
        {numerals.scale(*form): 1000 ** form[0] for form in forms},
        {
            _fold(lemma[:-2] + ending): int(value)
            for value, lemma in tables["ordinals"].items()
            for row in tables["ordinal_endings"][lemma[-2:]].values()
            for ending in row.split()
        },
        {numerals.ordinal(1000**power, Agreement())[:-2]: 1000**power for power in reversed(_POWERS)},
        {word: numeral for numeral, row in single for word in row.split()},
    )


@cache
def _compounds() -> dict[str, int]:
    """What stands before -тысячный and the like."""
    return {_fold(numerals.ordinal(n * 1000, Agreement())).removesuffix("тысячный"): n for n in range(1, 1000)}


def _fold(word: str) -> str:
    word = unstressed(word).lower().replace("ё", "е")
    return str(table("numerals")["variants"].get(word, word))

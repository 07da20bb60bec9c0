"""The form that a number asks of its noun."""

from decimal import Decimal
from typing import NamedTuple, Protocol

from morphkit_russian.numbers.tables import Agreement


class NounForm(NamedTuple):
    """`paucal` is the genitive singular after два, три and четыре, whose adjectives are plural: два новых дома.

    `counted` is false after an ordinal, where no count form is used: пять лет, but пятых годов.
    """

    case: str
    number: str
    paucal: bool = False
    counted: bool = True


class CountedNoun(Protocol):
    """A noun phrase that a numeral can stand before."""

    @property
    def gender(self) -> str: ...

    @property
    def animate(self) -> bool: ...

    @property
    def plural_only(self) -> bool: ...

    def after_number(self, form: NounForm) -> str | None: ...


def last_word(number: int) -> int:
    """The last digit, if a word of its own stands for it: 1 for 21, and 0 for 11."""
    return 0 if 11 <= number % 100 <= 19 else number % 10


def noun_form(number: int | float | Decimal, agreement: Agreement) -> NounForm:
    """A `Decimal` with decimal places is a fraction, even if they are zeros.

    >>> noun_form(21, Agreement("Dat"))[:3], noun_form(22, Agreement("Nom"))[:3], noun_form(25, Agreement("Dat"))[:3]
    (('Dat', 'Sing', False), ('Gen', 'Sing', True), ('Dat', 'Plur', False))
    """
    singular = "Plur" if agreement.plural else "Sing"
    if number != int(number) or decimal_places(number):  # 1,5 метра, in any case
        return NounForm("Gen", singular)
    number = abs(int(number))
    if number % 1000 == 0:  # Ноль, тысяча and миллион are nouns: с тысячей рублей.
        return NounForm("Gen", "Plur")
    if last_word(number) == 1:
        return NounForm(agreement.case, singular)
    if not agreement.is_direct:
        return NounForm(agreement.case, "Plur")
    # Animacy shows only after the simple numerals: вижу двух белок, but двадцать две белки.
    shows_animacy = agreement.case == "Acc" and agreement.animate and number < 5
    if last_word(number) in (2, 3, 4) and not shows_animacy and not agreement.plural:
        return NounForm("Gen", "Sing", paucal=True)
    return NounForm("Gen", "Plur")


def noun_form_after_collective(agreement: Agreement) -> NounForm:
    return NounForm("Gen" if agreement.is_direct else agreement.case, "Plur")


def noun_form_after_ordinal(agreement: Agreement) -> NounForm:
    return NounForm(agreement.case, "Plur" if agreement.plural else "Sing", counted=False)


def decimal_places(number: int | float | Decimal) -> int:
    return max(0, -int(number.as_tuple().exponent)) if isinstance(number, Decimal) else 0

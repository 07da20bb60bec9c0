"""Check what is to be written in words: a number or a date, as Python or a person gives it."""

import re
from datetime import date, datetime
from decimal import Decimal

from morphkit.errors import InputError
from morphkit.limits import MAX_NUMBER_DECIMALS, MAX_NUMBER_POWER

Amount = int | float | Decimal | date | str

_FIGURES = re.compile(r"[-+]?(\d+|\d{1,3}( \d{3})+)([.,]\d+)?", re.ASCII)
_DATES = (
    re.compile(r"(?P<year>\d{4})-(?P<month>\d\d)-(?P<day>\d\d)"),
    re.compile(r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})"),
)


def checked_amount(value: object) -> Decimal | date:
    """A float is read as it prints, so 0.1 is one tenth, and a whole one is whole.

    >>> checked_amount(0.1), checked_amount("1 234,50"), checked_amount("08.03.2025")
    (Decimal('0.1'), Decimal('1234.50'), datetime.date(2025, 3, 8))
    """
    if isinstance(value, str):
        value = _read(" ".join(value.split()).replace("\N{MINUS SIGN}", "-"))
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    if isinstance(value, float):
        number = Decimal(str(value).removesuffix(".0"))
    elif isinstance(value, Decimal):
        number = value
    elif hasattr(value, "__index__") and not isinstance(value, bool):
        number = Decimal(value.__index__())
    else:
        raise InputError(f"expected a number or a date, not {type(value).__name__}")
    if not number.is_finite():
        raise InputError(f"expected a finite number, not {number}")
    if number.copy_abs() > 10**MAX_NUMBER_POWER:
        raise InputError(f"the number is past the limit of 10^{MAX_NUMBER_POWER}")
    if int(number.as_tuple().exponent) < -MAX_NUMBER_DECIMALS:
        raise InputError(f"the number has more than {MAX_NUMBER_DECIMALS} decimal places; round it first")
    return number


def _read(text: str) -> Decimal | date:
    if _FIGURES.fullmatch(text):
        return Decimal(text.replace(" ", "").replace(",", "."))
    for pattern in _DATES:
        if match := pattern.fullmatch(text):
            try:
                return date(int(match["year"]), int(match["month"]), int(match["day"]))
            except ValueError:
                raise InputError(f"there is no date {text}") from None
    raise InputError(f"{text[:60]!r} is not a number such as 1234.50, or a date such as 2025-03-08")

"""Write numbers, counted things, sums of money and dates in words."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import NoReturn

from morphkit.plugin import Feats, InputError, NoSuchFormError, Wording
from morphkit_russian.cases import CASES
from morphkit_russian.numbers import numerals
from morphkit_russian.numbers.currencies import is_currency_code, money_units
from morphkit_russian.numbers.government import CountedNoun, decimal_places, noun_form
from morphkit_russian.numbers.reading import CARDINAL, COLLECTIVE, DECIMAL, ORDINAL, Numeral
from morphkit_russian.numbers.tables import Agreement, table

ReadNoun = Callable[[str, Feats], CountedNoun | None]

_KINDS = {"Card": CARDINAL, "Ord": ORDINAL, "Sets": COLLECTIVE}


def spell(value: Decimal | date, feats: Feats, wording: Wording, read_noun: ReadNoun) -> str:
    if (case := feats.get("Case", "Nom")) not in CASES:
        raise NoSuchFormError(f"a numeral has no form Case={case}")
    is_money = wording.unit is not None and is_currency_code(wording.unit)
    if wording.minor_figures and not is_money:
        raise InputError("only a sum of money has minor units; give a currency, such as RUB, as the unit")
    if isinstance(value, date):
        _takes_only(feats, "a date", "Case")
        if wording.unit:
            raise InputError("a date takes no unit")
        return _with_figures(f"{value.day:02}.{value.month:02}.{value.year}", _date(value, case), wording)
    if is_money:
        _takes_only(feats, "a sum of money", "Case")
        return _money(value, case, wording)
    _takes_only(feats, "a number", "Case", "Gender", "Animacy", "Number", "NumType")
    return _number(value, feats, wording, read_noun)


def _date(day: date, case: str) -> str:
    """Only the day declines: к восьмому марта две тысячи двадцать пятого года."""
    month = table("numerals")["months"].split()[day.month - 1]
    year = numerals.ordinal(day.year, Agreement("Gen"))
    return f"{numerals.ordinal(day.day, Agreement(case, 'Neut'))} {month} {year} года"


def _number(value: Decimal, feats: Feats, wording: Wording, read_noun: ReadNoun) -> str:
    kind = _KINDS[feats.get("NumType", "Card")]
    if decimal_places(value) and kind == CARDINAL:
        numeral = Numeral(DECIMAL, value.copy_abs())
    elif value != int(value):
        raise NoSuchFormError(f"{value} is not whole, so it has no {kind} numeral")
    else:
        numeral = Numeral(kind, abs(int(value)), omits_one=kind == ORDINAL)
    agreement = Agreement(
        feats.get("Case", "Nom"),
        feats.get("Gender", "Masc"),
        feats.get("Animacy") == "Anim",
        feats.get("Number") == "Plur",
    )
    noun = None
    if wording.unit:
        hints = Feats({name: feats[name] for name in ("Gender", "Animacy") if name in feats})
        noun = read_noun(wording.unit, hints) or _cannot_count(wording.unit)
        is_plural = noun.plural_only or (agreement.plural and kind == ORDINAL)
        agreement = Agreement(agreement.case, noun.gender, noun.animate, is_plural)
    words = _with_figures(_figures(value), _signed(value, numeral.write(agreement)), wording)
    if noun is None:
        return words
    return f"{words} {noun.after_number(numeral.noun_form(agreement)) or _cannot_count(wording.unit)}"


def _money(value: Decimal, case: str, wording: Wording) -> str:
    """The cents are named if they were written, even as zeros, or are wanted in figures."""
    major, *minor = money_units(str(wording.unit))
    whole, _, places = f"{value.copy_abs():f}".partition(".")
    if places[2 if minor else 0 :].strip("0"):
        raise InputError(f"{value} has more decimal places than {wording.unit} has; round it first")
    parts = [(major, int(whole), _figures(Decimal(whole).copy_sign(value) if value else Decimal(0)))]
    if minor and (places or wording.minor_figures):
        cents = places[:2].ljust(2, "0")
        parts.append((minor[0], int(cents), cents))
    written = []
    for unit, number, figures in parts:
        agreement = Agreement(case, unit.gender)
        words = numerals.cardinal(number, agreement)
        if unit is major:
            written.append(_with_figures(figures, _signed(value, words), wording))
        else:
            written.append(figures if wording.minor_figures else _with_figures(figures, words, wording))
        written.append(unit.after_number(noun_form(number, agreement)))
    return " ".join(written)


def _signed(value: Decimal, words: str) -> str:
    return f"минус {words}" if value < 0 else words


def _figures(value: Decimal) -> str:
    return f"{value:,f}".replace(",", " ").replace(".", ",")


def _with_figures(figures: str, words: str, wording: Wording) -> str:
    return f"{figures} ({words})" if wording.figures else words


def _takes_only(feats: Feats, what: str, *names: str) -> None:
    if extra := feats.keys() - names:
        raise InputError(f"{what} takes {', '.join(names)}, not {', '.join(sorted(extra))}")


def _cannot_count(unit: str | None) -> NoReturn:
    raise NoSuchFormError(f"{unit} has no form to follow this number")

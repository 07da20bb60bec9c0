"""Write numbers, counted things, sums of money and dates in words. Only the last word takes suffixes."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Any

from morphkit.plugin import Feats, InputError, NoSuchFormError, Wording, read_toml, unknown_name
from morphkit_kazakh.paths import data_file
from morphkit_kazakh.phonology.numerals import cardinal_words
from morphkit_kazakh.synthesis.synthesizer import Synthesizer

_ORDINAL = {"NumType": "Ord"}
_CENT_PLACES = 2


class Speller:
    def __init__(self, synthesizer: Synthesizer) -> None:
        self._synthesizer = synthesizer

    def spell(self, value: Decimal | date, feats: Feats, wording: Wording) -> str:
        currency = _currency(wording.unit) if wording.unit else None
        if wording.minor_figures and not currency:
            raise InputError("only a sum of money has minor units; give a currency, such as KZT, as the unit")
        if isinstance(value, date):
            if wording.unit:
                raise InputError("a date takes no unit")
            return self._date(value, feats, wording)
        if currency:
            return self._money(value, currency, feats, wording)
        if wording.unit:
            return self._count(value, wording.unit, feats, wording)
        return _with_figures(value, self._number(value, feats), wording)

    def _date(self, day: date, feats: Feats, wording: Wording) -> str:
        """In figures it is as a law has it: 2018 жылғы 1 қаңтардан."""
        year, number = (
            str(part) if wording.figures else self._number(Decimal(part), _ORDINAL) for part in (day.year, day.day)
        )
        month = _numbers_file()["months"].split()[day.month - 1]
        return f"{year} жылғы {number} {self._form(month, feats, 'NOUN')}"

    def _number(self, value: Decimal, feats: Mapping[str, str]) -> str:
        whole, _, places = f"{value.copy_abs():f}".partition(".")
        words, kind = cardinal_words(int(whole)), feats.get("NumType", "Card")
        if places and kind == "Card":  # бес бүтін оннан тоғыз
            *denominator, last = (word for word in cardinal_words(10 ** len(places)) if word != "бір")
            words += ["бүтін", *denominator, self._form(last, {"Case": "Abl"}), *cardinal_words(int(places))]
        elif places.strip("0"):
            raise NoSuchFormError(f"{value} is not whole, so it has no form NumType={kind}")
        return _signed(value, [*words[:-1], self._form(words[-1], feats)])

    def _count(self, value: Decimal, unit: str, feats: Feats, wording: Wording) -> str:
        kind = feats.get("NumType", "Card")
        if kind == "Coll":
            raise NoSuchFormError("a collective numeral stands without a noun")
        words = _with_figures(value, self._number(value, {"NumType": kind}), wording)
        of_noun = {name: value for name, value in feats.items() if name != "NumType"}
        return f"{words} {self._noun(unit, of_noun if kind == 'Ord' else _in_singular(of_noun))}"

    def _money(self, value: Decimal, units: list[str], feats: Feats, wording: Wording) -> str:
        """The cents are named if they were written, even as zeros, or are wanted in figures."""
        major, *minor = units
        whole, _, places = f"{value.copy_abs():f}".partition(".")
        if places[_CENT_PLACES if minor else 0 :].strip("0"):
            raise InputError(f"{value} has more decimal places than {wording.unit} has; round it first")
        words = cardinal_words(int(whole))
        if words[0] == "мың":  # So that nothing can be written in before it.
            words.insert(0, "бір")
        units_only = Decimal(f"-{whole}" if value < 0 else whole)
        parts = [_with_figures(units_only, _signed(value, words), wording), major]
        if minor and (places or wording.minor_figures):
            cents = places[:_CENT_PLACES].ljust(_CENT_PLACES, "0")
            in_words = " ".join(cardinal_words(int(cents)))
            parts += [cents if wording.minor_figures else f"{cents} ({in_words})" if wording.figures else in_words]
            parts += minor
        return " ".join([*parts[:-1], self._noun(parts[-1], _in_singular(feats))])

    def _form(self, word: str, feats: Mapping[str, str], pos: str = "NUM") -> str:
        return _found(next(iter(self._synthesizer.synthesize(word, Feats(feats), pos)), None), word, feats)

    def _noun(self, phrase: str, feats: Mapping[str, str]) -> str:
        return _found(self._synthesizer.inflect(phrase, feats), phrase, feats)


def _found(form: str | None, text: str, feats: Mapping[str, str]) -> str:
    if form is None:
        raise NoSuchFormError(f"{text} has no form {Feats(feats)}")
    return form


def _in_singular(feats: Mapping[str, str]) -> dict[str, str]:
    if feats.get("Number") == "Plur":
        raise NoSuchFormError("a noun stays singular after a number")
    return {**feats, "Number": "Sing"}


def _currency(unit: str) -> list[str] | None:
    """Give the units that an ISO 4217 code names. Any other text is a noun phrase."""
    currencies: dict[str, list[str]] = _numbers_file()["currencies"]
    is_code = len(unit) == 3 and unit.isascii() and unit.isalpha() and unit.isupper()
    if is_code and unit not in currencies:
        raise InputError(unknown_name("currency", unit, currencies))
    return currencies.get(unit.upper())


def _signed(value: Decimal, words: list[str]) -> str:
    return " ".join(["минус", *words] if value < 0 else words)


def _with_figures(value: Decimal, words: str, wording: Wording) -> str:
    figures = f"{value:,f}".replace(",", " ").replace(".", ",")
    return f"{figures} ({words})" if wording.figures else words


@cache
def _numbers_file() -> Mapping[str, Any]:
    return read_toml(data_file("numbers.toml"))

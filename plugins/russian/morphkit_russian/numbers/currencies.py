"""The units of money, as nouns that a number can count."""

from typing import NamedTuple

from morphkit.plugin import InputError, unknown_name
from morphkit_russian.numbers.government import NounForm
from morphkit_russian.numbers.tables import Agreement, in_agreement, in_case, table


class MoneyUnit(NamedTuple):
    """Meets `CountedNoun`. `noun` is empty where the adjective stands alone: злотый."""

    adjective: str
    noun: str
    rest: str
    gender: str
    animate: bool = False
    plural_only: bool = False

    def after_number(self, form: NounForm) -> str:
        noun = self.noun
        if entry := table("currencies")["nouns"].get(noun):
            _gender, singular, plural = entry
            noun = in_case(singular if form.number == "Sing" else plural, form.case)
        return " ".join(filter(None, [self._adjective(form), noun, self.rest]))

    def _adjective(self, form: NounForm) -> str:
        """два белорусских рубля, две чешские кроны"""
        if not self.adjective:
            return ""
        case = "Nom" if form.paucal and self.gender == "Fem" else form.case
        agreement = Agreement(case, self.gender, plural=form.paucal or form.number == "Plur")
        stem, ending = self.adjective[:-2], in_agreement(table("numerals")["ordinal_endings"]["ый"], agreement)
        return stem + (ending.replace("ы", "и") if stem.endswith(("г", "к", "х")) else ending)


def is_currency_code(unit: str) -> bool:
    return len(unit) == 3 and unit.isascii() and unit.isalpha() and (unit.isupper() or unit.upper() in _currencies())


def money_units(code: str) -> list[MoneyUnit]:
    """Give the unit and, if there is one, its hundredth."""
    if code.upper() not in _currencies():
        raise InputError(unknown_name("currency", code, _currencies()))
    return [_unit(name.split()) for name in _currencies()[code.upper()]]


def _currencies() -> dict[str, list[str]]:
    currencies: dict[str, list[str]] = table("currencies")["currencies"]
    return currencies


def _unit(words: list[str]) -> MoneyUnit:
    nouns, indeclinable = table("currencies")["nouns"], table("currencies")["indeclinable"].split()
    adjective = "" if words[0] in nouns or words[0] in indeclinable else words.pop(0)
    noun, *rest = words or [""]
    return MoneyUnit(adjective, noun, " ".join(rest), nouns[noun][0] if noun in nouns else "Masc")

"""Write a number that is not negative as a cardinal, a collective, an ordinal or a decimal fraction."""

from collections.abc import Iterator
from decimal import Decimal

from morphkit.plugin import NoSuchFormError
from morphkit_russian.numbers.government import decimal_places, last_word, noun_form
from morphkit_russian.numbers.tables import Agreement, in_agreement, in_case, table


def cardinal(number: int, agreement: Agreement) -> str:
    """Every word declines, and each group agrees with the word after it.

    >>> cardinal(21_002, Agreement("Dat", "Fem"))
    'двадцати одной тысяче двум'
    """
    if agreement.plural and agreement.is_direct and last_word(number) in (2, 3, 4):
        if number > 4:
            raise NoSuchFormError(f"{number} cannot count a noun with no singular in this case; use another noun")
        return collective(number, agreement)
    words = []
    for power, group in _groups(number):
        own = Agreement(agreement.case, "Fem" if power == 1 else "Masc") if power else agreement
        words += [_simple(part, own, is_alone=part == number) for part in _parts(group)]
        if power:
            form = noun_form(group, own)
            words.append(scale(power, form.case, form.number))
    return " ".join(words) or _simple(0, agreement, is_alone=True)


def collective(number: int, agreement: Agreement) -> str:
    rows = table("numerals")["collectives"]
    if str(number) not in rows:
        raise NoSuchFormError(f"{number} has no collective numeral; they run from 2 to 10")
    return in_case(rows[str(number)], agreement.case, agreement.animate)


def one_and_a_half(agreement: Agreement) -> str:
    return in_case(_by_two_genders("one_and_a_half", agreement), agreement.case)


def ordinal(number: int, agreement: Agreement) -> str:
    """Only the last word declines. Round thousands make one word of it.

    >>> ordinal(1985, Agreement("Loc")), ordinal(2000, Agreement("Gen"))
    ('тысяча девятьсот восемьдесят пятом', 'двухтысячного')
    """
    tables = table("numerals")
    power, group = [(0, 0), *_groups(number)][-1]
    last = group * 1000**power if power else [0, *_parts(group)][-1]
    lemma = _compound_ordinal(power, group) if power else tables["ordinals"][str(last)]
    before = without_leading_one(cardinal(number - last, Agreement()), number - last) if number > last else ""
    return f"{before} {lemma[:-2]}{in_agreement(tables['ordinal_endings'][lemma[-2:]], agreement)}".lstrip()


def fraction(number: Decimal, case: str) -> str:
    """As many places as are written: 2.50 has fifty hundredths.

    >>> fraction(Decimal("21.05"), "Dat")
    'двадцати одной целой пяти сотым'
    """
    whole, _, part = f"{number:f}".partition(".")
    numerator = common_fraction(int(part), 10 ** decimal_places(number), case)
    ending = in_agreement(table("numerals")["ordinal_endings"]["ый"], _after_numerator(int(whole), case))
    return f"{cardinal(int(whole), Agreement(case, 'Fem'))} цел{ending} {numerator}"


def common_fraction(numerator: int, denominator: int, case: str) -> str:
    """одна вторая, три четвёртых"""
    return f"{cardinal(numerator, Agreement(case, 'Fem'))} {ordinal(denominator, _after_numerator(numerator, case))}"


def scale(power: int, case: str, number: str) -> str:
    """The noun for a power of 1,000."""
    tables = table("numerals")
    if power == 1:
        return in_case(tables["thousand"][number], case)
    return str(tables["scales"].split()[power - 2]) + in_case(tables["scale_endings"][number], case)


def without_leading_one(words: str, number: int) -> str:
    """тысяча пятьсот, for одна тысяча пятьсот"""
    power, group = next(_groups(number), (0, 0))
    return words.partition(" ")[2] if power and group == 1 else words


def _after_numerator(numerator: int, case: str) -> Agreement:
    """Целая and десятая are adjectives, so they are plural after две too."""
    form = noun_form(numerator, Agreement(case, "Fem"))
    return Agreement(form.case, "Fem", plural=form.number == "Plur" or form.paucal)


def _compound_ordinal(power: int, group: int) -> str:
    special = table("numerals")["compounding"]
    parts = [special.get(str(part)) or _simple(part, Agreement("Gen"), False) for part in _parts(group)]
    return f"{''.join(parts) if group > 1 else ''}{scale(power, 'Nom', 'Sing').removesuffix('а')}ный"


def _simple(number: int, agreement: Agreement, is_alone: bool) -> str:
    tables = table("numerals")
    if number == 1:
        return in_agreement(tables["one"], agreement)
    row = _by_two_genders("two", agreement) if number == 2 else tables["cardinals"][str(number)]
    return in_case(row, agreement.case, agreement.animate and is_alone and number in (2, 3, 4))


def _by_two_genders(name: str, agreement: Agreement) -> str:
    return str(table("numerals")[name]["Fem" if agreement.gender == "Fem" else "Masc"])


def _groups(number: int) -> Iterator[tuple[int, int]]:
    """Each power of 1,000 with its three digits, the highest first. Empty ones are left out."""
    groups = f"{number:,}".split(",")
    return ((len(groups) - 1 - place, int(group)) for place, group in enumerate(groups) if int(group))


def _parts(group: int) -> list[int]:
    """The values that have a word each: 500 and 12 for 512."""
    units = last_word(group)
    return [part for part in (group - group % 100, group % 100 - units, units) if part]

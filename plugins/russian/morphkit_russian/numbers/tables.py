"""The rows of numerals.toml and currencies.toml, and the way to pick a form from one."""

from functools import cache
from typing import Any, NamedTuple

from morphkit.plugin import check_if_changed, read_toml
from morphkit_russian.cases import CASES
from morphkit_russian.paths import PACKAGE


class Agreement(NamedTuple):
    """What a numeral agrees with. For a cardinal, `plural` means a noun with no singular: одни сутки, двое суток."""

    case: str = "Nom"
    gender: str = "Masc"
    animate: bool = False
    plural: bool = False

    @property
    def is_direct(self) -> bool:
        return self.case in ("Nom", "Acc")


@cache
def table(name: str) -> dict[str, Any]:
    path = f"{PACKAGE}/numbers/{name}.toml"

    def check() -> None:
        from morphkit_russian.numbers.schemas import check_file

        check_file(path)

    check_if_changed([path], check)
    return read_toml(path)


def in_case(row: str, case: str, animate: bool = False) -> str:
    """An animate accusative is the genitive."""
    return row.split()[CASES.index("Gen" if animate and case == "Acc" else case)].strip("-")


def in_agreement(rows: dict[str, str], agreement: Agreement) -> str:
    """Pick from the rows of a word that declines as an adjective does."""
    row = "Plur" if agreement.plural else agreement.gender
    return in_case(rows[row], agreement.case, agreement.animate and row in ("Masc", "Plur"))

"""The parts of a person's name, in the nominative."""

import re

from morphkit.plugin import Person as Parts
from morphkit_russian.phrases.groups.person import Person

_INITIAL = re.compile(r"(?:Дж|\w)\.?(?:-\w\.)?")
_PARTS = {
    "surname": ("Sur", "Particle", "Clan", "(", ")"),
    "given": ("Giv", "Syllable", "Asian"),
    "patronymic": ("Pat", "Father", "Kin"),
}


def parts_of(person: Person, is_gender_sure: bool) -> Parts:
    """Initials stand for the given name and the patronymic that they shorten."""
    phrase = person.phrase
    changes = person.write(person.form({"Case": "Nom"}) or person.head.start)
    words = {index: changes.get(index, phrase.tokens[index]) for index in person.slots}

    def joined(roles: tuple[str, ...]) -> str | None:
        return (
            "".join(phrase.gaps[index] + words[index] for index in words if person.slots[index] in roles).strip()
            or None
        )

    surname, given, patronymic = map(joined, _PARTS.values())
    initials = [one.rstrip(".") + "." for one in _INITIAL.findall(joined(("Ini",)) or "")]
    given = given or (initials.pop(0) if initials else None)
    patronymic = patronymic or " ".join(initials) or None
    if surname is None or "Clan" in person.slots.values():  # An East Asian name is never shortened.
        short = " ".join(words.values())
    else:
        names = [*(given or "").split(), *(patronymic or "").split()[: None if initials else 1]]
        short = " ".join([re.sub(r"\s*\(.*\)", "", surname), *map(_initial, names)])
    return Parts(surname, given, patronymic, person.gender if is_gender_sure else None, short)


def _initial(name: str) -> str:
    """
    >>> _initial("Анна-Мария"), _initial("Али-оглы")
    ('А.-М.', 'А.')
    """
    first, *others = name.split("-")
    halves = [first, *(half for half in others if half[:1].isupper())]
    return name if name.endswith(".") else "-".join(f"{half[0].upper()}." for half in halves)

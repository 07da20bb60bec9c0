"""Initials, with or without spaces: А. Б., Н.Ә., Қ.-Ж.К., Қ-Ж."""

_CAPITAL = "[А-ЯЁӘҒҚҢӨҰҮҺІA-Z]"

INITIAL = rf"(?:{_CAPITAL}\.?-)?{_CAPITAL}[жһ]?\."
LAST_INITIALS = rf"(?:{INITIAL}\s?)+(?:{_CAPITAL}\b)?"
"""After a surname, the last full stop is often left out."""


def initial_of(name: str) -> str:
    """Give the first letter of each part of a name.

    >>> initial_of("Қасым-Жомарт"), initial_of("Ержан ұлы"), initial_of("Дж.")
    ('Қ.-Ж.', 'Е.', 'Дж.')
    """
    return name if name.endswith(".") else "-".join(f"{part[0].upper()}." for part in name.split("-"))

"""Split a full name into surname, given name and patronymic."""

import re
from collections.abc import Mapping, Sequence

from morphkit.plugin import InputError, Person
from morphkit_kazakh.lexicon.index import Lexicon
from morphkit_kazakh.lexicon.name_endings import GIVEN, PATRONYMIC, SURNAME
from morphkit_kazakh.names.initials import INITIAL, initial_of
from morphkit_kazakh.names.words import NameWord, NameWords
from morphkit_kazakh.phonology.letters import clean, is_kazakh

_PART = re.compile(rf"({INITIAL}|(?<=\.)[^\W\d]$)(?:-\w+$)?|([^\s,]+)")

# The orders in which names are written. Of two that fit equally well, the earlier one wins.
_ORDERS = (
    (SURNAME,),
    (GIVEN,),
    (PATRONYMIC,),
    (GIVEN, PATRONYMIC),
    (GIVEN, SURNAME),
    (SURNAME, GIVEN),
    (PATRONYMIC, GIVEN),
    (SURNAME, GIVEN, PATRONYMIC),
    (GIVEN, PATRONYMIC, SURNAME),
)
_ROLES = (SURNAME, GIVEN, PATRONYMIC)
# How well a word fits each role, by what it looks like.
_FITS: Mapping[str, Mapping[str, float]] = {
    "an initial": {SURNAME: -9, GIVEN: 1, PATRONYMIC: 0},
    "a listed given name": {SURNAME: 0, GIVEN: 3, PATRONYMIC: -2},  # Саясат Нұрбек
    "a woman's listed name": {SURNAME: -1, GIVEN: 3, PATRONYMIC: -9},  # Surnames come from men's names.
    "surely a patronymic": {SURNAME: 1, GIVEN: -9, PATRONYMIC: 4},  # Ахмет Байтұрсынұлы, Шостакович
    "surely a surname": {SURNAME: 4, GIVEN: -9, PATRONYMIC: -9},
    "a listed surname": {SURNAME: 2, GIVEN: 0, PATRONYMIC: -9},
    "perhaps a surname": {SURNAME: 1.5, GIVEN: 0, PATRONYMIC: -9},
    "perhaps a given": {SURNAME: 0, GIVEN: 1, PATRONYMIC: -2},
    "any word": {SURNAME: 0, GIVEN: 0, PATRONYMIC: -2},
}


class People:
    def __init__(self, lexicon: Lexicon) -> None:
        self._words = NameWords(lexicon)

    def person(self, text: str) -> Person:
        parts = self._parts(clean(text))
        orders = [order for order in _ORDERS if len(order) == len(parts) and _suits_initials(order, parts)]
        order = max(orders, key=lambda order: _fit(order, parts), default=None)
        if order is None or _fit(order, parts) < 0 or not self._looks_like_name(parts):
            raise InputError(f"{text} is not a name such as Ахметов Ерлан Серікұлы, Ерлан Ахметов or Е. С. Ахметов")
        by_role = dict(zip(order, parts, strict=True))
        surname, given, patronymic = (by_role[role].text if role in by_role else None for role in _ROLES)
        return Person(surname, given, patronymic, _gender(by_role), _short(surname, given, patronymic))

    def _parts(self, text: str) -> list[NameWord]:
        """Only the last full word of a name takes a case."""
        texts: list[str] = []
        for initial, word in _PART.findall(text):
            if word and not is_kazakh(word.lower()):
                return []
            if texts and self._words.is_written_apart(texts[-1], word):
                texts[-1] += f" {word}"
            else:
                texts.append(word or f"{initial.removesuffix('.')}.")
        last = max((at for at, part in enumerate(texts) if not part.endswith(".")), default=None)
        if last is None or len(texts) > len(_ROLES):
            return []
        words = self._words
        return [words.in_any_case(part) if at == last else words.as_written(part) for at, part in enumerate(texts)]

    def _looks_like_name(self, parts: Sequence[NameWord]) -> bool:
        if len({part.text[0].isupper() for part in parts}) > 1:  # директор Ахметов, Абай облысы
            return False
        if any(part.is_personal or _is_initial(part) for part in parts):
            return True
        return parts[0].text[0].isupper() and not self._words.is_other_word(parts[-1].text)


def _is_initial(part: NameWord) -> bool:
    return part.text.endswith(".")


def _suits_initials(order: Sequence[str], parts: Sequence[NameWord]) -> bool:
    """The one word beside initials is the surname, even in -ұлы: А. Байтұрсынұлы."""
    words = [role for role, part in zip(order, parts, strict=True) if not _is_initial(part)]
    return len(words) == len(parts) or SURNAME in words


def _fit(order: Sequence[str], parts: Sequence[NameWord]) -> float:
    return sum(_FITS[_look(part)][role] for role, part in zip(order, parts, strict=True))


def _look(part: NameWord) -> str:
    if _is_initial(part):
        return "an initial"
    if part.is_given:
        return "a woman's listed name" if part.gender == "Fem" else "a listed given name"
    if part.listed_as == "Sur" and not part.is_family_name:
        return "a listed surname"
    if part.ending is None:
        return "any word"
    return f"{'surely' if part.ending.is_sure else 'perhaps'} a {part.ending.role}"


def _gender(by_role: Mapping[str, NameWord]) -> str | None:
    """An ending counts only in its own role: Нұрбек is a surname of women too."""
    if any(part.feats["Number"] == "Plur" for part in by_role.values()):
        return None
    telling = [
        part
        for role, part in by_role.items()
        if role == GIVEN or part.is_possessed or (part.ending and part.ending.role == role)
    ]
    telling.sort(key=lambda part: (not part.is_family_name, not part.is_given, part is by_role.get(GIVEN)))
    return next((part.gender for part in telling if part.gender), None)


def _short(surname: str | None, given: str | None, patronymic: str | None) -> str:
    """Where there is no surname, documents put the patronymic in its place: Құнанбайұлы А."""
    first, *others = filter(None, (surname, given, patronymic) if surname else (patronymic, given))
    return " ".join([first, *map(initial_of, others)])

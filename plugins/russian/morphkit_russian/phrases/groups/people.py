"""A person's name: each order of names.toml that the words fit, in each case and gender that they share."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import product
from math import log

from morphkit_russian.phrases.groups.group import PERSON
from morphkit_russian.phrases.groups.person import Person, is_common
from morphkit_russian.phrases.groups.person_evidence import evidence
from morphkit_russian.phrases.groups.phrase import INITIALS, PERSON_KINDS, Phrase
from morphkit_russian.phrases.knowledge import facts, listed, sounds
from morphkit_russian.phrases.words.name_book import Names
from morphkit_russian.phrases.words.names import is_listed_given_name
from morphkit_russian.phrases.words.word import PERSONAL_NAMES, Word

_CLOSE_RIVAL = 2.5
_LEAST_SHARE = 0.02

# The readings of a word that declines. A word that never does has none.
Slot = Names
_FIXED: Slot = {}


def people(phrase: Phrase, start: int) -> Iterator[Person]:
    if not _may_be_a_name(phrase, start):
        return
    for order, weight in _orders():
        if slots := _fill(phrase, start, order):
            for person in _persons(phrase, start, slots):
                person.weight += weight + evidence.weigh(person) + _share_of_lone_name(person)
                yield person


@cache
def _orders() -> list[tuple[list[str], float]]:
    return [(order.split(), weight) for order, weight in facts("names")["orders"].items()]


def _fill(phrase: Phrase, index: int, order: list[str]) -> dict[int, tuple[str, Slot]] | None:
    slots = {}
    for role in order:
        while role == "Sur" and phrase.at(index) in listed("names.particles") and _takes_particle(phrase, index, order):
            slots[index] = "Particle", _FIXED
            index += 1
        if index >= len(phrase) or (slot := _slot(phrase, index, role)) is None:
            return None
        slots[index] = role, slot
        index += 1
    return slots


def _takes_particle(phrase: Phrase, index: int, order: list[str]) -> bool:
    """In Ван Иван Ильич it is the surname itself."""
    is_before_name = phrase.at(index + 1) in listed("names.particles") or phrase.names(index + 1, "Sur")
    opens_full_name = order[0] == "Sur" and len(order) > 1 and is_listed_given_name(phrase.at(index + 1))
    return bool(is_before_name) and not opens_full_name


def _slot(phrase: Phrase, index: int, role: str) -> Slot | None:
    word = phrase.at(index)
    if role in ("(", ")"):
        return _FIXED if word == role else None
    if role == "Ini":
        is_in_small_letters = phrase.tokens[index - 1].islower()
        return _FIXED if INITIALS.fullmatch(word.upper() if is_in_small_letters else phrase.tokens[index]) else None
    if role == "Kin":
        return phrase.names(index, "Pat") if word in listed("names.son", "names.daughter") else None
    if not _may_be_a_name(phrase, index) or word in listed("names.son", "names.daughter"):
        return None
    if word in listed("names.particles") and not phrase.is_capitalised(index):
        return None
    if role in PERSONAL_NAMES:
        return (phrase.names(index, role) or None) if len(word) > 1 else None
    if role == "Father":
        return _FIXED
    if role == "Clan":
        return _FIXED if word in listed("names.clans") and phrase.is_capitalised(index) else None
    if role == "Syllable":
        return _FIXED if _syllables(1).fullmatch(word) else None
    # A given name has two syllables, in one word or in two.
    shape = _syllables(2 if phrase.at(index - 1) in listed("names.clans") else 1)
    cells = {
        cell: [one for one in words if shape.fullmatch(one.lemma)] for cell, words in phrase.names(index, "Giv").items()
    }
    return {cell: words for cell, words in cells.items() if words} or None


@cache
def _syllables(most: int) -> re.Pattern[str]:
    return re.compile(f"(?:{sounds(facts('names')['syllable'])}-?){{1,{most}}}")


def _may_be_a_name(phrase: Phrase, index: int) -> bool:
    """A common word in small letters is a name only beside another name in small letters: вера павловна."""
    has_capital = not phrase.tokens[index].islower()  # аль-Асад
    if len(phrase) == 1 and not has_capital:  # Only the dictionary can tell иванов from дипфейков.
        return phrase.kind in PERSON_KINDS and phrase.at(index)[0].isalpha()
    if has_capital or phrase.kind in PERSON_KINDS or phrase.at(index) in listed("names.particles"):
        return phrase.at(index)[0].isalpha()
    return phrase.at(index)[0].isalpha() and any(
        phrase.at(near).isalpha() and not phrase.is_capitalised(near) and not is_common(phrase, near)
        for near in (index, index + 1, index - 1)
    )


def _persons(phrase: Phrase, start: int, slots: dict[int, tuple[str, Slot]]) -> Iterator[Person]:
    roles = {index: role for index, (role, _) in slots.items()}
    declining = {index: slot for index, (_, slot) in slots.items() if slot}
    for cell in next(iter(declining.values()), ()):
        is_family = set(roles.values()) <= {"Sur", "Particle"}
        if all(cell in names for names in declining.values()) and (is_family or cell[1] != "Plur"):
            for words in product(*(_close_rivals(names[cell]) for names in declining.values())):
                weight = sum(word.weight for word in words)
                by_place = dict(zip(declining, words, strict=True))
                yield Person(PERSON, phrase, start, max(slots) + 1, words[0], by_place, weight, roles, cell[1])


def _close_rivals(words: list[Word]) -> list[Word]:
    return [word for word in words[:2] if word.weight > words[0].weight - _CLOSE_RIVAL]


def _share_of_lone_name(person: Person) -> float:
    """Alone, Мороз or Ростов is as likely to be a name as the dictionary says."""
    if not person.is_one_word or person.phrase.kind in PERSON_KINDS:
        return 0.0
    return log(max(person.share_of_names, _LEAST_SHARE))

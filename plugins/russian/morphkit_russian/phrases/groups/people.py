"""A person's name: each order of names.toml that the words fit, in each case and gender that they share."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import product
from math import log

from morphkit.plugin import Analysis
from morphkit_russian.phrases.evidence import Evidence
from morphkit_russian.phrases.groups.group import PERSON, Group
from morphkit_russian.phrases.groups.phrase import INITIALS, PERSON_KINDS, Phrase
from morphkit_russian.phrases.knowledge import facts, listed, sounds
from morphkit_russian.phrases.words.name_book import Names
from morphkit_russian.phrases.words.names import is_listed_given_name
from morphkit_russian.phrases.words.word import PERSONAL_NAMES, Word

_CLOSE_RIVAL = 2.5
_LEAST_SHARE = 0.02
_LONGEST_ACRONYM = 5


@dataclass(slots=True, eq=False)
class Person(Group):
    """`slots` gives the role of each token. `column` is the gender, or Plur for a family."""

    slots: dict[int, str] = field(default_factory=dict)
    column: str = "Masc"

    @property
    def is_one_word(self) -> bool:
        return len(self.slots) == 1

    @property
    def share_of_names(self) -> float:
        """How often the dictionary has the first word in this role."""
        phrase, head = self.phrase, self.head
        opens_a_term = (
            self.start == 0 and phrase.at(1) not in ("", "и") and phrase.tokens[1].islower()
        )  # Роман в стихах
        return phrase.vocabulary.name_book.share_of_role(head.typed, str(head.name_type), not opens_a_term)

    @property
    def may_change_gender(self) -> bool:
        """Иванов, asked in the feminine, is Иванова."""
        return len(self.words) == 1 and any(form.feats.get("Gender") == self.phrase.gender for form in self.head.forms)

    def forms(self) -> Sequence[Analysis]:
        """A full name has one gender and one number."""
        keeps = {name: self.head.start.feats.get(name) for name in ("Gender", "Number")}
        is_free = self.is_one_word and not self.phrase.gender
        return [form for form in self.head.forms if is_free or all(form.feats.get(k) == v for k, v in keeps.items())]

    def form(self, wanted: Mapping[str, str]) -> Analysis | None:
        """A hint cannot make a woman of Иван Иванов."""
        if wanted.get("Case") == "Acc" and self.phrase.animacy == "Inan" and self.column == "Masc":  # в Лев Толстой
            wanted = {**wanted, "Case": "Nom"}
        dropped = ("Animacy", "Gender") if len(self.words) > 1 and "Case" in wanted else ("Animacy",)
        form = Group.form(self, {name: value for name, value in wanted.items() if name not in dropped})
        feats = {name: value for name, value in form.feats.items() if name != "NameType"} if form else {}
        return form if all(word.form(feats) for word in self.words.values() if word is not self.head) else None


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
        return (
            _FIXED
            if INITIALS.fullmatch(word.upper() if phrase.tokens[index - 1].islower() else phrase.tokens[index])
            else None
        )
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
        phrase.at(near).isalpha() and not phrase.is_capitalised(near) and not _is_common(phrase, near)
        for near in (index, index + 1, index - 1)
    )


def _is_common(phrase: Phrase, index: int) -> bool:
    return any(reading.pos != "PROPN" for reading in phrase.russian.lookup(phrase.at(index).title())[:1])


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


evidence = Evidence[Person]()


@evidence(-0.7)
def woman_whom_nothing_shows(person: Person) -> bool:
    """Шмидт О. Ю. is a man, by a narrow margin."""
    is_shown = any(
        word.name_type != "Sur" or word.lemma != person.phrase.at(index) for index, word in person.words.items()
    )
    return person.column == "Fem" and not is_shown


@evidence(-0.4)
def woman_by_a_name_of_either_gender(person: Person) -> bool:
    """Саша Шмидт"""
    given = [index for index, role in person.slots.items() if role in ("Giv", "Asian")]
    return person.column == "Fem" and any(
        word.weight >= person.words[index].weight
        for index in given
        if index in person.words
        for word in person.phrase.names(index, "Giv").get((str(person.head.case), "Masc"), ())
    )


@evidence(-1.5)
def in_small_letters(person: Person) -> bool:
    return any(word.typed.islower() for word in person.words.values())


@evidence(-5)
def unknown_or_common_word_in_small_letters(person: Person) -> bool:
    """роман исторический"""
    phrase = person.phrase
    return any(
        word.typed.islower() and (word.weight < -2 or (_is_common(phrase, index) and word.name_type == "Sur"))
        for index, word in person.words.items()
    )


@evidence(-6)
def lone_noun_in_small_letters(person: Person) -> bool:
    """оператор станков"""
    is_noun = any(word.start.pos == "NOUN" for word in person.phrase.words(person.start))
    return person.is_one_word and person.head.typed.islower() and is_noun


@evidence(-7)
def acronym_as_a_name(person: Person) -> bool:
    """директор ЦБС Олег Петрович"""
    phrase = person.phrase
    return any(
        word.typed.isupper()
        and len(word.typed) > 1
        and word.weight < -2
        and (
            (phrase.has_small_letters and len(word.typed) <= _LONGEST_ACRONYM)
            or any(other.is_indeclinable and other.start.source != "guess" for other in phrase.words(index))
        )
        for index, word in person.words.items()
    )


@evidence(-2)
def single_initial_after_a_common_word(person: Person) -> bool:
    """Приложение А."""
    is_single = any(role == "Ini" and len(person.phrase.at(index)) == 2 for index, role in person.slots.items())
    return is_single and len(person.slots) == 2 and _is_common(person.phrase, person.start)


@evidence(4)
def east_asian_given_name(person: Person) -> bool:
    """No list has such names, so they lose nothing by being unknown."""
    return any(person.slots[index] == "Asian" and word.weight < -2 for index, word in person.words.items())


@evidence(-4)
def familiar_name_after_a_korean_surname(person: Person) -> bool:
    """Both words change in Цою Ивану."""
    return any(
        role == "Asian" and is_listed_given_name(person.phrase.at(index)) for index, role in person.slots.items()
    ) and ("Syllable" not in person.slots.values())


@evidence(-9)
def other_gender_than_the_hint(person: Person) -> bool:
    hint = person.phrase.gender
    return hint in ("Masc", "Fem") and person.column not in (hint, "Plur")


@evidence(5)
def surname_has_a_form_for_the_hint(person: Person) -> bool:
    return bool(other_gender_than_the_hint(person)) and person.may_change_gender


@evidence(-12)
def other_role_than_the_kind(person: Person) -> bool:
    role = PERSON_KINDS.get(person.phrase.kind or "")
    return bool(role) and any(word.name_type != role for word in person.words.values())

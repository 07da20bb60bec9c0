"""How likely it is that some words are a given person's name."""

from morphkit_russian.phrases.evidence import Evidence
from morphkit_russian.phrases.groups.person import Person, is_common
from morphkit_russian.phrases.groups.phrase import PERSON_KINDS
from morphkit_russian.phrases.words.names import is_listed_given_name

_LONGEST_ACRONYM = 5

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
        word.typed.islower() and (word.weight < -2 or (is_common(phrase, index) and word.name_type == "Sur"))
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
    return is_single and len(person.slots) == 2 and is_common(person.phrase, person.start)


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

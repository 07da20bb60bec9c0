"""The evidence that a later person's name changes along with the head."""

from morphkit_russian.phrases.evidence import Evidence
from morphkit_russian.phrases.groups.group import ADJECTIVE, LABEL, NOUN, PERSON
from morphkit_russian.phrases.groups.person import Person
from morphkit_russian.phrases.readings.step import AND, Step

evidence = Evidence[Step]()


@evidence(1.2)
def name_after_a_title(step: Step) -> bool:
    """директор школы Лаптева Вера Ильинична"""
    is_title = step.anchor.animacy == "Anim" or (step.anchor.kind == LABEL and step.anchor.head.typed.endswith("."))
    return is_title and step.anchor.kind != PERSON and AND not in step.joint


@evidence(3.9)
def common_noun_with_a_capital_after_a_title(step: Step) -> bool:
    """сержант Гроза. Here the word is a name, however seldom the dictionary has it as one."""
    phrase, group = step.phrase, step.group
    is_set_off = step.is_adjacent and step.is_close and step.before.head.typed.islower() and group.head.typed.istitle()
    readings = phrase.russian.lookup(group.head.typed) if is_set_off and _is_one_word(step) else []
    is_common = bool(readings) and all(one.pos == "NOUN" and one.feats.get("Case") != "Gen" for one in readings)
    return is_common and step.before.kind == NOUN and step.before.animacy == "Anim"


@evidence(-3)
def surname_after_an_adjective_with_a_capital(step: Step) -> bool:
    """Нижний Ломов"""
    is_plain = step.before.kind == ADJECTIVE and step.before.head.start.pos == "ADJ" and not step.joint
    return is_plain and step.before.head.typed.istitle() and _is_one_word(step)


@evidence(-3)
def surname_taken_for_a_title(step: Step) -> bool:
    """Лебедь Инна Ивановна"""
    lacks_surname = isinstance(step.group, Person) and "Sur" not in step.group.slots.values()
    is_title = step.before.is_one_of("terms.people.titles") or step.before.kind != NOUN
    return lacks_surname and not step.joint and step.before.head.typed.istitle() and not is_title


@evidence(-8)
def name_after_a_thing(step: Step) -> bool:
    """набережная Макарова"""
    return step.is_close and step.anchor.animacy == "Inan" and not name_after_a_title(step)


@evidence(-8)
def name_runs_on(step: Step) -> bool:
    """But Иван и Мария Петровы end in their family's name."""
    is_family = step.group.head.number == "Plur" and step.anchor.head.name_type in ("Giv", "Pat")
    return step.is_close and step.anchor.kind == PERSON and not is_family


@evidence(-3.5)
def other_number_than_the_title(step: Step) -> bool:
    is_first_of_several = step.phrase.at(step.group.end) in (",", "и")
    is_last_of_several = step.group.head.number == "Plur" and step.anchor is not step.head
    is_title = step.anchor.kind in (NOUN, ADJECTIVE) and step.is_close
    return (
        is_title
        and step.anchor.head.number != step.group.head.number
        and not (is_first_of_several or is_last_of_several)
    )


@evidence(-5)
def other_gender_than_the_title(step: Step) -> bool:
    """гражданка Шмидт is a woman, and гражданин Шмидт a man."""
    title, gender = step.anchor, step.group.gender
    if title.kind not in (NOUN, ADJECTIVE) or AND in step.joint or not gender:
        return False
    return title.is_one_of("terms.people.men") if gender == "Fem" else title.gender == "Fem"


@evidence(-2)
def surname_of_somebody_else(step: Step) -> bool:
    """помощник Иванова. With initials it is a closer call."""
    return step.is_adjacent and step.follows("terms.people.relations") and _is_one_word(step)


@evidence(-0.6)
def name_of_somebody_else(step: Step) -> bool:
    """представитель Иванова А. А."""
    return step.is_adjacent and step.follows("terms.people.relations") and not _is_one_word(step)


@evidence(-2)
def name_of_the_one_who_is_remembered(step: Step) -> bool:
    """директор музея Пушкина"""
    return step.follows("terms.people.memorials") and _is_one_word(step)


@evidence(-6)
def person_where_a_place_is_named(step: Step) -> bool:
    """глава города Кирова"""
    is_lone = _is_one_word(step) or any(
        word.name_type == "Geo" and word.start.source == "dictionary" for word in step.phrase.words(step.group.start)
    )
    return is_lone and step.follows("terms.places.towns", "terms.places.settlements")


def _is_one_word(step: Step) -> bool:
    return isinstance(step.group, Person) and step.group.is_one_word

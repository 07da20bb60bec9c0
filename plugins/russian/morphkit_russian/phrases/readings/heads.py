"""The evidence that a group is the head of the phrase."""

from morphkit_russian.phrases.evidence import NEVER, Evidence
from morphkit_russian.phrases.groups.group import LABEL, NOUN, PERSON
from morphkit_russian.phrases.groups.labels import opens_quotation
from morphkit_russian.phrases.groups.leaders import brand
from morphkit_russian.phrases.groups.phrase import PERSON_KINDS
from morphkit_russian.phrases.knowledge import listed
from morphkit_russian.phrases.prepositions import short_form
from morphkit_russian.phrases.readings.step import ADVERB, PREPOSITION, Step
from morphkit_russian.phrases.words.ordinary import CITED_FORM

evidence = Evidence[Step]()


@evidence(NEVER)
def after_a_preposition(step: Step) -> bool:
    return PREPOSITION in step.joint


@evidence(NEVER)
def text_opens_with_a_preposition(step: Step) -> bool:
    """в лесу has no other case, though в may stand for век. But По Эдгар declines, and до пяти лет stays."""
    phrase, group = step.phrase, step.group
    first = max(phrase.words(0), key=lambda word: word.weight, default=None)
    is_acronym = first is not None and len(first.typed) > 1 and first.typed.isupper() and phrase.has_small_letters
    is_whole = group.start == 0 and group.kind in (PERSON, LABEL)
    is_preposition = first is not None and first.start.pos == "ADP" and not is_acronym
    return bool(phrase.case) and len(phrase) > 1 and is_preposition and not is_whole


@evidence(CITED_FORM)
def is_in_the_form_that_people_cite(step: Step) -> bool:
    case = step.group.head.case
    return case == "Nom" or not (case or step.phrase.case)


@evidence(-4)
def name_is_asked_for_the_form_that_it_has(step: Step) -> bool:
    """Whoever asks for the nominative of Петра Иванова means a man."""
    is_guess = step.group.kind == PERSON or (
        step.group.head.name_type == "Geo" and step.group.head.start.source == "rule"
    )
    return is_guess and step.group.head.case == "Nom" and step.phrase.case == "Nom"


@evidence(-2.5)
def plural_may_be_a_genitive_singular(step: Step) -> bool:
    """директора школы"""
    head, phrase = step.group.head, step.phrase
    if step.group.kind != NOUN or not head.has(Case="Nom", Number="Plur") or len(phrase) == 1:
        return False
    if step.group.end == len(phrase) and head.typed.istitle() and brand(phrase, 0):  # Яндекс Карты
        return False
    others = [word for word in phrase.words(step.group.end - 1) if word.lemma == head.lemma]
    return len(step.group.words) == 1 and any(word.has(Case="Gen", Number="Sing") for word in others)


@evidence(-2.7)
def and_the_nominative_is_asked_for(step: Step) -> bool:
    return step.phrase.case == "Nom" and bool(plural_may_be_a_genitive_singular(step))


@evidence(-4)
def quotation_with_nothing_before_it(step: Step) -> bool:
    """«Новая газета» declines, though газета «Труд» keeps its name."""
    is_before_its_term = any(token.isupper() for token in step.phrase.tokens[step.group.end :][:1])  # «Вектор» ООО
    return step.group.kind == LABEL and opens_quotation(step.phrase, step.group.start) and not is_before_its_term


@evidence(-8)
def noun_has_another_gender_than_the_hint(step: Step) -> bool:
    """A masculine title serves for a woman too."""
    group, hint = step.group, step.phrase.gender
    is_title = group.animacy == "Anim" and (len(step.phrase) > 1 or group.is_one_of("terms.people.titles"))
    return group.kind == NOUN and bool(hint) and group.head.gender not in (None, hint) and not is_title


@evidence(-8)
def has_another_animacy_than_the_hint(step: Step) -> bool:
    hint = step.phrase.animacy
    return (
        bool(hint) and step.group.head.animacy not in (None, hint) and step.phrase.kind not in ("place", "organisation")
    )


@evidence(-3)
def place_or_organisation_is_named_after_a_being(step: Step) -> bool:
    """Котельники. Its declension is known, but a place of the dictionary comes first."""
    return step.phrase.kind in ("place", "organisation") and step.group.kind == NOUN and step.group.animacy == "Anim"


@evidence(-12)
def person_where_a_thing_is_meant(step: Step) -> bool:
    return step.group.kind == PERSON and step.phrase.animacy == "Inan"


@evidence(-12)
def is_not_the_name_that_the_kind_says(step: Step) -> bool:
    """A title may still stand before a whole name."""
    group, kind = step.group, step.phrase.kind
    is_title = kind == "person" and group.end < len(step.phrase) and group.animacy == "Anim"
    return kind in PERSON_KINDS and group.kind != PERSON and not is_title


@evidence(-4)
def common_word_in_an_oblique_case_where_a_name_is_meant(step: Step) -> bool:
    """Сим is a town, and no form of сей."""
    head = step.group.head
    is_name = step.phrase.kind == "place" or (step.phrase.animacy == "Inan" and head.typed.istitle())
    return is_name and len(step.phrase) == 1 and head.start.pos != "PROPN" and head.case != "Nom"


@evidence(3)
def place_in_the_nominative(step: Step) -> bool:
    """Полевской is a town of its own, and no form of Полевская."""
    return (
        step.phrase.animacy == "Inan" and step.phrase.case != "Nom" and step.group.head.has(NameType="Geo", Case="Nom")
    )


@evidence(-8)
def listed_town_as_a_person(step: Step) -> bool:
    """Юрьев-Польский"""
    return _is_lone_person(step) and step.phrase.at(0) in listed("terms.places.like_surnames")


@evidence(-2.3)
def double_surname_has_the_shape_of_a_town(step: Step) -> bool:
    """Лебедев-Полянский may be either."""
    first, hyphen, last = step.phrase.at(0).partition("-")
    return _is_lone_person(step) and bool(hyphen) and first.endswith(("ов", "ев", "ин")) and last.endswith("ский")


def _is_lone_person(step: Step) -> bool:
    phrase = step.phrase
    return step.group.kind == PERSON and len(phrase) == 1 and phrase.animacy != "Anim" and not phrase.gender


@evidence(-3)
def person_after_a_preposition_of_place(step: Step) -> bool:
    """во Владимир, на Дону"""
    is_where = short_form(step.phrase.preposition or "-") in ("в", "на", "из")
    return is_where and step.group.kind == PERSON and len(step.phrase) == 1


@evidence(-4)
def adverb_before_a_noun(step: Step) -> bool:
    """все сотрудники"""
    return ADVERB in step.joint and step.group.kind in (NOUN, PERSON)


@evidence(NEVER)
def word_with_no_case_as_a_name(step: Step) -> bool:
    """Понизить has no dative, for all its capital."""
    phrase, head = step.phrase, step.group.head
    if len(phrase) > 1 or phrase.kind or phrase.animacy or head.start.pos != "PROPN" or head.weight > -2:
        return False
    readings = phrase.russian.lookup(head.typed)
    return bool(readings) and not any("Case" in reading.feats for reading in readings)

"""The evidence that a group stays as it is, whatever form the head takes."""

from morphkit_russian.numbers.tables import table
from morphkit_russian.phrases.evidence import NEVER, Evidence
from morphkit_russian.phrases.groups.counts import Count
from morphkit_russian.phrases.groups.group import ADJECTIVE, COUNT, LABEL, NOUN, PERSON, PREDICATE
from morphkit_russian.phrases.groups.leaders import figure
from morphkit_russian.phrases.groups.person import Person
from morphkit_russian.phrases.knowledge import ending
from morphkit_russian.phrases.readings.step import Step
from morphkit_russian.phrases.words.names import is_listed_given_name

evidence = Evidence[Step]()


def _is_after_a_verb(step: Step) -> bool:
    return step.anchor.kind == PREDICATE or any(
        one.head.start.pos in ("VERB", "AUX") for one in (step.before, step.anchor)
    )


@evidence(NEVER)
def predicate_of_its_own(step: Step) -> bool:
    """Only an infinitive or a converb can be left as it is."""
    return step.group.kind == PREDICATE and step.group.head.number is not None


@evidence(-4)
def nominative(step: Step) -> bool:
    """One that stays is a name or a measure, as the next two rules say."""
    return step.bare_case == "Nom"


@evidence(3)
def name_of_a_thing(step: Step) -> bool:
    """озеро Байкал, компания Ромашка"""
    if step.bare_case != "Nom" or step.group.kind == PERSON or is_listed_given_name(step.group.head.lemma):
        return False
    return step.is_close and step.phrase.is_capitalised(step.group.start) and step.before.animacy == "Inan"


@evidence(3.5)
def measure(step: Step) -> bool:
    """штраф 500 рублей"""
    return step.bare_case == "Nom" and step.group.kind == COUNT


@evidence(-2.5)
def case_that_few_nouns_govern(step: Step) -> bool:
    return step.bare_case in ("Dat", "Acc", "Ins") and not _is_after_a_verb(step)


@evidence(-3)
def accusative_after_a_noun(step: Step) -> bool:
    return step.bare_case == "Acc" and not _is_after_a_verb(step)


@evidence(-7)
def case_that_needs_a_preposition(step: Step) -> bool:
    return step.bare_case in ("Loc", "Voc")


@evidence(-3)
def joined_to_nothing_in_its_case(step: Step) -> bool:
    """In права и обязанности the last word is no genitive."""
    return (
        step.bare_case is not None
        and not step.is_close
        and not (_is_after_a_verb(step) and step.anchor.kind == PREDICATE)
    )


@evidence(-3)
def bare_dependent_of_a_name(step: Step) -> bool:
    return step.before.kind == PERSON and step.is_close and step.is_nominal


@evidence(-8)
def noun_is_parted_from_its_adjective(step: Step) -> bool:
    """учёный совет, новые ножницы"""
    is_next = step.group.kind == NOUN and not step.joint and not step.group.head.is_indeclinable
    is_governed = step.before.head.has(VerbForm="Part", Voice="Act") and step.group.head.case != "Nom"
    words = (
        step.phrase.words(step.group.start - 1) if is_next and not is_governed and step.before.kind != PERSON else ()
    )
    return any(word.agrees_with(step.group.head) and word.weight > -4 for word in words)


@evidence(-9)
def noun_is_parted_from_its_number(step: Step) -> bool:
    """XIX века, двадцать пять"""
    before = step.before
    is_figure = (
        before is step.head
        and before.kind == LABEL
        and before.end - before.start == 1
        and figure(step.phrase, before.start)
    )
    is_bare_count = isinstance(before, Count) and before.noun is None
    is_month = step.phrase.at(step.group.start) in table("numerals")["months"].split()
    is_noun = step.group.kind in (NOUN, ADJECTIVE, COUNT) and not step.group.head.is_indeclinable
    return (is_figure or is_bare_count) and is_noun and not step.joint and not is_month


@evidence(-4)
def person_right_after_a_title(step: Step) -> bool:
    """директора Иванова is one man; but помощник Иванова."""
    is_title = step.before is step.anchor and step.anchor.animacy == "Anim" and step.is_close
    return step.group.kind == PERSON and is_title and not step.follows("terms.people.relations")


@evidence(-3)
def full_name_after_a_title_with_dependents(step: Step) -> bool:
    """главы администрации Иванова Ивана"""
    group, before = step.group, step.before
    is_full = isinstance(group, Person) and not group.is_one_word and step.anchor.animacy == "Anim"
    return (
        is_full and step.is_close and not step.is_adjacent and before.animacy == "Inan" and before.head.lemma != "имя"
    )


@evidence(5)
def namesake(step: Step) -> bool:
    """театр имени Чехова"""
    return step.before.head.lemma == "имя" and step.group.head.case == "Gen" and step.group.kind == PERSON


@evidence(-5)
def person_where_a_place_is_named(step: Step) -> bool:
    """город Пушкин"""
    return step.group.kind == PERSON and step.follows("terms.places.towns", "terms.places.settlements")


@evidence(-4)
def town_as_a_genitive_of_the_word_for_it(step: Step) -> bool:
    """города Москвы is one town, and города России are many."""
    head = step.group.head
    is_town = head.name_type == "Geo" and head.case == "Gen" and not ending("terms.places.lands").search(head.lemma)
    return (
        is_town and step.before is step.head and step.head.head.number == "Plur" and step.follows("terms.places.towns")
    )


@evidence(1.5)
def place_after_the_word_for_it(step: Step) -> bool:
    """глава города Кирова"""
    is_place = step.group.head.name_type == "Geo" and not step.is_adjacent
    return is_place and step.follows("terms.places.towns", "terms.places.settlements")


@evidence(-4)
def noun_right_after_a_plain_adjective(step: Step) -> bool:
    """Старая Русса. Few adjectives govern a noun: старший смены."""
    is_plain = step.before.kind == ADJECTIVE and step.before.head.start.pos != "VERB"
    if not (is_plain and step.is_nominal and not step.joint):
        return False
    return step.before is step.head or any(
        step.before.head.agrees_with(word) for word in step.phrase.words(step.group.start)
    )


@evidence(-1.5)
def unknown_name_right_after_a_title(step: Step) -> bool:
    """лейтенант Шульга is a person rather than somebody's lieutenant."""
    is_unknown = step.group.head.start.source in ("rule", "guess") and step.group.head.typed.istitle()
    return is_unknown and step.group.kind == NOUN and step.is_close and step.before.animacy == "Anim"


@evidence(-4)
def noun_is_parted_from_its_counted_adjective(step: Step) -> bool:
    """3 рабочих дня"""
    is_next = step.before.kind == COUNT and step.group.kind == NOUN and not step.joint
    return is_next and bool(step.phrase.adjectives(step.group.start - 1))


@evidence(-3)
def second_title_taken_for_a_genitive(step: Step) -> bool:
    """In техник механик the last word is no plural of механика."""
    head = step.group.head
    words = step.phrase.words(step.group.start) if head.has(Case="Gen", Number="Plur") and not step.joint else ()
    return step.before.animacy == "Anim" and any(word.has(Case="Nom", Animacy="Anim") for word in words)


@evidence(-4)
def converb_without_a_comma(step: Step) -> bool:
    """Берингов пролив"""
    return step.group.kind == PREDICATE and step.is_close and step.group.head.has(VerbForm="Conv")

"""The evidence that a later group changes along with the head."""

from morphkit_russian.phrases.evidence import NEVER, Evidence
from morphkit_russian.phrases.groups.counts import Count
from morphkit_russian.phrases.groups.group import ADJECTIVE, COUNT, LABEL, NOUN, PERSON, PREDICATE, Group
from morphkit_russian.phrases.groups.people import Person
from morphkit_russian.phrases.knowledge import listed, plain
from morphkit_russian.phrases.readings.step import ADVERB, AND, COMMA, DASH, OPENING, PREPOSITION, Step

PLACE_TERMS = ("terms.places.towns", "terms.places.settlements", "terms.places.streets")

of_nouns, of_adjectives, of_people, of_counts, of_predicates = (Evidence[Step]() for _ in range(5))
_BY_KIND = {NOUN: of_nouns, ADJECTIVE: of_adjectives, PERSON: of_people, COUNT: of_counts, PREDICATE: of_predicates}


def weigh(step: Step) -> float:
    """A nominal group follows only in the head's case, or as an adjective that goes with a predicate or a count."""
    kind, case = step.group.kind, step.group.head.case
    if kind not in _BY_KIND or (PREPOSITION in step.joint):
        return NEVER
    if kind != PREDICATE and case != step.head.head.case and not (is_complement(step) or is_counted_attribute(step)):
        return NEVER
    return _BY_KIND[kind].weigh(step)


def _agrees(group: Group, other: Group) -> bool:
    genders = {group.gender, other.gender} - {None} if group.head.number == "Sing" else set()
    return other.head.number in (None, group.head.number) and len(genders) < 2


def is_complement(step: Step) -> bool:
    """назначен ответственным"""
    is_after_predicate = step.before.kind == PREDICATE and step.anchor.kind == PREDICATE and step.is_close
    is_adjective = step.group.kind == ADJECTIVE and step.group.head.case == "Ins"
    return is_after_predicate and is_adjective and _agrees(step.group, step.head)


def is_counted_attribute(step: Step) -> bool:
    """пять сотрудников, принятых на работу"""
    is_adjective = step.group.kind == ADJECTIVE and step.group.head.has(Case="Gen", Number="Plur")
    return is_adjective and step.before is step.anchor and step.anchor.kind == COUNT and COMMA in step.joint


# Nouns.


@of_nouns(NEVER)
def unrelated_noun(step: Step) -> bool:
    """With nothing to join it, a noun follows only as one of the next four rules says."""
    return step.is_close and not any(
        rule(step) for rule in (second_title, second_half, name_of_a_place, noun_of_a_participle)
    )


@of_nouns(-1)
def second_title(step: Step) -> bool:
    """врач терапевт, командир роты капитан Ершов"""
    are_people = step.anchor.animacy == step.group.animacy == "Anim" and step.anchor.kind != LABEL
    is_adjective = step.anchor.kind == ADJECTIVE and step.is_adjacent
    return step.is_close and are_people and step.group.head.start.pos != "PROPN" and not is_adjective


@of_nouns(-1)
def second_half(step: Step) -> bool:
    """счёт фактура, with a space for its hyphen."""
    first, second = step.anchor.head, step.group.head
    is_pair = step.is_close and step.before is step.anchor and step.anchor.kind == NOUN and len(step.group.words) == 1
    if not is_pair or first.animacy == "Anim" or first.number != second.number or not second.typed.islower():
        return False
    if entries := step.phrase.russian.lookup(f"{first.typed}-{second.typed}"):
        return any(not plain(form.word).startswith(f"{first.lemma}-") for form in entries[0].forms())
    may_be_genitive = second.case != "Gen" and step.phrase.may_be(step.group.start, "Gen")
    return first.lemma in listed("terms.hyphens.declining") and second.case != "Gen" and not may_be_genitive


@of_nouns(1.2)
def name_of_a_place(step: Step) -> bool:
    """в городе Москве, в деревне Ивановке, на улице Петровке; but в городе Бологое and в селе Ивановка."""
    group, head = step.group, step.group.head
    is_named = step.phrase.is_capitalised(group.start) or head.name_type == "Geo"
    if not (step.before is step.anchor and step.follows(*PLACE_TERMS) and is_named and head.number == "Sing"):
        return False
    has_its_gender = group.gender == step.anchor.gender
    if step.follows("terms.places.streets"):
        is_street = head.lemma.endswith("ка") and head.start.source == "dictionary" and head.name_type == "Geo"
        return has_its_gender and (is_street or head.lemma.endswith(("ая", "яя", "ий", "ый", "ое")))
    is_adjectival = head.lemma.endswith(("ое", "ее"))
    return (has_its_gender or step.follows("terms.places.towns")) and (
        group.gender != "Neut" or (has_its_gender and is_adjectival)
    )


@of_nouns(2.5)
def noun_of_a_participle(step: Step) -> bool:
    """управляемая данными разработка, указанные выше сроки"""
    is_apart = step.is_close and (not step.is_adjacent or ADVERB in step.joint)
    return is_apart and step.anchor.kind == ADJECTIVE and _agrees(step.group, step.anchor)


@of_nouns(-4)
def adjective_needs_no_noun(step: Step) -> bool:
    """In ответственные за ведение документации the last word is a genitive."""
    head = step.anchor.head
    stands_alone = head.start.pos != "VERB" or "used-as-noun" in head.start.labels
    return bool(noun_of_a_participle(step)) and stands_alone and step.phrase.may_be(step.group.end - 1, "Gen")


@of_nouns(-2.5)
def title_with_a_capital(step: Step) -> bool:
    """In именуемый Работник, the capital makes a name of it."""
    is_marked = step.phrase.is_capitalised(step.group.start) and step.phrase.tokens[step.group.start - 1].islower()
    return step.is_close and not step.is_adjacent and is_marked and not step.group.head.is_indeclinable


@of_nouns(-2)
def coordinated_past_dependents(step: Step) -> bool:
    """In министерство науки и культуры the nearer noun is the partner."""
    return bool(step.joint & {AND, COMMA}) and step.group.head.case != "Nom" and step.group.head.case in step.cases


@of_nouns(-2.5)
def coordinated_and_may_be_a_dependent(step: Step) -> bool:
    at = step.group.end - 1
    is_like_dependent = any(case and step.phrase.may_be(at, case) for case in step.cases)
    return not step.is_close and is_like_dependent and not step.group.head.is_indeclinable


@of_nouns(-0.7)
def other_number_than_its_partner(step: Step) -> bool:
    return step.anchor.head.number not in (None, step.group.head.number)


@of_nouns(-8)
def remark_on_something_else(step: Step) -> bool:
    """инженер (отдел продаж); but after a dash or и, a party may be a firm: истец — общество."""
    is_remark = (
        bool(step.joint & {COMMA, OPENING}) and AND not in step.joint and not step.anchor.head.typed.endswith(".")
    )
    return is_remark and step.group.animacy != step.anchor.animacy and not step.group.head.is_indeclinable


@of_nouns(-6)
def second_name_in_brackets(step: Step) -> bool:
    """Республики Саха (Якутия), поезда Москва — Казань"""
    is_set_off = OPENING in step.joint or (DASH in step.joint and not step.is_adjacent)
    return is_set_off and step.group.head.start.pos == "PROPN" and step.anchor.head.start.pos != "PROPN"


# Adjectives.


@of_adjectives(2.3)
def attribute_or_partner(step: Step) -> bool:
    """кислота серная; лицо, ответственное за выпуск. Neither lacks a noun."""
    return True


@of_adjectives(NEVER)
def agrees_with_nothing(step: Step) -> bool:
    is_title = "used-as-noun" in step.group.head.start.labels and step.anchor.animacy == "Anim"
    agrees = _agrees(step.group, step.anchor) or _agrees(step.group, step.head)
    return step.is_close and not agrees and not is_title


@of_adjectives(-2)
def other_gender_than_the_name_before_it(step: Step) -> bool:
    """адвокат Гордон, представившая ордер"""
    is_singular = step.group.head.number == "Sing"
    return step.anchor.kind == PERSON and COMMA in step.joint and is_singular and not _agrees(step.group, step.anchor)


@of_adjectives(-3)
def attribute_of_a_name(step: Step) -> bool:
    """Люк канализационный is no man."""
    return step.before.kind == PERSON and not step.joint and step.group.head.typed.islower()


@of_adjectives(-1.5)
def attribute_past_dependents(step: Step) -> bool:
    """раствор для инъекций стерильный"""
    return step.is_close and not step.is_adjacent


@of_adjectives(-5)
def attribute_of_a_nearer_noun(step: Step) -> bool:
    return (
        not step.is_adjacent
        and step.before.head.case == step.group.head.case
        and _agrees(step.group, step.before)
        and step.before.kind != LABEL
    )


@of_adjectives(-6)
def name_that_only_looks_like_an_attribute(step: Step) -> bool:
    """станция Московская, ООО Северное; but Екатерина Вторая and озеро Белое."""
    is_named = step.phrase.is_capitalised(step.group.start) and step.is_close and step.phrase.has_small_letters
    is_firm = step.anchor.head.typed.isupper() or step.anchor.is_one_of("terms.places.stations")
    return is_named and (
        is_firm or not step.is_adjacent or (step.anchor.kind == NOUN and step.anchor.animacy == "Anim")
    )


@of_adjectives(NEVER)
def pronoun_or_unchanging_word(step: Step) -> bool:
    return step.group.head.is_indeclinable or step.group.head.lemma in listed("terms.asides")


# People.


@of_people(1.2)
def name_after_a_title(step: Step) -> bool:
    """директор школы Лаптева Вера Ильинична"""
    is_title = step.anchor.animacy == "Anim" or (step.anchor.kind == LABEL and step.anchor.head.typed.endswith("."))
    return is_title and step.anchor.kind != PERSON and AND not in step.joint


@of_people(-3)
def surname_after_an_adjective_with_a_capital(step: Step) -> bool:
    """Нижний Ломов"""
    is_plain = step.before.kind == ADJECTIVE and step.before.head.start.pos == "ADJ" and not step.joint
    return is_plain and step.before.head.typed.istitle() and _is_one_word(step)


@of_people(-3)
def surname_taken_for_a_title(step: Step) -> bool:
    """Лебедь Инна Ивановна"""
    lacks_surname = isinstance(step.group, Person) and "Sur" not in step.group.slots.values()
    is_title = step.before.is_one_of("terms.people.titles") or step.before.kind != NOUN
    return lacks_surname and not step.joint and step.before.head.typed.istitle() and not is_title


@of_people(-8)
def name_after_a_thing(step: Step) -> bool:
    """набережная Макарова"""
    return step.is_close and step.anchor.animacy == "Inan" and not name_after_a_title(step)


@of_people(-8)
def name_runs_on(step: Step) -> bool:
    """But Иван и Мария Петровы end in their family's name."""
    is_family = step.group.head.number == "Plur" and step.anchor.head.name_type in ("Giv", "Pat")
    return step.is_close and step.anchor.kind == PERSON and not is_family


@of_people(-3.5)
def other_number_than_the_title(step: Step) -> bool:
    is_first_of_several = step.phrase.at(step.group.end) in (",", "и")
    is_last_of_several = step.group.head.number == "Plur" and step.anchor is not step.head
    is_title = step.anchor.kind in (NOUN, ADJECTIVE) and step.is_close
    return (
        is_title
        and step.anchor.head.number != step.group.head.number
        and not (is_first_of_several or is_last_of_several)
    )


@of_people(-5)
def other_gender_than_the_title(step: Step) -> bool:
    """гражданка Шмидт is a woman, and гражданин Шмидт a man."""
    title, gender = step.anchor, step.group.gender
    if title.kind not in (NOUN, ADJECTIVE) or AND in step.joint or not gender:
        return False
    return title.is_one_of("terms.people.men") if gender == "Fem" else title.gender == "Fem"


@of_people(-2)
def surname_of_somebody_else(step: Step) -> bool:
    """помощник Иванова. With initials it is a closer call."""
    return step.is_adjacent and step.follows("terms.people.relations") and _is_one_word(step)


@of_people(-0.6)
def name_of_somebody_else(step: Step) -> bool:
    """представитель Иванова А. А."""
    return step.is_adjacent and step.follows("terms.people.relations") and not _is_one_word(step)


@of_people(-2)
def name_of_the_one_who_is_remembered(step: Step) -> bool:
    """директор музея Пушкина"""
    return step.follows("terms.people.memorials") and _is_one_word(step)


@of_people(-6)
def person_where_a_place_is_named(step: Step) -> bool:
    """глава города Кирова"""
    is_lone = _is_one_word(step) or any(
        word.name_type == "Geo" and word.start.source == "dictionary" for word in step.phrase.words(step.group.start)
    )
    return is_lone and step.follows("terms.places.towns", "terms.places.settlements")


def _is_one_word(step: Step) -> bool:
    return isinstance(step.group, Person) and step.group.is_one_word


# Counts.


@of_counts(2)
def smaller_unit(step: Step) -> bool:
    """двести рублей тридцать копеек"""
    return step.anchor.kind == COUNT and step.is_adjacent


@of_counts(1.5)
def same_sum_in_words(step: Step) -> bool:
    """100 руб. (сто рублей)"""
    return OPENING in step.joint and step.phrase.at(step.head.start)[0].isdigit()


@of_counts(NEVER)
def measure_of_a_thing(step: Step) -> bool:
    """штраф 500 рублей"""
    has_noun = isinstance(step.anchor, Count) and step.anchor.noun is not None
    is_next_unit = smaller_unit(step) and (has_noun or not step.is_close)
    return not (AND in step.joint or is_next_unit or same_sum_in_words(step))


# Predicates.


@of_predicates(NEVER)
def unrelated_predicate(step: Step) -> bool:
    return not any(rule(step) for rule in (coordinated_predicate, part_of_a_predicate, predicate_of_a_subject))


@of_predicates(1)
def coordinated_predicate(step: Step) -> bool:
    """получил и подписал; but in обязуется передать и оплатить the infinitives go together."""
    is_alike = (step.group.head.number is None) == (step.head.head.number is None) and _agrees(step.group, step.head)
    return step.anchor.kind == PREDICATE and bool(step.joint & {AND, COMMA}) and is_alike


@of_predicates(1)
def part_of_a_predicate(step: Step) -> bool:
    """был принят, должен был, может быть уволен"""
    is_linked = "быть" in (step.anchor.head.lemma, step.before.head.lemma, step.group.head.lemma)
    is_finite = step.group.head.number is not None
    return (
        step.anchor.kind == PREDICATE and step.is_close and is_linked and is_finite and _agrees(step.group, step.anchor)
    )


@of_predicates(-2)
def predicate_of_a_subject(step: Step) -> bool:
    """сторона обязуется"""
    is_subject = step.anchor.kind in (NOUN, PERSON) and step.anchor.head.case == "Nom"
    return (
        is_subject
        and step.group.head.number == step.anchor.head.number
        and step.group.head.start.feats.get("Mood") != "Imp"
    )


@of_predicates(2)
def predicate_of_a_clause_with_no_subject(step: Step) -> bool:
    """подтвердил, что получил"""
    return "что" in step.phrase.plain[step.before.end : step.group.start] and bool(coordinated_predicate(step))

"""The evidence that a later adjective or participle changes along with the head."""

from morphkit_russian.phrases.evidence import NEVER, Evidence
from morphkit_russian.phrases.groups.group import LABEL, NOUN, PERSON
from morphkit_russian.phrases.knowledge import listed
from morphkit_russian.phrases.readings.followers.agreement import agree
from morphkit_russian.phrases.readings.step import COMMA, Step

evidence = Evidence[Step]()


@evidence(2.3)
def attribute_or_partner(step: Step) -> bool:
    """кислота серная; лицо, ответственное за выпуск. Neither lacks a noun."""
    return True


@evidence(NEVER)
def agrees_with_nothing(step: Step) -> bool:
    is_title = "used-as-noun" in step.group.head.start.labels and step.anchor.animacy == "Anim"
    is_agreeing = agree(step.group, step.anchor) or agree(step.group, step.head)
    return step.is_close and not is_agreeing and not is_title


@evidence(-2)
def other_gender_than_the_name_before_it(step: Step) -> bool:
    """адвокат Гордон, представившая ордер"""
    is_singular = step.group.head.number == "Sing"
    return step.anchor.kind == PERSON and COMMA in step.joint and is_singular and not agree(step.group, step.anchor)


@evidence(-3)
def attribute_of_a_name(step: Step) -> bool:
    """Люк канализационный is no man."""
    return step.before.kind == PERSON and not step.joint and step.group.head.typed.islower()


@evidence(-1.5)
def attribute_past_dependents(step: Step) -> bool:
    """раствор для инъекций стерильный"""
    return step.is_close and not step.is_adjacent


@evidence(-5)
def attribute_of_a_nearer_noun(step: Step) -> bool:
    return (
        not step.is_adjacent
        and step.before.head.case == step.group.head.case
        and agree(step.group, step.before)
        and step.before.kind != LABEL
    )


@evidence(-6)
def name_that_only_looks_like_an_attribute(step: Step) -> bool:
    """станция Московская, ООО Северное; but Екатерина Вторая and озеро Белое."""
    is_named = step.phrase.is_capitalised(step.group.start) and step.is_close and step.phrase.has_small_letters
    is_firm = step.anchor.head.typed.isupper() or step.anchor.is_one_of("terms.places.stations")
    return is_named and (
        is_firm or not step.is_adjacent or (step.anchor.kind == NOUN and step.anchor.animacy == "Anim")
    )


@evidence(NEVER)
def pronoun_or_unchanging_word(step: Step) -> bool:
    return step.group.head.is_indeclinable or step.group.head.lemma in listed("terms.asides")

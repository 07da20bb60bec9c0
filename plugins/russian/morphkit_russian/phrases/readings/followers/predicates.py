"""The evidence that a later predicate changes along with the head."""

from morphkit_russian.phrases.evidence import NEVER, Evidence
from morphkit_russian.phrases.groups.group import NOUN, PERSON, PREDICATE
from morphkit_russian.phrases.readings.followers.agreement import agree
from morphkit_russian.phrases.readings.step import AND, COMMA, Step

evidence = Evidence[Step]()


@evidence(NEVER)
def unrelated_predicate(step: Step) -> bool:
    return not any(rule(step) for rule in (coordinated_predicate, part_of_a_predicate, predicate_of_a_subject))


@evidence(1)
def coordinated_predicate(step: Step) -> bool:
    """получил и подписал; but in обязуется передать и оплатить the infinitives go together."""
    is_alike = (step.group.head.number is None) == (step.head.head.number is None) and agree(step.group, step.head)
    return step.anchor.kind == PREDICATE and bool(step.joint & {AND, COMMA}) and is_alike


@evidence(1)
def part_of_a_predicate(step: Step) -> bool:
    """был принят, должен был, может быть уволен"""
    is_linked = "быть" in (step.anchor.head.lemma, step.before.head.lemma, step.group.head.lemma)
    is_finite = step.group.head.number is not None
    return (
        step.anchor.kind == PREDICATE and step.is_close and is_linked and is_finite and agree(step.group, step.anchor)
    )


@evidence(-2)
def predicate_of_a_subject(step: Step) -> bool:
    """сторона обязуется"""
    is_subject = step.anchor.kind in (NOUN, PERSON) and step.anchor.head.case == "Nom"
    return (
        is_subject
        and step.group.head.number == step.anchor.head.number
        and step.group.head.start.feats.get("Mood") != "Imp"
    )


@evidence(2)
def predicate_of_a_clause_with_no_subject(step: Step) -> bool:
    """подтвердил, что получил"""
    return "что" in step.phrase.plain[step.before.end : step.group.start] and bool(coordinated_predicate(step))

"""Weigh a group that changes by the rules for its kind."""

from morphkit_russian.phrases.evidence import NEVER
from morphkit_russian.phrases.groups.group import ADJECTIVE, COUNT, NOUN, PERSON, PREDICATE
from morphkit_russian.phrases.readings.followers import adjectives, counts, nouns, people, predicates
from morphkit_russian.phrases.readings.followers.agreement import is_complement, is_counted_attribute
from morphkit_russian.phrases.readings.step import PREPOSITION, Step

_BY_KIND = {
    NOUN: nouns.evidence,
    ADJECTIVE: adjectives.evidence,
    PERSON: people.evidence,
    COUNT: counts.evidence,
    PREDICATE: predicates.evidence,
}


def weigh_follower(step: Step) -> float:
    """A nominal group follows only in the head's case, or as an adjective that goes with a predicate or a count."""
    kind, case = step.group.kind, step.group.head.case
    if kind not in _BY_KIND or (PREPOSITION in step.joint):
        return NEVER
    if kind != PREDICATE and case != step.head.head.case and not (is_complement(step) or is_counted_attribute(step)):
        return NEVER
    return _BY_KIND[kind].weigh(step)

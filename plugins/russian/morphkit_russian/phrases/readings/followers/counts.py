"""The evidence that a later number with its noun changes along with the head."""

from morphkit_russian.phrases.evidence import NEVER, Evidence
from morphkit_russian.phrases.groups.counts import Count
from morphkit_russian.phrases.groups.group import COUNT
from morphkit_russian.phrases.readings.step import AND, OPENING, Step

evidence = Evidence[Step]()


@evidence(2)
def smaller_unit(step: Step) -> bool:
    """двести рублей тридцать копеек"""
    return step.anchor.kind == COUNT and step.is_adjacent


@evidence(1.5)
def same_sum_in_words(step: Step) -> bool:
    """100 руб. (сто рублей)"""
    return OPENING in step.joint and step.phrase.at(step.head.start)[0].isdigit()


@evidence(NEVER)
def measure_of_a_thing(step: Step) -> bool:
    """штраф 500 рублей"""
    has_noun = isinstance(step.anchor, Count) and step.anchor.noun is not None
    is_next_unit = smaller_unit(step) and (has_noun or not step.is_close)
    return not (AND in step.joint or is_next_unit or same_sum_in_words(step))

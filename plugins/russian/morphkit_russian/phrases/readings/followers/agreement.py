"""The ways in which a later group may match the head."""

from morphkit_russian.phrases.groups.group import ADJECTIVE, COUNT, PREDICATE, Group
from morphkit_russian.phrases.readings.step import COMMA, Step


def agree(group: Group, other: Group) -> bool:
    genders = {group.gender, other.gender} - {None} if group.head.number == "Sing" else set()
    return other.head.number in (None, group.head.number) and len(genders) < 2


def is_complement(step: Step) -> bool:
    """назначен ответственным"""
    is_after_predicate = step.before.kind == PREDICATE and step.anchor.kind == PREDICATE and step.is_close
    is_adjective = step.group.kind == ADJECTIVE and step.group.head.case == "Ins"
    return is_after_predicate and is_adjective and agree(step.group, step.head)


def is_counted_attribute(step: Step) -> bool:
    """пять сотрудников, принятых на работу"""
    is_adjective = step.group.kind == ADJECTIVE and step.group.head.has(Case="Gen", Number="Plur")
    return is_adjective and step.before is step.anchor and step.anchor.kind == COUNT and COMMA in step.joint

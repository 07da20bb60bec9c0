"""The evidence that a later noun changes along with the head."""

from morphkit_russian.phrases.evidence import NEVER, Evidence
from morphkit_russian.phrases.groups.group import ADJECTIVE, LABEL, NOUN
from morphkit_russian.phrases.knowledge import listed, plain
from morphkit_russian.phrases.readings.followers.agreement import agree
from morphkit_russian.phrases.readings.step import ADVERB, AND, COMMA, DASH, OPENING, Step

_TERMS_THAT_A_NAME_FOLLOWS = ("terms.places.towns", "terms.places.settlements", "terms.places.streets")

evidence = Evidence[Step]()


@evidence(NEVER)
def unrelated_noun(step: Step) -> bool:
    """With nothing to join it, a noun follows only as one of the next five rules says."""
    return step.is_close and not any(
        rule(step) for rule in (second_title, second_half, next_numbered_part, name_of_a_place, noun_of_a_participle)
    )


@evidence(-1)
def second_title(step: Step) -> bool:
    """врач терапевт, командир роты капитан Ершов"""
    are_people = step.anchor.animacy == step.group.animacy == "Anim" and step.anchor.kind != LABEL
    is_adjective = step.anchor.kind == ADJECTIVE and step.is_adjacent
    return step.is_close and are_people and step.group.head.start.pos != "PROPN" and not is_adjective


@evidence(-1)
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


@evidence(-1)
def next_numbered_part(step: Step) -> bool:
    """дом 5 корпус 2"""
    phrase, group, anchor = step.phrase, step.group, step.anchor
    are_numbered = all(phrase.at(one.end)[:1].isdigit() for one in (anchor, group))
    is_next = step.is_close and group.start == anchor.end + 1
    return is_next and are_numbered and group.head.has(Case="Nom", Number="Sing")


@evidence(1.2)
def name_of_a_place(step: Step) -> bool:
    """в городе Москве, в деревне Ивановке, на улице Петровке; but в городе Бологое and в селе Ивановка."""
    group, head = step.group, step.group.head
    is_named = step.phrase.is_capitalised(group.start) or head.name_type == "Geo"
    if not (
        step.before is step.anchor and step.follows(*_TERMS_THAT_A_NAME_FOLLOWS) and is_named and head.number == "Sing"
    ):
        return False
    has_its_gender = group.gender == step.anchor.gender
    if step.follows("terms.places.streets"):
        is_street = head.lemma.endswith("ка") and head.start.source == "dictionary" and head.name_type == "Geo"
        return has_its_gender and (is_street or head.lemma.endswith(("ая", "яя", "ий", "ый", "ое")))
    is_adjectival = head.lemma.endswith(("ое", "ее"))
    return (has_its_gender or step.follows("terms.places.towns")) and (
        group.gender != "Neut" or (has_its_gender and is_adjectival)
    )


@evidence(2.5)
def noun_of_a_participle(step: Step) -> bool:
    """управляемая данными разработка, указанные выше сроки"""
    is_apart = step.is_close and (not step.is_adjacent or ADVERB in step.joint)
    return is_apart and step.anchor.kind == ADJECTIVE and agree(step.group, step.anchor)


@evidence(-4)
def adjective_needs_no_noun(step: Step) -> bool:
    """In ответственные за ведение документации the last word is a genitive."""
    head = step.anchor.head
    stands_alone = head.start.pos != "VERB" or "used-as-noun" in head.start.labels
    return bool(noun_of_a_participle(step)) and stands_alone and step.phrase.may_be(step.group.end - 1, "Gen")


@evidence(-2.5)
def title_with_a_capital(step: Step) -> bool:
    """In именуемый Работник, the capital makes a name of it."""
    is_marked = step.phrase.is_capitalised(step.group.start) and step.phrase.tokens[step.group.start - 1].islower()
    return step.is_close and not step.is_adjacent and is_marked and not step.group.head.is_indeclinable


@evidence(-2)
def coordinated_past_dependents(step: Step) -> bool:
    """In министерство науки и культуры the nearer noun is the partner."""
    return bool(step.joint & {AND, COMMA}) and step.group.head.case != "Nom" and step.group.head.case in step.cases


@evidence(-2.5)
def coordinated_and_may_be_a_dependent(step: Step) -> bool:
    at = step.group.end - 1
    is_like_dependent = any(case and step.phrase.may_be(at, case) for case in step.cases)
    return not step.is_close and is_like_dependent and not step.group.head.is_indeclinable


@evidence(-0.7)
def other_number_than_its_partner(step: Step) -> bool:
    return step.anchor.head.number not in (None, step.group.head.number)


@evidence(-8)
def remark_on_something_else(step: Step) -> bool:
    """инженер (отдел продаж); but after a dash or и, a party may be a firm: истец — общество."""
    is_remark = (
        bool(step.joint & {COMMA, OPENING}) and AND not in step.joint and not step.anchor.head.typed.endswith(".")
    )
    return is_remark and step.group.animacy != step.anchor.animacy and not step.group.head.is_indeclinable


@evidence(-6)
def second_name_in_brackets(step: Step) -> bool:
    """Республики Саха (Якутия), поезда Москва — Казань"""
    is_set_off = OPENING in step.joint or (DASH in step.joint and not step.is_adjacent)
    return is_set_off and step.group.head.start.pos == "PROPN" and step.anchor.head.start.pos != "PROPN"

"""How likely it is that some words make one group around a noun."""

from typing import NamedTuple

from morphkit_russian.phrases.evidence import NEVER, Evidence
from morphkit_russian.phrases.groups.group import ADJECTIVE, NOUN, Group
from morphkit_russian.phrases.groups.leaders import (
    Leader,
    brand,
    ends_a_firms_name,
    figure,
    first_part,
    is_adjective,
    joint,
    label,
)
from morphkit_russian.phrases.knowledge import listed


class Candidate(NamedTuple):
    """`leaders` names the test that each unchanging word before the head has passed."""

    group: Group
    leaders: dict[int, Leader]

    def has(self, leader: Leader) -> bool:
        return leader in self.leaders.values()

    @property
    def may_be_genitive(self) -> bool:
        head, words = self.group.head, self.group.phrase.words(self.group.end - 1)
        return not head.is_indeclinable and any(
            word.case == "Gen" and word.weight > head.weight - 1.5 for word in words
        )


evidence = Evidence[Candidate]()


@evidence(-2.5)
def adjective_without_a_noun(one: Candidate) -> bool:
    """Alone, it is as good as any word."""
    return one.group.kind == ADJECTIVE and len(one.group.phrase) > 1


@evidence(1.5)
def adjective_that_is_used_as_a_noun(one: Candidate) -> bool:
    """заведующий"""
    return bool(adjective_without_a_noun(one)) and "used-as-noun" in one.group.head.start.labels


@evidence(-8)
def name_as_an_adjective_without_a_noun(one: Candidate) -> bool:
    """Иванова and Вяземский are people."""
    head = one.group.head
    is_possessive = head.has(Poss="Yes") and head.start.pos == "ADJ" and head.typed[0].isupper()
    return one.group.kind == ADJECTIVE and (is_possessive or head.start.lemma.istitle())


@evidence(NEVER)
def adjectives_in_a_row_are_one_group_only_with_a_noun(one: Candidate) -> bool:
    return one.group.kind == ADJECTIVE and one.has(joint)


@evidence(NEVER)
def bracket_is_left_open(one: Candidate) -> bool:
    marks = [one.group.phrase.at(index) for index in one.leaders]
    return marks.count("(") != marks.count(")") or one.leaders.get(one.group.start) is joint


@evidence(-3)
def name_that_may_be_the_adjective_of_the_next_noun(one: Candidate) -> bool:
    """Московская и Тверская области"""
    phrase, end = one.group.phrase, one.group.end
    is_name = one.group.head.start.pos == "PROPN" and is_adjective(phrase, end - 1, without="Poss")
    return is_name and phrase.may_be(end, str(one.group.head.case)) and not phrase.is_capitalised(end)


@evidence(2)
def adjective_and_noun_with_capitals(one: Candidate) -> bool:
    """Набережные Челны"""
    words = one.group.words
    return len(words) > 1 and all(word.typed.istitle() for word in words.values()) and one.group.kind == NOUN


@evidence(4)
def name_of_a_firm(one: Candidate) -> bool:
    """Ренессанс Страхование"""
    return one.has(first_part) and ends_a_firms_name(one.group.head) and one.group.head.typed.istitle()


@evidence(14)
def listed_place_with_a_space_for_its_hyphen(one: Candidate) -> bool:
    """Тель Авив. The weight makes up for that of the last part, which is no place by itself."""
    group = one.group
    if not one.has(first_part) or group.head.animacy != "Inan" or not group.head.typed.istitle():
        return False
    readings = group.phrase.russian.lookup("-".join(group.phrase.tokens[group.end - 2 : group.end]))
    return any(
        reading.feats.get("NameType") == "Geo" and reading.feats.get("Case") == group.head.case for reading in readings
    )


@evidence(-4)
def head_may_depend_on_a_brand(one: Candidate) -> bool:
    """Росреестр области"""
    return one.has(brand) and one.may_be_genitive and one.group.head.typed.islower()


@evidence(-4.2)
def unknown_word_may_be_the_kind_of_thing(one: Candidate) -> bool:
    """Сбер Здоровье is one name, and Экоферма Заря a farm with a name."""
    phrase = one.group.phrase
    brands = [phrase.tokens[index] for index, leader in one.leaders.items() if leader is brand]
    is_unknown = any(not phrase.russian.lookup(token) for token in brands)
    return is_unknown and one.group.head.typed.istitle() and not ends_a_firms_name(one.group.head)


@evidence(-1)
def figure_or_label_before_the_head(one: Candidate) -> bool:
    return one.has(figure) or one.has(label)


@evidence(-7)
def plural_after_one_ordinal(one: Candidate) -> bool:
    """XIX века is a genitive; but XIX–XX века."""
    figures = [one.group.phrase.at(index) for index, leader in one.leaders.items() if leader is figure]
    return len(figures) == 1 and figures[0].isalnum() and one.group.head.number == "Plur"


@evidence(-4)
def head_may_depend_on_its_leader(one: Candidate) -> bool:
    """API сервера, дизайн интерьера"""
    return (one.has(label) or one.has(first_part)) and one.may_be_genitive


@evidence(-4)
def name_after_a_label(one: Candidate) -> bool:
    """МУП Водоканал"""
    phrase = one.group.phrase
    labels = [index for index, leader in one.leaders.items() if leader is label and not phrase.at(index).endswith(".")]
    return any(phrase.is_capitalised(index + 1) for index in labels)


@evidence(4)
def oblique_after_a_first_part(one: Candidate) -> bool:
    """In бизнес аналитику the first word only looks like a nominative."""
    is_led = one.has(label) or one.has(first_part) or one.has(brand)
    return is_led and one.group.head.case != "Nom" and not one.may_be_genitive


@evidence(-6)
def adjective_is_said_of_the_other_animacy(one: Candidate) -> bool:
    """текстовый редактор, физическое лицо"""
    head, other = one.group.head, "Inan" if one.group.head.animacy == "Anim" else "Anim"
    is_chosen = any(word.lemma in listed(f"terms.animacy.{other}") for word in one.group.words.values())
    rivals = one.group.phrase.words(one.group.end - 1) if is_chosen and head.is_noun else ()
    return any(word.is_noun and word.lemma == head.lemma and word.animacy == other for word in rivals)


@evidence(-1.5)
def title_as_a_thing(one: Candidate) -> bool:
    """проводник вагона"""
    is_in_a_phrase = len(one.group.phrase) > 1
    return is_in_a_phrase and one.group.head.animacy == "Inan" and one.group.is_one_of("terms.people.titles")

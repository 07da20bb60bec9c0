"""A noun, or an adjective that stands for one, with the words before it."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from morphkit.tables.engine import GUESS
from morphkit_russian.phrases.evidence import NEVER, Evidence
from morphkit_russian.phrases.groups.group import ADJECTIVE, NOUN, Group
from morphkit_russian.phrases.groups.phrase import DASHES, INITIALS, Phrase
from morphkit_russian.phrases.knowledge import ending, listed, plain
from morphkit_russian.phrases.words.compounds import first_noun_declines
from morphkit_russian.phrases.words.word import Word, unchanging
from morphkit_russian.unlisted.hyphens import fixed_first_parts

_MOST_WORDS = 14
_FIGURE = re.compile(r"[\dIVXLCХ]+(?:[-.,/–—][\dIVXLCХ]+)*")
_SIGNS = frozenset("№%§$€₽#&+=*@×")
CARDINAL_WITH_AN_ENDING = re.compile(r"(\d*[234](?=-[ух]+$|-[её]х|-мя)|\d+(?=-(?:ти|тью)|(?<=[78])-ми))-[а-я]+")
_JOINTS = ("и", "или", "либо", ",", "/", "(", ")")


def is_label(phrase: Phrase, index: int) -> bool:
    """A figure, a foreign word, a sign, or an acronym that nothing lists."""
    token = phrase.tokens[index]
    return not phrase.words(index) and (token[0].isalnum() or token in _SIGNS)


# A leader stands before the head and does not change. Each is a test of a place in the phrase.


def joint(phrase: Phrase, index: int) -> bool:
    """малый и средний бизнес, крестьянское (фермерское) хозяйство"""
    if phrase.at(index) not in _JOINTS:
        return False
    follows_adjective = phrase.at(index - 1) == ")" or _is_adjective(phrase, index - 1)
    is_before_adjective = phrase.at(index) == ")" or phrase.at(index + 1) == "(" or _is_adjective(phrase, index + 1)
    return follows_adjective and (is_before_adjective or adverb(phrase, index + 1))


def adverb(phrase: Phrase, index: int) -> bool:
    """особо охраняемая территория"""
    if phrase.at(index) in ("же", "именно"):  # тот же год
        return _is_adjective(phrase, index - 1)
    is_adverb = any(word.start.pos in ("ADV", "PART") and word.weight > -2.5 for word in phrase.words(index))
    return is_adverb and (_is_adjective(phrase, index + 1) or phrase.at(index + 1) in ("не", "более", "менее"))


def figure(phrase: Phrase, index: int) -> bool:
    """XIX век, 2025 год"""
    if phrase.at(index) in (*DASHES, "и", ","):  # 2024 – 2025 годы
        return all(_FIGURE.fullmatch(phrase.at(near).upper()) for near in (index - 1, index + 1))
    is_first_part = CARDINAL_WITH_AN_ENDING.fullmatch(phrase.at(index)) and _is_adjective(
        phrase, index + 1
    )  # 3-х этажный
    return bool(is_first_part or _FIGURE.fullmatch(phrase.tokens[index]))


def label(phrase: Phrase, index: int) -> bool:
    """SQL запрос, гл. бухгалтер"""
    token, words = phrase.tokens[index], phrase.words(index)
    if token in _SIGNS and not any(map(phrase.words, range(index))):  # № 5 дом
        return True
    if INITIALS.fullmatch(token) or not token[0].isalnum() or _FIGURE.fullmatch(phrase.at(index - 1)):
        return False
    return not words or (token.isupper() and all(word.has(Abbr="Yes") and word.is_indeclinable for word in words))


def genitive(phrase: Phrase, index: int) -> bool:
    """натрия хлорид, Ленина улица"""
    words = phrase.words(index)
    return any(word.case == "Gen" and word.number == "Sing" and not word.is_indeclinable for word in words)


def first_part(phrase: Phrase, index: int) -> bool:
    """бизнес аналитик, with a space or a dash for its hyphen."""
    if phrase.at(index) in DASHES:
        return phrase.at(index - 1) in fixed_first_parts()
    is_cited = phrase.at(index) in fixed_first_parts() or any(word.case == "Nom" for word in phrase.words(index))
    return is_cited and phrase.at(index).isalpha() and bool(phrase.words(index + 1 + (phrase.at(index + 1) in DASHES)))


Leader = Callable[[Phrase, int], bool]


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


def noun_groups(phrase: Phrase, start: int, is_counted: bool = False) -> Iterator[Group]:
    """Give each group that starts here. After a number, a singular noun may have plural adjectives: два новых дома."""
    for at in range(start, min(len(phrase), start + _MOST_WORDS)):
        heads = [word for word in phrase.words(at) if word.is_noun or word.is_adjectival]
        if at > start and is_label(phrase, at) and not figure(phrase, at):  # новый iPhone
            heads = unchanging(phrase.russian, phrase.tokens[at], phrase.tokens[at], None, "Inan")
        for head in heads:
            candidate = _candidate(phrase, start, at, head, is_counted)
            if candidate and (weight := evidence.weigh(candidate)) != NEVER:
                candidate.group.weight += weight
                yield candidate.group
        goes_on = _is_adjective(phrase, at) or any(test(phrase, at) for test in (joint, adverb, figure, label))
        if not goes_on and not (at - start < 3 and (genitive(phrase, at) or first_part(phrase, at))):
            return


def _candidate(phrase: Phrase, start: int, at: int, head: Word, is_counted: bool) -> Candidate | None:
    words, leaders = {}, {}
    for index in range(start, at):
        if modifier := _modifier(phrase, index, at, head, is_counted):
            words[index] = modifier
        elif leader := _leader(phrase, index, at, head):
            leaders[index] = leader
        else:
            return None
    words[at] = head
    weight = sum(word.weight for word in words.values())
    return Candidate(Group(NOUN if head.is_noun else ADJECTIVE, phrase, start, at + 1, head, words, weight), leaders)


def _modifier(phrase: Phrase, index: int, at: int, head: Word, is_counted: bool) -> Word | None:
    words = phrase.adjectives(index)
    if head.gender == "Fem" and head.lemma in listed("terms.places.streets"):  # Ленина улица
        words = [word for word in words if not (word.has(Poss="Yes") and word.typed.istitle())]
    fitting = [word for word in words if word.agrees_with(head)]
    if not fitting and is_counted and head.has(Case="Gen", Number="Sing"):
        fitting = [word for word in words if word.number == "Plur" and word.case in ("Nom", "Gen")]
    if (
        not fitting
        and head.number == "Plur"
        and {"и", "или"}.intersection(phrase.plain[index - 1 if index else 0 : at])
    ):
        fitting = [word for word in words if word.case == head.case and word.gender in (head.gender, None)]
    is_governing = any(
        plain(word.inflect(_CITED) or "") in listed("terms.governing") for word in fitting if _acts(word)
    )
    return None if is_governing else max(fitting, key=lambda word: word.weight, default=None)


_CITED = {"Case": "Nom", "Number": "Sing", "Gender": "Masc"}


def _acts(word: Word) -> bool:
    return word.has(VerbForm="Part", Voice="Act")


def _leader(phrase: Phrase, index: int, at: int, head: Word) -> Leader | None:
    found = next((test for test in (joint, adverb, figure, label) if test(phrase, index)), None)
    if found or not head.is_noun:
        return found
    if genitive(phrase, index) and _follows_its_genitive(phrase, index, head):
        return genitive
    is_last = index == at - 1 or (index == at - 2 and phrase.at(at - 1) in DASHES)
    return first_part if is_last and first_part(phrase, index) and _is_fixed_before(phrase, index, head) else None


def _follows_its_genitive(phrase: Phrase, index: int, head: Word) -> bool:
    if phrase.at(index) in listed("terms.people.before_ranks"):
        return head.animacy == "Anim"
    if head.lemma in listed("terms.places.streets"):
        return phrase.is_capitalised(index) and not _is_adjective(phrase, index, "Nom", without="Poss")
    # In раствора хлорида the first word is the head.
    is_first = head.case != "Nom" and any(ending("terms.substances").search(word.lemma) for word in phrase.words(index))
    return bool(ending("terms.substances").search(head.lemma)) and head.animacy == "Inan" and not is_first


def _is_fixed_before(phrase: Phrase, index: int, head: Word) -> bool:
    first = phrase.at(index)
    if head.lemma in listed("terms.hyphens.firms") and head.typed.istitle() and phrase.is_capitalised(index):
        return not _is_adjective(phrase, index)
    if entries := phrase.russian.lookup(f"{phrase.tokens[index]}-{head.typed}"):
        return all(plain(form.word).startswith(f"{first}-") for form in entries[0].forms())
    nouns = [word for word in phrase.words(index) if word.is_noun and word.has(Case="Nom", Number="Sing")]
    if any(first_noun_declines(noun, head) is not None for noun in nouns) or head.start.pos != "NOUN":
        return False
    if first in DASHES or first in fixed_first_parts():
        return True
    is_loan = any(noun.animacy == "Inan" or noun.start.source == GUESS for noun in nouns) and head.typed.islower()
    return is_loan and (head.animacy == "Anim" or head.lemma in listed("terms.hyphens.heads"))


def _is_adjective(phrase: Phrase, index: int, case: str | None = None, without: str = "") -> bool:
    return any(case in (None, word.case) and without not in word.start.feats for word in phrase.adjectives(index))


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
    is_name = one.group.head.start.pos == "PROPN" and _is_adjective(phrase, end - 1, without="Poss")
    return is_name and phrase.may_be(end, str(one.group.head.case)) and not phrase.is_capitalised(end)


@evidence(2)
def adjective_and_noun_with_capitals(one: Candidate) -> bool:
    """Набережные Челны"""
    words = one.group.words
    return len(words) > 1 and all(word.typed.istitle() for word in words.values()) and one.group.kind == NOUN


@evidence(4)
def name_of_a_firm(one: Candidate) -> bool:
    """Ренессанс Страхование"""
    return one.has(first_part) and one.group.is_one_of("terms.hyphens.firms") and one.group.head.typed.istitle()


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
    return (one.has(label) or one.has(first_part)) and one.group.head.case != "Nom" and not one.may_be_genitive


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

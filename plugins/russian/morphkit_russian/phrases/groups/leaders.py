"""Words that stand before a noun and do not change."""

import re
from collections.abc import Callable

from morphkit.tables.engine import GUESS
from morphkit_russian.phrases.groups.phrase import DASHES, INITIALS, Phrase
from morphkit_russian.phrases.knowledge import ending, listed, plain
from morphkit_russian.phrases.words.compounds import first_noun_declines
from morphkit_russian.phrases.words.word import Word
from morphkit_russian.unlisted.hyphens import fixed_first_parts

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
    follows_adjective = phrase.at(index - 1) == ")" or is_adjective(phrase, index - 1)
    is_before_adjective = phrase.at(index) == ")" or phrase.at(index + 1) == "(" or is_adjective(phrase, index + 1)
    return follows_adjective and (is_before_adjective or adverb(phrase, index + 1))


def adverb(phrase: Phrase, index: int) -> bool:
    """особо охраняемая территория"""
    if phrase.at(index) in ("же", "именно"):  # тот же год
        return is_adjective(phrase, index - 1)
    is_adverb = any(word.start.pos in ("ADV", "PART") and word.weight > -2.5 for word in phrase.words(index))
    return is_adverb and (is_adjective(phrase, index + 1) or phrase.at(index + 1) in ("не", "более", "менее"))


def figure(phrase: Phrase, index: int) -> bool:
    """XIX век, 2025 год"""
    if phrase.at(index) in (*DASHES, "и", ","):  # 2024 – 2025 годы
        return all(_FIGURE.fullmatch(phrase.at(near).upper()) for near in (index - 1, index + 1))
    if CARDINAL_WITH_AN_ENDING.fullmatch(phrase.at(index)):  # 3-х этажный
        return is_adjective(phrase, index + 1)
    return bool(_FIGURE.fullmatch(phrase.tokens[index]))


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


def brand(phrase: Phrase, index: int) -> bool:
    """Газпром нефть, Казань Арена: the name of a firm or a place, or a word with a capital that nothing lists."""
    token = phrase.tokens[index]
    if not (token.isalpha() and token.istitle()) or phrase.vocabulary.name_book.looks_like_a_person(token):
        return False
    readings = phrase.russian.lookup(token)
    if not readings:
        return not is_adjective(phrase, index)
    return readings[0].feats.get("NameType") in ("Com", "Geo") and phrase.may_be(index, "Nom")


Leader = Callable[[Phrase, int], bool]


def leader_at(phrase: Phrase, index: int, at: int, head: Word) -> Leader | None:
    found = next((test for test in (joint, adverb, figure, label) if test(phrase, index)), None)
    if found or not head.is_noun:
        return found
    if genitive(phrase, index) and _follows_its_genitive(phrase, index, head):
        return genitive
    is_last = index == at - 1 or (index == at - 2 and phrase.at(at - 1) in DASHES)
    if is_last and first_part(phrase, index) and _is_fixed_before(phrase, index, head):
        return first_part
    return brand if brand(phrase, index) and _may_follow_a_brand(head) else None


def ends_a_firms_name(head: Word) -> bool:
    return head.lemma in listed("terms.firms.last_words")


def _is_part_of_a_firms_name(phrase: Phrase, index: int) -> bool:
    """Почта Банк; but not Компания Капитал or Народный Банк."""
    is_kind = any(word.lemma in listed("terms.firms.kinds") for word in phrase.words(index))
    is_cited = phrase.is_capitalised(index) and phrase.may_be(index, "Nom")
    return is_cited and not is_kind and not is_adjective(phrase, index)


def _may_follow_a_brand(head: Word) -> bool:
    """In Москва река both words change."""
    is_common = head.start.pos == "NOUN" or head.name_type == "Com"  # Газпром энергосбыт
    is_thing = is_common and head.animacy == "Inan" and not head.has(Abbr="Yes")
    is_in_the_name = head.typed.istitle() or not head.is_indeclinable  # Яндекс Такси
    return is_thing and is_in_the_name and head.lemma not in listed("terms.places.towns", "terms.places.settlements")


def _follows_its_genitive(phrase: Phrase, index: int, head: Word) -> bool:
    if phrase.at(index) in listed("terms.people.before_ranks"):
        return head.animacy == "Anim"
    if head.lemma in listed("terms.places.streets"):
        return phrase.is_capitalised(index) and not is_adjective(phrase, index, "Nom", without="Poss")
    # In раствора хлорида the first word is the head.
    is_first = head.case != "Nom" and any(ending("terms.substances").search(word.lemma) for word in phrase.words(index))
    return bool(ending("terms.substances").search(head.lemma)) and head.animacy == "Inan" and not is_first


def _is_fixed_before(phrase: Phrase, index: int, head: Word) -> bool:
    first = phrase.at(index)
    if ends_a_firms_name(head) and phrase.is_capitalised(index):
        return _is_part_of_a_firms_name(phrase, index)
    if entries := phrase.russian.lookup(f"{phrase.tokens[index]}-{head.typed}"):
        return all(plain(form.word).startswith(f"{first}-") for form in entries[0].forms())
    nouns = [word for word in phrase.words(index) if word.is_noun and word.has(Case="Nom", Number="Sing")]
    if any(first_noun_declines(noun, head) is not None for noun in nouns) or head.start.pos != "NOUN":
        return False
    if first in DASHES or first in fixed_first_parts():
        return True
    is_loan = any(noun.animacy == "Inan" or noun.start.source == GUESS for noun in nouns) and head.typed.islower()
    return is_loan and (head.animacy == "Anim" or head.lemma in listed("terms.hyphens.heads"))


def is_adjective(phrase: Phrase, index: int, case: str | None = None, without: str = "") -> bool:
    return any(case in (None, word.case) and without not in word.start.feats for word in phrase.adjectives(index))

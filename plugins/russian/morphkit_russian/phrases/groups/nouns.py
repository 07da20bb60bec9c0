"""A noun, or an adjective that stands for one, with the words before it."""

from collections.abc import Iterator

from morphkit_russian.phrases.evidence import NEVER
from morphkit_russian.phrases.groups.group import ADJECTIVE, NOUN, Group
from morphkit_russian.phrases.groups.leaders import (
    adverb,
    brand,
    figure,
    first_part,
    genitive,
    is_adjective,
    is_label,
    joint,
    label,
    leader_at,
)
from morphkit_russian.phrases.groups.noun_evidence import Candidate, evidence
from morphkit_russian.phrases.groups.phrase import Phrase
from morphkit_russian.phrases.knowledge import listed, plain
from morphkit_russian.phrases.words.word import Word, unchanging

_MOST_WORDS, _MOST_NOUNS_BEFORE = 14, 3
_CITED = {"Case": "Nom", "Number": "Sing", "Gender": "Masc"}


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
        goes_on = is_adjective(phrase, at) or any(test(phrase, at) for test in (joint, adverb, figure, label))
        if not goes_on and not (
            at - start < _MOST_NOUNS_BEFORE and any(test(phrase, at) for test in (genitive, first_part, brand))
        ):
            return


def _candidate(phrase: Phrase, start: int, at: int, head: Word, is_counted: bool) -> Candidate | None:
    words, leaders = {}, {}
    for index in range(start, at):
        if modifier := _modifier(phrase, index, at, head, is_counted):
            words[index] = modifier
        elif leader := leader_at(phrase, index, at, head):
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
    is_coordinated = not {"и", "или"}.isdisjoint(phrase.plain[max(index - 1, 0) : at])
    if not fitting and head.number == "Plur" and is_coordinated:  # левая и правая руки
        fitting = [word for word in words if word.case == head.case and word.gender in (head.gender, None)]
    is_governing = any(
        plain(word.inflect(_CITED) or "") in listed("terms.governing") for word in fitting if _acts(word)
    )
    return None if is_governing else max(fitting, key=lambda word: word.weight, default=None)


def _acts(word: Word) -> bool:
    return word.has(VerbForm="Part", Voice="Act")

"""Hyphenated words: which parts change, and the forms that they make together."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from morphkit.plugin import INDUCED, Analysis, copy_case
from morphkit.tables.engine import GUESS, LazyForms
from morphkit_russian.cases import CASES
from morphkit_russian.interfaces import WordInflector
from morphkit_russian.phrases.knowledge import VOWELS, listed, plain
from morphkit_russian.phrases.words.word import AGREEMENT, PERSONAL_NAMES, Word, tag_of
from morphkit_russian.unlisted.hyphens import HALF, PARTICLES, fixed_first_parts


class Compound(NamedTuple):
    """`readings` has the words that each part may be, and `known` the dictionary's readings of the whole."""

    russian: WordInflector
    parts: Sequence[str]
    readings: Sequence[Sequence[Word]]
    known: Sequence[Word]

    def nouns(self, index: int) -> list[Word]:
        return [word for word in self.readings[index] if word.is_noun and word.name_type not in PERSONAL_NAMES]

    def adjectives(self, index: int) -> list[Word]:
        is_full = plain(self.parts[index]).endswith(("й", "я", "ое", "ее", "ые", "ие", "го", "му", "м", "ю", "х", "ми"))
        return [
            word for word in self.readings[index] if is_full and word.is_adjectival and "Poss" not in word.start.feats
        ]

    @property
    def is_proper(self) -> bool:
        return self.parts[0][0].isupper() and self.parts[-1].istitle()


def join(parts: Sequence[str | Word], head: Word, weight: float, hyphen: str = "-") -> Word:
    """Make one word of parts, of which those that are read follow the head."""

    def spell(part: str | Word, form: Analysis) -> str:
        if isinstance(part, str):
            return part
        if part is head:
            return head.spell(form.word)
        wanted = {name: form.feats[name] for name in AGREEMENT if name in form.feats}
        if part.is_noun:  # It keeps its animacy, and a number of its own: часов-будильника.
            kept = ("Animacy", *["Gender"] * (part.name_type != "Sur"), *["Number"] * (part.number != head.number))
            wanted = {name: value for name, value in wanted.items() if name not in kept}
        return part.inflect(wanted) or part.inflect({"Case": wanted.get("Case", "Nom")}) or part.typed

    def forms() -> tuple[Analysis, ...]:
        words = [hyphen.join(spell(part, form) for part in parts) for form in head.forms]
        return tuple(
            form.replace(word=word, lemma=lemma, morphemes=None) for form, word in zip(head.forms, words, strict=True)
        )

    typed = hyphen.join(part if isinstance(part, str) else part.typed for part in parts)
    lemma = hyphen.join(part if isinstance(part, str) else part.start.lemma for part in parts)
    start = head.start.replace(word=typed, lemma=lemma, morphemes=None)
    return Word(head.russian, typed, start, weight, LazyForms(forms), head.like)


def has_a_particle(russian: WordInflector, typed: str) -> bool:
    """скажи-ка, дом-то: the last part stays as it is. In гр-ка and кто-то it belongs to the word."""
    word, _, last = typed.rpartition("-")
    may_have = last in PARTICLES and word.replace("-", "").isalpha() and not russian.lookup(typed)
    return may_have and russian.analyze(typed)[0].morphemes[-1] == f"-{last}"


def half(russian: WordInflector, typed: str, wholes: Sequence[Word]) -> Iterator[Word]:
    """пол-лимона and полставки, but полулимону and полу-Москве in the oblique cases. `wholes` read the last part."""
    genitives = [word for word in wholes if word.is_noun and word.has(Case="Gen", Number="Sing")]
    if whole := max(genitives, key=lambda word: word.weight, default=None):
        oblique = copy_case(typed[: len(HALF)], "полу") + "-" * whole.typed.istitle()
        forms = [
            Analysis(
                typed if case in ("Nom", "Acc") else oblique + (whole.inflect({"Case": case}) or whole.typed),
                typed,
                tag_of(russian.features, "NOUN", Animacy="Inan", Case=case, Gender="Neut", Number="Sing"),
            )
            for case in CASES
        ]
        yield from (Word(russian, typed, form, 3.0, forms) for form in forms if form.word == typed)


def half_with_a_hyphen(compound: Compound) -> Iterator[Word]:
    if len(compound.parts) == 2 and plain(compound.parts[0]) == HALF:
        yield from half(compound.russian, "-".join(compound.parts), compound.readings[1])


def first_part_changes(compound: Compound) -> Iterator[Word]:
    """Камень-на-Оби, Союз-5"""
    first, second, *more = compound.parts
    if first.isalpha() and (second.isdigit() or (more and second.lower() in listed("terms.hyphens.prepositions"))):
        for word in (*compound.nouns(0), *compound.adjectives(0)):
            name = _as_place(word) if first[0].isupper() else word
            yield join([name, second, *more], name, word.weight / 2 + 3)


def noun_and_adjective(compound: Compound) -> Iterator[Word]:
    """Переславль-Залесский, Гусь-Хрустальный; but in Лосино-Петровский the first part is a bare stem."""
    first = plain(compound.parts[0])
    is_stem = first.endswith(("о", "е")) and not first.endswith("ье")
    if compound.is_proper and len(compound.parts) == 2 and not is_stem and first not in fixed_first_parts():
        for noun in compound.nouns(0):
            place = _as_place(noun)
            for adjective in compound.adjectives(1):
                if adjective.agrees_with(place) and not place.is_indeclinable:
                    yield join([place, adjective], place, noun.weight / 2 + (2 if compound.known else -0.5))


def adjective_first(compound: Compound) -> Iterator[Word]:
    """Покровское-Стрешнево, Тверская-Ямская, синий-синий"""
    if len(compound.parts) == 2:
        lasts = [*compound.adjectives(1), *(compound.nouns(1) if compound.is_proper and not compound.known else ())]
        for first in compound.adjectives(0):
            for last in filter(first.agrees_with, lasts):
                yield join([first, last], last, (first.weight + last.weight) / 2)


def all_nouns_change(compound: Compound) -> Iterator[Word]:
    """инженер-химик, Москва-река, врач-акушер-гинеколог"""
    if compound.is_proper and any(word.start.pos == "PROPN" for word in (*compound.known, *compound.readings[0])):
        return
    for first in compound.nouns(0):
        others = [_apposed(first, compound.nouns(index)) for index in range(1, len(compound.parts))]
        nouns = [noun for noun in others if noun]
        if len(nouns) == len(others) and (weight := first_noun_declines(first, nouns[0], compound.known)) is not None:
            weight -= 5 * (first.animacy == "Anim" and nouns[0].animacy == "Inan" and _may_be_a_thing(compound))
            weight += first.weight + sum(noun.weight + 3 * (noun.start.source == GUESS) for noun in nouns) / 4
            yield join([first, *(noun.with_animacy(first.animacy) for noun in nouns)], first, weight)


def last_part_changes(compound: Compound) -> Iterator[Word]:
    """веб-сервер, Усть-Кут, научно-технический"""
    starts_with_a_surname = any(word.name_type == "Sur" or word.has(Poss="Yes") for word in compound.readings[0])
    for last in () if compound.known else compound.readings[-1]:
        word, weight = last, last.weight - 2.5 - 4 * (last.has(Abbr="Yes") and last.typed.islower())
        if compound.is_proper and last.is_noun:  # What the last part of a foreign name resembles is chance: Пунта-Кана.
            word, weight = _as_place(last), max(weight, -5.0) + 1 if last.has(NameType="Geo", Case="Nom") else weight
        yield join([*compound.parts[:-1], word], word, weight - 2 * starts_with_a_surname)


PATTERNS: list[Callable[[Compound], Iterator[Word]]] = [
    half_with_a_hyphen,
    first_part_changes,
    noun_and_adjective,
    adjective_first,
    all_nouns_change,
    last_part_changes,
]


def first_noun_declines(first: Word, second: Word, known: Sequence[Word] = ()) -> float | None:
    """Weigh the chance that both nouns change, or give None if the first never does."""
    are_people = first.animacy == second.animacy == "Anim"
    is_fixed = plain(first.typed) in fixed_first_parts() or plain(first.typed) == HALF
    if first.lemma in listed("terms.hyphens.declining") and (are_people or not is_fixed):
        return 2.0
    is_new = first.start.source == GUESS or (INDUCED in first.start.labels and not are_people)
    if known or is_fixed or first.is_indeclinable or is_new:
        return None
    if are_people or plain(first.typed) != first.lemma:
        return 0.0
    if second.lemma in listed("terms.hyphens.heads"):
        return None
    if first.animacy == "Anim" or first.lemma[-1] in VOWELS:
        return 0.0
    # A short loan before a noun serves as an adjective: трек-номер. A longer word may be either.
    return -1.8 if sum(letter in VOWELS for letter in first.lemma) > 1 else None


def _may_be_a_thing(compound: Compound) -> bool:
    """робот-пылесос"""
    return any(noun.animacy == "Inan" for noun in compound.nouns(0))


def _apposed(first: Word, nouns: Sequence[Word]) -> Word | None:
    is_plural_only = "plural-only" in first.start.labels
    fitting = [noun for noun in nouns if noun.case == first.case and (noun.number == first.number or is_plural_only)]
    return max(fitting, key=lambda noun: noun.weight + 2 * (noun.animacy == first.animacy), default=None)


def _as_place(word: Word) -> Word:
    """A place is inanimate, and has one number."""
    thing = word.with_animacy("Inan")

    def as_name(form: Analysis) -> Analysis:
        feats = {**form.feats, "NameType": "Geo"}
        return form.replace(tag=tag_of(word.russian.features, "PROPN", form.labels, **feats)) if word.is_noun else form

    forms = LazyForms(lambda: tuple(as_name(form) for form in thing.forms if form.feats.get("Number") == word.number))
    return Word(word.russian, word.typed, as_name(thing.start), word.weight, forms, word.like)

"""A number, in figures or in words, with the noun that it counts: все 10 (десять) рабочих дней."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from morphkit.plugin import Analysis, NoSuchFormError, copy_case
from morphkit_russian.cases import CASES
from morphkit_russian.numbers.government import NounForm, noun_form
from morphkit_russian.numbers.reading import CARDINAL, COLLECTIVE, ORDINAL, Numeral, read_numerals
from morphkit_russian.numbers.tables import Agreement
from morphkit_russian.phrases.evidence import NEVER, Evidence
from morphkit_russian.phrases.groups.counting import counted_form, is_plural_only, write_counted
from morphkit_russian.phrases.groups.group import COUNT, Changes, Group
from morphkit_russian.phrases.groups.leaders import CARDINAL_WITH_AN_ENDING
from morphkit_russian.phrases.groups.nouns import noun_groups
from morphkit_russian.phrases.groups.phrase import Phrase
from morphkit_russian.phrases.knowledge import facts, plain
from morphkit_russian.phrases.words.word import AGREEMENT, Word, tag_of

# Of a range, the last number governs: 5–7 дней.
_FIGURES = re.compile(r"(?:\d+(?:[.,]\d+)?[-–—])?(\d[\d\s]{0,50})([.,/]\d+)?")
_SIGNS = ("минус", "плюс", "-", "−", "+")
_YEARS = range(1000, 2200)


class Number(NamedTuple):
    """The tokens of a number up to `end`. Its words, if it has any, start `at` a place and are a `numeral`."""

    value: int | Decimal
    end: int
    numeral: Numeral | None = None
    at: int = 0
    quantifier: Word | None = None

    def noun_form(self, agreement: Agreement) -> NounForm:
        return self.numeral.noun_form(agreement) if self.numeral else noun_form(self.value, agreement)

    @property
    def is_ordinal(self) -> bool:
        return bool(self.numeral and self.numeral.kind == ORDINAL)


@dataclass(slots=True, eq=False, kw_only=True)
class Count(Group):
    """Its head stands for the whole, and `words` are the adjectives before the number."""

    number: Number
    noun: Group | None
    agreement: Agreement

    def forms(self) -> Sequence[Analysis]:
        return [form for case in CASES if (form := self.form({"Case": case}))]

    def form(self, wanted: Mapping[str, str]) -> Analysis | None:
        if wanted.keys() - AGREEMENT or wanted.get("Case") == "Voc":
            return None
        own = self.head.start.feats
        free = {"Case", *["Number"] * self.number.is_ordinal, *(() if self.noun else ("Gender", "Animacy"))}
        if "Number" not in free and wanted.get("Number", own["Number"]) != own["Number"]:
            return None
        if self.noun and wanted.keys() == {"Gender"} and wanted["Gender"] != self.agreement.gender:
            return None
        feats = {**own, **{name: value for name, value in wanted.items() if name in free}}
        form = self.head.start.replace(tag=tag_of(self.phrase.russian.features, "NUM", **feats))
        try:
            self.write(form)
        except NoSuchFormError:
            return None
        return form

    def write(self, form: Analysis, agreement: Mapping[str, str] | None = None) -> Changes:
        feats, number = form.feats, self.number
        is_plural = feats["Number"] == "Plur" if number.is_ordinal else self.agreement.plural
        asked = Agreement(feats["Case"], feats["Gender"], feats["Animacy"] == "Anim", is_plural)
        governed = number.noun_form(asked)
        # Animacy shows on the other words only where it does on the number: всех трёх, but все пять сотрудников.
        shows_animacy = asked.animate and (number.value < 5 or governed.number == "Sing") and not governed.paucal
        wanted = {"Case": asked.case, "Animacy": "Anim" if shows_animacy else "Inan"}
        changes = {index: word.inflect(wanted) or word.typed for index, word in self.words.items()}
        if ended := CARDINAL_WITH_AN_ENDING.fullmatch(self.phrase.at(number.at)):  # 3-х дней, but 3 дням
            changes[number.at] = ended[0] if asked.case == self.agreement.case and not asked.is_direct else ended[1]
        if number.quantifier:
            changes[number.at] = number.quantifier.inflect(wanted) or number.quantifier.typed
        if numeral := number.numeral:
            if numeral.kind == COLLECTIVE and asked.plural and not asked.animate and numeral.value < 5:
                numeral = numeral._replace(kind=CARDINAL)  # двое суток, but двух суток
            for index, word in enumerate(numeral.write(asked).split(), number.at):
                typed = self.phrase.tokens[index]
                changes[index] = typed if plain(typed) == plain(word) else copy_case(typed, word)
        if self.noun:
            if (head := counted_form(self.noun, governed)) is None:
                raise NoSuchFormError(f"{self.noun.head.typed} has no form to follow this number")
            changes |= write_counted(self.noun, head, governed)
        return changes


def counts(phrase: Phrase, start: int) -> Iterator[Count]:
    at = start
    while any(word.is_adjectival and word.number == "Plur" for word in phrase.words(at)) and not _numbers(phrase, at):
        at += 1
    for number in _numbers(phrase, at + (phrase.at(at) in _SIGNS)):
        alone = [None] if number.numeral else []
        for noun in (*alone, *noun_groups(phrase, number.end, is_counted=True)):
            for agreement in _agreements(number, noun):
                if count := _count(phrase, range(start, at), number, noun, agreement):
                    count.weight += evidence.weigh(count)
                    yield count


def _numbers(phrase: Phrase, at: int) -> list[Number]:
    ended = CARDINAL_WITH_AN_ENDING.fullmatch(phrase.at(at))
    if found := _FIGURES.fullmatch(ended[1] if ended else phrase.at(at)):
        whole = "".join(found[1].split())
        value = Decimal(f"{whole}.{found[2][1:]}") if found[2] else int(whole)
        numerals = read_numerals(phrase.plain[at + 2 :]) if phrase.at(at + 1) == "(" else []
        spelled = [one for one in numerals if phrase.at(at + 2 + one.length) == ")"]
        return [Number(one.value, at + 3 + one.length, one, at + 2) for one in spelled] or [
            Number(value, at + 1, at=at)
        ]
    words, quantifiers = phrase.words(at), facts("terms")["quantifiers"]
    if found_words := [word for word in words if word.start.pos == "NUM" and word.lemma in quantifiers]:
        return [Number(quantifiers[word.lemma], at + 1, at=at, quantifier=word) for word in found_words]
    numerals = read_numerals(phrase.plain[at:]) if phrase.at(at).isalpha() and len(phrase) > 1 else []
    longest = {one.kind: one for one in reversed(numerals)}.values()
    # An ordinal of one word is an adjective like any other.
    return [Number(one.value, at + one.length, one, at) for one in longest if one.kind != ORDINAL or one.length > 1]


def _agreements(number: Number, noun: Group | None) -> Iterator[Agreement]:
    """Give each agreement, one for a case, in which the number and its noun are written as they were typed."""
    for case in CASES:
        if noun is None:
            yield from [one for one in (number.numeral.fits if number.numeral else ()) if one.case == case][:1]
            continue
        is_plural = noun.head.number == "Plur" if number.is_ordinal else is_plural_only(noun)
        agreement = Agreement(case, "Masc" if is_plural else noun.gender or "Masc", noun.animacy == "Anim", is_plural)
        genders = [agreement.gender] if noun.gender or is_plural else ["Masc", "Fem"]
        for one in (agreement._replace(gender=gender) for gender in genders):
            is_written = one in number.numeral.fits if number.numeral else True
            if (
                is_written
                and (not number.quantifier or number.quantifier.case == case)
                and _follows(noun, number.noun_form(one))
            ):
                yield one
                break


def _follows(noun: Group, asked: NounForm) -> bool:
    head = noun.head
    if (head.case, head.number) == (asked.case, asked.number):
        return True
    is_like_count_form = asked.paucal or (asked.number == "Plur" and head.has(Case="Nom", Number="Sing"))
    form = counted_form(noun, asked) if is_like_count_form else None  # два учёных, пять байт
    return form is not None and plain(form.word) == plain(head.typed)


def _count(phrase: Phrase, before: range, number: Number, noun: Group | None, agreement: Agreement) -> Count | None:
    words = {}
    for index in before:
        fitting = [
            word for word in phrase.words(index) if word.is_adjectival and word.has(Case=agreement.case, Number="Plur")
        ]
        if not fitting:
            return None
        words[index] = max(fitting, key=lambda word: word.weight)
    is_singular = not agreement.plural and (
        number.is_ordinal or number.noun_form(agreement._replace(case="Dat")).number == "Sing"
    )
    tag = tag_of(
        phrase.russian.features,
        "NUM",
        Case=agreement.case,
        Number="Sing" if is_singular else "Plur",
        Gender=agreement.gender,
        Animacy="Anim" if agreement.animate else "Inan",
    )
    typed = phrase.tokens[before.stop]
    head = Word(phrase.russian, typed, Analysis(typed, noun.head.lemma if noun else typed, tag))
    weight = sum(word.weight for word in words.values()) + (noun.weight if noun else 0.0)
    end = noun.end if noun else number.end
    return Count(COUNT, phrase, before.start, end, head, words, weight, number=number, noun=noun, agreement=agreement)


evidence = Evidence[Count]()


@evidence(1.5)
def number_governs_a_noun(count: Count) -> bool:
    """10 человек are ten, not the tenth."""
    return count.noun is not None


@evidence(1)
def number_of_several_words(count: Count) -> bool:
    return bool(count.number.numeral and count.number.numeral.length > 1)


@evidence(-12)
def year_is_no_count_of_years(count: Count) -> bool:
    """2024 года"""
    return not count.number.numeral and count.head.lemma == "год" and count.number.value in _YEARS


@evidence(-0.3)
def oblique(count: Count) -> bool:
    """Figures show no case, and 5 дней is a genitive only if something asks for one."""
    return count.agreement.case != "Nom"


@evidence(NEVER)
def nominative_with_a_case_ending(count: Count) -> bool:
    """5-ти дней"""
    return count.agreement.is_direct and bool(CARDINAL_WITH_AN_ENDING.fullmatch(count.phrase.at(count.number.at)))

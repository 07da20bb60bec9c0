"""Stretches of text that never change. `STRETCHES` lists the ways to find one, with their weights."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence

from morphkit.plugin import Analysis
from morphkit_russian.cases import CASES
from morphkit_russian.numbers.tables import table
from morphkit_russian.phrases.groups.group import LABEL, Group
from morphkit_russian.phrases.groups.leaders import brand, is_label
from morphkit_russian.phrases.groups.phrase import Phrase
from morphkit_russian.phrases.knowledge import listed
from morphkit_russian.phrases.words.forms import is_predicate
from morphkit_russian.phrases.words.word import AGREEMENT, Word, tag_of

OPENING_QUOTES, CLOSING_QUOTES = "«„“‘\"'", "»“”’\"'"

_DAY = re.compile(r"[0-3]?\d(?:[-–—][0-3]?\d)?")


def token(phrase: Phrase, start: int) -> Iterator[int]:
    """USB, № 5, ФГБОУ"""
    if is_label(phrase, start):
        yield start + 1


def unreadable(phrase: Phrase, start: int) -> Iterator[int]:
    """Any word that is no predicate may be part of somebody's name for a thing."""
    words = phrase.words(start)
    if start and words and (phrase.is_capitalised(start) or not all(map(is_predicate, words))):
        yield start + 1


def quotation(phrase: Phrase, start: int) -> Iterator[int]:
    """«Красная заря». An inner quotation often shares its closing mark with the outer one."""
    if opens_quotation(phrase, start):
        depth, end = 0, len(phrase)
        for index in range(start, len(phrase)):
            if opens_quotation(phrase, index):
                depth += 1
            elif phrase.at(index) in CLOSING_QUOTES:
                depth, end = depth - 1, index + 1
            if not depth:
                break
        yield end


def opens_quotation(phrase: Phrase, index: int) -> bool:
    mark = phrase.at(index)
    starts_word = (index == 0 or phrase.gaps[index] or phrase.at(index - 1) == "(") and not phrase.gaps[index + 1]
    return bool(mark) and mark in OPENING_QUOTES and (mark not in CLOSING_QUOTES or bool(starts_word))


def bracket(phrase: Phrase, start: int) -> Iterator[int]:
    """инженер (отдел продаж)"""
    if start and phrase.at(start) in ("(", "["):
        depth = 0
        for index in range(start, len(phrase)):
            depth += (phrase.at(index) in ("(", "[")) - (phrase.at(index) in (")", "]"))
            if not depth or index == len(phrase) - 1:
                yield index + 1
                return


def definition(phrase: Phrase, start: int) -> Iterator[int]:
    """(далее — Работник)"""
    if phrase.at(start + 1) in listed("terms.asides"):
        yield from bracket(phrase, start)


def aside(phrase: Phrase, start: int) -> Iterator[int]:
    """A clause, or particulars. It runs to the end, to a closing bracket, or to a comma before a participle."""
    lemmas = {word.lemma for word in phrase.words(start)} | {phrase.at(start)}
    is_particular = phrase.at(start - 1) == "," and phrase.at(start) in listed("terms.particulars")
    if start and (phrase.at(start) == ":" or is_particular or not lemmas.isdisjoint(listed("terms.asides"))):
        depth = 0
        for index in range(start + 1, len(phrase)):
            depth += (phrase.at(index) == "(") - (phrase.at(index) == ")")
            resumes = phrase.at(index) == "," and any(_is_participle(word) for word in phrase.words(index + 1))
            if depth < 0 or (resumes and not depth):
                yield index
        yield len(phrase)


def _is_participle(word: Word) -> bool:
    return word.has(VerbForm="Part", Case="Nom")


def date(phrase: Phrase, start: int) -> Iterator[int]:
    """8 марта 2025 года: only the day would change, and it is in figures."""
    if _DAY.fullmatch(phrase.at(start)) and phrase.at(start + 1) in table("numerals")["months"].split():
        has_year = phrase.at(start + 2).isdigit()
        yield start + 2 + has_year + (has_year and phrase.at(start + 3) in ("года", "г", "г."))


def bounded_number(phrase: Phrase, start: int) -> Iterator[int]:
    """не более пяти дней, от 5 до 10 лет"""
    at = start + (phrase.at(start) == "не")
    is_number = phrase.at(at + 1)[:1].isdigit() or any(word.start.pos == "NUM" for word in phrase.words(at + 1))
    if start == 0 and phrase.at(at) in listed("terms.bounds") and is_number:
        yield len(phrase)


def foreign_firm(phrase: Phrase, start: int) -> Iterator[int]:
    """Дженерал Моторс"""
    last = len(phrase) - 1
    is_foreign = start == 0 and last > 0 and phrase.at(last) in listed("terms.firms.foreign_last_words")
    if is_foreign and all(brand(phrase, index) for index in range(last)):
        yield len(phrase)


STRETCHES: list[tuple[Callable[[Phrase, int], Iterator[int]], float]] = [
    (token, 0),
    (unreadable, -9),
    (quotation, 0),
    (bracket, -3.5),
    (definition, 3),
    (aside, 2),
    (date, 5),
    (bounded_number, 0),
    (foreign_firm, 2),
]


def labels(phrase: Phrase, start: int) -> Iterator[Group]:
    for find, weight in STRETCHES:
        for end in find(phrase, start):
            text = phrase.tokens[start]
            head = Word(phrase.russian, text, Analysis(text, text, tag_of(phrase.russian.features, "X", Case="Nom")))
            yield Label(LABEL, phrase, start, end, head, {}, weight)


class Label(Group):
    __slots__ = ()

    def forms(self) -> Sequence[Analysis]:
        return [form for case in CASES if (form := self.form({"Case": case}))]

    def form(self, wanted: Mapping[str, str]) -> Analysis | None:
        if wanted.keys() - AGREEMENT:
            return None
        return self.head.start.replace(tag=tag_of(self.phrase.russian.features, "X", **{"Case": "Nom", **wanted}))

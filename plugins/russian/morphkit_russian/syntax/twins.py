"""Readings that only a sentence can give a word. The lists named OF_… hold the rules."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from morphkit.plugin import Analysis, Feats, Tag
from morphkit_russian.cases import CASES

_ORDINAL = re.compile(r"\d{1,4}|[IVX]+")
_SURNAME_ENDINGS = {
    "": [("Masc", "Nom")],
    "а": [("Fem", "Nom"), ("Masc", "Gen"), ("Masc", "Acc")],
    "у": [("Masc", "Dat"), ("Fem", "Acc")],
    "ым": [("Masc", "Ins")],
    "ой": [("Fem", "Gen"), ("Fem", "Dat"), ("Fem", "Ins"), ("Fem", "Loc")],
}
_SURNAME = re.compile(rf"(\w{{3,}}[ое]в)({'|'.join(_SURNAME_ENDINGS)})")
_NAMELIKE = frozenset(["NOUN", "PROPN", "VERB"])


class Twin(NamedTuple):
    lemma: str
    pos: str
    feats: Feats = Feats()


def ordinal(word: str, form: str, found: Sequence[Analysis]) -> Iterator[Twin]:
    """12 мая, XX век"""
    if _ORDINAL.fullmatch(word):
        yield Twin(word, "ADJ")


def surname(word: str, form: str, found: Sequence[Analysis]) -> Iterator[Twin]:
    """Сомова is a surname, though the dictionary knows it only as a form of сомовый."""
    if word.istitle() and (match := _SURNAME.fullmatch(form)) and not any(each.pos == "PROPN" for each in found):
        for gender, case in _SURNAME_ENDINGS[match[2]]:
            feats = Feats(Animacy="Anim", NameType="Sur", Number="Sing", Gender=gender, Case=case)
            yield Twin(match[1].capitalize() + ("а" if gender == "Fem" else ""), "PROPN", feats)


def indeclinable_name(word: str, form: str, found: Sequence[Analysis]) -> Iterator[Twin]:
    """A foreign name may only look like a form of another word: Пьер Карде, город Бари."""
    best = found[0]
    if word[0].isupper() and best.pos in _NAMELIKE and not any(each.lemma.lower() == word.lower() for each in found):
        for case in CASES if best.source == "guess" else CASES[:1]:
            yield Twin(word, "PROPN", Feats(Number="Sing", Case=case))


def undeclined_place(word: str, form: str, found: Sequence[Analysis]) -> Iterator[Twin]:
    """A place in -о is often left undeclined: в Бородино, из Тушино."""
    if form[-1] == "о" and found[0].pos == "PROPN" and found[0].feats.get("Gender") == "Neut":
        for case in CASES:
            yield Twin(found[0].lemma, "PROPN", Feats(found[0].feats, Case=case))


# These are tried on words that are not all in small letters.
OF_WORD = [ordinal, surname, indeclinable_name, undeclined_place]


class Conversion(NamedTuple):
    """A reading with `old_pos` and the features `has` may be read with `pos` too.

    `lemma` takes the word and the old lemma, and gives the new one, or "" if the word has no such reading.
    """

    old_pos: str
    has: Mapping[str, str]
    pos: str
    lemma: Callable[[str, str], str]

    def fits(self, tag: Tag) -> bool:
        return tag.pos == self.old_pos and tag.feats.includes(self.has)


def noun_as_name(word: str, lemma: str) -> str:
    """группа Кино"""
    if not word[0].isupper():
        return ""
    return word if word.isupper() and word.lower() == lemma.lower() else lemma.capitalize()


def acronym_as_noun(word: str, lemma: str) -> str:
    """ВУЗ"""
    return lemma if word.isupper() else ""


def surname_as_adjective(word: str, lemma: str) -> str:
    """в Тартуском университете"""
    return lemma.lower() if lemma.endswith(("ский", "цкий")) else ""


def form_as_adverb(word: str, lemma: str) -> str:
    """ответил уклончиво, пришёл скорее"""
    return word.lower()


OF_READING = [
    Conversion("ADJ", {"Variant": "Short", "Gender": "Neut"}, "ADV", form_as_adverb),
    Conversion("ADJ", {"Degree": "Cmp"}, "ADV", form_as_adverb),
]
OF_READING_WITH_CAPITALS = [
    Conversion("NOUN", {}, "PROPN", noun_as_name),
    Conversion("PROPN", {}, "NOUN", acronym_as_noun),
    Conversion("PROPN", {"NameType": "Sur"}, "ADJ", surname_as_adjective),
    *OF_READING,
]

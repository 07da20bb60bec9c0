"""Recognise a person's name in the nominative: the role of each word, and the person's gender."""

import re
from collections.abc import Sequence
from itertools import pairwise

from morphkit_russian.interfaces import WordInflector
from morphkit_russian.phrases.declensions import GENDERS, decline, name_readings, surname_gender
from morphkit_russian.phrases.knowledge import facts
from morphkit_russian.phrases.terms import Piece, Term
from morphkit_russian.phrases.words import plain

_MOST_WORDS = 5
_NAME = re.compile(r"[^\W\da-z_]{2,}(?:[-'’][^\W\da-z_]+)*|[до]['’][^\W\da-z_]+")
_BETWEEN = re.compile(r"\s+|[.,-]|[^\W\d]|[IVX]+")
_SON, _DAUGHTER = re.compile("..ич$"), re.compile("(?:[ое]вна|ична)$")
_SYLLABLE = re.compile("[^аеиоуыэюя]{0,2}[аеиоуыэюя]+[кмнль]*")


def read_name(russian: WordInflector, tokens: Sequence[str], gender: str | None, is_sure: bool = False) -> Term | None:
    """`is_sure` says that the context, such as a title before it, already shows a person."""
    names = facts("names")
    kin = (*names["son"], *names["daughter"])
    places = [index for index, token in enumerate(tokens) if _NAME.fullmatch(plain(token))]
    others = [token for index, token in enumerate(tokens) if index not in places]
    if not 0 < len(places) <= _MOST_WORDS or not all(map(_BETWEEN.fullmatch, others)):
        return None
    if any(token.islower() for token in others) and "." not in others:  # Иван и Марья
        return None
    fathers = [before for before, index in pairwise(places) if plain(tokens[index]) in kin]
    fixed = [index for index in places if plain(tokens[index]) in kin or tokens[index] in names["particles"]]
    own = [index for index in places if index not in fixed and (index not in fathers or index == places[0])]
    words = [tokens[index] for index in own]
    if not words or len({word[0].isupper() for word in words if "-" not in word}) > 1:
        return None
    has_initials = "." in others and any(token.isalpha() for token in others)
    if has_initials and words[0].islower() and not surname_gender(words[0]):  # и. о. директора
        return None
    lineage = _lineage([plain(tokens[index]) for index in places])
    roles = _roles(russian, words, has_initials)
    is_east_asian = len(words) == 3 and all(word.istitle() and _SYLLABLE.fullmatch(plain(word)) for word in words)
    if not is_east_asian and not _is_person(russian, words, roles, is_sure or has_initials or bool(lineage)):
        return None
    gender = gender if gender in GENDERS else lineage or _gender(russian, words, roles)
    if is_east_asian:  # Ким Чен Ыну
        own, roles = own[-1:], ["Giv"]
    parts = {index: decline(russian, tokens[index], role, gender) for index, role in zip(own, roles, strict=True)}
    pieces: list[Piece] = [*tokens]
    for index, word in parts.items():
        pieces[index] = word if index == own[0] else Term((word,), word)
    head = parts[own[0]]
    if len(parts) > 1:  # A full name has one gender and no plural.
        pieces[own[0]] = head = head._replace(listed=[f for f in head.forms if f.feats.get("Gender") == gender])
    return Term(tuple(pieces), head)


def _lineage(words: Sequence[str]) -> str | None:
    """Give the gender that a patronymic shows. In Анна Абрамович the second word is a surname."""
    names = facts("names")
    if len(words) > 1:
        if any(word.endswith(tuple(names["daughter"])) or _DAUGHTER.search(word) for word in words[1:]):
            return "Fem"
        if any(word.endswith(tuple(names["son"])) for word in words[1:]):
            return "Masc"
    return "Masc" if len(words) > 2 and any(map(_SON.search, words[1:])) else None


def _roles(russian: WordInflector, words: Sequence[str], has_initials: bool) -> list[str]:
    def givenness(word: str) -> float:
        first = word.partition("-")[0]
        given, family = (sum(r.score for r in name_readings(russian, first, role)) for role in ("Giv", "Sur"))
        return 1 + given - family if given else -bool(family or surname_gender(word))

    if len(words) == 1:
        return ["Sur" if has_initials or givenness(words[0]) < 1 else "Giv"]
    for index, word in enumerate(words[1:], 1):
        if _DAUGHTER.search(plain(word)) or (_SON.search(plain(word)) and (words[2:] or givenness(words[0]) >= 0)):
            if len(words) == 2 and not _DAUGHTER.search(plain(word)):
                break  # Иван Иванович and Анна Абрамович both decline as if it were a surname.
            return [{index - 1: "Giv", index: "Pat"}.get(place, "Sur") for place in range(len(words))]
    surname = min(reversed(range(len(words))), key=lambda index: givenness(words[index]))
    return ["Sur" if index == surname else "Giv" for index in range(len(words))]


def _is_person(russian: WordInflector, words: Sequence[str], roles: Sequence[str], is_marked: bool) -> bool:
    """Tell Вера Мороз from Большой Камень, Проспект Мира and Директор Анна Иванова."""

    def is_common(word: str) -> bool:
        readings = russian.lookup(russian.clean(word).title())
        return bool(readings) and not name_readings(russian, word, "Giv", "Pat", "Sur")

    def is_oblique(word: str) -> bool:
        readings = russian.lookup(russian.clean(word).title())
        return bool(readings) and not surname_gender(word) and all(r.feats.get("Case") != "Nom" for r in readings)

    givens = [word for word, role in zip(words, roles, strict=True) if role == "Giv"]
    surnames = [word for word, role in zip(words, roles, strict=True) if role == "Sur"]
    if any(map(is_oblique, givens)) or (len(surnames) > 1 and is_common(surnames[0])):
        return False
    if is_marked:
        return True
    if len(words) == 1:
        return bool(givens)
    if any(map(is_common, givens)):
        return False
    known = [word for word in givens if name_readings(russian, word.partition("-")[0], "Giv")]
    if is_common(words[0]) and not surname_gender(words[0]):
        first, second = (russian.analyze(word)[0].feats for word in words[:2])
        if words[2:] or words[0].islower() or (first.get("Animacy") == "Inan" and second.get("Case") == "Gen"):
            return False
    if words[0].islower():  # иван петров, but роман исторический
        is_given = any(russian.analyze(word)[0].pos == "PROPN" for word in known)
        return is_given and all(surname_gender(word) or not is_common(word) for word in surnames)
    is_place = any(r.feats.get("NameType") == "Geo" for word in words for r in russian.lookup(word)[:1])
    return bool(known) or (
        not is_place and any(surname_gender(word) or name_readings(russian, word, "Sur") for word in surnames)
    )


def _gender(russian: WordInflector, words: Sequence[str], roles: Sequence[str]) -> str:
    """Trust a given name that has one gender, then the surname's suffix, then the given name's last letter."""
    givens = [word.partition("-")[0] for word, role in zip(words, roles, strict=True) if role == "Giv"]
    genders = [r.feats.get("Gender") for word in givens[:1] for r in name_readings(russian, word, "Giv")]
    suffixes = [surname_gender(word) for word, role in zip(words, roles, strict=True) if role == "Sur"]
    clues = [*(genders if len(set(genders)) == 1 else ()), *suffixes, *genders]
    is_feminine = any(plain(word).endswith(("а", "я", "гуль")) for word in givens[:1])
    return next(filter(None, clues), "Fem" if is_feminine else "Masc")

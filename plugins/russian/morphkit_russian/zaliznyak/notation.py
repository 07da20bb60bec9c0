"""Part an entry into its senses. Whatever could change a spelling and is not understood is an error."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from morphkit.plugin import SECONDARY_STRESS, STRESS, InputError, tidy, unstressed
from morphkit_russian.zaliznyak.indexes import Variant, read_variants, split_indexes
from morphkit_russian.zaliznyak.remarks import WORD, Remarks, label_pattern, read_remarks, without_prose
from morphkit_russian.zaliznyak.rules import rules

_HEADWORD = re.compile(r"(?:[\d,-]+/)?([а-яёА-ЯЁѐѝ\u0300\u0301’'-]+)(?: +|(?=:))(.+)")
_MARK = "|".join(map(re.escape, sorted(["св-нсв", *rules().kinds], key=len, reverse=True)))
# A mark is followed by an index or a remark. If a word follows, it is a label or a preposition: мн. у́ши, с ума́.
_KIND = re.compile(rf"((?:{_MARK})(?://(?:{_MARK}))*)(?![а-яё])⁺?( нп\b)?(?! *(?!от )[-а-яёА-ЯЁ]),? *(.*)|()(§1\b.*)")
_PLURAL_OF = re.compile(rf"от (?:\d+/)?({WORD}) ?(?!\d)|от ")
# Meanings, other spellings and rarer variants do not bear on the forms.
_BRACKETS = re.compile(r"\((?!-[а-я]+-\))(?:[^()]|\([^()]*\))*\)|\[(?://|_)(?:[^][]|\[[^]]*\])*\]|__[^_]+__")
_SEE_ALSO = re.compile("_см[.] также_[^;]*")
_TYPED_CIRCLE = re.compile(r"\(([1-9])\)")


class Sense(NamedTuple):
    """One lexeme of an entry, with the usual variant first. `singular` is what a plural headword is the plural of."""

    mark: str
    is_intransitive: bool
    variants: list[Variant]
    remarks: Remarks
    singular: str = ""


class Headword(NamedTuple):
    lemma: str
    stressed: str


def is_entry(line: str) -> bool:
    """Tell an entry from a term, or from a row of a sheet: a space and a mark follow its first word."""
    head = _HEADWORD.fullmatch(tidy(line).strip())
    return bool(head and _KIND.fullmatch(without_prose(_without_brackets(head[2])).strip()))


def read(line: str) -> tuple[Headword, list[Sense]]:
    head = _HEADWORD.fullmatch(tidy(line).strip())
    if not head:
        raise InputError("expected a word and its index, as in па́почка ж 3*a")
    stressed = head[1].replace("ѐ", "е").replace("ѝ", "и").replace(SECONDARY_STRESS, "")
    lemma = unstressed(stressed)
    senses: list[Sense] = []
    for text in _sense_texts(head[2]):
        senses += _senses(lemma, text, senses[0] if senses else None)
    if not senses:
        raise InputError("it has no index")
    return Headword(lemma, stressed.replace("ё", "ё" + STRESS)), senses


def _without_brackets(text: str) -> str:
    """Italics that start before a bracket may end inside it."""
    return " ".join(_BRACKETS.sub(lambda aside: "_" * (aside[0].count("_") % 2), text).split())


def _sense_texts(text: str) -> list[str]:
    """A semicolon starts a sense if a mark follows. Examples (:), idioms (✧) and aspect pairs (◑) run until then."""
    text = _TYPED_CIRCLE.sub(lambda digit: chr(ord("①") + int(digit[1]) - 1), text)
    text = re.sub(rf"\(_но ({label_pattern()}_ {WORD})\)", r"△ _\1", text)
    texts: list[str] = []
    for part in without_prose(_SEE_ALSO.sub("", _without_brackets(text))).split(";"):
        if _KIND.fullmatch(part.strip()) or not texts:
            texts.append(part.strip())
        else:
            texts[-1] += f";{part}"
    aside = re.compile(rf"(?:[✧◑]|:(?! *{label_pattern()} )).*")
    return [text for text in (aside.sub("", text).strip() for text in texts) if text]


def _senses(lemma: str, text: str, first: Sense | None) -> Iterator[Sense]:
    match = _KIND.fullmatch(text)
    if not match:
        raise InputError("it only refers to another entry" if "см." in text else f"{text[:40]!r} is not understood")
    marks, rest, singular = match[1] or "м", match[3] or match[5] or "", ""
    if plural_of := marks.startswith("мн.") and _PLURAL_OF.match(rest):
        is_mark = plural_of[1] in rules().kinds
        singular = "" if is_mark else unstressed(plural_of[1] or "")
        rest = rest[plural_of.end() if singular else len("от ") :]
        rest = f"<{rest}" if rest else f"склон. см. {singular}"
    indexes, rest = split_indexes(rest)
    remarks = read_remarks(rest, lemma)
    for mark in marks.replace("св-нсв", "св//нсв").split("//"):
        variants = [*read_variants(indexes, mark)]
        if not variants and first and first.mark == "п" and rules().kinds[mark].pos == "NOUN":
            yield first._replace(mark=mark, remarks=remarks)  # бога́тый п 1a; мо
            continue
        for own in dict.fromkeys([variant.mark for variant in variants] or [mark]):
            yield Sense(own, bool(match[2]), [one for one in variants if one.mark == own], remarks, singular)

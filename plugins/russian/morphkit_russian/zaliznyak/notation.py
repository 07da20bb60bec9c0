"""Read an entry into its indexes. Whatever could change the forms and is not understood is an error."""

import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from morphkit.plugin import STRESS, InputError, tidy, unstressed
from morphkit_russian.zaliznyak.rules import rules

_HEADWORD = re.compile(r"(?:[\d-]+/)?([а-яёА-ЯЁѐѝ\u0300\u0301-]+) +(.+)")
_MARK = "|".join(
    ["св-нсв", "мо-жо", "мс-п", "числ.-п", "мн[.]", "предик[.]", "вводн[.]", "межд[.]", "част[.]", "предл[.]"]
)
_KIND = re.compile(rf"({_MARK}|(?:мо|жо|со|нсв|св|союз|мс|м|ж|с|п|н)(?://(?:мо|жо|м|ж|с))?)(?![а-я])( нп)?,? *(.*)")
_INDEX = re.compile(r"(\d{1,2})([*°]*)(?:([a-f])['′ʹ]*(?:/([a-f])['′ʹ]*)?)?(.*)")
_OTHER_DECLENSION = re.compile(r"(?:<(\S+) ([^>]+)>|_?от_? (мо|жо|со|м|ж|с) (.+))(.*)")
# Meanings, examples, idioms, aspect pairs and other spellings do not bear on the forms.
_ASIDES = re.compile(r"\((?![-\d])(?:[^()]|\([^()]*\))*\)|\[(?://)?_[^\]]*\]|[✧◑:].*|;? _см\. также_.*")
_HARMLESS = re.compile(r"_[^_]*(?:затрудн\.|имеется страд\.)_|§(?:5|[7-9]|1[0-3])\b|[—,\s]")
_SIGNS = re.compile(r"\[[①-⑨]+\]|\[?П2\]?|\[?Р2\]?|[①-⑨✕⌧~ё]|\(-[а-я]+-\)|_прич\. страд\._ -жд-")
_TYPED_CIRCLE = re.compile(r"\(([1-9])\)")
_IRREGULAR = {"△": "it has irregular forms (△)", "см._": "it refers to another entry", "безл.": "it is impersonal"}


class Index(NamedTuple):
    """`signs` are such as *, ①, ё and П2; `consonant` is the one in brackets, as in 7b (-д-)."""

    declension: str
    type: int
    stress: str
    second_stress: str
    signs: frozenset[str]
    consonant: str


class Sense(NamedTuple):
    """One lexeme of an entry. Each of its indexes gives variants of its forms, the usual ones first."""

    kind: str
    is_intransitive: bool
    indexes: list[Index]


class Headword(NamedTuple):
    lemma: str
    stressed: str


def is_entry(line: str) -> bool:
    """Tell an entry from a term: its second word is a mark, which an index or nothing follows."""
    head = _HEADWORD.fullmatch(tidy(line).strip())
    kind = head and _KIND.fullmatch(head[2])
    return bool(kind and not kind[3][:1].isalpha())


def read(line: str) -> tuple[Headword, list[Sense]]:
    head = _HEADWORD.fullmatch(tidy(line).strip())
    if not head:
        raise InputError("expected a word and its index, as in па́почка ж 3*a")
    stressed = head[1].replace("ѐ", "е").replace("ѝ", "и").replace("\u0300", "")
    text = _TYPED_CIRCLE.sub(lambda digit: chr(ord("①") + int(digit[1]) - 1), head[2])
    for sign, reason in _IRREGULAR.items():
        if sign in text.partition("✧")[0].partition("◑")[0].replace("_см. также_", ""):
            raise InputError(reason)
    senses: list[Sense] = []
    for part in filter(None, map(str.strip, _ASIDES.sub("", text).split(";"))):
        senses += _senses(part, senses[0] if senses else None)
    if not senses:
        raise InputError("it has no index")
    return Headword(unstressed(stressed), stressed.replace("ё", "ё" + STRESS)), senses


def _senses(part: str, first: Sense | None) -> Iterator[Sense]:
    match = _KIND.fullmatch(part)
    if not match:
        raise InputError(f"{part[:40]!r} is not understood")
    marks, is_intransitive, rest = match.groups()
    for mark in ["св", "нсв"] if marks == "св-нсв" else marks.split("//"):
        kind, own = rules().kinds[mark], rest
        declension = kind.declension
        if other := _OTHER_DECLENSION.fullmatch(rest):
            model, own = other[1] or other[3], (other[2] or other[4]) + other[5]
            if model not in rules().kinds:
                raise InputError(f"{model!r} is not understood")
            declension = rules().kinds[model].declension
            if mark == "мн.":
                mark = f"мн. {model}"
        if own:
            yield Sense(
                mark, bool(is_intransitive), [one for text in own.split("//") for one in _indexes(text, declension)]
            )
        elif kind.pos == "NOUN" and first and first.kind == "п":  # бога́тый п 1a; мо
            yield first._replace(kind=mark)
        elif kind.declension or kind.pos in ("NOUN", "VERB"):
            raise InputError(f"{mark} needs an index")
        else:
            yield Sense(mark, False, [])


def _indexes(text: str, declension: str) -> Iterator[Index]:
    """A sign in square brackets may or may not apply, so it gives two indexes."""
    match = _INDEX.fullmatch(text.strip())
    left = _HARMLESS.sub("", _SIGNS.sub("", _HARMLESS.sub(_keep_spaces, match[5]))) if match else text
    if not match or left or (match[1] != "0" and not match[3]):
        raise InputError(f"{(left or text).strip()[:40]!r} is not understood")
    found = _SIGNS.findall(_HARMLESS.sub(_keep_spaces, match[5]))
    consonant = next((sign[2:-2] for sign in found if sign.startswith("(")), "")
    optional = [sign[1:-1] for sign in found if re.fullmatch(r"\[[①-⑨]+\]", sign)]
    signs = {*match[2], *("жд" if "жд" in sign else sign.strip("[]") for sign in found if sign[1:-1] not in optional)}
    for chosen in product(*(("", sign) for sign in optional)):
        stress = match[3] or "a"
        yield Index(
            declension, int(match[1]), stress, match[4] or stress, frozenset({*signs, *"".join(chosen)}), consonant
        )


def _keep_spaces(match: re.Match[str]) -> str:
    return match[0] if match[0].isspace() else ""

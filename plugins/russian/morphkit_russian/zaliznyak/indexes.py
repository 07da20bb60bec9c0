"""Read the index of an entry: 3*a, <жо 2a②>, 4c//4b⑧, △b/b, 1a + 1a."""

import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from morphkit.plugin import InputError
from morphkit_russian.zaliznyak.rules import rules

_STRESS = r"([a-f])['′ʹ″\"]*(?:/([a-f])['′ʹ″\"]*)?"
_TYPE = re.compile(rf"(?:(\d{{1,2}})([*°]*)|△(?=[a-f]))(?:{_STRESS})?")
_SIGN = re.compile(r"\[[①-⑨]+\]|\[?[ПР]2\]?|~ *0|[①-⑨✕⌧~]|\bё(?![\w\u0301|])|\(-[а-я]+-\)|прич\. страд\. -жд-")
# These paragraphs add only rarer variants. The dash says that the plural is hardly used.
PASSED_OVER = r"§(?:5|[7-9]|1[0-3])\b|[—,…\s]"
_MARK = re.compile(r"(?:мо-жо|мс-п|мо|жо|со|мс|м|ж|с|п)(?=,? *[\d<])")
_INDEXES = re.compile(rf"(?:{_SIGN.pattern}|{_TYPE.pattern}|{_MARK.pattern}|//|[<>+]|{PASSED_OVER})*")


class Index(NamedTuple):
    """`mark` is the one that the index brings with it, as in мо <жо 3a>, and is often empty.

    `type` is None where △ stands for it. `signs` are such as *, ①, ё and П2, and `consonant` is the д of 7b (-д-).
    """

    mark: str
    declension: str
    type: int | None
    stress: str
    second_stress: str
    signs: frozenset[str]
    consonant: str


class Variant(NamedTuple):
    """One way to inflect a word, with an index for each part of it that inflects. `mark` is the ж of м 2a//ж 8a."""

    mark: str
    parts: tuple[Index, ...]


def split_indexes(text: str) -> tuple[str, str]:
    """Part the indexes from the remarks that follow them. A sign may stand among the remarks, before any △."""
    match = _INDEXES.match(text)
    end = match.end() if match else 0
    remarks, triangle, irregular = text[end:].partition("△")
    indexes = ", ".join([text[:end].strip(" ,…"), *_SIGN.findall(remarks)])
    return indexes, _SIGN.sub("", remarks) + triangle + irregular


def read_variants(text: str, mark: str) -> Iterator[Variant]:
    """The signs after the last variant's comma are of all variants: 4c//4b⑧, ё."""
    *variants, last = text.split("//")
    last, _, shared = last.partition(",") if variants else (last, "", "")
    inner = ""
    for variant in filter(str.strip, [*variants, last]):
        if own := _MARK.match(variant.strip()):
            mark, variant = own[0], variant.strip()[own.end() :]
        halves = [[*_indexes(f"{half} {shared}", mark, inner)] for half in variant.split("+")]
        inner = halves[0][0].mark if variant.count("<") > variant.count(">") else ""  # <жо 3a//3b>
        yield from (Variant(mark, parts) for parts in product(*halves))


def _indexes(text: str, outer: str, mark: str) -> Iterator[Index]:
    """A sign in square brackets may or may not apply, so it gives two indexes."""
    text = text.replace("<", " ").replace(">", " ").strip(" ,")
    if own := _MARK.match(text):
        mark, text = own[0], text[own.end() :].strip(" ,")
    match = _TYPE.match(text)
    left = re.sub(PASSED_OVER, "", _SIGN.sub("", text[match.end() :])) if match else text
    if not match or left or (match[1] != "0" and not match[3]):
        raise InputError(f"{(left or text).strip()[:40]!r} is not understood")
    found = _SIGN.findall(text[match.end() :])
    consonant = next((sign[2:-2] for sign in found if sign.startswith("(")), "")
    optional = [sign[1:-1] for sign in found if re.fullmatch(r"\[[①-⑨]+\]", sign)]
    signs = {"жд" if "-жд-" in sign else re.sub(r"[][ ]", "", sign) for sign in found if sign[1:-1] not in optional}
    declension, stress = rules().kinds[mark or outer].declension, match[3] or "a"
    for chosen in product(*(("", sign) for sign in optional)):
        every = frozenset({*signs, *(match[2] or ""), *"".join(chosen)})
        yield Index(mark, declension, int(match[1]) if match[1] else None, stress, match[4] or stress, every, consonant)

"""Read what follows the index: irregular forms (△ _Р. мн._ ма́сел), missing ones, and a word to follow."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from morphkit.plugin import InputError, unstressed
from morphkit_russian.letters import VOWELS
from morphkit_russian.zaliznyak.indexes import PASSED_OVER
from morphkit_russian.zaliznyak.rules import rules, without_reflexive

WORD = r"[а-яёА-ЯЁ\u0300\u0301-]++"
_CITED = r"(?!(?:кф|пф|нет)\b)[а-яёА-ЯЁ\u0300\u0301|-]{2,}+(?!\.)"
_KEYWORDS = r"(?:спряж|склон)\. см\.|склоняется как|от(?: мс-п)?|безл\.|многокр\.|В\.=И\.|см\."


class Label(NamedTuple):
    """What some abbreviations name. `feats` may hold several values of a category, and then means any of them."""

    feats: frozenset[str]
    series: str = ""

    @classmethod
    def of(cls, feats: str) -> "Label":
        return cls(frozenset(feats.split("|")))

    def values(self, category: str) -> list[str]:
        return sorted(item for item in self.feats if item.startswith(f"{category}="))

    def names(self, feats: str) -> bool:
        own = set(feats.split("|"))
        return all(own.intersection(self.values(item.partition("=")[0])) for item in self.feats)


class Cited(NamedTuple):
    label: Label
    words: tuple[str, ...]


class Remarks(NamedTuple):
    """`cited` has all the cited forms once for each variant, the usual first. `model` is a word to follow."""

    cited: list[tuple[Cited, ...]]
    missing: list[Label]
    is_impersonal: bool
    is_half: bool
    model: str
    model_mark: str


@cache
def _abbreviation() -> str:
    return "(?:{})(?![а-яё])".format("|".join(map(re.escape, sorted(rules().labels, key=len, reverse=True))))


def label_pattern() -> str:
    return rf"{_abbreviation()}(?:(?:,| и)? *{_abbreviation()})*"


def without_prose(text: str) -> str:
    """Take out the italics, and put … for what they say in prose. A form is never in italics, so none is lost."""
    is_notation = re.compile(rf" *(?:{label_pattern()}(?: нет)?|{_KEYWORDS}|) *").fullmatch
    spans = text.split("_")
    for place in range(1, len(spans), 2):
        spans[place] = re.sub("[^,;:]+", lambda piece: piece[0] if is_notation(piece[0]) else "…", spans[place])
    return "".join(spans)


def read_remarks(text: str, lemma: str) -> Remarks:
    clause = re.compile(
        rf"(?P<same>В\.=И\.)|(?P<impersonal>безл\.)|(?P<habitual>многокр\.)|(?P<half>§1\b)"
        rf"|(?:(?:спряж|склон)\. см\.|склоняется как (?P<mark>\S+) ед\. от(?: мс-п)?) +(?:\d+/)?(?P<model>{WORD})"
        rf"|(?P<label>{label_pattern()}) *(?:(?P<absent>нет\b)|затрудн\.|(?P<words>{_CITED}(?:(?:, *|//){_CITED})*))?"
        rf"|имеется страд\.|[△;:]|[a-z]{{3,}}|{PASSED_OVER}"
    )
    said: dict[str, str] = {}
    cited: list[tuple[Label, list[list[str]]]] = []
    missing: list[Label] = []
    speller, place = _Speller(lemma), 0
    while place < len(text):
        match = clause.match(text, place)
        if not match:
            raise InputError(f"{text[place:][:40].strip()!r} is not understood")
        place = match.end()
        said |= {name: value for name, value in match.groupdict().items() if value}
        if match["words"]:
            cited.append((_label(match["label"]), speller.spelled_out(unstressed(match["words"]))))
        elif match["absent"] or match["habitual"]:
            missing += [_label(match["label"])] if match["absent"] else map(_label, ("наст.", "повел."))
        elif match["same"]:
            cited.append((_label("В."), [[lemma]]))
    flags = "impersonal" in said, "half" in said
    return Remarks([*_variants(cited)], missing, *flags, said.get("model", ""), said.get("mark", ""))


def _label(text: str) -> Label:
    found = [rules().labels[name] for name in re.findall(_abbreviation(), text)]
    feats = frozenset(item for one in found for item in one.feats.split("|"))
    return Label(feats, next((one.series for one in found if one.series), ""))


def _variants(cited: list[tuple[Label, list[list[str]]]]) -> Iterator[tuple[Cited, ...]]:
    for n in range(max((len(spellings) for _, forms in cited for spellings in forms), default=1)):
        yield tuple(Cited(label, tuple(one[min(n, len(one) - 1)] for one in forms)) for label, forms in cited)


class _Speller:
    """Spells out shortened forms. A bar marks the start that they share: вбер|у́сь, -ётся."""

    def __init__(self, lemma: str) -> None:
        self._whole, self._start = lemma, ""

    def spelled_out(self, text: str) -> list[list[str]]:
        if not text.startswith("-"):
            self._whole, self._start = re.split("[,/]", text)[0], ""
        return [[self._spelled(word) for word in form.strip().split("//")] for form in text.split(",")]

    def _spelled(self, word: str) -> str:
        if not word.startswith("-"):
            self._start = word.partition("|")[0] if "|" in word else self._start
            return word.replace("|", "")
        end, whole = word[1:], without_reflexive(self._whole)
        if "-" in end or "|" in end or not whole:
            raise InputError(f"{word!r} is not understood")
        if self._start:
            return self._start + end
        if whole[-1] in VOWELS and end[0] in VOWELS:
            return whole[:-1] + end  # дойду́, -ёт
        overlap = whole.rfind(end[0], -len(without_reflexive(end)))
        return (whole[:overlap] if overlap > 0 else whole) + end  # досто́ин, -о́йна; за́пер, -ла́

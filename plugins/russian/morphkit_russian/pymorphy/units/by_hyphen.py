"""Hyphenated words that the lexicon lacks. Every form keeps all the parts."""

from collections.abc import Iterable, Iterator
from typing import Any

from morphkit.plugin import INDUCED
from morphkit.tables.engine import GUESS
from morphkit_russian.pymorphy.parses import Parse
from morphkit_russian.pymorphy.tags import CATEGORIES, NAMES, OpencorporaTag
from morphkit_russian.pymorphy.units.base import AffixAnalyzer, BaseAnalyzerUnit
from morphkit_russian.pymorphy.units.by_shape import InvariableAnalyzer

PARTICLES_AFTER_HYPHEN = ["-де", "-ка", "-либо", "-нибудь", "-с", "-ста", "-таки", "-тка", "-тко", "-то"]

_ADVERB_ENDINGS = ("ому", "ему", "ски", "цки", "ьи")
_CASE = OpencorporaTag.PARTS_OF_SPEECH | OpencorporaTag.CASES
_CASE_AND_NUMBER = _CASE | OpencorporaTag.NUMBERS
_WITH_GENDER = _CASE_AND_NUMBER | OpencorporaTag.GENDERS
_WHOLE_FORM = _WITH_GENDER.union(*(CATEGORIES[name] for name in ("animacy", "person", "tense", "involvement", "voice")))
_SAME_VARIANT = {"V-oy": "V-ey"}
# The weights of a reading whose first part inflects, beside 1 for one where it does not.
_LIKELY, _UNLIKELY = 50.0, 0.1


class HyphenSeparatedParticleAnalyzer(AffixAnalyzer):
    """скажи-ка, он-то"""

    def __init__(self, particles_after_hyphen: Iterable[str] = PARTICLES_AFTER_HYPHEN) -> None:
        self.particles_after_hyphen = tuple(particles_after_hyphen)

    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        first, _, last = word.rpartition("-")
        particle = f"-{last.lower()}"
        if not first or particle not in self.particles_after_hyphen:
            return []
        return self.around(self.morph.parse_part(first), "", particle)


class HyphenAdverbAnalyzer(InvariableAnalyzer):
    """по-западному, по-хакерски"""

    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        is_adverb = word_lower.startswith("по-") and word_lower[len("по-") + 1 :].endswith(_ADVERB_ENDINGS)
        return self.single(word, "ADVB", "ADV", "Degree=Pos") if is_adverb else []


class HyphenatedWordsAnalyzer(AffixAnalyzer):
    """Both parts inflect (человек-гора), or the last (жёлто-синий), or the first (Союз-5)."""

    def __init__(self, skip_prefixes: Iterable[str] | None = None) -> None:
        self.skip_prefixes = None if skip_prefixes is None else frozenset(skip_prefixes)

    def parse(self, word: str, word_lower: str, seen: set[Any]) -> list[Parse]:
        first, _, last = word.rpartition("-")
        prefix = word_lower[: word_lower.find("-") + 1]
        if not first.strip("-") or not last or prefix in (self.skip_prefixes or self.dict.prefixes):
            return []
        heads = [] if "-" in first else self.morph.parse_part(first)
        seconds = self.morph.parse_part(last)
        if not seconds or not seconds[0].tag.POS:
            return self.around(_nouns(heads, first), "", f"-{last.lower()}")
        parses = self.around(seconds, f"{first.lower()}-")
        for head in heads:
            if head.tag.POS and "Abbr" not in head.tag.grammemes:
                weight = head.score * (_LIKELY if _may_lead(head, first) else _UNLIKELY)
                parses += [_BOTH_PARTS.join(head, other, weight * other.score) for other in _agreeing(head, seconds)]
        # Of two parses that differ only in their lexemes, the analyser keeps the first.
        return sorted(parses, key=lambda parse: -parse.score)


def _nouns(heads: list[Parse], typed: str) -> list[Parse]:
    """The readings of the first part, if it is most likely a noun that declines: Союз-5, but not Ту-154."""
    is_noun = heads and heads[0].tag._POS == "NOUN" and _may_lead(heads[0], typed)
    return [head for head in heads if head.tag._POS == "NOUN"] if is_noun else []


def _may_lead(head: Parse, typed: str) -> bool:
    grammemes = head.tag.grammemes
    is_bare_stem = head.tag._POS in ("ADJS", "PRTS") and "neut" in grammemes  # жёлто-сине
    if is_bare_stem or "Fixd" in grammemes:
        return False
    reading = head.methods_stack[0]
    is_unknown = reading.source == GUESS and INDUCED not in reading.labels
    is_doubtful_name = typed.islower() and not grammemes.isdisjoint(NAMES)
    # These show that they decline only by an ending.
    return not ((is_unknown or is_doubtful_name) and head.normal_form.startswith(head.word))


def _agreeing(head: Parse, seconds: list[Parse]) -> list[Parse]:
    shared = _shared_by_parts(head.tag)
    own = shared & head.tag.grammemes
    return [other for other in seconds if own <= other.tag.grammemes and own == shared & other.tag.grammemes]


def _shared_by_parts(head: OpencorporaTag) -> frozenset[str]:
    """The grammemes that the second part must have if the first has them, and only then."""
    if head._POS == "NUMR" or "Pltm" in head.grammemes:  # две-три, часы-будильник
        return _CASE
    if head._POS == "NOUN":
        return _WITH_GENDER if "Surn" in head.grammemes else _CASE_AND_NUMBER
    return _WHOLE_FORM


class BothPartsAnalyzer(BaseAnalyzerUnit):
    """Keeps the lexemes of compounds whose parts agree. Its step is (unit, the first part, the second)."""

    def join(self, head: Parse, second: Parse, score: float = 1.0) -> Parse:
        word, normal_form = f"{head.word}-{second.word}", f"{head.normal_form}-{second.normal_form}"
        return Parse(word, head.tag, normal_form, score, (head.methods_stack[0], (self, head, second)))

    def get_lexeme(self, form: Parse) -> list[Parse]:
        return list(self._forms(form)) or [form]

    def normalized(self, form: Parse) -> Parse:
        return next(self._forms(form), form)

    def _forms(self, form: Parse) -> Iterator[Parse]:
        _, *parts = form[4][-1]
        heads, seconds = (part.lexeme for part in parts)
        if form[1]._POS == "NUMR" and len(heads) > len(seconds):  # два has genders, and три has none.
            pairs = (_nearest_pair([head], seconds) for head in heads)
        else:
            pairs = (_nearest_pair(heads, [second]) for second in seconds)
        return (self.join(*pair) for pair in pairs if pair)


def _nearest_pair(heads: list[Parse], seconds: list[Parse]) -> tuple[Parse, Parse] | None:
    agreeing = ((head, second) for head in heads for second in _agreeing(head, seconds))
    return min(agreeing, key=lambda pair: len(_marks(pair[0].tag) ^ _marks(pair[1].tag)), default=None)


def _marks(tag: OpencorporaTag) -> set[str]:
    return {_SAME_VARIANT.get(grammeme, grammeme) for grammeme in tag.grammemes}


_BOTH_PARTS = BothPartsAnalyzer()

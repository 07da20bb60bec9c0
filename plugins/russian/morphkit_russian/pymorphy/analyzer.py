"""The analyser, with the interface of pymorphy3's."""

import re
from collections.abc import Sequence

from morphkit.plugin import MAX_WORD_LENGTH, Analysis, InputError, load
from morphkit_russian.pymorphy.parses import Parse, is_listed, parses_of, without_supplement
from morphkit_russian.pymorphy.tags import CATEGORIES, OpencorporaTag, shared_tag

_INITIAL = re.compile("[А-ЩЭЮЯЁ]")
_INITIAL_TAGS = [
    f"NOUN,anim,{gender},Sgtm,{name},Fixd,Abbr,Init sing,{case}"
    for name in ("Name", "Patr")
    for gender in ("masc", "femn")
    for case in CATEGORIES["case"][:6]
]


class MorphAnalyzer:
    """
    >>> MorphAnalyzer().parse("кошками")[0].inflect({"sing", "datv"}).word
    'кошке'
    """

    TagClass = OpencorporaTag
    lang = "ru"
    lat2cyr = staticmethod(OpencorporaTag.lat2cyr)
    cyr2lat = staticmethod(OpencorporaTag.cyr2lat)

    def __init__(self, *, lang: str | None = "ru") -> None:
        if lang not in ("ru", None):
            raise InputError(f"this analyser knows only lang='ru', not {lang!r}")
        self._russian = load("ru")

    def parse(self, word: str) -> list[Parse]:
        """Give the readings of any string, best first; there is always at least one."""
        readings = without_supplement(self._analyze(word, guess=True))
        total = sum(reading.score for reading in readings)
        parses = [parse for reading in readings for parse in parses_of(reading, reading.score / total)]
        if _INITIAL.fullmatch(word):
            parses += [_bare(word, tag, 0.0) for tag in _INITIAL_TAGS]
        if parses and "ROMN" in parses[0].tag.grammemes:
            parses.append(_bare(word, "LATN", 0.0))
        return sorted(parses, key=lambda parse: -parse.score) or [_bare(word, "UNKN", 1.0)]

    def tag(self, word: str) -> list[OpencorporaTag]:
        return [parse.tag for parse in self.parse(word)]

    def normal_forms(self, word: str) -> list[str]:
        return list(dict.fromkeys(parse.normal_form for parse in self.parse(word)))

    def word_is_known(self, word: str, strict: bool = False) -> bool:
        """Tell whether the dictionary has a word. With `strict`, е does not stand for ё."""
        listed = (reading for reading in self._analyze(word, guess=False) if is_listed(reading))
        return any(not strict or parses_of(reading, 1.0)[0].word == word.lower() for reading in listed)

    def get_lexeme(self, form: Parse) -> list[Parse]:
        return form.lexeme

    def _analyze(self, word: str, guess: bool) -> Sequence[Analysis]:
        if isinstance(word, str) and (not word.strip() or len(word) > MAX_WORD_LENGTH):
            return ()
        return self._russian.analyze(word, guess)


def _bare(word: str, tag: str, score: float) -> Parse:
    return Parse(word.lower(), shared_tag(tag), word.lower(), score, ())

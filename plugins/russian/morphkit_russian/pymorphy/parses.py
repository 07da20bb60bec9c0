"""One reading, with the interface of pymorphy3's `Parse`."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from morphkit.plugin import INDUCED, Analysis, load
from morphkit.tables.engine import Reading
from morphkit_russian.notations.opencorpora import SUPPLEMENT, opencorpora_entries
from morphkit_russian.pymorphy.tags import CATEGORIES, OpencorporaTag, shared_tag

_OUR_ADDITIONS = frozenset([SUPPLEMENT, INDUCED])
_WEIGHT_OF_MISMATCH = 0.1
_VERB_FORMS = ["INFN", "VERB", "PRTF", "GRND", "PRTS"]


class Parse(NamedTuple):
    """`methods_stack` holds the morphkit reading that this one was made from."""

    word: str
    tag: OpencorporaTag
    normal_form: str
    score: float
    methods_stack: tuple[Analysis, ...]

    @property
    def is_known(self) -> bool:
        return "Init" in self.tag or any(is_listed(reading) for reading in self.methods_stack)

    @property
    def lexeme(self) -> list["Parse"]:
        """Every form of the word, the normal one first."""
        forms = [form for reading in self.methods_stack for form in _forms(reading)]
        parses = {parse[:3]: parse for form in without_supplement(forms) for parse in parses_of(form, 1.0)}
        ordered = sorted(parses.values(), key=lambda parse: _place_in_lexeme(parse.tag))
        normal = next((parse for parse in ordered if parse.word == self.normal_form), None)
        return sorted(ordered, key=lambda parse: parse is not normal) or [self]

    @property
    def normalized(self) -> "Parse":
        return self.lexeme[0]

    def inflect(self, required_grammemes: Iterable[str]) -> "Parse | None":
        """Give the nearest form that has these grammemes, or None."""
        required, lexeme = frozenset(required_grammemes), self.lexeme
        if not any(required <= form.tag.grammemes for form in lexeme):
            required = self.tag.fix_rare_cases(required)
        ideal = self.tag.updated_grammemes(required)

        def nearness(form: Parse) -> float:
            return len(ideal & form.tag.grammemes) - _WEIGHT_OF_MISMATCH * len(ideal ^ form.tag.grammemes)

        return max((form for form in lexeme if required <= form.tag.grammemes), key=nearness, default=None)

    def make_agree_with_number(self, num: float) -> "Parse | None":
        return self.inflect(self.tag.numeral_agreement_grammemes(num))


def parses_of(reading: Analysis, score: float) -> list[Parse]:
    entries = opencorpora_entries(reading)
    return [Parse(word, shared_tag(tag), normal, score / len(entries), (reading,)) for word, tag, normal in entries]


def is_listed(reading: Analysis) -> bool:
    return reading.source == "dictionary" and _OUR_ADDITIONS.isdisjoint(reading.labels)


def without_supplement(readings: Iterable[Analysis]) -> list[Analysis]:
    """Leave out our additions to OpenCorpora, unless there is nothing else."""
    readings = list(readings)
    return [reading for reading in readings if _OUR_ADDITIONS.isdisjoint(reading.labels)] or readings


def _forms(reading: Analysis) -> Iterable[Analysis]:
    if isinstance(reading, Reading):
        return reading.forms()
    if "Case" not in reading.feats and "VerbForm" not in reading.feats and "Variant" not in reading.feats:
        return [reading]
    # A compound, or a reading that was pickled: find its lexeme again.
    paradigms = load("ru").paradigm(reading.lemma, reading.pos)
    fitting = (paradigm.forms for paradigm in paradigms if any(form.tag == reading.tag for form in paradigm.forms))
    return next(fitting, [reading])


@cache
def _place_in_lexeme(tag: OpencorporaTag) -> tuple[int, ...]:
    """Sort as OpenCorpora mostly does. The order also settles ties in `inflect`."""

    def place(category: str) -> int:
        grammeme = getattr(tag, category)
        return CATEGORIES[category].index(grammeme) if grammeme else -1

    cell = place("number"), place("gender"), place("case"), place("animacy")
    if tag.POS == "NOUN":
        return tag.gender is None, place("gender"), *cell
    if tag.POS not in _VERB_FORMS:
        return "Supr" in tag, place("POS"), "Cmp2" in tag, *cell
    return _VERB_FORMS.index(tag.POS), *map(place, ("voice", "mood", "tense", "involvement", "person")), *cell

"""Readings of hyphenated words that the dictionary lacks. `RULES` lists the rules in order."""

from collections.abc import Callable, Sequence
from functools import cache
from os.path import dirname, join

from morphkit.plugin import INDUCED, Analysis, FeatureSystem, read_entries
from morphkit.tables.engine import GUESS, Reading, rank
from morphkit_russian.interfaces import Dictionary
from morphkit_russian.unlisted import RULE

HALF = "пол"

PARTICLES = {"то", "ка", "таки", "де", "с", "тко", "тка", "либо", "нибудь"}
_ADVERB_ENDINGS = ("ски", "цки", "ьи", "ому", "ему")
_LONGEST_SHORTENED = 5
_NOUNS = ("NOUN", "PROPN")


@cache
def fixed_first_parts() -> frozenset[str]:
    lines = read_entries(join(dirname(__file__), "fixed_first_parts.txt"))
    return frozenset(word for _, line in lines for word in line.split())


class _Masks:
    """The rules test packed features, since most readings of a part are dropped before they need a tag."""

    def __init__(self, features: FeatureSystem) -> None:
        self.shortened = features.mask("Abbr")
        # In жёлто-синее the first part is a bare stem, though it looks like a short form.
        self.fixed = features.mask("Abbr", "Variant") | features.encode(labels=["indeclinable"])
        # A new loan stays as it is too: у фронтенд-команды.
        self.new_thing = features.encode("Animacy=Inan", labels=[INDUCED])
        self.origin_and_animacy = self.new_thing | features.mask("Animacy")
        self.case_and_number = features.mask("Case", "Number")
        self.all_features = features.mask(*features.categories)


_masks = cache(_Masks)


def _source(part: Analysis) -> str:
    return GUESS if part.source == GUESS else RULE


def _whole_words(russian: Dictionary, part: str, guess: bool) -> Sequence[Analysis]:
    """A shortened word is no part of a compound: д-р has no рубль in it."""
    readings = russian.analyze(part, guess)
    if len(part) > _LONGEST_SHORTENED:
        return readings
    shortened = _masks(russian.features).shortened
    whole = [one for one in readings if not one.bits & shortened or one.lemma.lower() == part.lower()]
    return readings if len(whole) == len(readings) else rank([one for one in whole if isinstance(one, Reading)])


def _rescaled(readings: Sequence[Analysis]) -> list[Analysis]:
    total = sum(reading.score for reading in readings)
    rescaled = [Analysis(r.word, r.lemma, r.tag, r.morphemes, r.score / total, r.source) for r in readings]
    return sorted(rescaled, key=lambda reading: -reading.score)


def with_particle(russian: Dictionary, first: str, last: str, word: str, guess: bool) -> Sequence[Analysis]:
    """скажи-ка, он-то: the particle is no part of the lemma. A shortened word takes none: гр-ка."""
    if last.lower() not in PARTICLES:
        return ()
    found = [one for one in russian.analyze(first, guess) if "Abbr" not in one.feats or first.isupper()]
    return _rescaled(
        [one.replace(word=word, morphemes=(*one.morphemes, f"-{last}"), source=_source(one)) for one in found]
    )


def adverb_of_manner(russian: Dictionary, first: str, last: str, word: str, guess: bool) -> Sequence[Analysis]:
    """по-хакерски, по-новому"""
    if first.lower() != "по" or not last.lower().endswith(_ADVERB_ENDINGS):
        return ()
    return [Analysis(word, f"по-{last.lower()}", russian.features.tag("ADV", "Degree=Pos"))]


def half_of(russian: Dictionary, first: str, last: str, word: str, guess: bool) -> Sequence[Analysis]:
    """пол-лимона, пол-Москвы: the noun is in the genitive, but the whole is not."""
    wholes = russian.analyze(last, guess) if first.lower() == HALF else ()
    whole = next((r for r in wholes if r.pos in _NOUNS and r.feats.includes({"Case": "Gen", "Number": "Sing"})), None)
    if whole is None:
        return ()
    lemma = f"{HALF}-{last.title() if whole.pos == 'PROPN' else last.lower()}"
    feats = {"Animacy": "Inan", "Gender": "Neut", "Number": "Sing"}
    tags = [russian.features.tag("NOUN", {**feats, "Case": case}) for case in ("Nom", "Acc")]
    return [Analysis(word, lemma, tag, (first, "-", *whole.morphemes), 0.5, _source(whole)) for tag in tags]


def both_parts_inflect(russian: Dictionary, first: str, last: str, word: str, guess: bool) -> Sequence[Analysis]:
    """инженера-химика, синего-синего: the parts agree, and the first gives the features."""
    if first.lower() in fixed_first_parts() or "-" in first:
        return ()
    masks, found = _masks(russian.features), []
    heads = [head for head in russian.lookup(first) if _may_lead(head, first, masks)]
    seconds = _whole_words(russian, last, guess) if heads else ()
    for head in heads:
        if second := _agreeing(head, seconds, masks):
            morphemes = (*head.morphemes, "-", *second.morphemes)
            lemma, score = f"{head.lemma}-{second.lemma}", head.score * second.score
            found.append(Analysis(word, lemma, head.tag, morphemes, score, _source(second)))
    return _rescaled(found) if found else ()


def _may_lead(head: Analysis, first: str, masks: _Masks) -> bool:
    is_fixed = head.bits & masks.fixed or head.bits & masks.origin_and_animacy == masks.new_thing
    return not is_fixed and not (head.pos == "PROPN" and first.islower())


def _agreeing(head: Analysis, seconds: Sequence[Analysis], masks: _Masks) -> Analysis | None:
    """Nouns agree in case and number, and other words in everything. A common noun may follow a name."""
    pos, bits = head.pos, head.bits
    shared = masks.case_and_number if pos in _NOUNS else masks.all_features
    kinds = _NOUNS if pos == "PROPN" else (pos,)
    for second in seconds:
        if second.pos in kinds and FeatureSystem.agree(bits, second.bits, shared):
            return second
    return None


def last_part_inflects(russian: Dictionary, first: str, last: str, word: str, guess: bool) -> Sequence[Analysis]:
    """веб-серверу, 5-летнего, USB-порты, жёлто-синий"""
    found: list[Analysis] = []
    of_name = first if first.isascii() else first.title()
    of_common_word = first.lower() if not first.isascii() and (first.istitle() or word.isupper()) else first
    for reading in () if last.lower() in PARTICLES else _whole_words(russian, last, guess):
        if isinstance(reading, Reading):
            start = of_name if reading.pos == "PROPN" else of_common_word
            found.append(reading.rebased(word, f"{start}-{reading.base}", reading.score, _source(reading)))
        else:  # Ту-154
            tag = russian.features.tag("PROPN") if reading.pos == "NUM" else reading.tag
            found.append(Analysis(word, f"{first}-{reading.lemma}", tag, None, reading.score, _source(reading)))
    return found


RULES: list[Callable[[Dictionary, str, str, str, bool], Sequence[Analysis]]] = [
    with_particle,
    adverb_of_manner,
    half_of,
    both_parts_inflect,
    last_part_inflects,
]

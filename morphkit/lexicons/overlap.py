"""Tell what a language already has from what is new to it."""

from collections.abc import Iterable
from typing import NamedTuple

from morphkit.model.analysis import Analysis
from morphkit.model.results import Paradigm
from morphkit.model.tags import INDUCED
from morphkit.model.words import WORD
from morphkit.protocols import Analyzer


class Overlap(NamedTuple):
    """If an entry `shares_forms` with listed words, it outranks them there."""

    is_known: bool
    shares_forms: bool


def listed(readings: Iterable[Analysis]) -> list[Analysis]:
    """Keep the readings that a dictionary or the user vouches for."""
    return [one for one in readings if one.source in ("dictionary", "user") and INDUCED not in one.labels]


def overlap(language: Analyzer, paradigm: Paradigm) -> Overlap:
    """An entry is known if its lemma is, with that part of speech, or if it would bring no new spelling."""
    if paradigm.source == "dictionary" and listed(paradigm.forms[:1]) and WORD.fullmatch(paradigm.lemma):
        return Overlap(True, True)
    words = dict.fromkeys(word for form in paradigm.forms for word in WORD.findall(form.word))
    known = {word: readings for word in words if (readings := listed(language.analyze(word, False)))}
    has_lemma = any(one.pos == paradigm.pos and one.lemma == paradigm.lemma for one in known.get(paradigm.lemma, ()))
    return Overlap(has_lemma or len(known) == len(words), bool(known) and " " not in paradigm.lemma)

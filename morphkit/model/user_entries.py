"""What a user lexicon holds. A word pins down its own forms, so that no later release can change them."""

import zlib
from collections.abc import Sequence
from typing import NamedTuple

from morphkit.errors import InputError
from morphkit.model.analysis import Analysis
from morphkit.model.results import Paradigm
from morphkit.model.spelling import common_start
from morphkit.model.tags import INDUCED

BASE, BREAK = "~", "\N{MIDDLE DOT}"


class Form(NamedTuple):
    """`pattern` has BASE in place of the word's base, and BREAK between morphemes."""

    pattern: str
    pos: str
    feats: str
    labels: str


class Endings(NamedTuple):
    inflection_class: str
    forms: tuple[Form, ...]

    @property
    def name(self) -> str:
        """Made from the content, so that words which inflect alike share one set."""
        return f"{self.forms[0].pos.lower()}-{zlib.crc32(repr([self[0], *map(tuple, self.forms)]).encode()):08x}"


class Word(NamedTuple):
    lemma: str
    base: str
    endings: Endings

    @property
    def pos(self) -> str:
        return self.endings.forms[0].pos

    @classmethod
    def from_paradigm(cls, paradigm: Paradigm) -> "Word":
        stems = [_split(form, paradigm.lemma)[1] for form in paradigm.forms]
        base = common_start([paradigm.lemma, *stems])
        forms = []
        for form in paradigm.forms:
            prefix, stem, ending = _split(form, paradigm.lemma)
            if any(sign in part for sign in (BASE, BREAK) for part in (*prefix, stem[len(base) :], *ending)):
                raise InputError(
                    f"{paradigm.lemma}: a lexicon cannot hold {BASE} or {BREAK} in the changing part of a word"
                )
            pattern = BREAK.join([*prefix, BASE + stem[len(base) :], *ending])
            labels = form.labels - {INDUCED}  # The user now vouches for the word.
            forms.append(Form(pattern, form.pos, str(form.feats), " ".join(sorted(labels))))
        return cls(paradigm.lemma, base, Endings(paradigm.inflection_class, tuple(forms)))


class Stem(NamedTuple):
    """A word of a language whose rules make the forms. `notes` are its exceptions, in that language's terms."""

    lemma: str
    pos: str
    notes: str = ""
    feats: str = ""


def fixed_features(forms: Sequence[Analysis]) -> dict[str, str]:
    """Give the features that all the forms of a word have."""
    first, *others = forms
    return {name: value for name, value in first.feats.items() if all(f.feats.get(name) == value for f in others)}


def _split(form: Analysis, lemma: str) -> tuple[tuple[str, ...], str, tuple[str, ...]]:
    """Give the prefix, if there is one, the stem, and the morphemes after it."""
    parts = form.morphemes if "".join(form.morphemes) == form.word else (form.word,)
    likeness = [len(common_start([lemma, part])) for part in parts[:2]]
    place = int(likeness[-1] > likeness[0] + 1)
    return parts[:place], parts[place], parts[place + 1 :]

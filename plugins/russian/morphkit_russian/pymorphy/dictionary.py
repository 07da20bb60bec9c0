"""The Russian lexicon as the drop-in sees it. One is shared by all analysers."""

import copyreg
import zlib
from functools import cache, cached_property
from os.path import dirname, join
from typing import Any, cast

from morphkit.plugin import INDUCED, Analysis, DataError, load, read_entries
from morphkit.tables.engine import Lexicon, Reading, map_sections
from morphkit_russian.backend import Russian
from morphkit_russian.pymorphy.lexemes import Form, Lexemes
from morphkit_russian.pymorphy.parses import Parse
from morphkit_russian.pymorphy.tags import OpencorporaTag
from morphkit_russian.pymorphy.units.base import BaseAnalyzerUnit, Step
from morphkit_russian.pymorphy.units.by_lookup import DictionaryAnalyzer, FakeDictionary
from morphkit_russian.unlisted.hyphens import fixed_first_parts

FOLDER = dirname(__file__)
TABLE = join(FOLDER, "listings.compiled")

_WORDS_BEFORE_HYPHEN = frozenset(["двух", "трех", "трёх", "пара", "пан"])  # They decline there: паре-тройке.


def stamp_of(lexicon: Lexicon) -> bytes:
    """Tell apart lexicons that number their models and forms differently."""
    names = ("bits", "cells", "kinds", "models", "model_forms", "strings")
    return b"".join(b"%08x" % zlib.crc32(lexicon.sections[name]) for name in names)


class Dictionary:
    lang = "ru"
    path = FOLDER
    Tag = OpencorporaTag
    meta = {"language_code": "ru", "source": "opencorpora.org", "source_revision": "417150", "P(t|w)": True}

    def __init__(self) -> None:
        self.russian = cast(Russian, load("ru").backend)
        lexicon, table = self.russian.lexicon, map_sections(TABLE)
        if table["stamp"] != stamp_of(lexicon):
            raise DataError(f"{TABLE} was made for another lexicon; build or install morphkit again")
        self.stamp = bytes(table["stamp"]) + b"%08x" % zlib.crc32(table["forms"])  # For pickled forms.
        self.lexemes = Lexemes(lexicon, table, DictionaryAnalyzer(), FakeDictionary())
        self.core_tag = cache(self.russian.features.tag)

    @cached_property
    def prefixes(self) -> frozenset[str]:
        """Each prefix with a hyphen and without, and with one the first parts that never decline."""
        ours = (prefix for _, line in read_entries(join(FOLDER, "prefixes.txt")) for prefix in line.split())
        solid = {*self.russian.lexicon.arrays.settings["guessing"]["prefixes"], *ours}
        return frozenset([*solid, *(f"{first}-" for first in (solid - _WORDS_BEFORE_HYPHEN) | fixed_first_parts())])

    def look_up(self, word: str) -> list[Parse]:
        return self.lexemes.look_up(word, Parse)

    def look_up_untidy(self, word: str) -> list[Parse]:
        text = self.russian.clean(word)
        return [] if text == word else self.lexemes.parses(list(self.russian.look_up_cleaned(text, word)), Parse)

    def word_is_known(self, word: str, substitutes_compiled: object = None) -> bool:
        """Tell whether OpenCorpora has a word in lower case. Given substitutes, е may stand for ё."""
        if substitutes_compiled and "ё" not in word:
            return self.lexemes.lists(word)
        listed = [parse.word for parse in self.look_up(word) if parse.methods_stack[0].is_listed]
        if not substitutes_compiled:
            return word in listed
        return any(all(typed in ("е", own) for typed, own in zip(word, known, strict=True)) for known in listed)

    def __repr__(self) -> str:
        return "<Dictionary>"


@cache
def dictionary() -> Dictionary:
    return Dictionary()


def _pickled(form: Form) -> tuple[Any, ...]:
    return _unpickled, (form.replace(), dictionary().stamp, form.model, form.base, form.number)


def _unpickled(reading: Analysis, stamp: bytes, model: int, base: str, number: int) -> Analysis:
    """A form goes by its numbers. If the lexicon has changed since, its lexeme is found again by the lemma."""
    known = dictionary()
    if stamp == known.stamp:
        lexicon = _marked(reading.source, INDUCED in reading.labels)
        return known.lexemes.form_of(lexicon, model, base, number, reading.word, reading.score)
    forms = (form for paradigm in load("ru").paradigm(reading.lemma, reading.pos) for form in paradigm.forms)
    for form in forms:
        if isinstance(form, Reading) and form.feats == reading.feats and form.word.lower() == reading.word.lower():
            found: Form = known.lexemes.parses([form], Parse)[0].methods_stack[0]
            return found
    return Step(reading, BaseAnalyzerUnit(), reading.word)


@cache
def _marked(source: str, is_induced: bool) -> Lexicon:
    return dictionary().russian.lexicon.marked(source, INDUCED if is_induced else None)


copyreg.pickle(Form, _pickled)

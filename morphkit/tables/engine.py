"""The table engine's face for plugins that add rules to it: a compiled lexicon, its readings and its backend."""

from morphkit.tables.backend import TableBackend
from morphkit.tables.lookup.forms import LazyForms
from morphkit.tables.lookup.guesser import GUESS, Guesser
from morphkit.tables.lookup.guessing import Guessing
from morphkit.tables.lookup.lexicon import Lexicon
from morphkit.tables.lookup.paradigms import readings_of_lemma
from morphkit.tables.lookup.reading import Reading, model_forms, rank, rank_by_lemma, respell
from morphkit.tables.lookup.selection import Selector
from morphkit.tables.store.container import Sections, map_sections
from morphkit.tables.store.dictionary import StemDictionary

__all__ = [
    "GUESS",
    "Guesser",
    "Guessing",
    "LazyForms",
    "Lexicon",
    "Reading",
    "Sections",
    "Selector",
    "StemDictionary",
    "TableBackend",
    "map_sections",
    "model_forms",
    "rank",
    "rank_by_lemma",
    "readings_of_lemma",
    "respell",
]

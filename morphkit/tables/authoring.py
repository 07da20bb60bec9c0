"""The table engine's face for plugins that import a dictionary: the tables' model, the fitter and the compiler."""

from morphkit.tables.build.compiler import compile_lexicon
from morphkit.tables.build.dictionary_writer import write_dictionary
from morphkit.tables.build.source import read_folder
from morphkit.tables.build.usage_writer import write_usage
from morphkit.tables.fitting.fitter import Fitter
from morphkit.tables.fitting.inputs import Form, Habits, Template
from morphkit.tables.lookup.inventory import all_lexemes, all_paradigms
from morphkit.tables.model.expansion import BY_STEM, Step, bundles, paths
from morphkit.tables.model.grammar import ALLOWED, FORBIDDEN, Grammar, Slot, look_up
from morphkit.tables.model.lexemes import Lexeme, Model, Stem
from morphkit.tables.store.arrays import MAX_CELLS
from morphkit.tables.store.container import write_sections

__all__ = [
    "ALLOWED",
    "BY_STEM",
    "FORBIDDEN",
    "MAX_CELLS",
    "Fitter",
    "Form",
    "Grammar",
    "Habits",
    "Lexeme",
    "Model",
    "Slot",
    "Stem",
    "Step",
    "Template",
    "all_lexemes",
    "all_paradigms",
    "bundles",
    "compile_lexicon",
    "look_up",
    "paths",
    "read_folder",
    "write_dictionary",
    "write_sections",
    "write_usage",
]
